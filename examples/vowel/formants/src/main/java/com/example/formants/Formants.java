package com.example.formants;

import dev.rosin.api.Circuit;
import dev.rosin.api.Filters;
import dev.rosin.api.Signal;

/** The three lowest resonances of a mouth. */
public final class Formants {
    /** In Hz, for the vowels of heed, head, hod, hawed and who'd: men's averages from Peterson and Barney (1952). */
    private static final double[][] HERTZ = {
        {270, 2290, 3010}, {530, 1840, 2480}, {730, 1090, 2440}, {570, 840, 2410}, {300, 870, 2240}
    };

    private static final double[] WIDTHS = {80, 100, 140};
    private static final double[] LEVELS = {1, -0.7, 0.4};

    private Formants() {}

    /** The position of the last vowel. That of the first is 0. */
    public static int last() {
        return HERTZ.length - 1;
    }

    /** A sound through the resonances of the vowel at a position, which may lie between two. */
    public static Signal filter(Circuit c, String name, Signal in, Signal position) {
        Signal sum = Signal.of(0);
        for (int formant = 0; formant < WIDTHS.length; formant++) {
            Signal hertz = Signal.of(HERTZ[0][formant]);
            for (int vowel = 1; vowel < HERTZ.length; vowel++) {
                Signal share = position.minus(vowel - 1).clamp(0, 1);
                hertz = share.timesPlus(HERTZ[vowel][formant] - HERTZ[vowel - 1][formant], hertz);
            }
            Signal damping = Signal.of(WIDTHS[formant]).over(hertz);
            Signal band = Filters.stateVariable(c, name + "-" + formant, in, hertz, damping).band();
            sum = sum.plus(band.times(damping).times(LEVELS[formant]));
        }
        return sum;
    }
}
