package dev.rosin.editor.canvas;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Selection;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;

/** The shown patch, to look at and to edit. */
public final class PatchCanvas extends JLayeredPane {
    /** A cable this near to the pointer takes a module that is dropped. */
    private static final double INSERT_REACH = 22;

    private final Document document;
    private final Monitor monitor;
    private final GraphView view;
    private final Pointer pointer;
    private final Minimap map;
    private final Popups popups;
    private final Adding adding;
    private final Typing typing;
    private List<Action> selectionCommands = List.of();
    private Consumer<Point2D> paste = point -> {};
    private List<Object> shown = List.of();
    private boolean isNew = true;

    public PatchCanvas(Document document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        view = new GraphView(this::drawOver, point -> Tips.at(scene(), document.patch(), point));
        pointer = new Pointer(this, view);
        popups = new Popups(this, this);
        adding = new Adding(this, document);
        typing = new Typing(this);
        add(view, DEFAULT_LAYER);
        map = new Minimap(view);
        add(map, PALETTE_LAYER);
        view.onMove(map::follow);
        setFocusable(true);
        getAccessibleContext().setAccessibleName("Canvas");
        view.getGraphControl().addMouseListener(pointer);
        view.getGraphControl().addMouseMotionListener(pointer);
        view.getGraphControl().addMouseWheelListener(pointer);
        Widgets.onKey(this, "ESCAPE", this::escape);
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, -1), "DOWN", new Point(0, 1))
                .forEach((key, way) -> Widgets.onKey(this, key, () -> nudge(way)));
        document.onChange(this::refresh);
        monitor.onChange(this::refresh);
        refresh();
    }

    /** Gives the menus on the canvas the commands that they share with the window's. */
    public void offer(List<Action> onSelection, Consumer<Point2D> pasteAt) {
        selectionCommands = List.copyOf(onSelection);
        paste = pasteAt;
    }

    public Adding adding() {
        return adding;
    }

    /** Whether a drag is under way. Other edits must wait for its end. */
    public boolean isDragging() {
        return pointer.isDragging();
    }

    public void fit() {
        view.fit();
    }

    public void zoom(double factor) {
        view.zoomAt(view.middle(), factor);
    }

    /** Moves the view by some pixels. */
    public void pan(double dx, double dy) {
        view.pan(dx, dy);
    }

    /** The point of the patch that is under the pointer or, if that is elsewhere, in the middle of the canvas. */
    public Point2D here() {
        return view.toScene(pointer.place().map(Point2D.class::cast).orElse(view.middle()));
    }

    /** The point of the patch under a pixel of any component, if that is over the canvas. */
    public Optional<Point2D> placeOf(Component source, Point pixel) {
        return Optional.of(SwingUtilities.convertPoint(source, pixel, this))
                .filter(this::contains)
                .map(view::toScene);
    }

    public void addNote() {
        typing.newNote(here());
    }

    /** Opens the name of the selected module, or the text of the selected note. */
    public void rename() {
        document.selection()
                .single()
                .flatMap(scene()::module)
                .ifPresentOrElse(
                        typing::name,
                        () -> scene().notes().stream()
                                .filter(NoteBox::selected)
                                .findFirst()
                                .ifPresent(typing::note));
    }

    /** Takes the keyboard, and with it what was typed in a field on the canvas. */
    public void takeKeys() {
        popups.leave();
        requestFocusInWindow();
    }

    @Override
    public void doLayout() {
        view.setBounds(0, 0, getWidth(), getHeight());
        Dimension size = map.getPreferredSize();
        int margin = UIScale.scale(Modules.GRID);
        map.setBounds(getWidth() - size.width - margin, getHeight() - size.height - margin, size.width, size.height);
        map.follow();
        if (isNew) {
            introduce();
        }
    }

    Document document() {
        return document;
    }

    Monitor monitor() {
        return monitor;
    }

    Knobs knobs() {
        return new Knobs(document, monitor);
    }

    GraphView view() {
        return view;
    }

    Scene scene() {
        return view.scene();
    }

    Popups popups() {
        return popups;
    }

    Typing typing() {
        return typing;
    }

    List<Action> selectionCommands() {
        return selectionCommands;
    }

    void paste(Point2D point) {
        paste.accept(point);
    }

    /** Shows an output in the scopes. */
    void watch(Hit.OnJack output) {
        // A scope has nothing to show of notes.
        if (!output.port().port().carriesNotes()) {
            monitor.watch(Optional.of(new Monitor.Probe(output.name().toString(), document.pathOf(output.name()))));
        }
    }

    /** The cable that a module would be put into if it were dropped at a point. */
    Optional<CableCurve> cableFor(Face face, Point2D point) {
        return scene().cableNear(point, INSERT_REACH).filter(cable -> Cables.fitsInto(face, cable.notes()));
    }

    /** Pans as little as it takes to bring a module into sight, or at least its top. */
    void reveal(String id) {
        scene().module(id).ifPresent(box -> {
            Rectangle2D all = Scene.grown(box.bounds(), 2 * Modules.GRID);
            Point first = view.toPixel(new Point2D.Double(all.getX(), all.getY()));
            Point last = view.toPixel(new Point2D.Double(all.getMaxX(), all.getMaxY()));
            view.pan(
                    Math.max(-first.x, Math.min(0, getWidth() - last.x)),
                    Math.max(-first.y, Math.min(0, getHeight() - last.y)));
        });
    }

    private void refresh() {
        view.show(SceneBuilder.of(document, monitor));
        List<Object> now = List.of(document.openings(), document.trail());
        if (!now.equals(shown)) {
            shown = now;
            popups.close();
            pointer.abandon();
            introduce();
        }
    }

    /** Aims at a patch that has just been opened, or does so once there is a size. */
    private void introduce() {
        isNew = getWidth() == 0;
        view.introduce();
    }

    private void drawOver(Graphics2D g) {
        if (scene().bounds().isEmpty()) {
            CanvasOverlay.invitation(g, view.toScene(view.middle()));
        }
        CanvasOverlay.draw(g, scene(), GraphView.detail(g));
        pointer.draw(g);
        adding.draw(g, GraphView.detail(g));
    }

    private void nudge(Point way) {
        Selection selection = document.selection();
        if (selection.hasBoxes() && !isDragging()) {
            document.edit(
                    "Move",
                    selection,
                    patch -> Modules.move(patch, selection, way.getX() * Modules.GRID, way.getY() * Modules.GRID));
        } else {
            view.pan(-way.getX() * getWidth() / 10, -way.getY() * getHeight() / 10);
        }
    }

    /** Backs out of one thing: a drag, MIDI learn, the selection, or a subpatch. */
    private void escape() {
        if (isDragging()) {
            pointer.cancel();
        } else if (monitor.learning().isPresent()) {
            monitor.learn(Optional.empty());
        } else if (!document.selection().equals(Selection.NOTHING)) {
            document.select(Selection.NOTHING);
        } else if (!document.trail().isEmpty()) {
            document.stepOutTo(document.trail().size() - 1);
        }
    }
}
