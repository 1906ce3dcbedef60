package dev.rosin.editor;

import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.play.KeyPlaces;
import dev.rosin.editor.play.KeyboardState;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Sends the letters that are typed outside any field to the keyboard, or to the list of modules. */
final class Keystrokes implements KeyEventDispatcher, AutoCloseable {
    private final JFrame window;
    private final KeyboardState keyboard;
    private final PatchCanvas canvas;
    private final KeyPlaces places = new KeyPlaces();

    Keystrokes(JFrame window, KeyboardState keyboard, PatchCanvas canvas, Background layout) {
        this.window = window;
        this.keyboard = keyboard;
        this.canvas = canvas;
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
        layout.run(KeyPlaces::labels, keyboard::label);
        window.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowLostFocus(WindowEvent event) {
                keyboard.releaseAll();
                places.releaseAll();
            }
        });
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_RELEASED) {
            keyboard.release(places.of(event));
            return false;
        }
        Component source = event.getComponent();
        boolean inMenu = javax.swing.MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
        if (inMenu
                || source instanceof JTextComponent
                || !window.equals(SwingUtilities.getRoot(source))
                || event.isControlDown()
                || event.isMetaDown()
                || event.isAltDown()) {
            return false;
        }
        if (event.getID() == KeyEvent.KEY_PRESSED
                && event.getKeyCode() == KeyEvent.VK_ESCAPE
                && !canvas.isFocusOwner()
                && canvas.isShowing()) {
            canvas.takeKeys();
        }
        if (event.getID() == KeyEvent.KEY_PRESSED) {
            return !event.isShiftDown() && play(event);
        }
        char typed = event.getKeyChar();
        boolean names = Character.isLetter(typed) && (event.isShiftDown() || !keyboard.isTyping());
        if ((names || typed == '/') && !canvas.isDragging() && canvas.isShowing()) {
            canvas.adding().ask(names ? String.valueOf(Character.toLowerCase(typed)) : "");
            return true;
        }
        // A letter that plays must not also pick an item of a list that has the keyboard.
        return Character.isLetter(typed);
    }

    @Override
    public void close() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    }

    /** A key also shows what it is, in case the layout has changed or the system has not told. */
    private boolean play(KeyEvent event) {
        int place = places.of(event);
        boolean plays = keyboard.pressed(place);
        if (plays && event.getKeyChar() != KeyEvent.CHAR_UNDEFINED) {
            keyboard.label(Map.of(place, event.getKeyChar()));
        }
        return plays;
    }
}
