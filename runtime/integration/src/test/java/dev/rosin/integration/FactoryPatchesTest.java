package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Control;
import dev.rosin.app.WavRender;
import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.patch.About;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Export;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.PatchWriter;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import dev.rosin.plan.Plan;
import dev.rosin.song.Controller;
import dev.rosin.song.Song;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Exported;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every factory patch. */
class FactoryPatchesTest {
    private static final int MARGIN = 40;
    private static final int COLUMN = 290;

    /** The height of the smallest module, with a gap under it. */
    private static final int ROW = 80;

    /** A patch is as loud at any rate, and half the usual one takes half the time. */
    private static final double RATE = 24_000;

    private static final Catalog TYPES = new Catalog(ClassPathTypes.listings());
    private static final RecordingCache RECORDINGS = new RecordingCache();

    static List<String> patches() throws IOException {
        return names(1);
    }

    static List<String> patchesAndParts() throws IOException {
        return names(2);
    }

    private static List<String> names(int depth) throws IOException {
        try (Stream<Path> files = Files.walk(Factory.PATCHES, depth)) {
            return files.map(file -> Factory.PATCHES.relativize(file).toString())
                    .filter(name -> name.endsWith(".rosin"))
                    .map(name -> name.replace(".rosin", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("patchesAndParts")
    void isCanonicalDescribedAndLaidOut(String name) throws IOException {
        Path path = Factory.PATCHES.resolve(name + ".rosin");
        PatchFile file = PatchFile.read(path);
        Patch patch = file.patch();
        assertThat(file.warnings()).isEmpty();
        assertThat(Files.readString(path)).isEqualTo(PatchWriter.text(patch));
        assertThat(patch.name()).isNotBlank();
        assertThat(patch.others().get("description"))
                .isInstanceOfSatisfying(
                        Value.Text.class,
                        line -> assertThat(line.text()).hasSizeBetween(30, 200).endsWith("."));
        for (PatchModule module : patch.modules()) {
            assertThat(module.at()).as(module.id()).hasSize(2);
            assertThat(module.at().get(0).intValue() % COLUMN).as(module.id()).isEqualTo(MARGIN);
            assertThat(patch.modules())
                    .filteredOn(other -> overlap(module, other))
                    .containsExactly(module);
        }
    }

    private static boolean overlap(PatchModule one, PatchModule other) {
        return one.at().get(0).equals(other.at().get(0))
                && Math.abs(one.at().get(1) - other.at().get(1)) < ROW;
    }

    @ParameterizedTest
    @MethodSource("patches")
    void playsThePhraseOnChannelOneAtTheCommonLoudness(String name) {
        Song phrase = Song.phrase();
        Take take = Factory.patch(name).rate(RATE).play(phrase, phrase.seconds() + 0.1);
        assertThat(take.warnings()).isEmpty();
        assertThat(take.notes()).isGreaterThanOrEqualTo(phrase.notes());
        assertThat(Factory.loudest(take.left(), take.right())).as(name).isCloseTo(-18, within(2.0));
        assertThat(List.of(take.left().peak(), take.right().peak())).allMatch(peak -> peak < 0.95);
        assertThat(take.left().mean()).isCloseTo(0, within(0.002));
    }

    @ParameterizedTest
    @MethodSource("patches")
    void hasTagsMacrosAndPresetsForAPlayer(String name) {
        PatchFile file = PatchFile.read(Factory.PATCHES.resolve(name + ".rosin"));
        assertThat(About.of(file.patch()).tags()).isNotEmpty();
        assertThat(About.of(file.patch()).description()).doesNotContainPattern("--|[a-z]\\.[a-z]");
        assertThat(file.patch().ports())
                .allMatch(macro ->
                        macro.detail("min").isPresent() && macro.detail("max").isPresent());
        assertThat(Exported.of(file, TYPES))
                .hasSizeBetween(4, 8)
                .allSatisfy(macro -> macro.initial()
                        .ifPresent(value -> assertThat(
                                        ((Control) macro.port()).range().contains((Double) value))
                                .as(macro.name())
                                .isTrue()));
        for (String preset : Presets.names(file.patch())) {
            assertThat(Wiring.of(file, TYPES, Adjustment.ofPreset(file, preset)).warnings())
                    .isEmpty();
        }
    }

    /** The song has drums, a slide and the soft pedal, and a sung tone comes in. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("patches")
    void eachMacroIsHeardAndStaysFinite(String name) {
        PatchFile file = PatchFile.read(Factory.PATCHES.resolve(name + ".rosin"));
        Song song = new Song.Builder()
                .note(0, 0.4, 57, 100)
                .note(0.3, 0.9, 64, 70)
                .note(1.3, 0.1, 36, 110)
                .note(1.6, 0.1, 38, 110)
                .note(1.9, 0.1, 42, 120)
                .control(0.1, Controller.SOFT, 127)
                .control(0.9, Controller.SOFT, 0)
                .build();
        List<String> unheard = new ArrayList<>();
        for (Export macro : file.patch().ports()) {
            float[] low = withMacro(file, song, macro, "min");
            float[] change = withMacro(file, song, macro, "max");
            IntStream.range(0, low.length).forEach(i -> change[i] -= low[i]);
            if (new Wave(change, RATE).level() < new Wave(low, RATE).level() - 26) {
                unheard.add(macro.name());
            }
        }
        assertThat(unheard).as(name).isEmpty();
    }

    private static float[] withMacro(PatchFile file, Song song, Export macro, String end) {
        Wiring wiring = Wiring.of(
                file,
                TYPES,
                List.of(Adjustment.parse(
                        macro.name() + "=" + macro.detail(end).orElseThrow().asText())));
        float[] sound = new float[(int) (3 * RATE)];
        float[] sung = new float[sound.length / 2];
        IntStream.range(0, sung.length).forEach(i -> sung[i] = 0.1f * (i % 100 / 50f - 1) * (i % 8000 < 5000 ? 1 : 0));
        Program program =
                Program.compile(WavRender.neededFor(song, wiring, RATE), RATE, RECORDINGS.reader(warning -> {}));
        try (PatchProcessor processor = PatchProcessor.offline(program, Backend.SCALAR, 0, 1)) {
            OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of(sung, sung));
            for (int at = 0; at < sound.length; at += Plan.FRAMES) {
                System.arraycopy(renderer.next()[0], 0, sound, at, Plan.FRAMES);
            }
            assertThat(processor.takeWarnings()).as(macro.name()).isEmpty();
        }
        return sound;
    }

    /** Users' patches point at these files. Each line has one, a digest of all that makes its sound, and its ports. */
    @Test
    void theReleasedPartsAndSamplesKeepTheirSoundAndPorts() throws IOException {
        List<String> lines =
                Files.readAllLines(Factory.ROOT.resolve("runtime/integration/src/test/frozen/factory-files.txt"));
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            Path file = Factory.PATCHES.resolve(words.get(0));
            byte[] content = words.size() == 2
                    ? Files.readAllBytes(file)
                    : soundOf(PatchFile.read(file).patch(), words.subList(2, words.size()));
            assertThat(UUID.nameUUIDFromBytes(content)).as(words.get(0)).hasToString(words.get(1));
        }
    }

    private static byte[] soundOf(Patch patch, List<String> ports) {
        return PatchWriter.text(new Patch(
                        "",
                        patch.modules().stream()
                                .map(module -> module.withAt(List.of()).withOthers(Map.of()))
                                .toList(),
                        patch.cables().stream()
                                .map(cable -> new Cable(
                                        cable.from(), cable.to(), cable.amount(), cable.semitones(), Map.of()))
                                .toList(),
                        patch.ports().stream()
                                .filter(port -> ports.contains(port.name()))
                                .toList(),
                        Map.of()))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void eachHasItsLineInTheManual() throws IOException {
        assertThat(patches()).hasSizeGreaterThanOrEqualTo(20);
        assertThat(Files.readString(Factory.ROOT.resolve("docs/patches.md")))
                .contains(patches().stream().map(name -> "`" + name + "`").toList());
    }
}
