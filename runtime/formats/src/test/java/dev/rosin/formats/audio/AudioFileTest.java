package dev.rosin.formats.audio;

import static dev.rosin.formats.audio.Samples.aiff;
import static dev.rosin.formats.audio.Samples.chunk;
import static dev.rosin.formats.audio.Samples.data;
import static dev.rosin.formats.audio.Samples.flac;
import static dev.rosin.formats.audio.Samples.fmt;
import static dev.rosin.formats.audio.Samples.hex;
import static dev.rosin.formats.audio.Samples.join;
import static dev.rosin.formats.audio.Samples.little;
import static dev.rosin.formats.audio.Samples.ramp;
import static dev.rosin.formats.audio.Samples.text;
import static dev.rosin.formats.audio.Samples.wav;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rosin.api.Recording;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioFileTest {
    private static final float[] RAMP = {0, 0.25f, 0.5f, -0.5f, -1, 32_767 / 32_768f};

    private final List<String> warnings = new ArrayList<>();

    @Test
    void filesFromOtherProgramsReadAsIndependentReadersReadThem() throws IOException, NoSuchAlgorithmException {
        Path folder = Path.of(System.getProperty("rosin.root", "."), "../shared/data/audio-formats");
        assumeTrue(Files.isDirectory(folder), "the collection of audio files is not beside the project");
        List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));

        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            byte[] content = Files.readAllBytes(folder.resolve(cells[0]));
            Recording read = parse(content);
            assertThat(new double[] {read.rate(), read.channels(), read.frames(), read.peak()})
                    .as(cells[0])
                    .containsExactly(
                            Stream.of(cells)
                                    .skip(1)
                                    .limit(4)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(1e-4));
            if (cells[0].endsWith(".flac")) {
                assertBitExact(content);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void flacIsBitExactAlsoBehindAnId3Tag() throws NoSuchAlgorithmException {
        assertBitExact(flac());
        assertThat(parse(join(text("ID3"), hex("040000 00000002 0000"), flac())).channel(1))
                .hasSize(600)
                .isEqualTo(parse(flac()).channel(1));
    }

    @Test
    void aDamagedFlacGivesTheFramesBeforeTheDamage() {
        byte[] damaged = flac();
        damaged[damaged.length - 3] ^= 1;

        assertThat(parse(damaged).channel(0))
                .isEqualTo(Arrays.copyOf(parse(flac()).channel(0), 576));
        assertThat(warnings).singleElement().asString().contains("damaged");
    }

    @Test
    void chunksMayBeMisorderedUnpaddedOrWronglySized() {
        byte[] fmt = fmt(1, 16);
        List<byte[]> files = List.of(
                wav(data(), fmt),
                wav(little("note", text("odd")), hex("00"), fmt, data()),
                wav(fmt, little("note", text("odd")), data(), little("LIST", text("INFO"))),
                wav(fmt, chunk(LITTLE_ENDIAN, "LIST", 9999, text("INFO")), data()),
                wav(fmt, chunk(LITTLE_ENDIAN, "data", 0, ramp(LITTLE_ENDIAN))),
                wav(fmt, chunk(LITTLE_ENDIAN, "data", -1, ramp(LITTLE_ENDIAN))),
                chunk(LITTLE_ENDIAN, "RIFF", 0, join(text("WAVE"), fmt, data())));

        assertThat(files).allSatisfy(file -> assertThat(parse(file).channel(0)).isEqualTo(RAMP));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCutFileGivesItsWholeFramesAndAWarning() {
        byte[] whole = wav(fmt(1, 16), data());

        assertThat(parse(Arrays.copyOf(whole, whole.length - 3)).channel(0)).isEqualTo(Arrays.copyOf(RAMP, 4));
        assertThat(warnings).singleElement().asString().contains("sample: ", "shorter");
    }

    @Test
    void theTwoTelephoneLawsSpanTheirRanges() {
        assertThat(parse(wav(fmt(7, 8), little("data", hex("FF 80 00 7E")))).channel(0))
                .containsExactly(0, 32_124 / 32_768f, -32_124 / 32_768f, -8 / 32_768f);
        assertThat(parse(wav(fmt(6, 8), little("data", hex("D5 55 AA 2A")))).channel(0))
                .containsExactly(8 / 32_768f, -8 / 32_768f, 32_256 / 32_768f, -32_256 / 32_768f);
    }

    @Test
    void samplesThatAreNotNumbersBecomeSilence() {
        byte[] floats = hex("0000C07F 0000807F 01000000 0000003F");

        assertThat(parse(wav(fmt(3, 32), little("data", floats))).channel(0)).containsExactly(0, 0, 0, 0.5f);
    }

    @Test
    void anAiffLoopEndsOnTheFrameBeforeItsMarker() {
        Recording read = parse(aiff());

        assertThat(read.rate()).isEqualTo(8000);
        assertThat(read.channel(0)).isEqualTo(RAMP);
        assertThat(read.loop()).contains(new Recording.Loop(1, 4));
        assertThat(read.root().orElseThrow()).isCloseTo(427.47, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"4, 4", "5, 5", "6, 5", "7,"})
    void aSmplLoopIsInclusiveAndWithinTheSound(int stated, @Nullable Integer last) {
        Recording read = parse(wav(fmt(1, 16), data(), smpl(stated)));

        assertThat(read.loop()).isEqualTo(Optional.ofNullable(last).map(frame -> new Recording.Loop(2, frame)));
        assertThat(read.root().orElseThrow()).isCloseTo(436.5, within(0.15));
    }

    @ParameterizedTest
    @CsvSource({
        "FFF15080, AAC",
        "49443304000000000000 FFF15080, AAC",
        "0000002066747970, M4A",
        "63616666, CAF",
        "524946460000000057415645666D742010000000 11000100401F00000000000000010400, IMA ADPCM"
    })
    void otherFormatsAreRefusedByNameWithAWayToConvertThem(String start, String name) {
        assertThatThrownBy(() -> parse(hex(start)))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("sample: ", name, "ffmpeg");
    }

    @Test
    void tooLargeAFileOrTooLongASoundIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path large = folder.resolve("large.wav");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength((256 << 20) + 1);
        }
        byte[] endless = flac();
        endless[22] = 0x7F;

        assertThatThrownBy(() -> AudioFile.read(large, warnings::add)).hasMessageContaining("limit of 256 MB");
        assertThatThrownBy(() -> parse(endless)).hasMessageContaining("limit of 67 million");
    }

    @Test
    void anyCorruptionGivesARecordingOrAFailure() {
        List<byte[]> seeds = List.of(wav(fmt(1, 16), data(), smpl(4)), wav(fmt(3, 32), data()), aiff(), flac());
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 12_000; round++) {
            byte[] seed = seeds.get(round % seeds.size());
            byte[] file = Arrays.copyOf(seed, random.nextInt(4) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                int[] values = {0, 0x7F, 0x80, 0xFF, random.nextInt()};
                int at = random.nextInt(file.length);
                Arrays.fill(
                        file, at, Math.min(file.length, at + 1 + random.nextInt(4)), (byte) values[random.nextInt(5)]);
            }
            try {
                assertThat(parse(file).peak()).isFinite();
            } catch (Failure e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 11_000);
    }

    @Test
    void anUnchangedFileGivesTheSameRecording(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.wav"), wav(fmt(1, 16), data()));
        Function<Path, Recording> recordings = new RecordingCache().reader(warnings::add);
        Recording first = recordings.apply(file);

        assertThat(recordings.apply(folder.resolve("./a.wav"))).isSameAs(first);
        Draft.save(file, wav(fmt(1, 8), data()));
        assertThat(recordings.apply(file).frames()).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"44100, 48000, 18000, 1", "96000, 48000, 20000, 1", "96000, 44100, 22100, 0", "8000, 48000, 3000, 1"})
    void inputIsBandLimitedToTheRendersRate(int from, int to, double hertz, double gain, @TempDir Path folder) {
        Path file = folder.resolve("in.wav");
        float[] tone = new float[from / 10];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) Math.sin(2 * Math.PI * hertz * i / from);
        }
        try (WavWriter wav = new WavWriter(file, from, 1, 32)) {
            wav.write(new float[][] {tone}, tone.length);
            wav.finish();
        }
        float[] right = AudioFile.stereo(file, to, warnings::add).get(1);

        assertThat(right.length).isCloseTo(to / 10, within(1));
        for (int i = 400; i < right.length - 400; i++) {
            assertThat((double) right[i]).isCloseTo(gain * Math.sin(2 * Math.PI * hertz * i / to), within(3.2e-5));
        }
    }

    private Recording parse(byte[] content) {
        return AudioFile.parse("sample", content, warnings::add);
    }

    private void assertBitExact(byte[] flac) throws NoSuchAlgorithmException {
        int depth = (ByteBuffer.wrap(flac).getShort(20) >> 4 & 31) + 1;
        assertThat(Samples.flacDigest(parse(flac), depth)).isEqualTo(Arrays.copyOfRange(flac, 26, 42));
    }

    private static byte[] smpl(int last) {
        Recording looped = new Recording(
                8000, new float[1][0], OptionalDouble.of(436.5), Optional.of(new Recording.Loop(2, last)));
        return SamplerMetadata.smplChunk(looped, 8000);
    }
}
