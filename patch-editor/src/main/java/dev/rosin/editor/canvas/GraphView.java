package dev.rosin.editor.canvas;

import com.formdev.flatlaf.util.UIScale;
import com.mxgraph.model.mxCell;
import com.mxgraph.model.mxGeometry;
import com.mxgraph.model.mxIGraphModel;
import com.mxgraph.swing.mxGraphComponent;
import com.mxgraph.swing.view.mxICellEditor;
import com.mxgraph.swing.view.mxInteractiveCanvas;
import com.mxgraph.util.mxPoint;
import com.mxgraph.view.mxCellState;
import com.mxgraph.view.mxGraph;
import com.mxgraph.view.mxGraphView;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.EventObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/**
 * Shows a scene through JGraphX, with a cell for each figure. JGraphX keeps the camera and finds what is in sight; the
 * figures draw themselves, and its own handlers are left out.
 */
final class GraphView extends mxGraphComponent {
    private static final double LEAST_ZOOM = 0.1;
    private static final double MOST_ZOOM = 3;
    private static final double FIT_MARGIN = 22;

    /** A patch that would fit only below this zoom is opened at the next one, where its labels can be read. */
    private static final double SMALLEST_OPENING = 0.55;

    private static final double READING_ZOOM = 0.7;
    /** Sockets, outlines and glows reach this far beyond a figure's bounds. */
    private static final double FRINGE = 12;

    private static final int DOT_PITCH = 40;

    private final Map<String, mxCell> cells = new HashMap<>();
    private final Consumer<Graphics2D> overlay;
    private final Consumer<Graphics2D> moving;
    private final Function<Point2D, Optional<String>> tips;
    private Scene scene = Scene.EMPTY;
    private Runnable moved = () -> {};

    /** All that stands still, as it was last drawn, and what it was drawn of. */
    private @Nullable BufferedImage still;

    private List<Object> drawn = List.of();
    private int changes;

    /**
     * {@code overlay} draws over the figures, {@code moving} draws what changes while the scene does not, and {@code
     * tips} gives a place's tooltip: all in the scene's units.
     */
    GraphView(Consumer<Graphics2D> overlay, Consumer<Graphics2D> moving, Function<Point2D, Optional<String>> tips) {
        super(new mxGraph() {
            /** It would spell out each figure whenever the camera moves. */
            @Override
            public String getLabel(Object cell) {
                return "";
            }

            @Override
            protected mxGraphView createGraphView() {
                return new mxGraphView(this) {
                    /** Figures write their own text. */
                    @Override
                    public void updateLabelBounds(mxCellState state) {}
                };
            }
        });
        this.overlay = overlay;
        this.moving = moving;
        this.tips = tips;
        setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
        setVerticalScrollBarPolicy(VERTICAL_SCROLLBAR_NEVER);
        setWheelScrollingEnabled(false);
        setFoldingEnabled(false);
        setAutoExtend(false);
        Widgets.pad(this, 0, 0);
        ToolTipManager.sharedInstance().registerComponent(graphControl);
    }

    /** Calls a listener whenever the camera or the scene has changed. */
    void onMove(Runnable listener) {
        moved = listener;
    }

    Scene scene() {
        return scene;
    }

