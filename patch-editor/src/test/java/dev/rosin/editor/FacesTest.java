package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_G;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_J;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_P;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_U;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Slider;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.Meters;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchModule;
import dev.rosin.testkit.Wave;
import java.awt.Color;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;
import org.junit.jupiter.api.Test;

/** What a module's face shows and edits, and what moves on the canvas. */
class FacesTest extends InAWindow {
    private static final String SEQUENCE = """
            {"tempo": 30, "modules": {
              "clock": {"type": "clock", "at": [40, 40], "set": {"beats": 1}},
              "steps": {"type": "sequencer", "at": [330, 40], "set": {"steps": "A3 A3"}},
              "shape": {"type": "envelope", "at": [620, 40], "set": {"times": [0, 0.01, 1], "levels": [0, 1, 1],
                "sustain": 2, "gate": 1}},
              "saw": {"type": "oscillator", "at": [910, 40]}, "amp": {"type": "vca", "at": [910, 300]},
              "out": {"type": "output", "at": [620, 330]}},
             "cables": [{"from": "clock.gate", "to": "steps.clock"}, {"from": "steps.frequency", "to": "saw.frequency"},
              {"from": "saw.out", "to": "amp.in"}, {"from": "shape.out", "to": "amp.gain"},
              {"from": "amp.out", "to": "out.left", "amount": 0.25}]}""";

    private Optional<Meters.Meter> meter(String module, String port) {
        return editor.monitor().meters().at(new Jack(module, port));
    }

    @Test
    void anEnvelopesPointAndASequencersStepAreDraggedAndHeard() throws IOException {
        open(SEQUENCE);
        hears(220);
        User.eventually(() -> assertThat(heard().level())
                .as("a saw at a quarter of full scale")
                .isCloseTo(-16.8, within(0.3)));
        User.eventually(() -> assertThat(landmarks().plot("shape")).isPresent());
        Point top = spot(at -> at.handle("shape", 1));
        Point start = spot(at -> at.handle("shape", 0));
        user.drag(top, new Point(top.x, (top.y + start.y) / 2));
        User.eventually(() -> assertThat(heard().level()).isCloseTo(-16.8 - 6, within(0.5)));
        user.doubleClick(new Point(top.x + 60, top.y + 5));
        User.eventually(() ->
                assertThat(landmarks().plot("shape").orElseThrow().handles()).hasSize(4));

        Point step = spot(at -> at.handle("steps", 1));
        user.drag(step, new Point(step.x, step.y - (start.y - top.y) * 7 / 12));
        User.eventually(() -> assertThat(setting("steps", "steps")).isEqualTo("[\"A3\", \"E4\"]"));
        hears(Wave.hertz(64));
        User.eventually(() -> {
            assertThat(meter("steps", "step").orElseThrow().now()).isEqualTo(2);
            Point first = landmarks().handle("steps", 0);
            Point second = landmarks().handle("steps", 1);
            assertThat(landmarks().colourAt(new Point(second.x, first.y - 8)).getRed())
                    .as("the lit step")
                    .isGreaterThan(landmarks()
                                    .colourAt(new Point(first.x, first.y - 8))
                                    .getRed()
                            + 40);
        });

        user.click(spot(at -> at.readout("saw.wave")));
        user.click("sine");
        User.eventually(() -> assertThat(heard().spectrum().band(600, 5000)).isLessThan(-60));
    }

    @Test
    void aNewCableSweepsInSemitonesShowsItsRangeAndLightsItsPath() throws IOException {
        open(Patches.VOICE.replace("2000", "200"));
        connect("notes.gate", "tone.cutoff");
        user.holding(
                () -> User.eventually(() ->
                        assertThat(meter("tone", "cutoff").orElseThrow().now()).isCloseTo(800, within(0.1))),
                VK_H);
        User.eventually(
                () -> assertThat(meter("tone", "cutoff")).as("with no voice").isEmpty());

        Function<String, Color> title = id -> landmarks()
                .colourAt(new Point(landmarks().title(id).x + 10, landmarks().title(id).y - 8));
        Color saw = User.ask(() -> title.apply("saw"));
        Color out = User.ask(() -> title.apply("out"));
        user.point(spot(at -> at.cableTo("amp.in")));
        User.eventually(() -> assertThat(title.apply("saw").getRed()).isLessThan(saw.getRed() / 2));
        assertThat(User.ask(() -> title.apply("out"))).isEqualTo(out);
    }

