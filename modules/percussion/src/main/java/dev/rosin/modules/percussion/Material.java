package dev.rosin.modules.percussion;

import java.util.function.IntToDoubleFunction;

/** Things that ring, by the frequency of each mode against the first. Modes are counted from 0. */
enum Material {
    STRING(n -> n + 1),
    /** Closed at one end. */
    TUBE(n -> 2 * n + 1),
    /** A free bar, after Euler and Bernoulli. */
    BAR(n -> n == 0 ? 1 : StrictMath.pow((2 * n + 3) / 3.0112, 2)),
    /** A bar that is undercut to tune its modes. */
    MARIMBA(listed(1, 4, 10, 18, 28, 40)),
    /** The zeros of Bessel's functions. */
    MEMBRANE(listed(1, 1.594, 2.136, 2.296, 2.653, 2.918, 3.156, 3.501, 3.6, 3.652, 4.06, 4.154)),
    /** A church bell, with its hum below the note and its minor third. */
    BELL(listed(0.5, 1, 1.2, 1.5, 2, 2.5, 2.67, 3, 4, 5.33, 6.67, 8)),
    /** A thin ring, as in a wine glass or a bowl. */
    GLASS(n -> ring(n + 2) / ring(2));

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final IntToDoubleFunction ratios;

    Material(IntToDoubleFunction ratios) {
        this.ratios = ratios;
    }

    double ratio(int mode) {
        return ratios.applyAsDouble(mode);
    }

    /** Past those that are listed, the modes go on at their mean distance. */
    private static IntToDoubleFunction listed(double... known) {
        int last = known.length - 1;
        return n -> n <= last ? known[n] : known[last] + (n - last) * (known[last] - known[0]) / last;
    }

    private static double ring(int waves) {
        return waves * (waves * waves - 1) / Math.sqrt(waves * waves + 1);
    }
}
