package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_S;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.app.Rosin;
import dev.rosin.device.AudioSettings;
import dev.rosin.io.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class KeepingWorkTest extends InAWindow {
    /** An editor in a process of its own, in which a module is added. */
    static final class Doomed {
        public static void main(String[] args) throws Exception {
            Editor editor = Editor.open(
                    new Rosin(new Installation(Path.of(args[2])), Path.of(args[0]), () -> false, warning -> {}),
                    Optional.of(Path.of(args[1])));
            User user = new User();
            user.click("Search modules");
            user.enter("ladder");
            editor.awaitClosing();
        }
    }

    @Test
    void workIsOfferedAgainAfterTheProcessIsKilled() throws Exception {
        Path file = Files.writeString(folder.resolve("voice.rosin"), Patches.VOICE);

        Process doomed = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Drosin.root=" + System.getProperty("rosin.root"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Doomed.class.getName(),
                        home().toString(),
                        file.toString(),
                        Installed.rosin().folder().toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            User.eventually(() -> assertThat(home().resolve("recovery")).isDirectoryContaining("glob:**.unsaved"));
        } finally {
            doomed.destroyForcibly().waitFor();
        }

        open(Optional.empty());
        user.sees("unsaved changes to Voice");
        assertThat(User.ask(this::patch).modules())
                .as("it is offered, not forced")
                .isEmpty();
        user.click("Recover");
        User.eventually(() -> assertThat(editor.window().getTitle()).isEqualTo("*Voice - Rosin"));
        assertThat(file).hasContent(Patches.VOICE);

        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(file).content().contains("\"type\": \"ladder\""));
        close();
        assertThat(home().resolve("recovery")).isEmptyDirectory();
    }

    /** The folder is as release 0.1.0 left it when it was killed. Only its own path is changed, to where it is now. */
    @Test
    void theSettingsAndTheUnsavedWorkOfTheFirstReleaseOpen() throws IOException {
        Path frozen = Path.of(System.getProperty("rosin.root"), "runtime/integration/src/test/frozen/user-folder");
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = home().resolve(frozen.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy,
                        Files.readString(file, ISO_8859_1).replace("/tmp/rosin-home", home().toString()),
                        ISO_8859_1);
            }
        }
        open(Optional.empty());
        Path mine = home().resolve("patches/mine.rosin");
        assertThat(User.ask(editor.sound()::settings))
                .isEqualTo(new AudioSettings(AudioSettings.Driver.NULL, "", "", 44_100, 512));
        assertThat(User.ask(() -> editor.window().shows(Workbench.Panel.INSPECTOR)))
                .isFalse();
        assertThat(editor.preferences().recent()).containsExactly(mine);
        user.click("Recover");
        User.eventually(() -> assertThat(editor.window().getTitle()).isEqualTo("*Mine - Rosin"));
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(mine).content().contains("parts/mine-group.rosin", "acme.folded"));
        assertThat(home().resolve("patches/parts/mine-group.rosin")).content().contains("\"type\": \"vca\"");
    }

    @Test
    void unsavedChangesAndCommentsAreAskedAbout() throws IOException {
        String commented = "// Mine\n" + Patches.VOICE;
        Path file = open(commented);
        user.click(spot(at -> at.title("tone")));
        user.press(User.MENU, VK_B);

        user.press(User.MENU, VK_N);
        user.click("Empty");
        user.sees("Save the changes to Voice?");
        user.click("Save");
        user.sees("voice.rosin has comments");
        user.click("Cancel");
        takeTheKeyboard();
        assertThat(file).hasContent(commented);
        assertThat(User.ask(editor.window()::getTitle)).isEqualTo("*Voice - Rosin");

        user.press(User.MENU, VK_N);
        user.click("Empty");
        user.click("Save");
        user.click("Save Without Comments");
        User.eventually(() -> assertThat(patch().modules()).isEmpty());
        assertThat(file).content().contains("\"bypass\": true");
    }

    @Test
    void eachChangeOnTheDiskIsNoticed() throws IOException {
        Path file = open(Patches.VOICE);

        Files.delete(file);
        user.sees("has been removed");
        Files.writeString(file, Patches.VOICE.replace("2000", "300"));
        user.sees("changed by another program");
        assertThat(User.ask(() -> setting("tone", "cutoff"))).isEqualTo("2000");

        user.click("Reload");
        User.eventually(() -> assertThat(setting("tone", "cutoff")).isEqualTo("300"));
    }

    @Test
    void aBrokenPatchIsRefusedAndMarkupStaysText() throws IOException {
        String name = "<html><b>Loud";
        open(Patches.VOICE.replace("Voice", name));
        User.find(JLabel.class, name);

        drop(Files.writeString(folder.resolve("<html>.rosin"), "{\"modules\": {"));
        user.sees("<html>.rosin:1");
        assertThat(User.ask(this::patch).modules()).hasSize(5);
        assertThat(User.markup()).isEmpty();
    }
}
