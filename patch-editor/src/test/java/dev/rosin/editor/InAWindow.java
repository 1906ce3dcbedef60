package dev.rosin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rosin.addons.AddOns;
import dev.rosin.app.Rosin;
import dev.rosin.editor.canvas.Landmarks;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Value;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests in a real window share: an editor with a folder of its own, on the null device, and its user. */
abstract class InAWindow {
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    User user;
    Editor editor;
    Rosin rosin;
    AddOns addOns;
    boolean safe;

    @BeforeEach
    void sitDown() throws AWTException, IOException {
        if (System.getenv("CI") == null) {
            assumeTrue(Editor.hasDisplay(), "there is no display; xvfb-run provides one");
        }
        user = new User();
        Files.createDirectories(home());
        Files.writeString(home().resolve("editor.properties"), "audio.driver=null\nx=0\ny=0\nwidth=1280\nheight=800\n");
    }

    @AfterEach
    void leave() throws InterruptedException {
        if (editor != null) {
            close();
        }
        assertThat(faults).as("faults on the event thread").isEmpty();
    }

    Path home() {
        return folder.resolve("home");
    }

    Path open(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("voice.rosin"), text);
        open(Optional.of(file));
        return file;
    }

    void open(Optional<Path> patch) throws IOException {
        rosin = new Rosin(Installed.rosin(), home(), () -> safe, warning -> {});
        editor = Editor.open(rosin, patch);
        addOns = rosin.addOns();
        User.act(() -> Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault)));
        takeTheKeyboard();
    }

    void close() throws InterruptedException {
        User.act(() -> {
            editor.close();
            Arrays.stream(Window.getWindows()).forEach(Window::dispose);
        });
        editor.awaitClosing();
        editor = null;
        rosin.close();
    }

    /** With no window manager, a window has the keyboard only once it is clicked. */
    void takeTheKeyboard() {
        user.reach(editor.canvas());
        user.click(User.onScreen(
                editor.canvas(), () -> new Point(8, editor.canvas().getHeight() - 8)));
        User.eventually(() -> assertThat(User.focus()).isSameAs(editor.canvas()));
    }

    Point spot(Function<Landmarks, Point> place) {
        return User.onScreen(editor.canvas(), () -> place.apply(landmarks()));
    }

    Landmarks landmarks() {
        return new Landmarks(editor.canvas());
    }

    Patch patch() {
        return editor.document().patch();
    }

    String setting(String id, String port) {
        return JsonObjects.get(patch().module(id).orElseThrow().settings(), port)
                .map(Value::asText)
                .orElse("");
    }

    void connect(String from, String to) {
        user.drag(spot(at -> at.socket(from)), spot(at -> at.socket(to)));
    }

    /** The last third of a second that the device was given. */
    Wave heard() {
        return new Wave(editor.sound().latest(false, 16_384), 48_000);
    }

    /** Waits for a tone within a cent of a pitch, with no lower one beside it. */
    void hears(double hertz) {
        User.eventually(() -> {
            Spectrum spectrum = heard().spectrum();
            assertThat(spectrum.near(hertz).decibels()).isGreaterThan(-40);
            assertThat(spectrum.near(hertz).cents(hertz)).isCloseTo(0, within(1.0));
            assertThat(spectrum.band(30, 0.8 * hertz))
                    .isLessThan(spectrum.near(hertz).decibels() - 20);
        });
    }

    void hearsNothing() {
        User.eventually(() -> assertThat(heard().level()).isLessThan(-70));
    }

    /** Waits until the fourth harmonic of A4 lies within some decibels of the first. */
    void hearsBrightness(double least, double most) {
        User.eventually(() -> {
            Spectrum spectrum = heard().spectrum();
            assertThat(spectrum.near(440).decibels()).isGreaterThan(-50);
            assertThat(spectrum.near(1760).decibels() - spectrum.near(440).decibels())
                    .isBetween(least, most);
        });
    }

    void openFactory(String name) throws IOException {
        open(Optional.of(Installed.rosin().folder().resolve("patches").resolve(name + ".rosin")));
    }

    /** Hands the window a file as a drop does. Dragging one out of another program takes a desktop. */
    void drop(Path file) {
        Transferable dropped = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.equals(DataFlavor.javaFileListFlavor);
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toFile());
            }
        };
        EventQueue.invokeLater(() -> editor.window()
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(editor.window(), dropped)));
    }
}
