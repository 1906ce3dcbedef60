package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.Option;
import dev.rosin.api.Phase;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** The slow sine that sweeps a phaser or a flanger. */
final class Sway {
    static final Knob RATE = Knob.hertz("rate", 0, 10, 0.3).help("Sweeps a second, unless beats is set.");
    static final Knob SPREAD =
            Knob.of("spread", Unit.CYCLES, 0, 0.5, 0.25).help("How far the right side's sweep is ahead of the left's.");
    static final Option<OptionalDouble> BEATS =
            Rhythm.beats().help("If set, a sweep lasts so many of the song's beats.");

    private Sway() {}

    /** Writes the outputs of an effect that is given each side's input and its sine. */
    static void bothSides(Circuit c, BiFunction<Input, Signal, Signal> effect) {
        OptionalDouble beats = c.get(BEATS);
        Signal along = Phase.fraction(
                beats.isPresent() ? Rhythm.songPhase(c, beats.getAsDouble()) : Phase.running(c, "phase", c.read(RATE)));
        Stereo.write(
                c,
                effect.apply(Stereo.IN, Maths.sinCycles(along)),
                effect.apply(Stereo.IN_RIGHT, Maths.sinCycles(along.plus(c.read(SPREAD)))));
    }
}