    /** Brings the cells in line with a scene, and touches only those whose figure has changed. */
    void show(Scene next) {
        scene = next;
        mxIGraphModel model = graph.getModel();
        mxCell layer = (mxCell) graph.getDefaultParent();
        List<Figure> figures = next.figures();
        Set<String> gone = new HashSet<>(cells.keySet());
        figures.forEach(figure -> gone.remove(figure.key()));
        model.beginUpdate();
        try {
            gone.forEach(key -> model.remove(cells.remove(key)));
            for (int i = 0; i < figures.size(); i++) {
                Figure figure = figures.get(i);
                mxCell cell = cells.computeIfAbsent(figure.key(), key -> new mxCell());
                if (!figure.equals(cell.getValue())) {
                    Rectangle2D box = Scene.grown(figure.bounds(), FRINGE);
                    cell.setVertex(true);
                    cell.setValue(figure);
                    model.setGeometry(cell, new mxGeometry(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
                }
                if (i >= layer.getChildCount() || !layer.getChildAt(i).equals(cell)) {
                    model.add(layer, cell, i);
                }
            }
        } finally {
            model.endUpdate();
        }
        changes++;
        moved.run();
        graphControl.repaint();
    }

    /** Pixels for each of the scene's units. */
    double scale() {
        return graph.getView().getScale();
    }

    /** The scale, apart from the zoom of the whole interface. */
    double magnification() {
        return scale() / UIScale.getUserScaleFactor();
    }

    Point2D toScene(Point2D pixel) {
        mxPoint shift = graph.getView().getTranslate();
        return new Point2D.Double(pixel.getX() / scale() - shift.getX(), pixel.getY() / scale() - shift.getY());
    }

    Point toPixel(Point2D point) {
        mxPoint shift = graph.getView().getTranslate();
        return new Point((int) Math.round((point.getX() + shift.getX()) * scale()), (int)
                Math.round((point.getY() + shift.getY()) * scale()));
    }

    Point2D middle() {
        return new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0);
    }

    void pan(double dx, double dy) {
        aim(toScene(new Point()), new Point2D.Double(dx, dy), magnification());
    }

    /** Zooms, and keeps what is at a pixel where it is. */
    void zoomAt(Point2D pixel, double factor) {
        aim(toScene(pixel), pixel, magnification() * factor);
    }

    /** Shows all of the scene, at no more than its natural size. */
    void fit() {
        Rectangle2D all = Scene.grown(scene.bounds().orElse(new Rectangle2D.Double(0, 0, 0, 0)), FIT_MARGIN);
        double fitting =
                Math.min(getWidth() / all.getWidth(), getHeight() / all.getHeight()) / UIScale.getUserScaleFactor();
        Point2D pixel = scene.bounds().isPresent() ? middle() : new Point();
        aim(new Point2D.Double(all.getCenterX(), all.getCenterY()), pixel, Math.min(1, fitting));
    }

    /** Shows all of the scene if it can be read that way, and else its start. */
    void introduce() {
        fit();
        scene.bounds()
                .filter(all -> magnification() < SMALLEST_OPENING)
                .map(all -> Scene.grown(all, FIT_MARGIN))
                .ifPresent(all -> {
                    double spare = getHeight() - all.getHeight() * READING_ZOOM * UIScale.getUserScaleFactor();
                    aim(
                            new Point2D.Double(all.getX(), all.getY()),
                            new Point2D.Double(0, Math.max(0, spare / 2)),
                            READING_ZOOM);
                });
    }

    void centre(Point2D point) {
        aim(point, middle(), magnification());
    }

    /** The part of the scene that is shown. */
    Rectangle2D sight() {
        return new Line2D.Double(toScene(new Point()), toScene(new Point(getWidth(), getHeight()))).getBounds2D();
    }

    private void aim(Point2D point, Point2D pixel, double zoom) {
        double scale = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom)) * UIScale.getUserScaleFactor();
        graph.getView()
                .scaleAndTranslate(scale, pixel.getX() / scale - point.getX(), pixel.getY() / scale - point.getY());
        changes++;
        moved.run();
        graphControl.repaint();
    }

    /** The screen's own pixels for each of the scene's units, which tells how much can be made out. */
    static double detail(Graphics2D inSceneUnits) {
        return inSceneUnits.getTransform().getScaleX();
    }

    private Graphics2D inSceneUnits(Graphics graphics) {
        Graphics2D g = Ink.smooth(graphics);
        g.scale(scale(), scale());
        g.translate(
                graph.getView().getTranslate().getX(),
                graph.getView().getTranslate().getY());
        return g;
    }

    @Override
    protected void createHandlers() {}

    /** No cell is edited in place, and JGraphX's own editor is slow to make. */
    @Override
    protected mxICellEditor createCellEditor() {
        return new mxICellEditor() {
            @Override
            public @Nullable Object getEditingCell() {
                return null;
            }

            @Override
            public void startEditing(Object cell, EventObject trigger) {}

            @Override
            public void stopEditing(boolean cancel) {}
        };
    }

    @Override
    protected void installDoubleClickHandler() {}

    @Override
    protected void installKeyHandler() {}

    @Override
    protected void installFocusHandler() {}

    @Override
    protected void paintBackground(Graphics g) {
        g.setColor(Theme.CANVAS.color());
        g.fillRect(0, 0, getWidth(), getHeight());
        double pitch = DOT_PITCH * scale() * (magnification() < 0.3 ? 4 : 1);
        int dot = UIScale.scale(2);
        Point origin = toPixel(new Point());
        g.setColor(Theme.GRID.color());
        for (double x = origin.x % pitch; x < getWidth(); x += pitch) {
            for (double y = origin.y % pitch; y < getHeight(); y += pitch) {
                g.fillRect((int) x, (int) y, dot, dot);
            }
        }
    }

    @Override
    public mxInteractiveCanvas createCanvas() {
        return new mxInteractiveCanvas() {
            @Override
            public Object drawCell(mxCellState state) {
                Graphics2D ink = inSceneUnits(getGraphics());
                ((Figure) ((mxCell) state.getCell()).getValue()).draw(ink, detail(ink));
                ink.dispose();
                return state;
            }
        };
    }

    @Override
    protected mxGraphControl createGraphControl() {
        return new mxGraphControl() {
            /** The canvas has no edge and never scrolls, so the viewport stretches it to its own size. */
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(1, 1);
            }

            @Override
            public @Nullable String getToolTipText(MouseEvent event) {
                return tips.apply(toScene(event.getPoint())).orElse(null);
            }

            @Override
            public void paintComponent(Graphics graphics) {
                double density = ((Graphics2D) graphics).getTransform().getScaleX();
                int width = Math.max(1, (int) Math.ceil(getWidth() * density));
                int height = Math.max(1, (int) Math.ceil(getHeight() * density));
                BufferedImage image = still;
                if (image == null || image.getWidth() != width || image.getHeight() != height) {
                    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
                    still = image;
                }
                List<Object> now = List.of(changes, image, Theme.CANVAS.color());
                if (!now.equals(drawn)) {
                    drawn = now;
                    Graphics2D g = image.createGraphics();
                    g.scale(density, density);
                    g.setClip(0, 0, getWidth(), getHeight());
                    super.paintComponent(g);
                    g.dispose();
                }
                ((Graphics2D) graphics)
                        .drawImage(image, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
                Graphics2D ink = inSceneUnits(graphics);
                moving.accept(ink);
                ink.dispose();
            }

            @Override
            public void drawGraph(Graphics2D g, boolean labels) {
                super.drawGraph(g, labels);
                Graphics2D ink = inSceneUnits(g);
                overlay.accept(ink);
                ink.dispose();
            }
        };
    }
}