    @Test
    void aPatchIsBuiltNamedFramedAndFoldedWithNoMouse() throws IOException {
        open(Patches.VOICE);
        Findings compiled = User.ask(editor.monitor()::findings);
        user.press(User.MENU, VK_F);
        user.enter("tone");
        user.press(User.MENU, VK_J);
        user.enter("velocity reson");
        User.eventually(() -> assertThat(Patches.cables(patch())).contains("notes.velocity tone.resonance"));
        user.press(VK_ENTER);
        user.enter("500");
        User.eventually(() -> assertThat(setting("tone", "cutoff")).isEqualTo("500"));
        user.press(VK_SHIFT, VK_LEFT);
        user.press(User.MENU, VK_SHIFT, VK_G);
        user.enter("source");
        user.press(User.MENU, VK_U);
        User.eventually(() -> assertThat(ModuleStyle.groups(patch()).get("source"))
                .extracting(PatchModule::id, ModuleStyle::isFolded)
                .containsExactly(tuple("saw", true), tuple("tone", true)));
        user.press(VK_ALT, VK_DOWN);
        user.press(User.MENU, VK_SHIFT, VK_J);
        user.press(VK_DELETE);
        User.eventually(() -> assertThat(Patches.cables(patch()))
                .doesNotContain("tone.out amp.in")
                .hasSize(5));
        User.eventually(() -> assertThat(editor.monitor().findings()).isNotSameAs(compiled));
    }

    @Test
    void everyControlHasANameTakesTheKeyboardAndFitsASmallScreen() throws Exception {
        Files.writeString(
                home().resolve("editor.properties"), "audio.driver=null\nx=0\ny=0\nwidth=1024\nheight=700\nzoom=150\n");
        try {
            openFactory("lead");
            User.act(() -> editor.document().select(Selection.ofModule("notes")));
            user.press(User.MENU, VK_P);
            User.find("Tag");
            User.eventually(() -> User.showing()
                    .filter(part -> part instanceof AbstractButton
                            || part instanceof JComboBox
                            || part instanceof JSlider
                            || part instanceof JList
                            || part instanceof Slider
                            || part instanceof JTextField)
                    .filter(part -> !(part instanceof JMenu
                            || part instanceof UIResource
                            || part.getParent() instanceof JComboBox
                            || part.getParent() instanceof JScrollBar
                            || part.getParent() instanceof JTextField))
                    .forEach(part -> {
                        assertThat(User.nameOf(part)).as("%s", part).isNotBlank();
                        assertThat(part.isFocusable()).as(User.nameOf(part)).isTrue();
                        assertThat(part.getWidth()).as(User.nameOf(part)).isGreaterThan(15);
                        assertThat(new Rectangle(part.getParent().getSize()).contains(part.getBounds())
                                        || part instanceof JList)
                                .as(User.nameOf(part))
                                .isTrue();
                        Rectangle own = SwingUtilities.convertRectangle(part.getParent(), part.getBounds(), null);
                        Component top = SwingUtilities.getDeepestComponentAt(
                                editor.window(), own.x + 2, (int) own.getCenterY());
                        assertThat(SwingUtilities.getAncestorOfClass(JViewport.class, part) != null
                                        || SwingUtilities.isDescendingFrom(top, part))
                                .as("%s under %s", User.nameOf(part), top)
                                .isTrue();
                    }));
        } finally {
            User.act(UIScale::zoomReset);
        }
    }
}
