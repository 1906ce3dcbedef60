package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Turns a gate and a key into notes. */
@Component
public final class NoteMaker implements ModuleType {
    /** A key that wavers about the middle between two must not trill. */
    private static final double HYSTERESIS = 0.7;

    static final Input GATE = Input.gate("gate").help("A note lasts while this is open.");
    static final Input KEY = Input.of("key", Unit.SEMITONES, 0, 127, 60).help("The key, with middle C at 60.");
    static final Input VELOCITY = Input.of("velocity", Unit.NUMBER, 0, 1, 0.8).help("How hard a note is struck.");
    static final Knob TRANSPOSE = Knob.of("transpose", Unit.SEMITONES, -128, 128, 0)
            .help("Is added to the key: the root, for steps that count from 0.");
    static final Option<Boolean> LEGATO =
            Option.toggle("legato", false).help("Whether a key that changes while the gate is open starts a new note.");
    static final Option<Integer> CHANNEL =
            Option.count("channel", 1, 16, 1).help("The MIDI channel, whose volume, pan and bend the notes follow.");
    static final Output NOTES = Output.notes("notes").help("The notes.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "note-maker",
                        Family.NOTES,
                        "Makes notes from a gate and a key, so that a sequencer can play a scheduler's voices.")
                .alsoCalled("cv to midi", "gate to note", "trigger")
                .ports(GATE, KEY, VELOCITY, TRANSPOSE, LEGATO, CHANNEL, NOTES);
    }

    @Override
    public void build(Circuit c) {
        State wasOpen = c.state("open");
        IntState sounding = c.intState("key");
        Condition open = wasOpen.next(c.read(GATE)).isHigh();
        Condition held = wasOpen.value().isHigh();
        Signal key = c.read(KEY).plus(c.read(TRANSPOSE));
        Condition moves = c.get(LEGATO)
                ? open.and(key.minus(sounding.value().toFloat()).abs().greaterThan(HYSTERESIS))
                : Condition.always().not();
        Condition starts = open.and(held.not()).or(moves);
        IntSignal channel = IntSignal.of(c.get(CHANNEL) - 1);
        // The new note comes first, so that a scheduler in legato mode slides to it.
        c.write(
                NOTES,
                NoteEvent.start(
                        starts, sounding.next(starts.select(key.toInt(), sounding.value())), c.read(VELOCITY), channel),
                NoteEvent.end(held.and(open.not().or(moves)), sounding.value(), channel));
    }
}
