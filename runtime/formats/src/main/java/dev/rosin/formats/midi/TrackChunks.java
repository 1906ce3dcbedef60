package dev.rosin.formats.midi;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the tracks of a MIDI file. Converters get a track's length wrong, so one is believed only if it fits. */
final class TrackChunks {
    static final int HEAD = 8;

    private static final int TRACK = tag("MTrk");
    private static final int END_OF_TRACK = 0xFF2F00;

    private final ByteBuffer file;
    private final Consumer<String> faults;

    /** Where the last search for a track's tag has ended. */
    private int nextTag;

    /** Starts at the buffer's position. */
    TrackChunks(ByteBuffer file, Consumer<String> faults) {
        this.file = file;
        this.faults = faults;
    }

    static int tag(String letters) {
        return ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII)).getInt();
    }

    /** The content of the next track, which is the one of this number. */
    Optional<ByteBuffer> next(int number) {
        int at = file.position();
        while (at + HEAD <= file.limit() && file.getInt(at) != TRACK) {
            at = isChunk(at) ? (int) statedEnd(at) : trackFrom(at);
        }
        if (at + HEAD > file.limit()) {
            return Optional.empty();
        }
        int first = at + HEAD;
        long stated = statedEnd(at);
        // A few bytes after the last track are padding, unless they are its own end.
        boolean isLast = stated <= file.limit() && stated + HEAD > file.limit() && !endsTrack(first, file.limit());
        boolean fits = isLast
                || stated == file.limit()
                || (stated < file.limit() && (endsTrack(first, (int) stated) || isChunk((int) stated)));
        int end = fits && !swallowsATrack(first, (int) stated) ? (int) stated : trackFrom(first);
        if (end != stated) {
            boolean cut = stated > end && end == file.limit() && !endsTrack(first, end);
            faults.accept("track " + number + (cut ? " is cut short" : " states a wrong length"));
        }
        file.position(end);
        return Optional.of(file.slice(first, end - first));
    }

    /** The tag could also be a part of a text, but then no End of Track comes just before it. */
    private boolean swallowsATrack(int first, int end) {
        return trackFrom(first) < end && endsTrack(first, trackFrom(first));
    }

    private boolean endsTrack(int first, int end) {
        return end - first >= Integer.BYTES && (file.getInt(end - Integer.BYTES) & 0xFFFFFF) == END_OF_TRACK;
    }

    private boolean isChunk(int at) {
        return at + HEAD <= file.limit()
                && (file.getInt(at) == TRACK
                        || (statedEnd(at) <= file.limit()
                                && IntStream.range(at, at + 4)
                                        .allMatch(i -> file.get(i) >= ' ' && file.get(i) <= '~')));
    }

    private long statedEnd(int at) {
        return at + HEAD + Integer.toUnsignedLong(file.getInt(at + 4));
    }

    /** The first place from here on that has a track's tag, or else the file's end. */
    private int trackFrom(int from) {
        nextTag = Math.max(nextTag, from);
        while (nextTag + HEAD <= file.limit() && file.getInt(nextTag) != TRACK) {
            nextTag++;
        }
        return nextTag + HEAD <= file.limit() ? nextTag : file.limit();
    }
}
