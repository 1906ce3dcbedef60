package dev.rosin.editor.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.editor.Patches;
import dev.rosin.editor.edit.Fragments;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Catalog;
import java.awt.Point;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFilesTest {
    @TempDir
    Path folder;

    @Test
    void everyFactoryPatchIsSavedByteForByte() throws IOException {
        try (Stream<Path> files = Files.list(Patches.FACTORY)) {
            List<Path> patches =
                    files.filter(file -> file.toString().endsWith(".rosin")).toList();
            assertThat(patches).isNotEmpty();
            for (Path patch : patches) {
                Path copy = Files.copy(patch, folder.resolve(patch.getFileName()));

                saveAs(ProjectFiles.read(copy, Patches.TYPES), folder.resolve("again.rosin"));

                assertThat(folder.resolve("again.rosin")).hasSameBinaryContentAs(patch);
            }
        }
    }

    @Test
    void aCopyOfAFactoryPatchNeedsNothingOfTheInstallation() throws IOException {
        Path factory = folder.resolve("rosin-1");
        Files.createDirectories(factory.resolve("parts"));
        Files.copy(
                Patches.FACTORY.resolve("samples/glass.flac"),
                Files.createDirectories(factory.resolve("samples")).resolve("glass.flac"));
        Files.writeString(
                factory.resolve("parts/glass.rosin"),
                "{'modules': {'a': {'type': 'loop-crossfader', 'set': {'file': '../samples/glass.flac'}}},"
                        + " 'ports': {'out': 'a.out'}}");
        Path pad = Files.writeString(
                factory.resolve("pad.rosin"),
                "{'modules': {'a': {'patch': 'parts/glass.rosin'}, 'out': {'type': 'output'}},"
                        + " 'cables': [{'from': 'a.out', 'to': 'out.left'}]}");
        float[] sound = Patches.sound(PatchFile.read(pad));
        ProjectFiles files = ProjectFiles.read(pad, Patches.TYPES);

        files.write(
                files.moves(folder.resolve("here/mine.rosin"), new Places(factory, folder), Patches.TYPES),
                Patches.TYPES);

        Files.move(factory, folder.resolve("rosin-2"));
        Path moved = Files.move(folder.resolve("here"), folder.resolve("another computer"));
        assertThat(new Wave(sound, 48_000).level()).isGreaterThan(-60);
        assertThat(Patches.sound(PatchFile.read(moved.resolve("mine.rosin")))).isEqualTo(sound);
    }

    @Test
    void anEditKeepsUnknownKeysAndTheSettingsAndCablesOfAMissingModule() throws IOException {
        String text = Patches.VOICE
                .replace("\"filter\"", "\"acme.gone\"")
                .replace("\"Voice\",", "\"Voice\",\n  \"author\": \"Ann\",");
        Path file = Files.writeString(folder.resolve("a.rosin"), text);

        saveAs(edit(ProjectFiles.read(file, Patches.TYPES), file, patch -> patch.withName("Other")), file);

        assertThat(file).hasContent(text.replace("Voice", "Other"));
    }

    @Test
    void theBundleOfATypeIsRecordedOnSavingAndOutlivesIt() throws IOException {
        Catalog.Listing vca = Patches.TYPES.find("vca").orElseThrow();
        Catalog with = new Catalog(List.of(
                new Catalog.Listing(vca.type(), Declaration.of("acme.gain", Family.LEVEL, ""), "com.acme", "1.2.0")));
        Path file = Files.writeString(folder.resolve("a.rosin"), "{\"modules\": {\"a\": {\"type\": \"acme.gain\"}}}");

        ProjectFiles saved = edit(ProjectFiles.read(file, with), file, patch -> patch.withName("One"))
                .write(Map.of(), with);
        assertThat(saved.changed()).isEmpty();
        saveAs(edit(saved, file, patch -> patch.withName("Two")), file);

        assertThat(file).content().contains("Two", "\"bundle\": \"com.acme\", \"version\": \"1.2.0\"");
        Patch whole = ProjectFiles.read(file, with).project().patch(file);
        assertThat(Fragments.paste(Project.EMPTY, Fragments.copy(whole, Selection.all(whole)), new Point())
                        .others())
                .isEqualTo(whole.others());
    }

    @Test
    void saveAsKeepsPathsValidAndTakesAChangedSubpatchAlong() throws IOException {
        Path root = withParts();
        Path changed = folder.resolve("changed.rosin");
        Path target = folder.resolve("far/away/b.rosin");

        saveAs(edit(ProjectFiles.read(root, Patches.TYPES), changed, patch -> patch.withName("Mine")), target);

        assertThat(PatchFile.read(target).patch().modules())
                .extracting(PatchModule::source)
                .containsExactly("../../kept.rosin", "parts/changed.rosin");
        assertThat(changed).hasContent(Patches.VOICE);
        assertThat(Patches.sound(PatchFile.read(target))).isEqualTo(Patches.sound(PatchFile.read(root)));
    }

    @Test
    void commentsAreFoundInWhatWouldBeWrittenEvenIfTheyCameAfterTheReading() throws IOException {
        Path root = withParts();
        Path changed = folder.resolve("changed.rosin");
        ProjectFiles files = edit(ProjectFiles.read(root, Patches.TYPES), changed, patch -> patch.withName("Mine"));
        Files.writeString(changed, Patches.VOICE.replace("Voice", "AC/DC \\\" #1 // it's"));
        Files.writeString(folder.resolve("kept.rosin"), "# kept\n" + Patches.VOICE);
        assertThat(files.commented(Map.of())).isEmpty();

        Files.writeString(changed, Patches.VOICE + "/* late */", StandardCharsets.UTF_16);

        assertThat(files.commented(Map.of())).containsExactly(changed);
    }

    @Test
    void preferencesTypedByHandAreReadAndDamagedOnesGiveTheDefaults() throws IOException {
        Files.writeString(folder.resolve("editor.properties"), "zoom=9000\nwidth=wide\nheight = \"700\" \n");
        Preferences preferences = new Preferences(new Places(Patches.FACTORY, folder));

        assertThat(preferences.number("zoom", 80, 200, 100)).isEqualTo(100);
        assertThat(preferences.number("width", 1, 5000, 900)).isEqualTo(900);
        assertThat(preferences.number("height", 1, 5000, 900)).isEqualTo(700);
    }

    @Test
    void theWorkOfARunningEditorIsNotOfferedToAnother() {
        Places places = new Places(Patches.FACTORY, folder);
        Recovery running = new Recovery(places);
        running.keep(Patches.document(Patches.VOICE).project(), true);

        assertThat(new Recovery(places).find()).isEmpty();
        running.clear();
    }

    private Path withParts() throws IOException {
        Files.writeString(folder.resolve("kept.rosin"), Patches.VOICE);
        Files.writeString(folder.resolve("changed.rosin"), Patches.VOICE);
        return Files.writeString(
                folder.resolve("a.rosin"),
                "{\"modules\": {\"a\": {\"patch\": \"kept.rosin\"}, \"b\": {\"patch\": \"changed.rosin\"}}}");
    }

    private static ProjectFiles edit(ProjectFiles files, Path sheet, UnaryOperator<Patch> edit) {
        return new ProjectFiles(
                files.project().with(sheet, edit.apply(files.project().patch(sheet))), files.stored());
    }

    private static void saveAs(ProjectFiles files, Path target) {
        files.write(files.moves(target, new Places(Patches.FACTORY, target), Patches.TYPES), Patches.TYPES);
    }
}
