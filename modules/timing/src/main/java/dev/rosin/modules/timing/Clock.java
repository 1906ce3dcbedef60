package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** A pulse train. Its phase turns once in two pulses, so that swing can move the second. */
@Component
public final class Clock implements ModuleType {
    static final Input RESET = Input.gate("reset").help("Starts again, with the first pulse of a pair.");
    static final Input RUN = Input.of("run", Unit.GATE, 0, 1, 1).help("While this is closed, no pulses come out.");
    static final Knob RATE =
            Knob.hertz("rate", 0, 200, 4).help("Pulses a second, or a tempo such as 120 bpm, unless beats is set.");
    static final Knob WIDTH =
            Knob.number("width", 0.01, 0.99, 0.5).help("The share of each step for which the gate is open.");
    static final Knob SWING = Knob.number("swing", 0, 0.5, 0)
            .help("How late every second pulse is, as a share of a step. A third gives triplets.");
    static final Option<OptionalDouble> BEATS = Rhythm.beats()
            .help("If set, a step lasts so many beats and keeps in time with the song: 0.25 for sixteenths.");
    static final Output GATE = Output.gate("gate").help("The pulses.");
    static final Output RAMP = Output.number("ramp").help("Rises from 0 to 1 over each step.");

    @Override
    public Declaration declaration() {
        return Declaration.of("clock", Family.MODULATION, "Steady or swung pulses, free or in time with the song.")
                .alsoCalled("metronome", "tempo", "pulse", "bpm")
                .ports(RESET, RUN, RATE, WIDTH, SWING, BEATS, GATE, RAMP);
    }

    @Override
    public void build(Circuit c) {
        OptionalDouble beats = c.get(BEATS);
        IntSignal pair = beats.isPresent()
                ? Rhythm.songPhase(c, 2 * beats.getAsDouble())
                : Phase.running(c, "phase", c.read(RATE).times(0.5));
        if (c.isConnected(RESET)) {
            pair = Rhythm.restarted(c, "origin", pair, Rhythm.rises(c, "reset", c.read(RESET)));
        }
        Signal steps = Phase.fraction(pair).times(2);
        Signal first = c.read(SWING).plus(1);
        Signal second = c.read(SWING).subtractedFrom(1);
        Signal ramp = steps.lessThan(first)
                .select(steps.times(first.reciprocal()), steps.minus(first).times(second.reciprocal()));
        c.write(
                GATE,
                ramp.lessThan(c.read(WIDTH))
                        .and(c.read(RUN).isHigh())
                        .and(c.isRunning())
                        .toGate());
        c.write(RAMP, ramp);
    }
}
