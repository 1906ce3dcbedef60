package dev.rosin.editor.plot;

import dev.rosin.api.Control;
import dev.rosin.api.Option;
import dev.rosin.api.Plot;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Changes a module's settings through the handles of its plot, as it was when the pointer went down. */
public final class PlotEditing {
    /** Finer than a pixel. */
    private static final MathContext DIGITS = new MathContext(4);

    private final Document document;
    private final Plotter plotter;
    private final PatchModule module;
    private final PlotArea area;
    private final Point2D grip;
    private final Optional<Plot.Handle> handle;

    public PlotEditing(Document document, Plotter plotter, PatchModule module, PlotArea area, Point2D grip) {
        this.document = document;
        this.plotter = plotter;
        this.module = module;
        this.area = area;
        this.grip = grip;
        handle = area.handleAt(grip);
    }

    public boolean holdsHandle() {
        return handle.isPresent();
    }

    /** All of one drag is one step. */
    public void dragTo(Point2D point) {
        handle.ifPresent(held -> {
            plotter.hold(module.id(), area.axes());
            set("Drag in " + module.id(), moved(module, held, grip, point, 0));
        });
    }

    public void finish() {
        plotter.release();
    }

    public void cancel() {
        set("", module);
        finish();
    }

    /** Removes the point at the pointer or, with none there, adds one; if the plot's points are items of lists. */
    public void addOrRemove() {
        List<Plot.Handle> points = area.plot().handles();
        if (points.isEmpty() || !points.stream().flatMap(PlotEditing::drags).allMatch(this::isOfList)) {
            return;
        }
        Plot.Handle near = handle.orElse(points.stream()
                .reduce((left, next) -> area.place(next).getX() <= grip.getX() ? next : left)
                .orElseThrow());
        PatchModule changed = module;
        for (Plot.Drag drag : drags(near).toList()) {
            List<Double> numbers = numbers(module, drag);
            if (handle.isEmpty()) {
                numbers.add(drag.item(), numbers.get(drag.item()));
            } else if (numbers.size() > 2) {
                numbers.remove(drag.item());
            }
            changed = withList(changed, drag, numbers);
        }
        int later = area.place(near).getX() <= grip.getX() ? 1 : 0;
        set(
                handle.isEmpty() ? "Add Point" : "Remove Point",
                handle.isEmpty() ? moved(changed, near, area.place(near), grip, later) : changed);
    }

    /** The module with a handle's settings moved. {@code later} is added to their places in lists. */
    private PatchModule moved(PatchModule start, Plot.Handle held, Point2D from, Point2D to, int later) {
        double before = area.across(from.getX());
        double after = area.across(to.getX());
        double rise = area.up(to.getY()) - area.up(from.getY());
        PatchModule across = held.across()
                .map(drag -> with(
                        start,
                        drag,
                        later,
                        held.x(),
                        value -> area.axes().logarithmic()
                                ? value * Math.pow(after / before, drag.scale())
                                : value + drag.scale() * (after - before)))
                .orElse(start);
        return held.up()
                .map(drag -> with(across, drag, later, held.y(), value -> value + drag.scale() * rise))
                .orElse(across);
    }

    /** {@code shown} stands for the value of a number option, which may be unset. */
    private PatchModule with(PatchModule start, Plot.Drag drag, int later, double shown, DoubleUnaryOperator change) {
        Optional<FacePort> port = portOf(drag);
        if (isOfList(drag)) {
            List<Double> numbers = numbers(start, drag);
            numbers.set(drag.item() + later, held(drag, change.applyAsDouble(numbers.get(drag.item()))));
            return withList(start, drag, numbers);
        }
        return port.map(own -> own.port() instanceof Control ? own.value(start) : shown)
                .map(value -> start.withSettings(JsonObjects.with(
                        start.settings(), drag.port().name(), Value.of(held(drag, change.applyAsDouble(value))))))
                .orElse(start);
    }

    private static double held(Plot.Drag drag, double value) {
        double stepped = drag.step() > 0 ? Math.rint(value / drag.step()) * drag.step() : value;
        double rounded = Double.isFinite(stepped)
                ? BigDecimal.valueOf(stepped).round(DIGITS).doubleValue()
                : 0;
        return Math.max(drag.least(), Math.min(drag.most(), rounded));
    }

    private boolean isOfList(Plot.Drag drag) {
        return drag.port() instanceof Option<?> option
                && option.kind() == Option.Kind.NUMBERS
                && drag.item() >= 0
                && drag.item() < numbers(module, drag).size();
    }

    private List<Double> numbers(PatchModule of, Plot.Drag drag) {
        List<Double> numbers = new ArrayList<>();
        if (portOf(drag)
                        .filter(port -> port.port() instanceof Option)
                        .map(port -> port.option(of))
                        .orElse(null)
                instanceof List<?> list) {
            list.forEach(number -> numbers.add((Double) number));
        }
        return numbers;
    }

    private Optional<FacePort> portOf(Plot.Drag drag) {
        return document.faces().of(module).port(drag.port().name());
    }

    private static PatchModule withList(PatchModule start, Plot.Drag drag, List<Double> numbers) {
        String name = drag.port().name();
        return start.withSettings(JsonObjects.with(
                start.settings(),
                name,
                Modules.list((Option<?>) drag.port(), numbers, JsonObjects.text(start.settings(), name))));
    }

    private static Stream<Plot.Drag> drags(Plot.Handle handle) {
        return Stream.concat(handle.across().stream(), handle.up().stream());
    }

    private void set(String step, PatchModule changed) {
        document.edit(
                step,
                this,
                patch -> Modules.change(
                        patch, Selection.ofModule(module.id()), now -> now.withSettings(changed.settings())));
    }
}
