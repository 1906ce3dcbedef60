package dev.rosin.testkit;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.KeysDown;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;

/** A rig's two ends of note cables. It gives MIDI's notes, and sends on those that it takes, also as a tone. */
final class NoteProbe implements ModuleType {
    static final Output KEYS = Output.notes("keys");
    static final Input NOTES = Input.notes("notes");
    static final Output TONE = Output.audio("tone");

    @Override
    public Declaration declaration() {
        return Declaration.of("test.note-probe", Family.NOTES, "Gives and takes notes.")
                .ports(KEYS, NOTES, TONE);
    }

    @Override
    public void build(Circuit c) {
        NoteEvent event = c.notes(NOTES);
        c.write(KEYS, c.midiIn());
        c.midiOut(event);
        KeysDown keys = new KeysDown(c, "keys", event);
        IntSignal key = keys.above(IntSignal.of(KeysDown.NONE));
        Signal hertz = Maths.semitonesToRatio(key.minus(69).toFloat()).times(440);
        Signal sine = Maths.sinCycles(Phase.fraction(Phase.running(c, "phase", hertz)));
        c.write(
                TONE,
                sine.times(Filters.smooth(c, "level", keys.any().select(keys.velocity(key), Signal.of(0)), 0.005)));
    }
}
