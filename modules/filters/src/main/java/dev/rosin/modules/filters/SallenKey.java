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
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * Two poles with feedback through a pair of diodes, at twice the rate. The diodes take the resonance away as the sound
 * grows, so it breaks up and fights the input.
 */
@Component
public final class SallenKey implements ModuleType {
    /** Which response comes out. */
    enum Mode {
        LOWPASS,
        BANDPASS,
        HIGHPASS
    }

    /** The poles alone have a damping of 2, so the loop oscillates from a resonance of 0.9. */
    private static final double MOST_FEEDBACK = 2 / 0.9;

    /** How sharply the diodes conduct. */
    private static final double KNEE = 1.5;

    static final Input IN = Input.audio("in").help("The sound to filter.");
    static final Knob CUTOFF = Knob.hertz("cutoff", 10, 20_000, 1000).help("The corner, and the resonance's pitch.");
    static final Knob RESONANCE =
            Knob.number("resonance", 0, 1, 0.4).help("The peak at the cutoff. Above 0.9 the filter screams by itself.");
    static final Knob DRIVE = Knob.of("drive", Unit.DECIBELS, -24, 24, 0)
            .help("How hard the sound is pushed in. Half of the change in level is taken out again.");
    static final Option<Mode> MODE = Option.choice("mode", Mode.LOWPASS).help("The response.");
    static final Output OUT = Output.audio("out").help("The filtered sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sallen-key", Family.FILTER, "A raw, screaming filter, 12 dB an octave.")
                .alsoCalled("vcf", "lowpass", "highpass", "ms-20", "filter")
                .ports(IN, CUTOFF, RESONANCE, DRIVE, MODE, OUT)
                .bypass(IN, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        c.oversample(2, () -> {
            State band = c.state("diodes");
            Signal in = Maths.tanh(
                            c.read(IN).times(Maths.decibelsToGain(c.read(DRIVE)).times(0.5)))
                    .times(2);
            Signal passed = band.value().squared().timesPlus(KNEE, 1).sqrt().reciprocal();
            Signal damping = passed.timesPlus(c.read(RESONANCE).times(-MOST_FEEDBACK), Signal.of(2));
            Filters.Bands bands = Filters.stateVariable(c, "filter", in, c.read(CUTOFF), damping);
            band.next(bands.band());
            Signal out = switch (c.get(MODE)) {
                case LOWPASS -> bands.low();
                case BANDPASS -> bands.band();
                case HIGHPASS -> bands.high();
            };
            c.write(OUT, out.times(Maths.decibelsToGain(c.read(DRIVE).times(-0.5))));
        });
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        double damping = Math.max(0.01, 2 - MOST_FEEDBACK * settings.value(RESONANCE));
        int zeros = settings.get(MODE).ordinal();
        return ResponsePlot.of(
                settings, CUTOFF, RESONANCE, ratio -> Math.pow(ratio, zeros) * ResponsePlot.twoPoles(ratio, damping));
    }
}
