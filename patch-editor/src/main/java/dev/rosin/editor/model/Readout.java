package dev.rosin.editor.model;

import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Values as the editor shows them. Each can be typed back in. */
public final class Readout {
    private static final MathContext DIGITS = new MathContext(4);

    private Readout() {}

    /** A number with its unit, such as "1.5 kHz" or "20 ms". */
    public static String of(double value, Unit unit) {
        double size = Math.abs(value);
        if (unit == Unit.HERTZ && size >= 1000) {
            return rounded(value / 1000) + " kHz";
        }
        if (unit == Unit.SECONDS && size > 0 && size < 1) {
            return rounded(value * 1000) + " ms";
        }
        return (rounded(value) + " " + unit.symbol()).strip();
    }

    public static String of(Range range) {
        return of(range.min(), range.unit()) + " to " + of(range.max(), range.unit());
    }

    /** A cable's amount, such as "×0.5" or "12 st"; or "500 Hz", where it adds that to a knob for a signal of 1. */
    public static String of(Cable cable, Port from, Port to) {
        if (cable.semitones()) {
            return of(cable.amount(), Unit.SEMITONES);
        }
        Unit unit = to instanceof Knob knob ? knob.range().unit() : Unit.NUMBER;
        boolean converts = (unit == Unit.HERTZ || unit == Unit.SECONDS)
                && !(from instanceof Output output && output.unit() == unit);
        return converts ? of(cable.amount(), unit) : "×" + rounded(cable.amount());
    }

    /** The same for a cable of a patch, whose ports may be missing. */
    public static String of(Cable cable, Patch patch, Faces faces) {
        Function<Jack, Port> port =
                jack -> faces.port(patch, jack).map(FacePort::port).orElse(Input.audio("missing"));
        return of(cable, port.apply(cable.from()), port.apply(cable.to()));
    }

    /** An input's or a knob's value in a module. A tempo stays one. */
    public static String of(FacePort port, PatchModule module) {
        double value = port.value(module);
        return isTempo(JsonObjects.text(module.settings(), port.name()))
                ? rounded(60 * value) + " bpm"
                : of(value, port.range().unit());
    }

    public static boolean isTempo(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT).endsWith("bpm");
    }

    /** Minutes and seconds. */
    public static String clock(double seconds) {
        return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
    }

    /** A number of things, such as "1 voice" or "2 voices". */
    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** An option's value in a module, as a patch spells it. */
    public static String ofOption(FacePort port, PatchModule module) {
        Option<?> option = (Option<?>) port.port();
        return JsonObjects.get(module.settings(), port.name())
                .map(value -> value.asItems().stream().map(Value::asText).collect(Collectors.joining(", ")))
                .orElseGet(() -> spell(option, port.preset().orElse(option.initial())));
    }

    private static String spell(Option<?> option, Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> spell(option, item)).collect(Collectors.joining(", "));
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Quantities.plain(number.getAsDouble()) : "";
        }
        if (value instanceof Optional<?> file) {
            return file.map(Object::toString).orElse("");
        }
        return option.choices().entrySet().stream()
                .filter(choice -> choice.getValue().equals(value))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> value instanceof Double number ? Quantities.plain(number) : value.toString());
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
