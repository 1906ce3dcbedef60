package dev.rosin.formats.audio;

import dev.rosin.io.Failure;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The chunks of a WAV or AIFF file, in any order. Writers get sizes wrong, so the whole file's size is ignored, a
 * missing pad byte is noticed, and a chunk that the walk misses is searched for.
 */
final class Chunks {
    private static final int FILE_HEADER = 12;
    private static final int TAG = 4;
    private static final int CHUNK_HEADER = 8;
    private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;

    private final ByteBuffer file;
    private final String soundTag;
    private final Map<String, Integer> starts = new HashMap<>();

    /** Walks a file in its buffer's byte order, and keeps the first chunk with each of the tags that are wanted. */
    Chunks(ByteBuffer file, String soundTag, Set<String> otherTags) {
        this.file = file;
        this.soundTag = soundTag;
        long next = FILE_HEADER;
        while (isChunk(next)) {
            int at = (int) next;
            String tag = text(file, at, TAG);
            if (tag.equals(soundTag) || otherTags.contains(tag)) {
                starts.putIfAbsent(tag, at);
            }
            long size = size(at);
            next = at + CHUNK_HEADER + size;
            if (size % 2 == 1 && !fits(next)) {
                next++;
            }
        }
    }

    /** Up to so many bytes as Latin-1 text. */
    static String text(ByteBuffer bytes, int at, int length) {
        byte[] letters = new byte[Math.max(0, Math.min(length, bytes.limit() - at))];
        bytes.get(Math.min(at, bytes.limit()), letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    /** A chunk's content, if it is there and has at least so many bytes. */
    Optional<ByteBuffer> find(String tag, int least) {
        return Optional.ofNullable(starts.get(tag)).map(this::content).filter(chunk -> chunk.limit() >= least);
    }

    ByteBuffer require(String tag, int least) {
        starts.computeIfAbsent(tag, this::search);
        return find(tag, least)
                .orElseThrow(() ->
                        new Failure("the file is damaged: its '" + tag.strip() + "' chunk is missing or cut short"));
    }

    /** The chunk of samples, as far as the file goes. */
    ByteBuffer sound(int least, Consumer<String> warnings) {
        ByteBuffer sound = require(soundTag, least);
        if (size(Objects.requireNonNull(starts.get(soundTag))) > sound.limit()) {
            warnings.accept("the file is shorter than its header says; what it has is used");
        }
        return sound;
    }

    private ByteBuffer content(int at) {
        return file.slice(at + CHUNK_HEADER, (int) Math.min(size(at), rest(at))).order(file.order());
    }

    /** A recorder that streams or is stopped leaves the sound's size at 0 or all ones. RF64 has it elsewhere. */
    private long size(int at) {
        long stated = Integer.toUnsignedLong(file.getInt(at + TAG));
        if (!text(file, at, TAG).equals(soundTag) || (stated != 0 && stated != UNKNOWN_SIZE)) {
            return stated;
        }
        long large = find("ds64", 16).map(sizes -> sizes.getLong(8)).orElse(0L);
        if (large > 0) {
            return Math.min(large, UNKNOWN_SIZE);
        }
        return stated == 0 && fits(at + CHUNK_HEADER) ? 0 : rest(at);
    }

    private int rest(int at) {
        return file.limit() - at - CHUNK_HEADER;
    }

    private boolean isChunk(long at) {
        return at + CHUNK_HEADER <= file.limit()
                && IntStream.range(0, TAG).map(i -> file.get((int) at + i)).allMatch(c -> c >= ' ' && c <= '~');
    }

    private boolean fits(long at) {
        return isChunk(at) && Integer.toUnsignedLong(file.getInt((int) at + TAG)) <= rest((int) at);
    }

    private @Nullable Integer search(String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII))
                .order(file.order())
                .getInt();
        for (int at = FILE_HEADER; rest(at) >= 0; at++) {
            if (file.getInt(at) == wanted) {
                return at;
            }
        }
        return null;
    }
}
