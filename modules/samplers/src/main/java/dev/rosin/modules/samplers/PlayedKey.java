package dev.rosin.modules.samplers;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Maths;
import dev.rosin.api.Noise;
import dev.rosin.api.NoteStart;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The note that a multisample plays. In a scheduler's voices all of it is known when the note starts, so the search for
 * its zones stays out of the sample loop. Elsewhere it is read as the gate opens.
 */
final class PlayedKey {
    private static final int PROGRAMS = 128;

    private final Circuit c;
    private final SampledInstrument instrument;
    private final Optional<NoteStart> start;
    private final Condition strikes;
    private final Signal key;
    private final IntSignal velocity;
    private final IntSignal repeats;
    private final Map<Integer, Signal> controllers = new HashMap<>();

    PlayedKey(Circuit c, SampledInstrument instrument) {
        this.c = c;
        this.instrument = instrument;
        start = c.noteStart();
        strikes = Rhythm.rises(c, "gate", c.read(Multisample.GATE));
        key = held("key", firstKey().round());
        velocity = held("velocity", c.read(Multisample.VELOCITY))
                .times(Response.HIGHEST)
                .toInt()
                .clamp(1, Response.HIGHEST);
        repeats = start.map(note -> note.repeats().toInt()).orElseGet(() -> {
            IntState count = c.intState("strikes");
            return count.next(strikes.select(count.value().plus(1), count.value()))
                    .minus(1);
        });
    }

    /** True on the sample on which the gate opens. */
    Condition strikes() {
        return strikes;
    }

    /** The key that picks the zones. A legato line keeps its first. */
    Signal key() {
        return key;
    }

    /** From 1 to 127. */
    IntSignal velocity() {
        return velocity;
    }

    /** How many semitones the pitch lies above the {@link #key}. */
    Signal bend() {
        if (c.isConnected(Multisample.FREQUENCY)) {
            return pitch().minus(key);
        }
        return c.isConnected(Multisample.KEY) || start.isEmpty()
                ? c.read(Multisample.KEY).minus(key)
                : start.orElseThrow().slide();
    }

    /** From 0 to 127. */
    Signal controller(int number) {
        return controllers.computeIfAbsent(number, first -> {
            Signal value = start.map(note -> note.controller(number))
                    .orElseGet(() ->
                            held("controller-" + number, c.controller(0, number).times(Response.HIGHEST)));
            return value.lessThan(0).select(Signal.of(instrument.controllers().getOrDefault(number, 0.0)), value);
        });
    }

    IntSignal value(Criterion criterion) {
        return switch (criterion.kind()) {
            case PRESET ->
                instrument
                        .presets()
                        .at(start.map(note -> note.bank()
                                        .timesPlus(PROGRAMS, note.program())
                                        .toInt())
                                .orElse(IntSignal.of(0)))
                        .toInt();
            case KEY -> key.toInt();
            case VELOCITY -> velocity;
            case KEYSWITCH -> keyswitch().toInt();
            case CONTROLLER -> controller(criterion.number()).toInt();
            case OTHERS_DOWN -> start.map(note -> note.othersDown().toInt()).orElse(IntSignal.of(0));
            case TURN ->
                repeats.minus(repeats.toFloat()
                        .plus(0.5)
                        .over(criterion.number())
                        .floor()
                        .toInt()
                        .times(criterion.number()));
            case CHANCE -> Noise.hash(c.seed().plus(repeats)).and(Response.HIGHEST);
        };
    }

    private Signal keyswitch() {
        Criterion.Span keys = instrument.keyswitches();
        Signal last = start.map(note -> note.lastKeyIn(keys.low(), keys.high())).orElseGet(() -> {
            State kept = c.state("keyswitch", -1);
            return kept.next(strikes.and(key.atLeast(keys.low()))
                    .and(key.atMost(keys.high()))
                    .select(key, kept.value()));
        });
        return last.lessThan(0).select(Signal.of(instrument.keyswitch()), last);
    }

    private Signal firstKey() {
        if (c.isConnected(Multisample.KEY)) {
            return start.map(note -> c.read(Multisample.KEY).minus(note.slide()))
                    .orElseGet(() -> c.read(Multisample.KEY));
        }
        return start.map(NoteStart::key)
                .orElseGet(() -> c.isConnected(Multisample.FREQUENCY) ? pitch() : c.read(Multisample.KEY));
    }

    private Signal pitch() {
        return Maths.log2(c.read(Multisample.FREQUENCY).over(440)).timesPlus(12, 69);
    }

    private Signal held(String name, Signal signal) {
        if (start.isPresent()) {
            return signal;
        }
        State kept = c.state(name);
        return kept.next(strikes.select(signal, kept.value()));
    }
}
