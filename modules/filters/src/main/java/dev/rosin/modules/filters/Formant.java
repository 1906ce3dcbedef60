package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Four band-passes side by side, at the formants of a man's sung vowels. */
@Component
public final class Formant implements ModuleType {
    /** For each formant, its frequency in the vowels a, e, i, o and u. */
    private static final float[][] HERTZ = {
        {650, 400, 290, 400, 350},
        {1080, 1700, 1870, 800, 600},
        {2650, 2600, 2800, 2600, 2700},
        {2900, 3200, 3250, 2800, 2900}
    };

    private static final float[][] DECIBELS = {
        {0, 0, 0, 0, 0}, {-6, -14, -15, -10, -20}, {-7, -12, -18, -12, -17}, {-8, -14, -20, -12, -14}
    };
    private static final double[] BANDWIDTHS = {70, 90, 120, 130};

    /** What a saw loses in bands so narrow. */
    private static final double MAKE_UP = 3;

    static final Input IN = Input.audio("in").help("The sound to filter. A saw makes a voice, and noise a whisper.");
    static final Knob VOWEL = Knob.number("vowel", 0, 4, 0).help("Glides through a, e, i, o and u.");
    static final Knob SHIFT =
            Knob.of("shift", Unit.SEMITONES, -12, 12, 0).help("Moves all formants: up for a woman or a child.");
    static final Knob WIDTH = Knob.number("width", 0.25, 4, 1).help("Widens or narrows the formants.");
    static final Output OUT = Output.audio("out").help("The vowel.");

    @Override
    public Declaration declaration() {
        return Declaration.of("formant", Family.FILTER, "Makes a sound say vowels.")
                .alsoCalled("vowel", "voice", "talk", "vcf")
                .ports(IN, VOWEL, SHIFT, WIDTH, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal sum = Signal.of(0);
        for (int i = 0; i < HERTZ.length; i++) {
            Signal hertz = between(HERTZ[i], c.read(VOWEL));
            Signal damping = c.read(WIDTH).times(BANDWIDTHS[i]).over(hertz);
            Signal shifted = hertz.times(Maths.semitonesToRatio(c.read(SHIFT)));
            // Neighbours are opposed, or they would cancel between their peaks.
            Signal gain =
                    Maths.decibelsToGain(between(DECIBELS[i], c.read(VOWEL))).times(i % 2 == 0 ? MAKE_UP : -MAKE_UP);
            sum = Filters.stateVariable(c, "formant-" + i, c.read(IN), shifted, damping)
                    .band()
                    .timesPlus(damping.times(gain), sum);
        }
        c.write(OUT, sum);
    }

    /** A sum of ramps is quicker in lanes than a look-up. */
    private static Signal between(float[] values, Signal place) {
        Signal value = Signal.of(values[0]);
        for (int i = 1; i < values.length; i++) {
            value = place.minus(i - 1).clamp(0, 1).timesPlus(values[i] - values[i - 1], value);
        }
        return value;
    }
}
