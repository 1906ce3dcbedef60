package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file tells a sampler: its pitch and its loop.
 *
 * @param key the MIDI key at which it sounds, with a fraction; 0 if it states none
 * @param last the loop's last frame, which is played; below {@code first} if there is no loop
 */
public record SamplerMetadata(double key, long first, long last) {
    static final SamplerMetadata NONE = new SamplerMetadata(0, 0, -1);

    /** The bytes of a {@code smpl} chunk before its loops, and of each loop. */
    static final int SMPL_HEADER = 36;

    private static final int SMPL_LOOP = 24;
    private static final int HIGHEST_KEY = 127;

    /** Reads a {@code smpl} chunk's content. Of several loops, the first counts. */
    static SamplerMetadata ofSmpl(ByteBuffer smpl) {
        double key = smpl.getInt(12) + unsigned(smpl, 16) * 0x1p-32;
        return smpl.getInt(28) == 0 || smpl.limit() < SMPL_HEADER + SMPL_LOOP
                ? new SamplerMetadata(key, 0, -1)
                : new SamplerMetadata(key, unsigned(smpl, SMPL_HEADER + 8), unsigned(smpl, SMPL_HEADER + 12));
    }

    /** The key of an instrument chunk, whose second byte is the cents to add on playing it. */
    static double keyOfInstrument(ByteBuffer chunk) {
        return chunk.get(0) - chunk.get(1) / 100.0;
    }

    /** A whole {@code smpl} chunk with a recording's root and forward loop, for a WAV file at this rate. */
    public static byte[] smplChunk(Recording recording, int rate) {
        double octaves =
                StrictMath.log(recording.root().orElse(440) * rate / recording.rate() / 440) / StrictMath.log(2);

        // Many samplers ignore the fraction, so a hair under a key must not be written as the key below.
        double key = Math.max(0, Math.min(HIGHEST_KEY, Math.rint((69 + 12 * octaves) * 100) / 100));
        int loops = recording.loop().isPresent() ? 1 : 0;
        int size = SMPL_HEADER + loops * SMPL_LOOP;
        ByteBuffer chunk = ByteBuffer.allocate(8 + size).order(ByteOrder.LITTLE_ENDIAN);
        chunk.put("smpl".getBytes(StandardCharsets.US_ASCII)).putInt(size);
        chunk.putLong(0).putInt((int) Math.round(1e9 / rate));
        chunk.putInt((int) key).putInt((int) Math.round(key % 1 * 0x1p32));
        chunk.putLong(0).putInt(loops).putInt(0);
        recording.loop().ifPresent(loop -> chunk.putLong(0).putInt(loop.first()).putInt(loop.last()));
        return chunk.array();
    }

    /** These notes on some samples. Many writers end a loop one frame late; one that is further out is dropped. */
    Recording on(Format format, float[][] channels) {
        int frames = channels[0].length;
        long end = last == frames ? last - 1 : last;
        return new Recording(
                format.rate(),
                channels,
                key >= 1 && key < HIGHEST_KEY + 1
                        ? OptionalDouble.of(440 * StrictMath.pow(2, (key - 69) / 12))
                        : OptionalDouble.empty(),
                first >= 0 && first < end && end < frames
                        ? Optional.of(new Recording.Loop((int) first, (int) end))
                        : Optional.empty());
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
