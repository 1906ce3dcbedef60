package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads AIFF and AIFC files. */
final class AiffReader {
    private static final int COMMON_BYTES = 18;
    private static final int INSTRUMENT_BYTES = 14;
    private static final int SOUND_HEADER = 8;
    private static final int MARKER_HEADER = 7;

    private AiffReader() {}

    static Recording read(ByteBuffer file, Consumer<String> warnings) {
        Chunks chunks = new Chunks(file, "SSND", Set.of("COMM", "INST", "MARK"));
        ByteBuffer common = chunks.require("COMM", COMMON_BYTES);
        Format format = new Format(extended(common, 8), common.getChar(0));
        String compression = Chunks.text(file, 8, 4).equals("AIFC") ? Chunks.text(common, COMMON_BYTES, 4) : "";
        Encoding encoding = encoding(compression, Encoding.widthOf(common.getChar(6)));

        // The header's count of frames is not always right, so the samples are counted.
        ByteBuffer sound = chunks.sound(SOUND_HEADER, warnings);
        int start = (int) Math.min(sound.limit(), SOUND_HEADER + Integer.toUnsignedLong(sound.getInt(0)));
        return chunks.find("INST", INSTRUMENT_BYTES)
                .map(instrument -> notes(instrument, chunks))
                .orElse(SamplerMetadata.NONE)
                .on(format, encoding.decode(sound.slice(start, sound.limit() - start), format));
    }

    private static Encoding encoding(String compression, int width) {
        ByteOrder big = ByteOrder.BIG_ENDIAN;
        return switch (compression.toLowerCase(Locale.ROOT)) {
            case "", "none", "twos" -> new Encoding(Encoding.Kind.SIGNED, width, big);
            case "sowt" -> new Encoding(Encoding.Kind.SIGNED, width, ByteOrder.LITTLE_ENDIAN);
            case "in24" -> new Encoding(Encoding.Kind.SIGNED, 3, big);
            case "in32" -> new Encoding(Encoding.Kind.SIGNED, 4, big);
            case "42ni" -> new Encoding(Encoding.Kind.SIGNED, 3, ByteOrder.LITTLE_ENDIAN);
            case "23ni" -> new Encoding(Encoding.Kind.SIGNED, 4, ByteOrder.LITTLE_ENDIAN);
            case "raw " -> new Encoding(Encoding.Kind.UNSIGNED, width, big);
            case "fl32" -> new Encoding(Encoding.Kind.FLOAT, Float.BYTES, big);
            case "fl64" -> new Encoding(Encoding.Kind.FLOAT, Double.BYTES, big);
            case "ulaw" -> new Encoding(Encoding.Kind.MU_LAW, 1, big);
            case "alaw" -> new Encoding(Encoding.Kind.A_LAW, 1, big);
            default ->
                throw AudioFile.unsupported(
                        "this AIFC file is compressed as '" + compression.replaceAll("[^ -~]", "?") + "'");
        };
    }

    /** The sustain loop. Markers lie between frames, so its last frame is the one before its end marker. */
    private static SamplerMetadata notes(ByteBuffer instrument, Chunks chunks) {
        Map<Short, Long> markers =
                chunks.find("MARK", 2).map(AiffReader::markers).orElse(Map.of());
        Long begin = markers.get(instrument.getShort(10));
        Long end = markers.get(instrument.getShort(12));
        double key = SamplerMetadata.keyOfInstrument(instrument);
        return instrument.getShort(8) == 0 || begin == null || end == null
                ? new SamplerMetadata(key, 0, -1)
                : new SamplerMetadata(key, begin, end - 1);
    }

    /** Each marker is an id, a position and a counted name that is padded to an even length. */
    private static Map<Short, Long> markers(ByteBuffer chunk) {
        Map<Short, Long> positions = new HashMap<>();
        int at = 2;
        for (int i = 0; i < chunk.getChar(0) && at + MARKER_HEADER <= chunk.limit(); i++) {
            positions.put(chunk.getShort(at), Integer.toUnsignedLong(chunk.getInt(at + 2)));
            at += MARKER_HEADER + (Byte.toUnsignedInt(chunk.get(at + 6)) | 1);
        }
        return positions;
    }

    /** An 80-bit float: a sign, 15 bits of exponent and 64 of mantissa. A negative one comes out infinite. */
    private static double extended(ByteBuffer bytes, int at) {
        return Math.scalb((double) (bytes.getLong(at + 2) >>> 11), bytes.getChar(at) - 16_383 - 52);
    }
}
