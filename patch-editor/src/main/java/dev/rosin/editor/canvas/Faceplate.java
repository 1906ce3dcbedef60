package dev.rosin.editor.canvas;

import dev.rosin.api.Option;
import dev.rosin.editor.look.Twist;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.Taper;
import dev.rosin.editor.plot.PlotEditing;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Optional;

/** The gestures on a module's face: on a knob, an option and a plot. */
final class Faceplate {
    private Faceplate() {}

    static Gesture turning(PatchCanvas canvas, Hit.OnKnob knob, MouseEvent press) {
        Patch start = canvas.document().patch();
        Twist twist = new Twist(
                new Taper(knob.port().range()), knob.port().value(knob.box().module()), press);
        return new Gesture() {
            @Override
            public void drag(MouseEvent event, Point2D point) {
                canvas.knobs().turn(knob.box().name(knob.port()), twist.follow(event), twist);
            }

            @Override
            public void cancel() {
                canvas.document().edit("", twist, now -> start);
            }
        };
    }

    /** A click switches a toggle, lists a choice, and opens any other option for typing. */
    static Gesture choosing(PatchCanvas canvas, Hit.OnOption hit, Point2D place) {
        Option<?> option = (Option<?>) hit.port().port();
        Jack name = hit.box().name(hit.port());
        canvas.document().select(Selection.ofModule(name.module()));
        return new Gesture() {
            @Override
            public void drag(MouseEvent event, Point2D point) {}

            @Override
            public void click() {
                if (hit.port().option(hit.box().module()) instanceof Boolean on) {
                    canvas.knobs().type(name, option, String.valueOf(!on));
                } else if (option.choices().isEmpty()) {
                    canvas.typing().value(hit.box(), hit.port());
                } else {
                    Point pixel = canvas.view().toPixel(place);
                    Widgets.menu(menu -> canvas.knobs().choose(menu, name, option))
                            .show(canvas, pixel.x, pixel.y);
                }
            }
        };
    }

    /** None unless the pointer is on a handle. */
    static Optional<Gesture> plotting(PatchCanvas canvas, Hit.OnPlot hit, Point2D grip) {
        PlotEditing editing =
                new PlotEditing(canvas.document(), canvas.plotter(), hit.box().module(), hit.area(), grip);
        if (!editing.holdsHandle()) {
            return Optional.empty();
        }
        canvas.document().select(Selection.ofModule(hit.box().id()));
        return Optional.of(new Gesture() {
            @Override
            public void drag(MouseEvent event, Point2D point) {
                editing.dragTo(point);
            }

            @Override
            public void drop(Point2D point) {
                editing.finish();
            }

            @Override
            public void cancel() {
                editing.cancel();
            }
        });
    }
}
