package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.StickyNote;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A note on the canvas. */
record NoteBox(int index, StickyNote note, List<String> lines, boolean selected) implements Figure {
    static final int WIDTH = 230;

    private static final int PADDING = 10;
    private static final int LINE_HEIGHT = 18;

    static NoteBox of(int index, StickyNote note, boolean selected) {
        return new NoteBox(index, note, Ink.wrap(note.text(), Ink.PLAIN, WIDTH - 2.0 * PADDING), selected);
    }

    @Override
    public String key() {
        return "note " + index;
    }

    @Override
    public Rectangle2D bounds() {
        return new Rectangle2D.Double(
                note.x(), note.y(), WIDTH, 2.0 * PADDING + LINE_HEIGHT * (double) Math.max(1, lines.size()));
    }

    @Override
    public void draw(Graphics2D g, double zoom) {
        Shape paper = Ink.rounded(bounds(), 4);
        Ink.fill(g, paper, Theme.PAPER.color());
        Ink.line(g, paper, selected ? Theme.TEXT.color() : Theme.ACCENT.faded(0.4), selected ? 2 : 1);
        for (int i = 0; i < lines.size(); i++) {
            Ink.text(
                    g,
                    lines.get(i),
                    Ink.PLAIN,
                    Theme.TEXT.color(),
                    note.x() + PADDING,
                    note.y() + PADDING + (i + 0.5) * LINE_HEIGHT,
                    0);
        }
    }
}
