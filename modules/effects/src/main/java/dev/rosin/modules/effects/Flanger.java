package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** One short delay that sweeps in octaves, so that its comb moves evenly in pitch. */
@Component
public final class Flanger implements ModuleType {
    private static final double LONGEST_SECONDS = 0.01;
    private static final double WIDEST_OCTAVES = 3;

    static final Knob TIME =
            Knob.seconds("time", 0.0002, LONGEST_SECONDS, 0.002).help("The delay in the middle of the sweep.");
    static final Knob DEPTH =
            Knob.of("depth", Unit.SEMITONES, 0, 12 * WIDEST_OCTAVES, 15).help("How far the comb sweeps, each way.");
    static final Knob FEEDBACK =
            Knob.number("feedback", -0.95, 0.95, 0.5).help("Makes the comb ring. Below 0 it sounds hollow.");
    static final Knob MIX = Stereo.mix(0.5);
    static final Option<Boolean> THROUGH_ZERO = Option.toggle("through-zero", false)
            .help("Delays the dry sound by the time too, and opposes it, so that the two cancel as they"
                    + " pass, as on tape.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "flanger",
                        Family.EFFECT,
                        "Sweeps a comb through a sound, like a passing jet.",
                        Sway.RATE,
                        TIME,
                        DEPTH,
                        FEEDBACK,
                        Sway.SPREAD,
                        MIX,
                        THROUGH_ZERO,
                        Sway.BEATS)
                .alsoCalled("jet", "comb");
    }

    @Override
    public void build(Circuit c) {
        int longest = (int) (LONGEST_SECONDS * StrictMath.pow(2, WIDEST_OCTAVES) * c.sampleRate()) + 3;
        Signal middle = c.read(TIME).times(c.sampleRate());
        Sway.bothSides(c, (port, sine) -> {
            DelayLine line = c.delay(port.name(), longest);
            Signal late = line.cubic(middle.times(Maths.semitonesToRatio(sine.times(c.read(DEPTH)))));
            line.write(late.timesPlus(c.read(FEEDBACK), c.read(port)));
            Signal wet = late.times(c.read(FEEDBACK).squared().subtractedFrom(1).sqrt());
            if (!c.get(THROUGH_ZERO)) {
                return Stereo.mixed(c, MIX, c.read(port), wet);
            }
            DelayLine dry = c.delay(port.name() + "-dry", longest);
            dry.write(c.read(port));
            return Stereo.mixed(c, MIX, dry.cubic(middle), wet.negate());
        });
    }
}
