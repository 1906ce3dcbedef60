package dev.rosin.formats.midi;

import dev.rosin.song.Midi;
import dev.rosin.song.MidiParser;
import dev.rosin.song.SysexDecoder;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Steps through the events of one track of a MIDI file. */
final class Track {
    /** What {@link #message} is for a tempo event. No message is. */
    static final int TEMPO = 0;

    /** What {@link #port} is until the track names one. */
    static final int NO_PORT = -1;

    private static final int META = 0xFF;
    private static final int META_PORT = 0x21;
    private static final int META_END = 0x2F;
    private static final int META_TEMPO = 0x51;

    private final ByteBuffer bytes;
    private final int number;

    /** The messages of the event that was read last, which have yet to be taken. */
    private final Deque<Integer> pending = new ArrayDeque<>(0);

    private @Nullable SysexDecoder exclusive;
    private int port = NO_PORT;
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

    /** Moves to the next message or tempo. If there is none, {@link #tick} is the track's end. */
    boolean advance() {
        try {
            while (pending.isEmpty() && !ended && bytes.hasRemaining()) {
                tick += quantity();
                readEvent();
            }
        } catch (BufferUnderflowException e) {
            stop("is cut short");
        }
        if (pending.isEmpty()) {
            return false;
        }
        message = pending.remove();
        return true;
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

    /** The port that it has named last. */
    int port() {
        return port;
    }

    int microsecondsPerBeat() {
        return microsecondsPerBeat;
    }

    /** Why the track could not be read to its end, if it could not. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    private void readEvent() {
        int first = next();
        if (first >= Midi.SYSTEM) {
            // Against the letter of the standard, files rely on running status surviving these.
            readSystemEvent(first);
            return;
        }
        if (first >= Midi.NOTE_OFF) {
            runningStatus = first;
            first = next();
        } else if (runningStatus == 0) {
            stop("is damaged: it has data before any status byte");
            return;
        }
        pending.add(Midi.pack(runningStatus, first, MidiParser.dataBytes(runningStatus) == 1 ? 0 : next()));
    }

    private void readSystemEvent(int status) {
        int type = status == META ? next() : -1;
        int length = switch (status) {
            case META, SysexDecoder.START, SysexDecoder.END -> quantity();
            // Time code, song select and song position belong on a cable, but turn up in files.
            default -> MidiParser.dataBytes(status);
        };
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        int after = bytes.position() + length;
        ended |= type == META_END;
        if (type == META_TEMPO && length >= 3) {
            microsecondsPerBeat = next() << 16 | next() << 8 | next();
            if (microsecondsPerBeat > 0) {
                pending.add(TEMPO);
            }
        } else if (type == META_PORT && length >= 1) {
            port = next();
        } else if (status == SysexDecoder.START || status == SysexDecoder.END) {
            readExclusive(status, after);
        }
        bytes.position(after);
    }

    /** A message may go on in packets that start with F7. If none follows, it only lacks its last byte. */
    private void readExclusive(int status, int after) {
        SysexDecoder decoder = exclusive == null ? new SysexDecoder(pending::add) : exclusive;
        if (status == SysexDecoder.START) {
            decoder.accept(status);
        }
        while (bytes.position() < after) {
            decoder.accept(next());
        }
        int following = after;
        while (following < bytes.limit() && bytes.get(following) < 0) {
            following++;
        }
        boolean goesOn = following + 1 < bytes.limit() && bytes.get(following + 1) == (byte) SysexDecoder.END;
        if (!goesOn) {
            decoder.finish();
        }
        exclusive = goesOn ? decoder : null;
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
