package dev.rosin.editor.inspector;

import dev.rosin.api.Plot;
import dev.rosin.api.Unit;
import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.plot.PlotArea;
import dev.rosin.editor.plot.PlotEditing;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A module's plot with its captions, whose handles can be dragged. It is hidden while there is none. */
final class PlotView extends Drawing {
    private static final double CAPTION = 18;
    private static final double PADDING = 10;

    private final Theme color;
    private transient Optional<Plot> plot = Optional.empty();

    /** {@code grip} starts an edit at a point of the plot. */
    PlotView(Theme color, BiFunction<PlotArea, Point2D, PlotEditing> grip) {
        super(0, 150);
        this.color = color;
        setVisible(false);
        getAccessibleContext().setAccessibleName("Plot");
        onMouse(new MouseAdapter() {
            private Optional<PlotEditing> editing = Optional.empty();

            @Override
            public void mouseMoved(MouseEvent event) {
                boolean holds =
                        shown().flatMap(area -> area.handleAt(place(event))).isPresent();
                setCursor(Cursor.getPredefinedCursor(holds ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR));
            }

            @Override
            public void mousePressed(MouseEvent event) {
                editing = shown().map(area -> grip.apply(area, place(event)));
                editing.filter(any -> event.getClickCount() == 2).ifPresent(PlotEditing::addOrRemove);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                editing.filter(any -> isShowing() && event.getClickCount() < 2)
                        .ifPresent(drag -> drag.dragTo(place(event)));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                editing.ifPresent(PlotEditing::finish);
            }
        });
    }

    void show(Optional<Plot> next) {
        plot = next;
        setVisible(next.isPresent());
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Ink.fill(g, Ink.rounded(area(), 6), Theme.WELL.color());
        shown().ifPresent(area -> {
            area.draw(g, color, true);
            List<Plot.Curve> curves = area.plot().curves();
            double legend = width - PADDING;
            for (int i = curves.size() - 1; i >= 0; i--) {
                String name = curves.get(i).name();
                Ink.text(g, name, Ink.SMALL, area.colorOf(i, color).color(), legend, CAPTION / 2 + 2, 1);
                legend -= name.isEmpty() ? 0 : Ink.width(name, Ink.SMALL) + PADDING;
            }
            Color dim = Theme.DIM.color();
            double foot = height - CAPTION / 2 - 1;
            Ink.text(
                    g,
                    Ink.fit(area.plot().up(), Ink.SMALL, legend - PADDING),
                    Ink.SMALL,
                    dim,
                    PADDING,
                    CAPTION / 2 + 2,
                    0);
            Ink.text(g, Readout.of(area.axes().left(), Unit.NUMBER), Ink.SMALL, dim, PADDING, foot, 0);
            Ink.text(g, Readout.of(area.axes().right(), Unit.NUMBER), Ink.SMALL, dim, width - PADDING, foot, 1);
            Ink.text(g, Ink.fit(area.plot().across(), Ink.SMALL, width - 90), Ink.SMALL, dim, width / 2, foot, 0.5);
        });
    }

    private Optional<PlotArea> shown() {
        return plot.map(own -> new PlotArea(
                own,
                new Rectangle2D.Double(
                        PADDING, CAPTION + 6, area().getWidth() - 2 * PADDING, area().getHeight() - 2 * CAPTION - 12)));
    }
}
