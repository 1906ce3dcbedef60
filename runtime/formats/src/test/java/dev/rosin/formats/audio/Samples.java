package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small audio files, put together byte by byte. */
final class Samples {
    static final short[] RAMP = {0, 8192, 16_384, -16_384, -32_768, 32_767};

    private Samples() {}

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    static byte[] text(String letters) {
        return letters.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static byte[] chunk(ByteOrder order, String tag, int size, byte[] content) {
        return join(text(tag), ByteBuffer.allocate(4).order(order).putInt(size).array(), content);
    }

    static byte[] little(String tag, byte[] content) {
        return chunk(ByteOrder.LITTLE_ENDIAN, tag, content.length, content);
    }

    static byte[] big(String tag, byte[] content) {
        return chunk(ByteOrder.BIG_ENDIAN, tag, content.length, content);
    }

    static byte[] ramp(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * RAMP.length).order(order);
        bytes.asShortBuffer().put(RAMP);
        return bytes.array();
    }

    /** The format of a mono WAV file at 8 kHz. */
    static byte[] fmt(int code, int bits) {
        ByteBuffer fmt = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        fmt.putShort((short) code).putShort((short) 1).putInt(8000).putInt(1000 * bits);
        return little(
                "fmt ", fmt.putShort((short) (bits / 8)).putShort((short) bits).array());
    }

    static byte[] data() {
        return little("data", ramp(ByteOrder.LITTLE_ENDIAN));
    }

    static byte[] wav(byte[]... chunks) {
        return little("RIFF", join(text("WAVE"), join(chunks)));
    }

    /** The ramp at 8 kHz, with its base note 69, to be played 50 cents up, and markers at frames 1 and 5. */
    static byte[] aiff() {
        return big(
                "FORM",
                join(
                        text("AIFF"),
                        big("SSND", join(hex("00000002 00000000 FFFF"), ramp(ByteOrder.BIG_ENDIAN))),
                        big("MARK", hex("0002 0007 00000001 02 6162 00 0009 00000005 01 63")),
                        big("INST", hex("45 32 007F017F 0000 0001 0007 0009 0000 0000 0000")),
                        big("COMM", hex("0001 00000006 0010 400BFA00000000000000"))));
    }

    /** The MD5 that FLAC keeps of its samples: interleaved, little-endian and in whole bytes. */
    static byte[] flacDigest(Recording recording, int depth) throws NoSuchAlgorithmException {
        List<float[]> channels = IntStream.range(0, recording.channels())
                .mapToObj(recording::channel)
                .toList();
        MessageDigest digest = MessageDigest.getInstance("MD5");
        for (int frame = 0; frame < recording.frames(); frame++) {
            for (float[] channel : channels) {
                int sample = (int) Math.scalb(channel[frame], depth - 1);
                for (int bit = 0; bit < depth; bit += 8) {
                    digest.update((byte) (sample >> bit));
                }
            }
        }
        return digest.digest();
    }

    /** 600 frames of a stereo tone of ours at 16 bits, as the reference encoder packs it. */
    static byte[] flac() {
        return resource("tone.flac");
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
