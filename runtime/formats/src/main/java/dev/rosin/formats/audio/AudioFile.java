package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import dev.rosin.api.Resampler;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads WAV, AIFF, FLAC, Ogg Vorbis and MP3 files, which it tells apart by their content. The first three readers are
 * our own, because the JDK's refuse or misread many everyday files. Any input gives a recording or a {@link Failure}.
 */
public final class AudioFile {
    private static final int MOST_MEGABYTES = 256;
    private static final int ID3_HEADER = 10;
    private static final int SIGNATURE_BYTES = 16;

    /** The first bytes of formats that are not read, as Latin-1 text. */
    private static final Map<String, Pattern> OTHER_FORMATS = new TreeMap<>(Map.of(
            "an AAC", signature("\\xFF[\\xF0\\xF1\\xF8\\xF9]|ADIF"),
            "an MP4 or M4A", signature("....ftyp"),
            "a WebM or Matroska", signature("\\x1A\\x45\\xDF\\xA3"),
            "a Windows Media", signature("\\x30\\x26\\xB2\\x75"),
            "a Core Audio (CAF)", signature("caff"),
            "a Sun AU", signature("\\.snd"),
            "a Wave64", signature("riff"),
            "a WavPack or Monkey's Audio", signature("wvpk|MAC ")));

    private static final Pattern WAV = signature("(RIFF|RIFX|RF64|BW64)....WAVE");
    private static final Pattern AIFF = signature("FORM....AIF[FC]");
    private static final Pattern FLAC = signature("fLaC");
    private static final Pattern OGG = signature("OggS");
    private static final Pattern MP3 = signature("\\xFF[\\xE2-\\xE7\\xF2-\\xF7\\xFA-\\xFD]");
    private static final Pattern MIDI = signature("MThd|RIFF....RMID");

    private AudioFile() {}

    /** Reads a recording. A file that is cut short gives what it has, and a warning. */
    public static Recording read(Path file, Consumer<String> warnings) {
        try {
            return parse(file.toString(), InputFiles.bytes(file, MOST_MEGABYTES), warnings);
        } catch (OutOfMemoryError e) {
            throw new Failure(file + ": the sound does not fit in Java's memory; shorten it, or raise -Xmx", e);
        }
    }

    /** Whether a file begins as an audio file does, in a format that is read or not. */
    public static boolean isAudio(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
            return start.startsWith("ID3")
                    || Stream.concat(Stream.of(WAV, AIFF, FLAC, OGG, MP3), OTHER_FORMATS.values().stream())
                            .anyMatch(format -> format.matcher(start).lookingAt());
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }

    /** A file's first two channels, or its only one twice, band-limited to another rate. */
    public static List<float[]> stereo(Path file, double rate, Consumer<String> warnings) {
        Recording recording = read(file, warnings);
        double ratio = rate / recording.rate();
        int sides = Math.min(2, recording.channels());
        if (recording.frames() * ratio * sides > Format.MOST_SAMPLES) {
            throw new Failure(file + ": at " + Math.round(rate) + " Hz " + Format.TOO_LONG);
        }
        List<float[]> channels = IntStream.range(0, sides)
                .mapToObj(recording::channel)
                .map(samples -> ratio == 1 ? samples : Resampler.resample(samples, ratio))
                .toList();
        return List.of(channels.get(0), channels.get(sides - 1));
    }

    /** Reads a recording that is in memory already. */
    public static Recording parse(String name, byte[] content, Consumer<String> warnings) {
        int tag = id3Length(content);
        ByteBuffer bytes = ByteBuffer.wrap(content, tag, content.length - tag).slice();
        String start = Chunks.text(bytes, 0, SIGNATURE_BYTES);
        Consumer<String> named = warning -> warnings.accept(name + ": " + warning);
        try {
            if (WAV.matcher(start).lookingAt()) {
                return WavReader.read(bytes, named);
            }
            if (AIFF.matcher(start).lookingAt()) {
                return AiffReader.read(bytes, named);
            }
            if (FLAC.matcher(start).lookingAt()) {
                return FlacReader.read(bytes, named);
            }
            if (OGG.matcher(start).lookingAt()) {
                return VorbisReader.read(bytes, named);
            }
            refuseByName(start);
            // After a tag, padding may come before the first frame.
            if (MP3.matcher(start).lookingAt() || tag > 0) {
                return Mp3Reader.read(bytes, named);
            }
            throw new Failure(start.isEmpty() ? "the file is empty" : "this is not a WAV, AIFF, FLAC, Ogg or MP3 file");
        } catch (Failure e) {
            throw new Failure(name + ": " + e.getMessage(), e);
        }
    }

    /** Refuses something by name, with a way to convert it. */
    static Failure unsupported(String what) {
        return new Failure(what + ", which Rosin does not read. Convert it to plain WAV, AIFF or FLAC, for instance"
                + " with: ffmpeg -i FILE converted.wav");
    }

    private static void refuseByName(String start) {
        for (Map.Entry<String, Pattern> format : OTHER_FORMATS.entrySet()) {
            if (format.getValue().matcher(start).lookingAt()) {
                throw unsupported("this is " + format.getKey() + " file");
            }
        }
        if (MIDI.matcher(start).lookingAt()) {
            throw new Failure("this is a MIDI file, which holds notes and no sound");
        }
    }

    /** Taggers put an ID3 tag before any format. Its size has seven bits in each byte. */
    private static int id3Length(byte[] content) {
        if (content.length < ID3_HEADER || content[0] != 'I' || content[1] != 'D' || content[2] != '3') {
            return 0;
        }
        int size = 0;
        for (int i = 6; i < ID3_HEADER; i++) {
            size = size << 7 | (content[i] & 0x7F);
        }
        int footer = (content[5] & 0x10) == 0 ? 0 : ID3_HEADER;
        return Math.min(content.length, ID3_HEADER + size + footer);
    }

    private static Pattern signature(String regex) {
        return Pattern.compile(regex, Pattern.DOTALL);
    }
}
