package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_L;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import dev.rosin.api.ModuleType;
import dev.rosin.patch.Jack;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddOnsTest extends InAWindow {
    private static final String WITH_GAIN =
            Patches.VOICE.replace("\"filter\"", "\"acme.gain\"").replace("\"cutoff\": 2000", "\"gain\": 0.5");

    @TempDir
    static Path jars;

    private static Path first;

    @BeforeAll
    static void build() throws IOException {
        first = Installed.bundle(jars, "1.0.0", "gain", "");
    }

    @Test
    void aDroppedBundleRevivesItsPlaceholderAndTravelsInAPack() throws Exception {
        Path file = open(WITH_GAIN);
        User.act(() -> assertThat(landmarks().isPlaceholder("tone")).isTrue());

        drop(first);
        user.sees("It is sealed");
        assertThat(addOns.list()).isEmpty();
        user.click("Install");
        user.sees("Installed com.acme.gain 1.0.0");
        User.eventually(() -> assertThat(landmarks().isPlaceholder("tone")).isFalse());
        assertThat(palette()).contains("acme.gain");
        takeTheKeyboard();
        user.holding(() -> hears(440), VK_H);

        user.press(User.MENU, VK_L);
        user.press(User.MENU, VK_S);
        User.eventually(
                () -> assertThat(file).content().contains("\"bundle\": \"com.acme.gain\", \"version\": \"1.0.0\""));
        user.press(User.MENU, VK_SHIFT, VK_E);
        user.sees("bundles/com.acme.gain.jar");
        user.click("Make the Pack…");
        user.choose(folder.resolve("gift"));
        user.sees("Wrote");

        takeTheKeyboard();
        user.press(User.MENU, VK_SHIFT, VK_A);
        assertThat(row()).containsExactly("com.acme.gain", "1.0.0", "<html><b>Acme", "acme.gain", "Active", "sealed");
        assertThat(User.markup()).isEmpty();
        user.click("Disable");
        User.eventually(() -> assertThat(landmarks().messages("tone"))
                .singleElement()
                .asString()
                .contains("disabled"));
        assertThat(palette()).doesNotContain("acme.gain");
        user.click("Remove…");
        user.click("Remove It");
        user.sees("Removed com.acme.gain");
        user.click("Close");

        drop(folder.resolve("gift.rosinpack"));
        user.sees("This pack needs what is not installed: com.acme.gain 1.0.0");
        User.act(() -> assertThat(editor.document().sheet()).isEqualTo(home().resolve("patches/gift/voice.rosin")));
        assertThat(addOns.list()).isEmpty();
        user.click("Install…");
        user.sees("It is sealed");
        user.click("Install");
        User.eventually(() -> assertThat(landmarks().isPlaceholder("tone")).isFalse());
    }

    @Test
    void aJarCopiedInIsFollowedAndAPortThatItLostIsKeptAndFlagged() throws Exception {
        Path file = open(WITH_GAIN
                .replace("\"gain\": 0.5", "\"gain\": 0.5, \"tilt\": 3")
                .replace("\"cables\": [", "\"cables\": [{\"from\": \"notes.key\", \"to\": \"tone.tilt\"},"));
        Path modules = Files.createDirectories(home().resolve("modules"));

        Files.copy(Installed.bundle(jars, "2.0.0", "level", ".formerly(KNOB, \"gain\")"), modules.resolve("gain.jar"));

        User.eventually(() -> assertThat(setting("tone", "level")).isEqualTo("0.5"));
        User.eventually(() ->
                assertThat(landmarks().messages("tone")).isNotEmpty().allMatch(message -> message.contains("tilt")));
        User.act(() -> assertThat(editor.filing().isModified()).isFalse());
        user.holding(() -> hears(440), VK_H);
        user.press(User.MENU, VK_L);
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(file).content().contains("\"level\": 0.5, \"tilt\": 3", "tone.tilt"));

        user.click(spot(at -> at.title("tone")));
        WeakReference<ModuleType> type = new WeakReference<>(
                addOns.catalog().find("acme.gain").orElseThrow().type());
        Files.delete(modules.resolve("gain.jar"));
        User.eventually(() -> assertThat(landmarks().isPlaceholder("tone")).isTrue());
        User.eventually(() -> {
            System.gc();
            assertThat(type.get()).as("the editor lets go of a removed type").isNull();
        });
    }

    @Test
    void safeModeRunsNoBundleAndABadJarIsExplained() throws IOException {
        Path modules = Files.createDirectories(home().resolve("modules"));
        Files.copy(first, modules.resolve("gain.jar"));
        Files.writeString(modules.resolve("text.jar"), "no jar at all");
        safe = true;

        open(WITH_GAIN);

        user.sees("Safe mode");
        user.sees("text.jar: this is not a bundle");
        User.eventually(() -> assertThat(landmarks().messages("tone"))
                .singleElement()
                .asString()
                .contains("--safe"));
        user.click("Show Add-ons");
        assertThat(row()).endsWith("Safe mode", "sealed");
    }

    @Test
    void aSubpatchSavedToTheLibraryIsAModuleLikeAnyOther() throws IOException {
        open(Patches.VOICE);
        user.drag(spot(at -> at.at(300, 25)), spot(at -> at.at(700, 60)));
        user.press(User.MENU, VK_G);

        user.press(User.MENU, VK_SHIFT, VK_L);
        user.fill(User.find(JTextField.class, "me.group"), "Ann.Buzz");
        User.eventually(
                () -> assertThat(editor.document().catalog().find("ann.buzz")).isPresent());
        assertThat(palette()).contains("ann.buzz");

        takeTheKeyboard();
        user.click(spot(at -> at.title("group")));
        user.press(SystemInfo.isMacOS ? VK_BACK_SPACE : VK_DELETE);
        user.drag(spot(at -> at.socket("notes.frequency")), spot(at -> at.at(320, 100)));
        user.enter("buzz");
        User.eventually(() -> assertThat(patch().module("buzz")).isPresent());
        connect("buzz.out", "amp.in");
        user.holding(() -> hears(440), VK_H);
        User.eventually(() -> assertThat(editor.monitor().findings().isPerVoice(new Jack("buzz", "out")))
                .isTrue());
    }

    private static List<String> palette() {
        JList<?> list = User.find(JList.class, "Modules");
        return User.ask(() -> IntStream.range(0, list.getModel().getSize())
                .mapToObj(i -> list.getModel().getElementAt(i).toString())
                .toList());
    }

    /** The manager's first. */
    private static List<Object> row() {
        JTable table = User.find(JTable.class, "Installed add-ons");
        User.eventually(() ->
                assertThat(table.getValueAt(0, table.getColumnCount() - 1)).isNotEqualTo(""));
        return User.ask(() -> IntStream.range(0, table.getColumnCount())
                .mapToObj(i -> table.getValueAt(0, i))
                .toList());
    }
}
