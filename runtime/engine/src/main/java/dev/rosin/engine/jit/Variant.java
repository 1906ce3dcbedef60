package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Steady;

/** A kind of code that a section can have beside its plain code, for any voices or for {@link Steady} ones. */
record Variant(Fill fill, boolean steady) {
    /** What the lanes of a vector hold. */
    enum Fill {
        /** One sample of all the voices of a group. */
        VOICES,
        /** Two samples of half of them. */
        HALF,
        /** Consecutive samples of one voice. */
        TIME;

        int voices(int lanes) {
            return this == VOICES ? lanes : this == HALF ? lanes / 2 : 1;
        }
    }

    /** The one that plays any chord. */
    static final Variant GENERAL = new Variant(Fill.VOICES, false);

    static final int COUNT = 2 * Fill.values().length;

    /** Each has its own, under {@link #COUNT}. */
    static int number(Fill fill, boolean steady) {
        return 2 * fill.ordinal() + (steady ? 1 : 0);
    }
}
