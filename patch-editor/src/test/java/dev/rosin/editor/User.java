package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;

/** Works an editor's window with the system's own mouse and key events, and reads what it shows. */
final class User {
    static final int MENU = SystemInfo.isMacOS ? KeyEvent.VK_META : KeyEvent.VK_CONTROL;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

    /** The last mouse event that the event thread has taken. */
    private static volatile MouseEvent seen;

    static {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == MouseEvent.MOUSE_MOVED || event.getID() == MouseEvent.MOUSE_RELEASED) {
                                seen = (MouseEvent) event;
                            }
                        },
                        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    }

    private final Robot robot;

    User() throws AWTException {
        robot = new Robot();
    }

    /** Asks on the event thread. */
    static <T> T ask(Supplier<T> question) {
        FutureTask<T> task = new FutureTask<>(question::get);
        EventQueue.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e.getCause() == null ? e : e.getCause());
        }
    }

    static void act(Runnable action) {
        ask(() -> {
            action.run();
            return true;
        });
    }

    /** Waits until some assertions hold on the event thread. */
    static void eventually(Runnable assertions) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                act(assertions);
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() > deadline) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
            }
        }
    }

    /** All the text of labels, buttons and fields that is in sight. */
    static List<String> texts() {
        return showing().map(User::textOf).filter(text -> !text.isEmpty()).toList();
    }

    /** The components in sight, and the cells of tables, that Swing draws as HTML. */
    static List<Component> markup() {
        return ask(() -> showing()
                .map(part ->
                        part instanceof JTable table ? table.prepareRenderer(table.getCellRenderer(0, 2), 0, 2) : part)
                .filter(part ->
                        part instanceof JComponent swing && swing.getClientProperty(BasicHTML.propertyKey) != null)
                .toList());
    }

    /** Waits for a component with some text, or with that name for a screen reader. */
    static Component find(String text) {
        return find(Component.class, text);
    }

    static <C extends Component> C find(Class<C> kind, String text) {
        Supplier<Optional<C>> search = () -> showing()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(part -> textOf(part).equals(text) || text.equals(nameOf(part)))
                .reduce((under, over) -> over);
        eventually(() ->
                assertThat(search.get()).as("'%s' among %s", text, texts()).isPresent());
        return ask(search).orElseThrow();
    }

    void sees(String part) {
        eventually(() -> assertThat(texts()).anyMatch(text -> text.contains(part)));
    }

    void click(String text) {
        click(find(text));
    }

    void click(Component part) {
        reach(part);
        click(middleOf(part));
    }

    /** A window that has just been shown may not be on the screen yet, so this waits until the pointer finds it. */
    void reach(Component part) {
        eventually(() -> {
            Point middle = new Point(part.getWidth() / 2, part.getHeight() / 2);
            SwingUtilities.convertPointToScreen(middle, part);
            MouseEvent last = seen;
            if (last == null
                    || !last.getLocationOnScreen().equals(middle)
                    || !SwingUtilities.getRoot(part).equals(SwingUtilities.getRoot(last.getComponent()))) {
                if (SwingUtilities.getRoot(part) instanceof Dialog dialog) {
                    // With no window manager, Java may believe a new dialog to be still in the screen's corner.
                    dialog.setLocationRelativeTo(dialog.getOwner());
                }
                approach(middle);
                throw new AssertionError("the pointer does not reach " + part);
            }
        });
    }

    void click(Point point) {
        click(point, LEFT);
    }

    void rightClick(Point point) {
        click(point, InputEvent.BUTTON3_DOWN_MASK);
    }

    void doubleClick(Point point) {
        approach(point);
        for (int i = 0; i < 2; i++) {
            robot.mousePress(LEFT);
            robot.mouseRelease(LEFT);
        }
        settle();
    }

    void drag(Point from, Point to) {
        int steps = 4;
        approach(from);
        robot.mousePress(LEFT);
        for (int step = 1; step <= steps; step++) {
            robot.mouseMove(from.x + (to.x - from.x) * step / steps, from.y + (to.y - from.y) * step / steps);
            settle();
        }
        letGo(LEFT);
    }

    void wheel(Point point, int notches) {
        approach(point);
        robot.mouseWheel(notches);
        settle();
    }

    void point(Point point) {
        approach(point);
        settle();
    }

    /** Presses keys in order, and lets them go. */
    void press(int... keys) {
        holding(() -> {}, keys);
    }

    void holding(Runnable meanwhile, int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        try {
            meanwhile.run();
        } finally {
            IntStream.range(0, keys.length).forEach(i -> robot.keyRelease(keys[keys.length - 1 - i]));
            settle();
        }
    }

    /** Types into the field that has the keyboard or is about to, and ends with Enter. */
    void enter(String text) {
        eventually(() -> assertThat(focus()).isInstanceOf(JTextComponent.class));
        for (char letter : text.toCharArray()) {
            int key = KeyEvent.getExtendedKeyCodeForChar(letter);
            int[] keys = Character.isUpperCase(letter) ? new int[] {VK_SHIFT, key} : new int[] {key};
            Arrays.stream(keys).forEach(robot::keyPress);
            Arrays.stream(keys).forEach(robot::keyRelease);
        }
        press(KeyEvent.VK_ENTER);
    }

    /** Names a file in the chooser that is opening. */
    void choose(Path file) {
        fill(find(JTextComponent.class, "File Name:"), file.toString());
    }

    /** Puts a text in a dialog's field, and ends the dialog with Enter. */
    void fill(JTextComponent field, String text) {
        click(field);
        act(() -> field.setText(text));
        enter("");
        eventually(() -> assertThat(field.isShowing()).isFalse());
    }

    static Component focus() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    }

    static Point middleOf(Component part) {
        return onScreen(part, () -> new Point(part.getWidth() / 2, part.getHeight() / 2));
    }

    static Point onScreen(Component part, Supplier<Point> pixel) {
        return ask(() -> {
            Point point = pixel.get();
            SwingUtilities.convertPointToScreen(point, part);
            return point;
        });
    }

    /** Lets the events that were made arrive. Robot's own wait needs an idle queue, which the scopes never leave. */
    void settle() {
        Toolkit.getDefaultToolkit().sync();
        robot.delay(12);
        act(() -> {});
        act(() -> {});
    }

    private void click(Point point, int button) {
        approach(point);
        robot.mousePress(button);
        letGo(button);
    }

    /** Ends a click or a drag, and waits until that has been handled. */
    private void letGo(int button) {
        seen = null;
        robot.mouseRelease(button);
        long deadline = System.nanoTime() + Duration.ofSeconds(2).toNanos();
        // The release is never seen if the press has closed its window.
        while (System.nanoTime() < deadline && (seen == null || seen.getID() != MouseEvent.MOUSE_RELEASED)) {
            robot.delay(2);
        }
        settle();
    }

    /** Comes from aside, as a hand does, so that two clicks on one spot are not taken for a double one. */
    private void approach(Point point) {
        robot.mouseMove(point.x + 8, point.y);
        robot.mouseMove(point.x, point.y);
    }

    static Stream<Component> showing() {
        return Arrays.stream(Window.getWindows()).flatMap(User::within);
    }

    private static Stream<Component> within(Component part) {
        Component[] children = part instanceof Container box ? box.getComponents() : new Component[0];
        return part.isShowing()
                ? Stream.concat(Stream.of(part), Arrays.stream(children).flatMap(User::within))
                : Stream.empty();
    }

    static String nameOf(Component part) {
        return part.getAccessibleContext() == null
                ? ""
                : part.getAccessibleContext().getAccessibleName();
    }

    private static String textOf(Component part) {
        String text = part instanceof JLabel label
                ? label.getText()
                : part instanceof AbstractButton button
                        ? button.getText()
                        : part instanceof JTextComponent field ? field.getText() : "";
        return Objects.requireNonNullElse(text, "");
    }
}
