package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Signal;
import java.util.function.BiFunction;

/** The ports that every effect has, and its blend of dry and wet. */
final class Stereo {
    static final Input IN = Input.audio("in").help("The sound, or its left side.");
    static final Input IN_RIGHT = Input.following("in-right", IN).help("The right side. With no cable it follows in.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    static final Output OUT = Output.audio("out").help("The mean of the two sides.");

    private Stereo() {}

    static Knob mix(double initial) {
        return Knob.number("mix", 0, 1, initial).help("From the dry sound alone to the effect alone, at equal power.");
    }

    static Declaration declare(String type, String help, Port... settings) {
        return Declaration.of(type, Family.EFFECT, help)
                .ports(IN, IN_RIGHT)
                .ports(settings)
                .ports(LEFT, RIGHT)
                .bypass(IN, LEFT)
                .bypass(IN_RIGHT, RIGHT);
    }

    /** Writes both outputs. {@code gain} scales the wet sides, at no cost while it is at rest. */
    static void blend(Circuit c, Knob mix, Signal left, Signal right, Signal gain) {
        Signal dry = dryGain(c, mix);
        Signal wet = wetGain(c, mix).times(gain);
        c.write(LEFT, left.timesPlus(wet, c.read(IN).times(dry)));
        c.write(RIGHT, right.timesPlus(wet, c.read(IN_RIGHT).times(dry)));
    }

    /** The same with {@link #OUT}, for an effect that is as much at home on one signal. */
    static Declaration declareWithOut(String type, Family family, String help, Port... settings) {
        return Declaration.of(type, family, help)
                .ports(IN, IN_RIGHT)
                .ports(settings)
                .ports(OUT, LEFT, RIGHT)
                .bypass(IN, OUT)
                .bypass(IN, LEFT)
                .bypass(IN_RIGHT, RIGHT);
    }

    /** Writes all three outputs. */
    static void write(Circuit c, Signal left, Signal right) {
        c.write(LEFT, left);
        c.write(RIGHT, right);
        c.write(OUT, left.equals(right) ? left : left.plus(right).times(0.5));
    }

    /** Treats both sides alike, and a single signal only once. The effect is given a name for its states. */
    static void eachSide(Circuit c, BiFunction<String, Signal, Signal> effect) {
        Signal left = effect.apply("left", c.read(IN));
        write(c, left, c.isConnected(IN_RIGHT) ? effect.apply("right", c.read(IN_RIGHT)) : left);
    }

    static Signal mixed(Circuit c, Knob mix, Signal dry, Signal wet) {
        return wet.timesPlus(wetGain(c, mix), dry.times(dryGain(c, mix)));
    }

    /** The mean of the two sides that come in. */
    static Signal middle(Circuit c) {
        return c.read(IN).plus(c.read(IN_RIGHT)).times(0.5);
    }

    /** The larger magnitude of the two sides. */
    static Signal peak(Circuit c) {
        return c.read(IN).abs().max(c.read(IN_RIGHT).abs());
    }

    private static Signal dryGain(Circuit c, Knob mix) {
        return Maths.sinCycles(c.read(mix).timesPlus(-0.25, 0.25));
    }

    private static Signal wetGain(Circuit c, Knob mix) {
        return Maths.sinCycles(c.read(mix).times(0.25));
    }
}
