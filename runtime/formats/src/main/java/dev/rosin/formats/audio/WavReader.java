package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads RIFF, RIFX and RF64 files, plain or extensible. */
final class WavReader {
    private static final int PCM = 1;
    private static final int IEEE_FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;

    /** Where an extensible format's GUID starts. Its first field is the plain format's code. */
    private static final int SUBFORMAT = 24;

    private static final Map<Integer, String> CODECS =
            Map.of(0x02, "Microsoft ADPCM", 0x11, "IMA ADPCM", 0x31, "GSM", 0x50, "MPEG", 0x55, "MP3");

    private static final Pattern CYCLE_MARK = Pattern.compile("<!> *(\\d{1,7})");

    private WavReader() {}

    static Recording read(ByteBuffer file, Consumer<String> warnings) {
        file.order(Chunks.text(file, 0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Chunks chunks = new Chunks(file, "data", Set.of("fmt ", "ds64", "smpl", "inst", "clm ", "srge"));
        ByteBuffer fmt = chunks.require("fmt ", 16);
        Format format = new Format(fmt.getInt(4), fmt.getChar(2));
        float[][] channels = encoding(fmt, format).decode(chunks.sound(0, warnings), format);
        Recording recording = chunks.find("smpl", SamplerMetadata.SMPL_HEADER)
                .map(SamplerMetadata::ofSmpl)
                .or(() -> chunks.find("inst", 2)
                        .map(inst -> new SamplerMetadata(SamplerMetadata.keyOfInstrument(inst), 0, -1)))
                .orElse(SamplerMetadata.NONE)
                .on(format, channels);
        return cycle(chunks).map(recording::withCycle).orElse(recording);
    }

    /** Serum and Vital write a wavetable's cycle as text after a mark, and Surge as a number after a version. */
    private static Optional<Integer> cycle(Chunks chunks) {
        return chunks.find("clm ", 4)
                .map(clm -> CYCLE_MARK.matcher(Chunks.text(clm, 0, 12)))
                .filter(Matcher::lookingAt)
                .map(mark -> Integer.parseInt(mark.group(1)))
                .or(() -> chunks.find("srge", 8).map(srge -> srge.getInt(4)))
                .filter(frames -> frames > 1);
    }

    private static Encoding encoding(ByteBuffer fmt, Format format) {
        int code = fmt.getChar(0);
        if (code == EXTENSIBLE && fmt.limit() >= SUBFORMAT + 4) {
            // Writers of RIFX disagree on which half of the field has it; the other is 0.
            code = fmt.getChar(SUBFORMAT) | fmt.getChar(SUBFORMAT + 2);
        }

        // A frame's stated size is often wrong. It is believed only for 24 bits that are kept in 32.
        int width = Encoding.widthOf(fmt.getChar(14));
        if (width == 3 && fmt.getChar(12) == 4 * format.channels()) {
            width = 4;
        }
        return switch (code) {
            case PCM -> new Encoding(width == 1 ? Encoding.Kind.UNSIGNED : Encoding.Kind.SIGNED, width, fmt.order());
            case IEEE_FLOAT -> new Encoding(Encoding.Kind.FLOAT, width, fmt.order());
            case A_LAW -> new Encoding(Encoding.Kind.A_LAW, 1, fmt.order());
            case MU_LAW -> new Encoding(Encoding.Kind.MU_LAW, 1, fmt.order());
            default ->
                throw AudioFile.unsupported("this WAV file is compressed as "
                        + CODECS.getOrDefault(code, "format 0x" + Integer.toHexString(code)));
        };
    }
}
