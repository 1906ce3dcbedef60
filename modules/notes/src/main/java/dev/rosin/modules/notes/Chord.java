package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.SettingException;
import dev.rosin.api.Unit;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Each note becomes several. */
@Component
public final class Chord implements ModuleType {
    private static final int MOST_NOTES = 16;

    static final Knob INVERSION =
            Knob.number("inversion", 0, MOST_NOTES, 0).help("How many of its notes, from the first, go up an octave.");
    static final Option<List<Double>> INTERVALS = Option.numbers("intervals", Unit.SEMITONES, -48, 48, 0, 4, 7)
            .help("Its notes, in semitones from the key. A scale module after it keeps them in one key.");

    @Override
    public Declaration declaration() {
        return NotePorts.declare("chord", "Plays a chord for each note.", INVERSION, INTERVALS)
                .alsoCalled("chorder", "triad", "harmony");
    }

    @Override
    public void build(Circuit c) {
        List<Double> intervals = c.get(INTERVALS);
        if (intervals.isEmpty() || intervals.size() > MOST_NOTES) {
            throw new SettingException(INTERVALS, "it needs from 1 to " + MOST_NOTES + " numbers");
        }
        NoteEvent event = c.notes(NotePorts.NOTES);
        NoteEvent[] notes = new NoteEvent[intervals.size()];
        for (int i = 0; i < notes.length; i++) {
            IntSignal raised =
                    c.read(INVERSION).greaterThan(i + 0.5).select(12, 0).toInt();
            notes[i] = event.movedTo(
                    c,
                    "sent-" + i,
                    event.key().plus((int) Math.round(intervals.get(i))).plus(raised));
        }
        c.write(NotePorts.PLAYED, notes);
    }
}
