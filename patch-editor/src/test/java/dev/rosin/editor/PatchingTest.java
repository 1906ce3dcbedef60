package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_2;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_T;
import static java.awt.event.KeyEvent.VK_V;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.formdev.flatlaf.FlatLaf;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.StickyNote;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.Optional;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class PatchingTest extends InAWindow {
    @Test
    void cablesAreMovedScaledRemovedAndLedThroughNewModules() throws IOException {
        open(Patches.VOICE);

        connect("out.left", "out.right");
        User.eventually(() -> assertThat(Patches.cables(patch()))
                .contains("amp.out out.right")
                .hasSize(5));
        user.doubleClick(spot(at -> at.cableTo("out.right")));
        user.enter("0,5");
        User.eventually(() -> assertThat(patch().cables().get(4).amount()).isEqualTo(0.5));

        user.drag(spot(at -> at.socket("amp.gain")), spot(at -> at.at(400, 520)));
        User.eventually(() -> assertThat(Patches.cables(patch())).hasSize(4).doesNotContain("notes.envelope amp.gain"));

        user.drag(spot(at -> at.socket("notes.gate")), spot(at -> at.at(320, 460)));
        user.enter("vca");
        User.eventually(() -> assertThat(Patches.cables(patch())).contains("notes.gate vca.in"));

        user.click("Search modules");
        user.enter("ladder");
        User.eventually(() -> assertThat(patch().module("ladder")).isPresent());
        user.drag(spot(at -> at.title("ladder")), spot(at -> at.cableTo("tone.in")));
        User.eventually(() -> assertThat(Patches.cables(patch()))
                .contains("saw.out ladder.in", "ladder.out tone.in")
                .doesNotContain("saw.out tone.in"));

        for (int step = 0; step < 6; step++) {
            user.press(User.MENU, VK_Z);
        }
        User.eventually(() -> assertThat(PatchWriter.text(patch())).isEqualTo(Patches.VOICE));
    }

    @Test
    void knobsAreTypedIntoRefusedTurnedFinelyAndReset() throws IOException {
        open(Patches.VOICE);

        user.doubleClick(spot(at -> at.readout("tone.cutoff")));
        user.enter("1,5 kHz");
        User.eventually(() -> assertThat(setting("tone", "cutoff")).isEqualTo("1500"));

        user.doubleClick(spot(at -> at.readout("tone.cutoff")));
        user.enter("90 kHz");
        user.sees("outside the range");
        user.press(VK_ESCAPE);

        Point dial = spot(at -> at.dial("tone.cutoff"));
        user.holding(() -> user.drag(dial, new Point(dial.x, dial.y - 20)), VK_SHIFT);
        User.eventually(
                () -> assertThat(Double.parseDouble(setting("tone", "cutoff"))).isBetween(1550.0, 1700.0));

        user.click(User.find(JTextField.class, "cutoff"));
        user.enter("A4");
        User.eventually(() -> assertThat(setting("tone", "cutoff")).isEqualTo("440"));

        user.doubleClick(dial);
        User.eventually(() -> assertThat(setting("tone", "cutoff")).isEmpty());
    }

    @Test
    void aSelectionIsCopiedAsTextGroupedEnteredAndLeft() throws IOException {
        open(Patches.VOICE);
        user.drag(spot(at -> at.at(300, 25)), spot(at -> at.at(700, 60)));
        User.eventually(
                () -> assertThat(editor.document().selection().modules()).containsOnly("saw", "tone"));

        user.press(User.MENU, VK_C);
        User.eventually(
                () -> assertThat(Patches.cables(Patches.parse(clipboard()))).containsExactly("saw.out tone.in"));
        user.press(User.MENU, VK_V);
        User.eventually(() -> assertThat(Patches.cables(patch())).contains("saw-2.out tone-2.in"));
        user.press(User.MENU, VK_Z);

        user.drag(spot(at -> at.at(300, 25)), spot(at -> at.at(700, 60)));
        user.press(User.MENU, VK_G);
        user.press(VK_F2);
        user.enter("source");
        User.eventually(() -> assertThat(Patches.cables(patch())).contains("source.out amp.in"));
        user.doubleClick(spot(at -> at.title("source")));
        User.eventually(() -> assertThat(Patches.cables(patch())).containsExactly("saw.out tone.in"));
        user.holding(() -> hears(440), VK_H);
        user.press(VK_ESCAPE);
        User.eventually(() -> assertThat(editor.document().trail()).isEmpty());

        user.press(User.MENU, VK_T);
        user.enter("try this");
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(editor.filing().isModified()).isFalse());
        PatchFile saved = PatchFile.read(folder.resolve("voice.rosin"));
        assertThat(StickyNote.in(saved.patch())).extracting(StickyNote::text).containsExactly("try this");
        assertThat(Patches.sound(saved)).isEqualTo(Patches.sound(PatchFile.parse(Patches.SHEET, Patches.VOICE)));
    }

    @Test
    void zoomKeepsWhatIsUnderThePointerAndTheLookIsRemembered() throws Exception {
        open(Patches.VOICE);
        Point socket = spot(at -> at.socket("tone.in"));
        double apart = socket.distance(spot(at -> at.socket("saw.out")));

        user.holding(() -> user.wheel(socket, -3), User.MENU);
        User.eventually(() -> assertThat(
                        landmarks().socket("tone.in").distance(landmarks().socket("saw.out")))
                .isGreaterThan(1.45 * apart));
        assertThat(spot(at -> at.socket("tone.in")).distance(socket)).isLessThan(2);

        user.click("Map");
        Point2D middle = User.ask(() -> editor.canvas()
                .placeOf(
                        editor.canvas(),
                        new Point(
                                editor.canvas().getWidth() / 2, editor.canvas().getHeight() / 2))
                .orElseThrow());
        assertThat(middle.getX()).as("the middle of the patch").isCloseTo((40 + 880 + Face.WIDTH) / 2.0, within(10.0));

        user.click("View");
        user.click("Dark Theme");
        user.press(User.MENU, VK_2);
        User.eventually(() ->
                assertThat(editor.window().shows(Workbench.Panel.INSPECTOR)).isFalse());
        close();
        User.act(() -> Theme.install(true));
        open(Optional.empty());
        assertThat(FlatLaf.isLafDark()).isFalse();
        assertThat(editor.window().shows(Workbench.Panel.INSPECTOR)).isFalse();
    }

    private static String clipboard() {
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException e) {
            throw new AssertionError(e);
        }
    }
}
