package dev.rosin.formats.midi;

import dev.rosin.io.Draft;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import dev.rosin.song.TempoMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;

/** Gathers notes and controllers, and writes them as a MIDI file on a song's beats, with a track for each port. */
public final class MidiWriter implements MidiOutput {
    private static final int TICKS_A_BEAT = 960;
    private static final int TEMPO = 0x51;
    private static final int PORT = 0x21;

    /** As many as Rosin reads. Later ones are left out. */
    private static final int MOST_EVENTS = 2_000_000;

    private record Event(long tick, int message) {}

    private final Path file;
    private final TempoMap tempo;
    private final List<Event> events = new ArrayList<>();
    private final Set<Integer> sounding = new TreeSet<>();
    private long end;

    public MidiWriter(Path file, TempoMap tempo) {
        this.file = file;
        this.tempo = tempo;
    }

    /** Whether a name is that of a MIDI file, and not of a port. */
    public static boolean names(String target) {
        return target.matches("(?is).*\\.midi?");
    }

    /** Takes a channel message, or 0 to end every note. Any other is left out. */
    @Override
    public void send(double seconds, int message) {
        until(seconds);
        boolean hasRoom = events.size() < MOST_EVENTS - 2 * sounding.size() - 2;
        boolean counts;
        if (message == 0) {
            letGo();
            counts = false;
        } else if (Midi.isNoteOn(message)) {
            counts = hasRoom && sounding.add(Midi.noteOff(message));
        } else if (Midi.command(message) == Midi.NOTE_ON || Midi.command(message) == Midi.NOTE_OFF) {
            counts = sounding.remove(Midi.noteOff(message));
        } else {
            counts = hasRoom && Midi.isChannelMessage(message);
        }
        if (counts) {
            events.add(new Event(end, message));
        }
    }

    private void letGo() {
        sounding.forEach(off -> events.add(new Event(end, off)));
        sounding.clear();
    }

    public boolean isEmpty() {
        return events.isEmpty();
    }

    /** Has the notes that still sound at the end last until a time. */
    public void until(double seconds) {
        end = Math.max(end, Math.round(tempo.at(seconds).beatAt(seconds) * TICKS_A_BEAT));
    }

    /** Writes the file, whole or not at all. If no time has passed, what is there already stays. */
    @Override
    public void close() {
        if (end == 0 && events.isEmpty()) {
            return;
        }
        letGo();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            MidiSystem.write(sequence(), 1, bytes);
        } catch (InvalidMidiDataException | IOException e) {
            throw new IllegalStateException("notes in memory cannot be spelt as MIDI", e);
        }
        Draft.save(file, bytes.toByteArray());
    }

    private Sequence sequence() throws InvalidMidiDataException {
        int ports = 1
                + events.stream()
                        .mapToInt(event -> Midi.port(event.message()))
                        .max()
                        .orElse(0);
        Sequence sequence = new Sequence(Sequence.PPQ, TICKS_A_BEAT, ports);
        var tracks = sequence.getTracks();
        for (TempoMap.Change change : tempo.changes()) {
            int micros = (int) Math.max(1, Math.min(0xFF_FFFF, Math.round(60e6 / change.tempo())));
            byte[] value = {(byte) (micros >> 16), (byte) (micros >> 8), (byte) micros};
            tracks[0].add(new MidiEvent(
                    new MetaMessage(TEMPO, value, value.length), Math.round(change.beat() * TICKS_A_BEAT)));
        }
        for (int port = 1; port < ports; port++) {
            tracks[port].add(new MidiEvent(new MetaMessage(PORT, new byte[] {(byte) port}, 1), 0));
        }
        for (Event event : events) {
            int message = event.message();
            tracks[Midi.port(message)].add(new MidiEvent(
                    new ShortMessage(Midi.status(message), Midi.data1(message), Midi.data2(message)), event.tick()));
        }
        return sequence;
    }
}
