package dev.rosin.formats.audio;

import dev.rosin.io.Draft;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Streams a WAV file to disk in constant memory. The file appears only once it is {@linkplain #finish finished}, and
 * becomes RF64 if it outgrows 4 GB. One thread writes it.
 */
public final class WavWriter implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;
    private static final int DS64_BYTES = 28;
    private static final long LARGEST_RIFF = 0xFFFF_FFFFL;
    private static final short PCM = 1;
    private static final short IEEE_FLOAT = 3;

    private final Draft draft;
    private final boolean isTake;
    private final int rate;
    private final int channels;
    private final int bits;
    private final int headerBytes;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long bytesOnDisk;
    private long frames;

    /** {@code bits} is 16, 24, or 32 for floats. */
    public WavWriter(Path file, int rate, int channels, int bits) {
        this(new Draft(file), false, rate, channels, bits);
    }

    private WavWriter(Draft draft, boolean isTake, int rate, int channels, int bits) {
        this.draft = draft;
        this.isTake = isTake;
        this.rate = rate;
        this.channels = channels;
        this.bits = bits;
        headerBytes = header(0, 0).remaining();
    }

    /**
     * For a live stereo recording, as a {@linkplain Draft#lasting lasting draft}. That plays, whenever the program
     * ends.
     */
    public static WavWriter forTake(Path file, int rate, int bits) {
        return new WavWriter(Draft.lasting(file), true, rate, 2, bits);
    }

    /** Appends frames, from an array for each channel. Whole-number formats clip at &plusmn;1. */
    public void write(float[][] samples, int count) {
        write(samples, 0, count);
    }

    /** The same for the frames from one up to another. */
    public void write(float[][] samples, int from, int to) {
        int bytes = bits / Byte.SIZE;
        for (int done = from; done < to; ) {
            if (buffer.remaining() < frameBytes() + Integer.BYTES) {
                flush();
            }
            int run = Math.min(to - done, (buffer.remaining() - Integer.BYTES) / frameBytes());
            int at = buffer.position();
            for (int frame = done; frame < done + run; frame++) {
                for (float[] channel : samples) {
                    // The next sample overwrites what is too much.
                    buffer.putInt(at, encode(channel[frame]));
                    at += bytes;
                }
            }
            buffer.position(at);
            done += run;
        }
        frames += to - from;
    }

    /** Takes back all but the first so many frames. Only {@link #finish} may follow. */
    public void keepOnly(long count) {
        frames = Math.min(frames, count);
    }

    /** Completes the file and puts it in its place. Each extra chunk is given whole, with its tag and size. */
    public void finish(byte[]... extraChunks) {
        flush();
        long end = headerBytes + frames * frameBytes();
        draft.truncate(end);
        if (end % 2 == 1) {
            draft.write(ByteBuffer.allocate(1), end++);
        }
        for (byte[] chunk : extraChunks) {
            draft.write(ByteBuffer.wrap(chunk), end);
            end += chunk.length;
        }
        draft.write(header(frames, end), 0);
        draft.commit();
    }

    @Override
    public void close() {
        draft.close();
    }

    /** Room for RF64's sizes is always left, as a chunk that other readers skip. */
    ByteBuffer header(long count, long fileBytes) {
        long data = count * frameBytes();
        long riff = fileBytes - 8;
        boolean huge = riff > LARGEST_RIFF;
        boolean floats = bits == Float.SIZE;
        ByteBuffer header = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
        header.put(tag(huge ? "RF64" : "RIFF")).putInt(huge ? -1 : (int) riff).put(tag("WAVE"));
        header.put(tag(huge ? "ds64" : "JUNK")).putInt(DS64_BYTES);
        header.putLong(huge ? riff : 0)
                .putLong(huge ? data : 0)
                .putLong(huge ? count : 0)
                .putInt(0);
        header.put(tag("fmt ")).putInt(floats ? 18 : 16);
        header.putShort(floats ? IEEE_FLOAT : PCM).putShort((short) channels).putInt(rate);
        header.putInt(rate * frameBytes()).putShort((short) frameBytes()).putShort((short) bits);
        if (floats) {
            header.putShort((short) 0).put(tag("fact")).putInt(4).putInt(huge ? -1 : (int) count);
        }
        return header.put(tag("data")).putInt(huge ? -1 : (int) data).flip();
    }

    private int encode(float sample) {
        if (bits == Float.SIZE) {
            return Float.floatToRawIntBits(sample);
        }
        int scale = 1 << (bits - 1);
        // Rounds as Math.round does, which is many times slower.
        return Math.max(-scale, Math.min(scale - 1, (int) Math.floor((double) sample * scale + 0.5)));
    }

    private void flush() {
        int length = buffer.flip().remaining();
        draft.write(buffer, headerBytes + bytesOnDisk);
        bytesOnDisk += length;
        buffer.clear();
        if (isTake) {
            draft.write(header(bytesOnDisk / frameBytes(), headerBytes + bytesOnDisk), 0);
        }
    }

    private int frameBytes() {
        return channels * bits / Byte.SIZE;
    }

    private static byte[] tag(String letters) {
        return letters.getBytes(StandardCharsets.US_ASCII);
    }
}
