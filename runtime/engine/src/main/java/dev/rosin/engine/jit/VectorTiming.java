package dev.rosin.engine.jit;

import java.util.Locale;

/**
 * What came of trying a scheduler's vector code.
 *
 * @param methods how many the sample loop was split into
 * @param allocates whether the JIT left vectors on the heap, however long it was given
 * @param cost its time for a group of voices, over scalar code's time for one voice
 */
record VectorTiming(int lanes, int methods, boolean allocates, double cost) {
    /** Whether it is ever the quicker. */
    boolean isUsed() {
        return !allocates && fromLanes() <= lanes;
    }

    /** How many live voices a group needs for vector code to be the quicker. */
    int fromLanes() {
        return (int) Math.ceil(cost);
    }

    /** In a sentence, with its reason. */
    String inWords() {
        if (allocates) {
            return "scalar code, because Java's JIT did not finish with the vector code: it still allocates.";
        }
        if (!isUsed()) {
            return String.format(
                    Locale.ROOT, "scalar code, because vector code measured %.1f times as slow.", cost / lanes);
        }
        return String.format(
                Locale.ROOT,
                "vector code in %d %s, which measured %.1f times as fast as scalar code with all %d lanes full%s.",
                methods,
                methods == 1 ? "method" : "methods",
                lanes / cost,
                lanes,
                fromLanes() > 1 ? "; scalar code for fewer than " + fromLanes() + " voices" : "");
    }
}
