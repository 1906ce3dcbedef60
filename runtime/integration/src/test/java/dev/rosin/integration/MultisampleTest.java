package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.addons.pack.Pack;
import dev.rosin.api.Table;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SFZ instruments and SoundFonts. Each sample is a second of a sine whose name is its pitch, so the zone shows. */
class MultisampleTest {
    /** What a voice's channel strip leaves of it, in decibels. */
    private static final double STRIP = Wave.decibels(0.4384);

    @TempDir
    Path folder;

    @BeforeEach
    void writeSamples() throws IOException {
        Files.createDirectories(folder.resolve("My Samples"));
        for (int hertz : new int[] {300, 500, 700}) {
            float[] sine = Table.of(44_100, i -> 0.5 * Math.sin(2 * Math.PI * hertz * i / 44_100))
                    .toArray();
            try (WavWriter wav = new WavWriter(folder.resolve("My Samples/" + hertz + " Hz.wav"), 44_100, 1, 32)) {
                wav.write(new float[][] {sine}, sine.length);
                wav.finish();
            }
        }
    }

    private Rig playing(Path file) {
        Rig rig = new Rig()
                .add("notes", "scheduler")
                .add("it", "multisample")
                .set("it.file", file)
                .listen("it.left", "it.right");
        Stream.of("frequency", "key", "velocity", "gate").forEach(port -> rig.cable("notes." + port, "it." + port));
        return rig;
    }

    private Path write(String regions) throws IOException {
        return Files.writeString(
                folder.resolve("test.sfz"),
                "<control> default_path=my samples\\ <global> amp_veltrack=0\n"
                        + regions.replaceAll("@(\\d+)", "sample=$1 HZ.wav"));
    }

    private Rig sfz(String regions) throws IOException {
        return playing(write(regions));
    }

