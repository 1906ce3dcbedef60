package dev.rosin.editor;

import dev.rosin.editor.look.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridLayout;
import javax.swing.JOptionPane;
import javax.swing.JPanel;

/** The help on what the menus cannot show: the mouse, and the keys that are no commands. */
final class Shortcuts {
    private static final String TABLE = """
            Play notes | A W S E D F T G Y H U J K O L P; Z and X change the octave
            Add a module | Double-click the canvas, press /, or start its name with a capital
            Connect | Drag between two sockets, or to the bare canvas for a new module
            Move or remove a cable | Drag its end away; with Shift, an input starts another cable
            Insert a module | Drop it on a cable
            Set a cable's amount | Double-click it; 12 st makes it transpose
            Turn a knob | Drag its dial or its value; Shift for fine steps
            Make a macro | Drag a knob by its name to the panel, or onto a macro there
            Change a plot | Drag its points; a double click adds or removes one
            Type a value | Double-click it: 440, A4, 20 ms, 1,5 kHz, 120 bpm
            Reset a knob | Double-click its dial
            MIDI learn | Right-click a knob or a macro
            Trace a signal | Rest the pointer on a module, a socket or a cable
            See a signal | Click an output or a cable
            With no mouse | Tab reaches every control; Alt and the arrows go from module to module
            A module's settings | Enter goes to them, Shift+F10 opens a menu, and Escape comes back
            Select | Drag on the canvas; Shift adds and removes
            Pan | The wheel, with Shift sideways; drag with the middle button or Alt; or the map
            Zoom | The wheel with Ctrl (Command on a Mac)
            Back out | Escape ends a drag, clears the selection or leaves a subpatch""";

    private Shortcuts() {}

    static void show(Component parent) {
        JPanel tasks = new JPanel(new GridLayout(0, 1));
        JPanel ways = new JPanel(new GridLayout(0, 1));
        TABLE.lines().map(line -> line.split(" \\| ", 2)).forEach(cells -> {
            tasks.add(Widgets.pad(Widgets.label(cells[0], "semibold"), 3, 8));
            ways.add(Widgets.pad(Widgets.label(cells[1], ""), 3, 8));
        });
        JOptionPane.showMessageDialog(
                parent, Widgets.beside(ways, BorderLayout.WEST, tasks), "Keys and Mouse", JOptionPane.PLAIN_MESSAGE);
    }
}
