package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import dev.rosin.io.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads a FLAC stream (RFC 9639): its metadata, and then its frames up to the first that is damaged. */
final class FlacReader {
    private static final int STREAM_INFO = 4;
    private static final int BLOCK_HEADER = 4;
    private static final int STREAM_INFO_BYTES = 34;
    private static final int APPLICATION = 2;

    /** {@code flac --keep-foreign-metadata} stores a WAV file's chunks after this id, each with its tag and size. */
    private static final String KEPT_SMPL = "riffsmpl";

    private static final int KEPT_HEADER = 12;

    private FlacReader() {}

    static Recording read(ByteBuffer file, Consumer<String> warnings) {
        try {
            BitReader.require(file.limit() >= STREAM_INFO + BLOCK_HEADER + STREAM_INFO_BYTES);
            BitReader info = new BitReader(file, STREAM_INFO + BLOCK_HEADER + 10);
            Format format = new Format(info.field(20), info.field(3) + 1);
            int depth = info.field(5) + 1;
            int stated = format.admit(info.unsigned(36));

            SamplerMetadata notes = SamplerMetadata.NONE;
            int at = STREAM_INFO;
            boolean isLast = false;
            while (!isLast) {
                BitReader header = new BitReader(file, at);
                isLast = header.field(1) == 1;
                int type = header.field(7);
                int size = header.field(24);
                at += BLOCK_HEADER;
                BitReader.require(at + size <= file.limit());
                if (type == APPLICATION
                        && size >= KEPT_HEADER + SamplerMetadata.SMPL_HEADER
                        && Chunks.text(file, at, KEPT_SMPL.length()).equals(KEPT_SMPL)) {
                    notes = SamplerMetadata.ofSmpl(
                            file.slice(at + KEPT_HEADER, size - KEPT_HEADER).order(ByteOrder.LITTLE_ENDIAN));
                }
                at += size;
            }
            return notes.on(
                    format, decode(new FlacFrames(file, at, format.channels(), depth), format, stated, warnings));
        } catch (BitReader.Damaged e) {
            throw new Failure("the FLAC file is damaged or cut short before its first sound", e);
        }
    }

    /** {@code stated} is 0 if the encoder did not know the length. The arrays grow, since it may also be false. */
    private static float[][] decode(FlacFrames frames, Format format, int stated, Consumer<String> warnings)
            throws BitReader.Damaged {
        float[][] channels = new float[format.channels()][0];
        int count = 0;
        try {
            while (stated == 0 ? frames.hasNext() : count < stated) {
                int size = frames.next();
                int needed = format.admit((long) count + size);
                if (needed > channels[0].length) {
                    resize(
                            channels,
                            Math.max(needed, Math.min(2 * needed, stated == 0 ? format.mostFrames() : stated)));
                }
                frames.copyTo(channels, count);
                count = needed;
            }
        } catch (BitReader.Damaged e) {
            BitReader.require(count > 0);
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the file is damaged or cut short after %.2f s; what comes before is used",
                    count / format.rate()));
        }
        resize(channels, count);
        return channels;
    }

    private static void resize(float[][] channels, int length) {
        Arrays.setAll(channels, i -> channels[i].length == length ? channels[i] : Arrays.copyOf(channels[i], length));
    }
}