    /** Which of the three samples sound, at their own pitch, in each fifth of a second. */
    private static String heard(Rig rig, Song.Builder song, int fifths) {
        Wave wave = rig.play(song.build(), fifths / 5.0).left();
        return IntStream.range(0, fifths)
                .mapToObj(i -> wave.between(i / 5.0 + 0.02, i / 5.0 + 0.14).spectrum())
                .map(tone -> IntStream.of(300, 500, 700)
                        .filter(hertz -> tone.near(hertz, 1).decibels() > -40)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining("+")))
                .collect(Collectors.joining(" "));
    }

    private static Song.Builder strikes(int... keys) {
        Song.Builder song = new Song.Builder();
        IntStream.range(0, keys.length).forEach(i -> song.note(i / 5.0, 0.15, keys[i], 100));
        return song;
    }

    @Test
    void aKeyswitchAControllerAndARoundRobinEachPickZonesOnTheirOwnChannel() throws IOException {
        Rig rig = sfz("""
                #define $PEDAL 20
                <master> key=c4 sw_default=24
                <group> sw_last=24 seq_length=2
                <region> @300 <region> seq_position=2 @500
                <group> sw_last=c#1 <region> @700 <region> locc$PEDAL=64 @300""");
        assertThat(heard(
                        rig,
                        strikes(60, 60, 60, 25, 60, 60)
                                .control(0.9, 20, 64)
                                .note(0.19, 0.01, 25, 100, 2)
                                .note(1.2, 0.15, 60, 100, 3),
                        7))
                .isEqualTo("300 500 300  700 300+700 300");
    }

    @Test
    void releaseSamplesWaitForTheKeyAndFadeWithItsLength() throws IOException {
        Wave wave = sfz("<region> @300 <region> trigger=release rt_decay=20 @500")
                .play(new Song.Builder().note(0, 0.5, 60, 100).build(), 1)
                .left();
        assertThat(wave.between(0, 0.5).spectrum().near(500).decibels()).isLessThan(-100);
        assertThat(wave.from(0.55).spectrum().near(500).decibels()).isCloseTo(STRIP - 6.02 - 10, within(0.05));
        assertThat(wave.from(0.55).spectrum().near(300).decibels()).isLessThan(-100);
    }

    @Test
    void firstAndLegatoRegionsAndRandomOnesTakeTurns() throws IOException {
        assertThat(heard(
                        sfz("<group> pitch_keytrack=0 <region> trigger=first @300 <region> trigger=legato @500"),
                        strikes(60).note(0.1, 0.25, 62, 100),
                        2))
                .isEqualTo("300+500 500");
        assertThat(heard(
                                sfz("<region> hirand=0.5 @300 <region> lorand=0.5 @500"),
                                strikes(60, 60, 60, 60, 60, 60, 60, 60),
                                8)
                        .split(" "))
                .containsOnly("300", "500");
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aLoopIsSeamlessAndTheEnvelopeLevelAndTuningAreTheRegions(double rate) throws IOException {
        Rig rig = sfz("""
                <region> @300 loop_mode=loop_continuous loop_start=147 loop_end=1616
                transpose=12 tune=-30 volume=-6 pan=-100
                amp_veltrack=100 ampeg_attack=0.2 ampeg_decay=0.5 ampeg_sustain=50 ampeg_release=0.782""");
        Take take = rig.rate(rate).play(new Song.Builder().note(0, 2, 67, 64).build(), 2.4);
        double hertz = 300 * Math.pow(2, 18.7 / 12);
        double full = STRIP - 6.02 - 6 + 3.01 + 2 * Wave.decibels(64 / 127.0);
        Wave held = take.left().between(1, 2);
        assertThat(held.spectrum().near(hertz).cents(hertz)).isCloseTo(0, within(0.01));
        assertThat(held.spectrum().near(hertz).decibels()).isCloseTo(full - 6.02, within(0.02));
        assertThat(held.click(hertz)).isLessThan(-95);
        assertThat(Wave.decibels(take.left().between(0.098, 0.1).peak())).isCloseTo(full - 6.02, within(0.15));
        assertThat(Wave.decibels(take.left().between(2.3, 2.302).peak())).isCloseTo(full - 6.02 - 30, within(0.15));
        assertThat(take.right().level()).isLessThan(-130);
    }

    @Test
    void controllersActOnTraitsFromTheirSetValuesOn() throws IOException {
        Rig rig = sfz("<control> set_hdcc21=0.5 <region> @500 amplitude_oncc21=100 tune_cc22=1200");
        assertThat(rig.play(strikes(60).build(), 0.15)
                        .left()
                        .spectrum()
                        .near(500)
                        .decibels())
                .isCloseTo(STRIP - 12.04, within(0.02));
        Song turned = new Song.Builder()
                .control(0, 21, 127)
                .control(0, 22, 127)
                .note(0, 1, 60, 100)
                .build();
        assertThat(rig.play(turned, 0.15).left().spectrum().near(1000).decibels())
                .isCloseTo(STRIP - 6.02, within(0.02));
    }

    @Test
    void aLegatoLineKeepsItsSampleAndOutsideTheVoicesEachGateStrikesAnew() throws IOException {
        Path file = write("<region> hikey=60 @300 <region> lokey=61 pitch_keycenter=72 @700");
        Wave slid = playing(file)
                .set("notes.mode", "legato")
                .play(
                        new Song.Builder()
                                .note(0, 0.3, 60, 100)
                                .note(0.2, 0.3, 72, 100)
                                .build(),
                        0.5)
                .left();
        assertThat(slid.from(0.25).spectrum().near(600).decibels()).isCloseTo(STRIP - 6.02, within(0.02));
        Rig alone = new Rig()
                .add("it", "multisample")
                .set("it.file", file)
                .listen("it.out")
                .source("gate", 1, t -> t % 0.2 < 0.15 ? 1 : 0)
                .source("key", 1, t -> t < 0.18 ? 60 : 72)
                .cable("gate.out", "it.gate")
                .cable("key.out", "it.key");
        assertThat(heard(alone, strikes(), 2)).isEqualTo("300 700");
    }

    @Test
    void faultsNameTheirFileAndLineAndWhatIsLeftOutIsNamedOnce() throws IOException {
        Files.writeString(
                folder.resolve("more.sfzh"),
                "/* two\nlines */ <region> sample=gone.wav\n<region> sample=300 Hz.wav lokey=low cutoff=9"
                        + " region_label=x");
        assertThat(sfz("<region> @300 cutoff=100 fil_type=lpf_2p\n#include \"more.sfzh\"")
                        .compile()
                        .blueprint()
                        .warnings())
                .extracting(warning ->
                        warning.message().replace(folder + File.separator, "").replace('\\', '/'))
                .containsExactly(
                        "it.file: more.sfzh:2: my samples/gone.wav: cannot read it: no such file or folder",
                        "it.file: more.sfzh:3: lokey is 'low', which is no number, so it is skipped",
                        "it.file: test.sfz plays without: cutoff, fil_type");
        assertThatThrownBy(sfz("\n<region> @1")::compile)
                .hasMessageContainingAll("test.sfz:3: ", "1 HZ.wav", "no such file");
        assertThatThrownBy(sfz("#include \"test.sfz\"")::compile)
                .hasMessageContainingAll("test.sfz:2: ", "include itself");
    }

    @Test
    void anEditSharesTheSamplesAndAPackTakesThemAlong() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("programs")).resolve("zones.txt"),
                "<region> sample=../My Samples/500 hz.wav");
        Path file = Files.writeString(folder.resolve("programs/keys.sfz"), "#include \"zones.txt\"");
        Function<Rig, float[]> samples = rig -> Collections.max(
                rig.compile().blueprint().graph().stores().tables(), Comparator.comparingInt(table -> table.length));
        assertThat(samples.apply(playing(file).set("notes.voices", 3))).isSameAs(samples.apply(playing(file)));

        Path patch = Files.writeString(folder.resolve("keys.rosin"), """
                {"modules": {"it": {"type": "multisample", "set": {"file": "programs/keys.sfz"}},
                  "out": {"type": "output"}},
                 "cables": [{"from": "it.out", "to": "out.left"}]}""");
        try (Computer author = new Computer(folder.resolve("author"))) {
            author.addOns.pack(PatchFile.read(patch)).write(folder.resolve("keys.rosinpack"));
        }
        Stream.of("My Samples", "programs").map(folder::resolve).forEach(TempFolder::discard);
        assertThat(heard(
                        Rig.of(Pack.open(folder.resolve("keys.rosinpack")).unpack(folder.resolve("friend"))),
                        strikes(),
                        1))
                .isEqualTo("500");
    }

    static byte[] soundFont() {
        int[] looped = {54, 1, 53, 0};
        return new TinySoundFont()
                .preset("Plain", 0, 0, new int[] {}, looped)
                .preset(
                        "Split",
                        0,
                        4,
                        new int[] {51, 12},
                        new int[] {54, 1, 48, 150},
                        new int[] {43, 68 << 8, 53, 0},
                        new int[] {43, 127 << 8 | 69, 52, 50, 8, 5000, 53, 0})
                .preset("Other bank", 8, 4, new int[] {51, 2}, looped)
                .preset("Kit", 128, 0, new int[] {}, new int[] {56, 0, 51, -12, 53, 0})
                .bytes();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, 0, 1, 0",
        "'', 0, 4, 1, 12.5",
        "'', 8, 4, 1, 2",
        "'', 3, 4, 1, 12.5",
        "'', 0, 9, 10, -12",
        "5, 0, 0, 1, 12.5",
        "other BANK, 0, 0, 1, 2"
    })
    void aSoundFontFollowsItsChannelUnlessAPresetIsSet(
            String preset, int bank, int program, int channel, double semitones) throws IOException {
        Song song = new Song.Builder()
                .add(0, 0xAF + channel, 0, bank)
                .add(0, 0xBF + channel, program, 0)
                .note(0, 1, 69, 127, channel)
                .build();
        Wave wave = playing(Files.write(folder.resolve("tiny.sf2"), soundFont()))
                .set("it.preset", preset)
                .play(song, 0.4)
                .left();
        Spectrum.Partial tone = wave.from(0.01).spectrum().near(441 * Math.pow(2, semitones / 12));
        assertThat(tone.cents(441)).isCloseTo(100 * semitones, within(0.05));
        assertThat(tone.decibels()).isCloseTo(STRIP - 6.02 - (semitones == 12.5 ? 6 : 0), within(0.02));
    }

    @Test
    void aSoundFontNamesWhatItLacksAndWhatIsLeftOut() throws IOException {
        Path file = Files.write(folder.resolve("tiny.sf2"), soundFont());
        assertThat(playing(file).set("it.preset", 5).compile().blueprint().warnings())
                .singleElement()
                .asString()
                .endsWith("plays without: initialFilterFc");
        assertThatThrownBy(playing(file).set("it.preset", "other")::compile)
                .hasMessageContainingAll("has no preset 'other'", "are Other bank (5 in bank 8), ");
        assertThatThrownBy(playing(Files.write(file, Arrays.copyOf(soundFont(), 9000)))::compile)
                .hasMessageContainingAll("tiny.sf2", "cut short");
    }
}
