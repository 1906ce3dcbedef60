package dev.rosin.editor.canvas;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.plot.Plotter;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JComponent;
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
    private final Plotter plotter;
    private final KnobTarget knobTarget;
    private final CanvasKeys keys;
    private final Minimap map;
    private final Popups popups;
    private final Adding adding;
    private final Typing typing;
    private List<Action> selectionCommands = List.of();
    private Consumer<Point2D> paste = point -> {};
    private Runnable getIt = () -> {};
    private List<Object> shown = List.of();

    /** What was in sight as the patch opened. While it still is, and nothing is edited, the view follows the size. */
    private Rectangle2D untouched = new Rectangle2D.Double();

    private Indicators indicators = new Indicators(Scene.EMPTY, port -> port);

    public PatchCanvas(Document document, Monitor monitor, Plotter plotter, KnobTarget knobTarget) {
        this.plotter = plotter;
        this.knobTarget = knobTarget;
        this.document = document;
        this.monitor = monitor;
        view = new GraphView(this::drawOver, this::drawMoving, point -> Tips.at(scene(), document.patch(), point));
        pointer = new Pointer(this, view);
        popups = new Popups(this, this);
        adding = new Adding(this, document);
        typing = new Typing(this);
        add(view, DEFAULT_LAYER);
        map = new Minimap(view);
        setFocusable(true);
        // Its letters play notes or open a field, and an input method is slow to start.
        enableInputMethods(false);
        getAccessibleContext().setAccessibleName("Canvas");
        view.getGraphControl().addMouseListener(pointer);
        view.getGraphControl().addMouseMotionListener(pointer);
        view.getGraphControl().addMouseWheelListener(pointer);
        Widgets.onKey(this, "ESCAPE", this::escape);
        keys = new CanvasKeys(this);
        document.onChange(this::refresh);
        monitor.onChange(this::refresh);
        plotter.onChange(this::refresh);
        monitor.meters().onChange(view::repaint);
        refresh();
    }

    /** Gives the menus on the canvas the commands that they share with the window's. */
    public void offer(List<Action> onSelection, Consumer<Point2D> pasteAt) {
        selectionCommands = List.copyOf(onSelection);
        paste = pasteAt;
    }

    /** Says what a placeholder's "Get it" button does. */
    public void onGetIt(Runnable action) {
        getIt = action;
    }

    public Adding adding() {
        return adding;
    }

    public CanvasKeys keys() {
        return keys;
    }

    public KnobTarget knobTarget() {
        return knobTarget;
    }

    /** The overview, to be put beside the canvas. */
    public JComponent map() {
        return map;
    }

    /** Frames the selected modules as a group, and opens its name. */
    public void frame() {
        String name = Modules.freeName("Group", ModuleStyle.groups(document.patch())::containsKey);
        document.edit(
                "Frame",
                patch -> Modules.change(patch, document.selection(), module -> ModuleStyle.inGroup(module, name)));
        scene().groups().stream().filter(frame -> frame.name().equals(name)).forEach(typing::group);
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
        boolean follows = view.getWidth() == 0
                || (view.sight().equals(untouched) && document.toUndo().isEmpty() && !isDragging());
        view.setBounds(0, 0, getWidth(), getHeight());
        if (follows) {
            introduce();
        }
    }

    void getIt() {
        getIt.run();
    }

    Plotter plotter() {
        return plotter;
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
        view.show(SceneBuilder.of(document, monitor, plotter::of));
        indicators = new Indicators(scene(), port -> monitor.findings().behind(document.pathOf(port)));
        pointer.dim();
        getAccessibleContext()
                .setAccessibleDescription(document.selection().cable().stream()
                        .mapToObj(index -> document.patch().cables().get(index))
                        .map(cable -> "Cable from " + cable.from() + " to " + cable.to())
                        .findFirst()
                        .orElse(String.join(", ", document.selection().modules())));
        List<Object> now = List.of(document.openings(), document.trail());
        if (!now.equals(shown)) {
            shown = now;
            popups.close();
            pointer.abandon();
            introduce();
        }
    }

    /** Aims at a patch that has just been opened. */
    private void introduce() {
        view.introduce();
        untouched = view.sight();
    }

    private void drawOver(Graphics2D g) {
        if (scene().bounds().isEmpty()) {
            CanvasOverlay.invitation(g, view.toScene(view.middle()));
        }
        CanvasOverlay.draw(g, scene(), GraphView.detail(g));
    }

    private void drawMoving(Graphics2D g) {
        pointer.highlight().ifPresent(lit -> lit.draw(g, view.sight(), GraphView.detail(g)));
        indicators.draw(g, monitor.meters(), view.sight());
        pointer.draw(g);
        adding.draw(g, GraphView.detail(g));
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
