package dev.rosin.editor.canvas;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.plot.PlotEditing;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Turns the mouse's events on the canvas into gestures. */
final class Pointer extends MouseAdapter {
    /** A press that strays fewer pixels than this is still a click. */
    private static final int SLACK = 3;

    /** A pointer that only passes over something does not light it. */
    private static final int RESTING_MILLISECONDS = 350;

    private static final double ZOOM_A_NOTCH = 1.15;
    private static final double PIXELS_A_NOTCH = 50;

    private final PatchCanvas canvas;
    private final GraphView view;
    private @Nullable Gesture gesture;
    private boolean dragging;
    private Point pressedAt = new Point();
    private Optional<Point> place = Optional.empty();
    private Optional<Highlight> highlight = Optional.empty();
    private final Timer resting = new Timer(RESTING_MILLISECONDS, event -> light());

    Pointer(PatchCanvas canvas, GraphView view) {
        this.canvas = canvas;
        this.view = view;
        resting.setRepeats(false);
    }

    /** The pixel that the pointer is on, if it is over the canvas. */
    Optional<Point> place() {
        return place;
    }

    boolean isDragging() {
        return gesture != null && dragging;
    }

    Optional<Highlight> highlight() {
        return highlight;
    }

    /** Puts out what is lit, as when the scene has changed. */
    void dim() {
        resting.stop();
        if (highlight.isPresent()) {
            highlight = Optional.empty();
            view.repaint();
        }
    }

    void draw(Graphics2D g) {
        if (gesture != null && dragging) {
            gesture.draw(g);
        }
    }

    /** Ends a drag, and takes back what it did. */
    void cancel() {
        if (gesture != null && dragging) {
            gesture.cancel();
        }
        abandon();
    }

