package dev.rosin.modules.body;

import java.util.ArrayList;
import java.util.List;

/**
 * One resonance of a body.
 *
 * @param q its frequency over its bandwidth
 * @param gain its gain at the peak. Between neighbours of opposite sign lies a shallow valley, and between those of
 *     one sign a deep notch.
 */
record Mode(double hertz, double q, double gain) {
    /** The golden ratio's fraction: its multiples never fall into a pattern, nor close together. */
    private static final double GOLDEN = 0.6180339887;

    /** How far a mode of the upper range strays from its even place, as a share of the spacing. */
    private static final double SCATTER = 0.6;

    /** Below this place, a mode leans less than fully to one side. */
    private static final int OMNIDIRECTIONAL = 5;

    /** A mode that pushes outwards. */
    static Mode plus(double hertz, double q, double decibels) {
        return new Mode(hertz, q, StrictMath.pow(10, decibels / 20));
    }

    /** A mode that pushes inwards. */
    static Mode minus(double hertz, double q, double decibels) {
        return new Mode(hertz, q, -plus(hertz, q, decibels).gain());
    }

    /**
     * A body's upper range, where no two instruments have the same modes and only their outline is typical. There is
     * one for each level, spread unevenly over the octaves between two frequencies, with signs that alternate from
     * plus.
     */
    static List<Mode> scattered(double from, double to, double q, double... decibels) {
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < decibels.length; i++) {
            double place = i + SCATTER * ((i * GOLDEN + 0.5) % 1 - 0.5);
            double hertz = from * StrictMath.pow(to / from, place / (decibels.length - 1));
            modes.add(i % 2 == 0 ? plus(hertz, q, decibels[i]) : minus(hertz, q, decibels[i]));
        }
        return modes;
    }

    /**
     * The side on which a body's mode is the louder, from -1 to 1, by its place among them. The lowest have waves much
     * longer than the body, and sound alike all round. The rest follow no pattern.
     */
    static double lean(int place) {
        return Math.min(1, place / (double) OMNIDIRECTIONAL) * Math.signum((place * place * GOLDEN) % 1 - 0.5);
    }
}
