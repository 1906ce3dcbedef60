package dev.rosin.modules.oscillators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A sum of sines, each on its own phase, so that they can leave the harmonic series. */
@Component
public final class Additive implements ModuleType {
    /** Partials fade out between these shares of the sample rate. */
    private static final double FADE_FROM = 0.42;

    private static final double FADE_TO = 0.48;

    static final Input FREQUENCY = Input.hertz("frequency", 440).help("The pitch of the first partial.");
    static final Knob TILT = Knob.of("tilt", Unit.DECIBELS, -24, 6, -6)
            .help("The change in level with each octave of partials. A saw has -6.");
    static final Knob EVEN = Knob.number("even", 0, 1, 1).help("The level of the even partials. At 0 it is hollow.");
    static final Knob STRETCH = Knob.number("stretch", -0.25, 0.5, 0)
            .help("Spreads the partials out of tune, as in a bell. Partial n lies at n to the power of 1 plus this.");
    static final Option<Integer> PARTIALS = Option.count("partials", 1, 64, 16).help("How many sines.");
    static final Option<List<Double>> LEVELS = Option.numbers("levels", Unit.NUMBER, 0, 1, 1)
            .help("The level of each partial, as on drawbars. The last number serves for all the rest.");
    static final Output OUT = Output.audio("out").help("The sum, as loud at any tilt.");

    @Override
    public Declaration declaration() {
        return Declaration.of("additive", Family.SOURCE, "Builds a tone from sines, in or out of the harmonic series.")
                .alsoCalled("osc", "harmonics", "partials", "drawbars", "organ")
                .ports(FREQUENCY, TILT, EVEN, STRETCH, PARTIALS, LEVELS, OUT);
    }

    @Override
    public void build(Circuit c) {
        List<Double> levels = c.get(LEVELS).isEmpty() ? LEVELS.initial() : c.get(LEVELS);
        Signal sum = Signal.of(0);
        Signal power = Signal.of(1e-12);
        for (int n = 1; n <= c.get(PARTIALS); n++) {
            double level = levels.get(Math.min(n, levels.size()) - 1);
            if (level > 0) {
                double octaves = StrictMath.log(n) / StrictMath.log(2);
                Signal hertz = c.read(FREQUENCY)
                        .times(n)
                        .times(Maths.exp2(c.read(STRETCH).times(octaves)));
                Signal gain = Maths.decibelsToGain(c.read(TILT).times(octaves))
                        .times(n % 2 == 0 ? c.read(EVEN).times(level) : Signal.of(level));
                Signal audible = hertz.abs()
                        .over(c.sampleRate())
                        .subtractedFrom(FADE_TO)
                        .over(FADE_TO - FADE_FROM)
                        .clamp(0, 1);
                sum = Maths.sinCycles(Phase.fraction(Phase.running(c, "phase-" + n, hertz)))
                        .timesPlus(gain.times(audible), sum);
                power = gain.timesPlus(gain, power);
            }
        }
        c.write(OUT, sum.times(power.times(2).sqrt().reciprocal()));
    }
}