    /** Forgets a gesture whose patch is no longer shown. */
    void abandon() {
        gesture = null;
        view.repaint();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.takeKeys();
        dim();
        if (gesture != null) {
            cancel();
            return;
        }
        place = Optional.of(event.getPoint());
        pressedAt = event.getPoint();
        dragging = false;
        Point2D point = view.toScene(pressedAt);
        Hit hit = view.scene().hit(point);
        if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
            new CanvasMenu(canvas, hit instanceof Hit.OnPlot plot ? new Hit.OnModule(plot.box()) : hit, point)
                    .show(event.getComponent(), event.getX(), event.getY());
        } else if (SwingUtilities.isMiddleMouseButton(event) || event.isAltDown()) {
            gesture = (drag, now) -> {
                Point grip = view.toPixel(point);
                view.pan(drag.getX() - grip.x, drag.getY() - grip.y);
            };
        } else if (isOnGetIt(hit, point) && event.getClickCount() == 1) {
            canvas.getIt();
        } else {
            gesture = begin(hit, event, point);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        place = Optional.of(event.getPoint());
        dragging |= pressedAt.distance(event.getPoint()) >= UIScale.scale(SLACK);
        if (gesture != null && dragging) {
            gesture.drag(event, view.toScene(event.getPoint()));
            view.repaint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Gesture ending = gesture;
        Point2D point = view.toScene(event.getPoint());
        abandon();
        if (ending == null) {
            return;
        }
        if (dragging) {
            ending.drop(point);
        } else if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
            open(view.scene().hit(point), point);
        } else {
            ending.click();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        place = Optional.of(event.getPoint());
        Hit hit = view.scene().hit(view.toScene(event.getPoint()));
        if (highlight.isPresent()) {
            light();
        } else {
            resting.restart();
        }
        boolean cable = isOnGetIt(hit, view.toScene(event.getPoint()))
                || hit instanceof Hit.OnJack
                || hit instanceof Hit.OnCable
                || hit instanceof Hit.OnOption;
        boolean carried = (hit instanceof Hit.OnKnob knob && knob.part() == Hit.OnKnob.Part.NAME)
                || (hit instanceof Hit.OnPlot plot
                        && plot.area().handleAt(view.toScene(event.getPoint())).isPresent());
        int cursor = cable
                ? Cursor.HAND_CURSOR
                : carried
                        ? Cursor.MOVE_CURSOR
                        : hit instanceof Hit.OnKnob ? Cursor.N_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR;
        event.getComponent().setCursor(Cursor.getPredefinedCursor(cursor));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        dim();
        place = Optional.empty();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        double notches = -event.getPreciseWheelRotation();
        double pixels = notches * PIXELS_A_NOTCH * UIScale.getUserScaleFactor();
        if (event.isControlDown() || event.isMetaDown()) {
            view.zoomAt(event.getPoint(), Math.pow(ZOOM_A_NOTCH, notches));
        } else {
            view.pan(event.isShiftDown() ? pixels : 0, event.isShiftDown() ? 0 : pixels);
        }
    }

    private void light() {
        Optional<Highlight> next = place.filter(any -> gesture == null)
                .flatMap(pixel -> Highlight.of(view.scene(), view.scene().hit(view.toScene(pixel))));
        if (!next.equals(highlight)) {
            highlight = next;
            view.repaint();
        }
    }

    private Gesture begin(Hit hit, MouseEvent press, Point2D point) {
        boolean modified = press.isShiftDown() || press.isControlDown() || press.isMetaDown();
        if (hit instanceof Hit.OnJack jack) {
            return Patching.from(canvas, jack, modified);
        }
        if (hit instanceof Hit.OnCable on) {
            return Patching.pulling(canvas, on.curve(), on.curve().isNearerToInput(point));
        }
        if (hit instanceof Hit.OnKnob knob) {
            canvas.document().select(Selection.ofModule(knob.box().id()));
            return knob.part() == Hit.OnKnob.Part.NAME
                    ? new Carrying(canvas.knobTarget(), knob.box().name(knob.port()))
                    : Faceplate.turning(canvas, knob, press);
        }
        if (hit instanceof Hit.OnOption option) {
            return Faceplate.choosing(canvas, option, point);
        }
        if (hit instanceof Hit.OnPlot plot) {
            return Faceplate.plotting(canvas, plot, point)
                    .orElseGet(() ->
                            new Moving(canvas, Selection.ofModule(plot.box().id()), modified, point));
        }
        if (hit instanceof Hit.OnGroup group) {
            return new Moving(canvas, group.frame().selection(), modified, point);
        }
        if (hit instanceof Hit.OnModule module) {
            return new Moving(canvas, Selection.ofModule(module.box().id()), modified, point);
        }
        return hit instanceof Hit.OnNote note
                ? new Moving(canvas, Selection.ofNote(note.box().index()), modified, point)
                : new Banding(canvas, modified, point);
    }

    private boolean isOnGetIt(Hit hit, Point2D point) {
        return hit instanceof Hit.OnModule module
                && view.scale() / UIScale.getUserScaleFactor() >= ModulePainter.LEGIBLE
                && module.box().getIt().filter(button -> button.contains(point)).isPresent();
    }

    /** A double click. */
    private void open(Hit hit, Point2D point) {
        Typing typing = canvas.typing();
        if (hit instanceof Hit.OnKnob knob && knob.part() == Hit.OnKnob.Part.DIAL) {
            canvas.knobs().reset(knob.box().name(knob.port()));
        } else if (hit instanceof Hit.OnKnob knob) {
            typing.value(knob.box(), knob.port());
        } else if (hit instanceof Hit.OnModule module
                && canvas.document().canStepInto(module.box().id())) {
            canvas.document().stepInto(module.box().id());
        } else if (hit instanceof Hit.OnModule module) {
            typing.name(module.box());
        } else if (hit instanceof Hit.OnOption option) {
            Faceplate.choosing(canvas, option, point).click();
        } else if (hit instanceof Hit.OnPlot plot) {
            new PlotEditing(canvas.document(), canvas.plotter(), plot.box().module(), plot.area(), point).addOrRemove();
        } else if (hit instanceof Hit.OnGroup group) {
            typing.group(group.frame());
        } else if (hit instanceof Hit.OnCable cable) {
            typing.amount(cable.curve(), point);
        } else if (hit instanceof Hit.OnNote note) {
            typing.note(note.box());
        } else if (hit instanceof Hit.Nothing) {
            canvas.adding().ask(point, "", Optional.empty());
        }
    }
}
