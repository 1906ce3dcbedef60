package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Two banks of four-pole band-passes. Each band of the carrier gets the level of the same band of the voice. */
@Component
public final class Vocoder implements ModuleType {
    private static final double LOWEST = 100;
    private static final double HIGHEST = 8000;
    private static final double ATTACK_SECONDS = 0.015;

    /** Below -120 dB a band is shut, since the product of two dying tails would be denormal. */
    private static final double SHUT = 1e-6;

    /** Consonants are noise above this, which a carrier seldom has. */
    private static final double HISS_HERTZ = 5000;

    static final Input CARRIER =
            Input.audio("carrier").help("The sound that is made to speak. Bright chords work best.");
    static final Knob SHIFT = Knob.of("shift", Unit.SEMITONES, -12, 12, 0).help("Moves the formants.");
    static final Knob RELEASE = Knob.seconds("release", 0.03, 5, 0.15).help("The time in which a band falls by 60 dB.");
    static final Knob HISS = Knob.number("hiss", 0, 1, 0.3).help("How much of the voice's own s and t comes through.");
    static final Knob WIDTH = Knob.number("width", 0, 1, 0.4).help("Sends the bands to the left and right in turn.");
    static final Option<Integer> BANDS = Option.count("bands", 4, 32, 16).help("More are clearer.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "vocoder",
                        Family.EFFECT,
                        "Makes a carrier speak with the voice at its input.",
                        CARRIER,
                        SHIFT,
                        RELEASE,
                        HISS,
                        WIDTH,
                        BANDS)
                .alsoCalled("robot", "talk box", "voice");
    }

    @Override
    public void build(Circuit c) {
        int bands = c.get(BANDS);
        double ratio = StrictMath.pow(HIGHEST / LOWEST, 1.0 / (bands - 1));
        Signal damping = Signal.of(1.2 * (ratio - 1) / Math.sqrt(ratio));
        Signal voice = Stereo.middle(c);
        Signal[] sums = {Signal.of(0), Signal.of(0)};
        for (int i = 0; i < bands; i++) {
            Signal hertz = Signal.of(LOWEST * StrictMath.pow(ratio, i));
            Signal heard = band(c, "voice-" + i, voice, hertz, damping).abs();
            State level = c.state("level-" + i);
            Signal share = heard.greaterThan(level.value())
                    .select(Decay.share(c, Signal.of(ATTACK_SECONDS)), Decay.share(c, c.read(RELEASE)));
            Signal played = band(
                    c, "carrier-" + i, c.read(CARRIER), hertz.times(Maths.semitonesToRatio(c.read(SHIFT))), damping);
            // A saw's bands fall by 3 dB an octave, and the voice brings a slope of its own.
            Signal now = level.next(Maths.lerp(level.value(), heard, share));
            Signal gain = now.lessThan(SHUT)
                    .select(Signal.of(0), now)
                    .times(Math.sqrt(bands * StrictMath.pow(ratio, i)) * 0.6);
            // Neighbours are opposed, or they would cancel where they meet.
            sums[i % 2] = played.timesPlus(i % 2 == 0 ? gain : gain.negate(), sums[i % 2]);
        }
        Signal hiss = Filters.stateVariable(c, "hiss", voice, Signal.of(HISS_HERTZ), Signal.of(1.2))
                .high();
        Signal middle = hiss.timesPlus(c.read(HISS), sums[0].plus(sums[1]));
        Signal side = sums[0].minus(sums[1]).times(c.read(WIDTH));
        Stereo.write(c, middle.plus(side), middle.minus(side));
    }

    /** The filter's warping narrows a band towards the top, by a factor that the damping makes up. */
    private static Signal band(Circuit c, String name, Signal in, Signal hertz, Signal width) {
        Signal radians = hertz.times(2 * Math.PI / c.sampleRate()).min(2);
        Signal damping = width.times(radians.over(Maths.sin(radians)));
        Signal once = Filters.stateVariable(c, name, in, hertz, damping).band();
        return Filters.stateVariable(c, name + "-again", once, hertz, damping)
                .band()
                .times(damping.squared());
    }
}
