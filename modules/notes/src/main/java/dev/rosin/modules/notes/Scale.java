package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Pulls each note to the nearest of a scale, and of two as near to the lower. */
@Component
public final class Scale implements ModuleType {
    /** Each is its notes, in semitones above the root. */
    enum Kind {
        MAJOR(0, 2, 4, 5, 7, 9, 11),
        MINOR(0, 2, 3, 5, 7, 8, 10),
        HARMONIC_MINOR(0, 2, 3, 5, 7, 8, 11),
        DORIAN(0, 2, 3, 5, 7, 9, 10),
        PHRYGIAN(0, 1, 3, 5, 7, 8, 10),
        LYDIAN(0, 2, 4, 6, 7, 9, 11),
        MIXOLYDIAN(0, 2, 4, 5, 7, 9, 10),
        PENTATONIC(0, 2, 4, 7, 9),
        MINOR_PENTATONIC(0, 3, 5, 7, 10),
        BLUES(0, 3, 5, 6, 7, 10),
        WHOLE_TONE(0, 2, 4, 6, 8, 10);

        private final int bits;

        Kind(int... notes) {
            bits = IntStream.of(notes).map(note -> 1 << note).sum();
        }
    }

    private static final int OCTAVE = 12;
    private static final int KEYS = 128;

    static final Knob ROOT = Knob.of("root", Unit.SEMITONES, 0, OCTAVE - 1, 0).help("The scale's first note, above C.");
    static final Option<Kind> SCALE = Option.choice("scale", Kind.MAJOR).help("The scale, unless degrees is set.");
    static final Option<Set<Integer>> DEGREES =
            Option.selection("degrees", 0, OCTAVE - 1).help("A scale of your own, in semitones above the root.");

    @Override
    public Declaration declaration() {
        return NotePorts.declare("scale", "Keeps notes in a scale.", ROOT, SCALE, DEGREES)
                .alsoCalled("key", "mode", "quantize notes");
    }

    @Override
    public void build(Circuit c) {
        int scale = c.get(DEGREES).isEmpty()
                ? c.get(SCALE).bits
                : c.get(DEGREES).stream().mapToInt(note -> 1 << note).sum();
        Table moves = Table.of(
                KEYS + OCTAVE,
                note -> IntStream.rangeClosed(0, OCTAVE)
                        .map(tried -> tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2)
                        .filter(move -> (scale >> Math.floorMod(note + move, OCTAVE) & 1) != 0)
                        .findFirst()
                        .orElseThrow());
        NoteEvent event = c.notes(NotePorts.NOTES);
        IntSignal move =
                moves.at(event.key().plus(OCTAVE).minus(c.read(ROOT).toInt())).toInt();
        c.write(NotePorts.PLAYED, event.movedTo(c, "sent", event.key().plus(move)));
    }
}
