package dev.rosin.wiring;

import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.util.Optional;

/** How a macro turns a target over a range of that target's own. */
public record Scaling(Span macro, Span target) {
    /** The way from one value to another: in equal ratios for pitches and times above 0, and else on a line. */
    public record Span(double from, double to, boolean ratios) {
        public static Span of(double from, double to, Unit unit) {
            return new Span(from, to, (unit == Unit.HERTZ || unit == Unit.SECONDS) && from > 0 && to > 0);
        }

        public static Span of(Range range) {
            return of(range.min(), range.max(), range.unit());
        }

        /** The value at a share of the way, from 0 to 1. */
        public double at(double share) {
            if (share >= 1) {
                return to;
            }
            // The audio thread comes here for a host's macros, and StrictMath.pow allocates.
            return ratios ? from * StrictMath.exp(share * StrictMath.log(to / from)) : from + share * (to - from);
        }

        /** The share of the way at which a value lies, or that of the nearer end. */
        public double shareOf(double value) {
            double share = ratios
                    ? StrictMath.log(Math.max(0, value) / from) / StrictMath.log(to / from)
                    : (value - from) / (to - from);
            return from == to ? 0 : Math.max(0, Math.min(1, share));
        }
    }

    /**
     * The scaling that an export gives one of its targets, if any.
     *
     * @throws Failure if its range is not two numbers
     */
    public static Optional<Scaling> of(Export export, Range own, Jack target, Unit unit) {
        return export.rangeOf(target).map(Value::asItems).map(ends -> {
            if (ends.size() != 2) {
                throw new Failure("the range of " + target + " takes two numbers, as in [200, 4000]");
            }
            return new Scaling(
                    Span.of(own),
                    Span.of(
                            Quantities.parse(ends.get(0).asText(), unit),
                            Quantities.parse(ends.get(1).asText(), unit),
                            unit));
        });
    }

    public double toTarget(double value) {
        return target.at(macro.shareOf(value));
    }

    public double toMacro(double value) {
        return macro.at(target.shareOf(value));
    }

    /** A cable into the macro as one into the target, so that it moves that over as much of its range. */
    Wire scale(Wire wire) {
        if (wire.semitones() && !macro.ratios()) {
            return wire;
        }
        double share = macro.from() == macro.to() ? 0 : wire.amount() / length(macro, wire.semitones());
        return new Wire(wire.from(), wire.to(), share * length(target, target.ratios()), target.ratios(), wire.place());
    }

    private static double length(Span span, boolean inSemitones) {
        return inSemitones ? 12 * StrictMath.log(span.to() / span.from()) / StrictMath.log(2) : span.to() - span.from();
    }
}
