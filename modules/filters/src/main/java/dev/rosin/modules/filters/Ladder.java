package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The transistor ladder: four low-passes in a loop, each obeying {@code dy/dt = w (sat(x) - sat(y))}. Each saturator
 * is taken, for one sample, as the gain that it has at the present state. The trapezoidal loop is then linear, and is
 * solved with no delay, so the resonance stays in tune up to the top.
 */
@Component
public final class Ladder implements ModuleType {
    private static final int STAGES = 4;

    /** The loop oscillates from a gain of 4, which is a resonance of 0.9. */
    private static final double MOST_FEEDBACK = 4 / 0.9;

    /** Feedback takes bass away. This share of the loss is made up, as all of it would make the peak too loud. */
    private static final double BASS_MAKE_UP = 0.5;

    /** What a full-scale input is to the transistors with no drive: warm, and short of distorted. */
    private static final double INPUT_LEVEL = 0.35;

    /** Below this rate the saturators alias, so it oversamples. */
    private static final double LEAST_RATE = 88_200;

    static final Input IN = Input.audio("in").help("The sound to filter.");
    static final Knob CUTOFF = Knob.hertz("cutoff", 10, 20_000, 1000).help("The corner, and the resonance's pitch.");
    static final Knob RESONANCE =
            Knob.number("resonance", 0, 1, 0).help("The peak at the cutoff. Above 0.9 the filter sings by itself.");
    static final Knob DRIVE = Knob.of("drive", Unit.DECIBELS, -24, 24, 0)
            .help("How hard the sound is pushed in. Half of the change in level is taken out again.");
    static final Option<Integer> POLES =
            Option.count("poles", 1, STAGES, STAGES).help("The slope: 6 dB an octave for each pole.");
    static final Output OUT = Output.audio("out").help("The filtered sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of("ladder", Family.FILTER, "A warm, saturating low-pass, 24 dB an octave.")
                .alsoCalled("vcf", "lowpass", "moog", "filter")
                .ports(IN, CUTOFF, RESONANCE, DRIVE, POLES, OUT)
                .bypass(IN, OUT)
                .onFace(POLES)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        int factor = Integer.highestOneBit((int) Math.ceil(2 * LEAST_RATE / c.sampleRate()) - 1);
        if (factor > 1) {
            c.oversample(Math.min(factor, 4), () -> filter(c));
        } else {
            filter(c);
        }
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        double feedback = Math.min(4, settings.value(RESONANCE) * MOST_FEEDBACK);
        int poles = settings.get(POLES);
        return ResponsePlot.of(settings, CUTOFF, RESONANCE, ratio -> {
            double stage = 1 / Math.hypot(1, ratio);
            double loop = feedback * Math.pow(stage, STAGES);
            double lag = STAGES * Math.atan(ratio);
            return (1 + BASS_MAKE_UP * feedback)
                    * Math.pow(stage, poles)
                    / Math.max(1e-3, Math.hypot(1 + loop * Math.cos(lag), loop * Math.sin(lag)));
        });
    }

    private static void filter(Circuit c) {
        Signal tuning = Filters.integratorGain(c, c.read(CUTOFF));
        Signal feedback = c.read(RESONANCE).times(MOST_FEEDBACK);
        Signal in = c.read(IN).times(Maths.decibelsToGain(c.read(DRIVE)).times(INPUT_LEVEL));
        State[] integrators = new State[STAGES];
        Arrays.setAll(integrators, stage -> c.state("stage-" + stage));

        // Each stage's output is slope * (the loop's input) + offset.
        Signal[] slopes = new Signal[STAGES];
        Signal[] offsets = new Signal[STAGES];
        State lastIn = c.state("in");
        // The integrators are half a sample behind, so the input that goes with them is too.
        Signal between = lastIn.next(in).plus(lastIn.value()).times(0.5);
        Signal slope = tuning.times(gainAt(between.minus(feedback.times(integrators[STAGES - 1].value()))));
        Signal offset = Signal.of(0);
        for (int stage = 0; stage < STAGES; stage++) {
            Signal state = integrators[stage].value();
            Signal gain = tuning.times(gainAt(state));
            Signal keep = gain.plus(1).reciprocal();
            slopes[stage] = slope.times(keep);
            offsets[stage] = offset.plus(state).times(keep);
            slope = slopes[stage].times(gain);
            offset = offsets[stage].times(gain);
        }
        Signal entering = in.minus(feedback.times(offsets[STAGES - 1]))
                .over(feedback.timesPlus(slopes[STAGES - 1], Signal.of(1)));
        Signal[] outputs = new Signal[STAGES];
        for (int stage = 0; stage < STAGES; stage++) {
            outputs[stage] = slopes[stage].timesPlus(entering, offsets[stage]);
            integrators[stage].next(
                    outputs[stage].timesPlus(2, integrators[stage].value().negate()));
        }
        Signal makeUp = Maths.decibelsToGain(c.read(DRIVE).times(-0.5))
                .times(feedback.timesPlus(BASS_MAKE_UP / INPUT_LEVEL, 1 / INPUT_LEVEL));
        c.write(OUT, outputs[c.get(POLES) - 1].times(makeUp));
    }

    /** sat(x) / x, for a saturator that matches tanh up to its cubic term. */
    private static Signal gainAt(Signal x) {
        return x.squared().timesPlus(2.0 / 3, 1).sqrt().reciprocal();
    }
}
