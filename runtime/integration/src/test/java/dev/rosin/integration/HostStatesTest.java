package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.app.HostStates;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.io.PropertyFile;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Gathering;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostStatesTest {
    private static final String SAMPLER = """
            {"modules": {"notes": {"type": "scheduler"}, "it": {"type": "%s", "set": {"file": "%s"}},
                         "out": {"type": "output"}},
             "cables": [{"from": "notes.frequency", "to": "it.frequency"}, {"from": "it.out", "to": "out.left"}]}""";

    @TempDir
    Path folder;

    private Path work;
    private Computer computer;
    private HostStates states;

    @BeforeEach
    void start() throws IOException {
        work = Files.createDirectories(folder.resolve("my work"));
        computer = new Computer(folder.resolve("home"));
        states = new HostStates(computer.rosin);
    }

    @AfterEach
    void stop() {
        computer.close();
    }

    @Test
    void subpatchesAndAnInstrumentsSamplesOutliveTheirFilesAndAreSavedAgainAlike() throws IOException {
        noise(Files.createDirectories(work.resolve("samples")).resolve("c 4.wav"), 20_000);
        Files.writeString(work.resolve("harp.sfz"), "<region> sample=samples/c 4.wav");
        Files.writeString(work.resolve("part.rosin"), SAMPLER.formatted("multisample", "harp.sfz"));
        PatchFile patch = patch("{\"modules\": {\"part\": {\"patch\": \"part.rosin\"}}}");
        Wave before = computer.render(patch).left();
        byte[] state = states.write(patch, List.of());
        TempFolder.discard(work);

        HostStates.Restored restored = states.read(state);

        assertThat(before.peak()).isGreaterThan(0.01);
        assertThat(computer.render(restored.file()).left().samples()).isEqualTo(before.samples());
        assertThat(restored.warnings()).isEmpty();
        assertThat(states.write(restored.file(), List.of())).isEqualTo(state);
    }

    @Test
    void whatDoesNotFitIsNamedByPathAndHashWhichOutliveTheFile() throws IOException {
        Path large = noise(work.resolve("large.wav"), 1_200_000);
        noise(work.resolve("small.wav"), 1_000_000);
        String hash = SourceFile.hash(large);
        byte[] state = states.write(patch("""
                {"modules": {"a": {"type": "loop-crossfader", "set": {"file": "large.wav"}},
                             "b": {"type": "loop-crossfader", "set": {"file": "small.wav"}}}}"""), List.of());

        assertThat(contents(state)).containsExactlyInAnyOrder("song.rosin", "files/small.wav", "state.properties");
        assertThat(states.read(state).warnings()).isEmpty();
        noise(large, 1_200_001);
        assertThat(states.read(state).warnings()).singleElement().asString().contains("large.wav has changed");

        Files.delete(large);
        HostStates later = new HostStates(computer.rosin);
        HostStates.Restored restored = later.read(state);
        assertThat(restored.warnings()).singleElement().asString().contains(large + " is not there");
        Path again = later.read(later.write(restored.file(), List.of())).file().path();
        assertThat(PropertyFile.read(again.resolveSibling("state.properties")))
                .containsEntry("file.1.path", large.toString())
                .containsEntry("file.1.sha256", hash);
    }

    @Test
    void aMissingModuleKeepsItsSettingsCablesAndFiles() throws IOException {
        noise(work.resolve("a.wav"), 20_000);
        Path unpacked = states.read(states.write(patch(SAMPLER.formatted("loop-crossfader", "a.wav")), List.of()))
                .file()
                .path();
        TempFolder.discard(work);
        PatchFile lacking =
                PatchFile.parse(unpacked, Files.readString(unpacked).replace("loop-crossfader", "acme.gone"));

        byte[] state = states.write(lacking, List.of());

        assertThat(contents(state)).contains("files/a.wav");
        assertThat(states.read(state).file().patch()).isEqualTo(lacking.patch());
        assertThat(computer.wire(states.read(state).file()).missing())
                .singleElement()
                .asString()
                .contains("acme.gone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop-crossfader", "multisample", "acme.gone"})
    void aFileThatNoModuleTakesStaysOutOfTheState(String type) throws IOException {
        Files.writeString(work.resolve("diary.txt"), "Dear diary");

        byte[] state = states.write(patch(SAMPLER.formatted(type, "diary.txt")), List.of());

        assertThat(contents(state)).containsExactlyInAnyOrder("song.rosin", "state.properties");
    }

    @Test
    void aFileThatASettingNamesIsHeldAndOtherSettingsKeepTheirOrder() throws IOException {
        Path sample = noise(work.resolve("chosen.wav"), 20_000);
        List<Adjustment> others = Stream.of("notes.release=2 s", "out.level=0.5")
                .map(Adjustment::parse)
                .toList();

        byte[] state = states.write(
                patch(SAMPLER.formatted("loop-crossfader", "")),
                List.of(others.get(0), Adjustment.parse("it.file=" + sample), others.get(1)));

        assertThat(contents(state)).contains("files/chosen.wav");
        assertThat(states.read(state).settings()).isEqualTo(others);
    }

    @Test
    void aPatchWithFaultsIsStillSaved() throws IOException {
        PatchFile patch = patch("""
                {"modules": {"self": {"patch": "song.rosin"}, "gone": {"patch": "gone.rosin"},
                  "out": {"type": "output"}},
                 "cables": [{"from": "nothing.out", "to": "out.left"}]}""");

        Patch saved = states.read(states.write(patch, List.of())).file().patch();

        assertThat(saved.cables()).isEqualTo(patch.patch().cables());
        assertThat(saved.module("gone").orElseThrow().source())
                .isEqualTo(work.resolve("gone.rosin").toString());
    }

    @Test
    void aStateInstallsNothingAndALaterOrDamagedOneIsRefusedByName() throws IOException {
        byte[] jar = Files.readAllBytes(
                Craft.giving("level", "1.0.0", "c.read(GAIN)").jar(folder));

        states.read(state("format = 1", jar));

        assertThat(computer.addOns.list()).isEmpty();
        assertThat(Gathering.filesIn(states.folder()))
                .noneMatch(file -> file.toString().endsWith(".jar"));
        assertThatThrownBy(() -> states.read(state("format=2", jar))).hasMessageContaining("later Rosin, in format 2");
        assertThatThrownBy(() -> states.read(state("", jar))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> states.read(Arrays.copyOf(state("format=1", jar), 300)))
                .hasMessageContaining("damaged");
    }

    /** A CLAP host saved that file with format 1. Never change it. */
    @Test
    void theFirstFormatStillOpensAndSounds() throws IOException {
        String saved = Files.readString(
                Factory.ROOT.resolve("runtime/integration/src/test/frozen/clap-state-1.bin"),
                StandardCharsets.ISO_8859_1);

        HostStates.Restored restored =
                states.read(Base64.getDecoder().decode(saved.replaceFirst("(?s).*? (UEsDB[^\0]*).*", "$1")));

        assertThat(restored.warnings()).isEmpty();
        assertThat(computer.render(restored.file()).left().from(0.01).level()).isCloseTo(-13.2, within(0.5));
    }

    private PatchFile patch(String text) throws IOException {
        return PatchFile.read(Files.writeString(work.resolve("song.rosin"), text));
    }

    private List<String> contents(byte[] state) throws IOException {
        return Pack.open(Files.write(folder.resolve("state.rosinpack"), state)).contents();
    }

    private static byte[] state(String manifest, byte[] jar) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : Map.of(
                            "a.rosin", "{\"modules\": {}}".getBytes(StandardCharsets.UTF_8),
                            "state.properties", manifest.getBytes(StandardCharsets.UTF_8),
                            "bundles/level.jar", jar)
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Four bytes a frame. */
    private static Path noise(Path file, int frames) {
        Random random = new Random(1);
        float[] sound = new float[frames];
        IntStream.range(0, frames).forEach(i -> sound[i] = random.nextInt(3) / 4f - 0.25f);
        try (WavWriter wav = new WavWriter(file, 48_000, 1, 32)) {
            wav.write(new float[][] {sound}, frames);
            wav.finish();
        }
        return file;
    }
}
