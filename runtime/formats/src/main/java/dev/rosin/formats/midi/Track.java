package dev.rosin.formats.midi;

import dev.rosin.song.Midi;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Steps through the events of one track of a MIDI file. */
final class Track {
    /** What {@link #message} is for a tempo event. */
    static final int TEMPO = -1;

    private static final int SYSTEM_EXCLUSIVE = 0xF0;
    private static final int ESCAPE = 0xF7;
    private static final int META = 0xFF;
    private static final int META_END = 0x2F;
    private static final int META_TEMPO = 0x51;

    private final ByteBuffer bytes;
    private final int number;
    private long tick;
    private int runningStatus;
    private int message;
    private int microsecondsPerBeat;
    private boolean ended;
    private @Nullable String fault;

    Track(ByteBuffer bytes, int number) {
        this.bytes = bytes;
        this.number = number;
    }

    /** Moves to the next channel message or tempo. If there is none, {@link #tick} is the track's end. */
    boolean advance() {
        try {
            while (!ended && bytes.hasRemaining()) {
                tick += quantity();
                if (readEvent()) {
                    return true;
                }
            }
        } catch (BufferUnderflowException e) {
            stop("is cut short");
        }
        return false;
    }

    /** Makes a track that has not been read yet start later. */
    void startAt(long start) {
        tick = start;
    }

    int number() {
        return number;
    }

    long tick() {
        return tick;
    }

    int message() {
        return message;
    }

    int microsecondsPerBeat() {
        return microsecondsPerBeat;
    }

    /** Why the track could not be read to its end, if it could not. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    private boolean readEvent() {
        int first = next();
        if (first >= SYSTEM_EXCLUSIVE) {
            // Against the letter of the standard, files rely on running status surviving these.
            return readSystemEvent(first);
        }
        if (first >= Midi.NOTE_OFF) {
            runningStatus = first;
            first = next();
        } else if (runningStatus == 0) {
            stop("is damaged: it has data before any status byte");
            return false;
        }
        int command = Midi.command(runningStatus);
        boolean oneByte = command == Midi.PROGRAM || command == Midi.CHANNEL_PRESSURE;
        message = Midi.pack(runningStatus, first, oneByte ? 0 : next());
        return true;
    }

    private boolean readSystemEvent(int status) {
        int type = status == META ? next() : -1;
        int length = switch (status) {
            case META, SYSTEM_EXCLUSIVE, ESCAPE -> quantity();
            // Time code, song select and song position belong on a cable, but turn up in files.
            case 0xF1, 0xF3 -> 1;
            case 0xF2 -> 2;
            default -> 0;
        };
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        int after = bytes.position() + length;
        ended |= type == META_END;
        microsecondsPerBeat = type == META_TEMPO && length >= 3 ? next() << 16 | next() << 8 | next() : 0;
        bytes.position(after);
        message = TEMPO;
        return microsecondsPerBeat > 0;
    }

    /** A number in groups of seven bits, of which there are at most four. */
    private int quantity() {
        int value = 0;
        for (int group = 0; group < 4; group++) {
            int next = next();
            value = value << 7 | (next & 0x7F);
            if (next < 0x80) {
                return value;
            }
        }
        throw new BufferUnderflowException();
    }

    private int next() {
        return Byte.toUnsignedInt(bytes.get());
    }

    private void stop(String why) {
        ended = true;
        fault = "track " + number + " " + why;
    }
}
