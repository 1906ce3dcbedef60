package dev.rosin.modules.samplers;

import dev.rosin.api.DataFile;
import dev.rosin.api.SettingException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The lists of a SoundFont 2 file, and where its samples lie. Only the lists are read into memory. */
final class SoundFontChunks {
    private static final int HEADER = 8;
    private static final int TAG = 4;
    private static final int MOST_CHUNKS = 1000;
    private static final int LARGEST_LIST = 64 << 20;

    /** A sample is read in pieces of so many frames. */
    private static final int PIECE = 1 << 20;

    private record Chunk(long start, long size) {}

    private final DataFile file;
    private final Map<String, Chunk> chunks = new HashMap<>();

    SoundFontChunks(DataFile file) {
        this.file = file;
        long end = file.size();
        long at = HEADER + TAG;
        for (int count = 0; at + HEADER <= end && count < MOST_CHUNKS; count++) {
            ByteBuffer header = read(at, HEADER);
            String tag = text(header, 0, TAG);
            long size = Math.min(Integer.toUnsignedLong(header.getInt(TAG)), end - at - HEADER);
            chunks.putIfAbsent(tag, new Chunk(at + HEADER, size));
            // A list's chunks follow its kind, so they are walked like the file's own.
            at += HEADER + (tag.equals("LIST") ? TAG : size + size % 2);
        }
    }

    /** Up to a zero byte, as Latin-1. */
    static String text(ByteBuffer bytes, int at, int length) {
        byte[] letters = new byte[length];
        bytes.get(at, letters);
        return new String(letters, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)\0.*", "")
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
    }

    /** The records of a list, with the one that only marks its end. */
    List<ByteBuffer> records(String tag, int length) {
        Chunk chunk = chunk(tag);
        if (chunk.size() < length || chunk.size() > LARGEST_LIST) {
            throw damage(
                    "its '" + tag + "' list is cut short, or larger than the limit of " + (LARGEST_LIST >> 20) + " MB");
        }
        ByteBuffer all = read(chunk.start(), (int) chunk.size());
        return new AbstractList<>() {
            @Override
            public ByteBuffer get(int index) {
                if (index >= size()) {
                    throw damage("it points past the end of its '" + tag + "' list");
                }
                return all.slice(index * length, length).order(ByteOrder.LITTLE_ENDIAN);
            }

            @Override
            public int size() {
                return all.limit() / length;
            }
        };
    }

    /** Whether it has a chunk with more than so many bytes. */
    boolean has(String tag, int bytes) {
        return chunks.containsKey(tag) && chunk(tag).size() > bytes;
    }

    /** How many frames all its samples have. */
    long frames() {
        return chunk("smpl").size() / Short.BYTES;
    }

    float[] samples(long first, int count) {
        float[] samples = new float[count];
        for (int done = 0; done < count; done += PIECE) {
            ByteBuffer piece = read(
                    chunk("smpl").start() + (first + done) * Short.BYTES, Math.min(PIECE, count - done) * Short.BYTES);
            for (int i = 0; i < piece.limit() / Short.BYTES; i++) {
                samples[done + i] = piece.getShort(i * Short.BYTES) / 32_768f;
            }
        }
        return samples;
    }

    SettingException damage(String why) {
        return new SettingException(Multisample.FILE, file.name() + ": the SoundFont is damaged: " + why);
    }

    private Chunk chunk(String tag) {
        return Optional.ofNullable(chunks.get(tag))
                .orElseThrow(() -> damage("its '" + tag + "' chunk is missing, or the file is cut short"));
    }

    private ByteBuffer read(long from, int count) {
        return ByteBuffer.wrap(file.bytes(from, count)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
