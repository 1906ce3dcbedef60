package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Quantities;
import java.util.List;
import java.util.Optional;

/**
 * One of a patch's macros, with all that it turns.
 *
 * @param targets none if its modules are missing; it still has its place among the macros
 */
public record WiredMacro(String name, Range range, double value, List<Target> targets) {
    /** A port of an instance, with the scalings on the way to it, the outermost first. */
    public record Target(String instance, Control port, List<Scaling> scalings) {
        /** What it is set to by a value of the macro. It allocates nothing. */
        public float valueAt(double macro) {
            double value = macro;
            for (int i = 0; i < scalings.size(); i++) {
                value = scalings.get(i).toTarget(value);
            }
            Range range = port.range();
            return (float) (port instanceof Knob ? Math.max(range.min(), Math.min(range.max(), value)) : value);
        }
    }

    /** The macro that an export is, if it is one. */
    static Optional<WiredMacro> of(Export export, Socket socket) {
        if (socket.isUnknown()) {
            return Optional.of(new WiredMacro(export.name(), new Range(Unit.NUMBER, 0, 1, 0), 0, List.of()))
                    .filter(missing -> Macros.isBounded(export));
        }
        return Macros.rangeOf(export, socket.port())
                .filter(range -> !socket.targets().isEmpty())
                .map(range -> {
                    Socket.Target first = socket.targets().get(0);
                    return new WiredMacro(
                            export.name(),
                            range,
                            (Double) first.setting()
                                    .orElse(((Control) first.port()).range().initial()),
                            socket.targets().stream()
                                    .map(target ->
                                            new Target(target.instance(), (Control) target.port(), target.scalings()))
                                    .toList());
                });
    }

    /** The way from its least value to its greatest, which a host sees as 0 to 1. */
    public Scaling.Span span() {
        return Scaling.Span.of(range);
    }

    public double share() {
        return span().shareOf(value);
    }

    /** The setting that puts it at a share of that way. There is none for NaN, or if it leads nowhere. */
    public Optional<Adjustment> at(double share) {
        return Double.isNaN(share) || targets.isEmpty()
                ? Optional.empty()
                : Optional.of(new Adjustment(new Jack("", name), Quantities.plain(span().at(share))));
    }
}
