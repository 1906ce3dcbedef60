package dev.rosin.cli;

import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.compiler.Program;
import dev.rosin.io.Failure;
import dev.rosin.patch.Quantities;
import dev.rosin.wiring.Adjustment;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as people type them, in any locale. */
final class Converters {
    private Converters() {}

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' is not a path: "
                    + (e.getReason().contains("unmappable")
                            ? "this locale lacks some of its letters; set LC_ALL=C.UTF-8"
                            : e.getReason().toLowerCase(Locale.ROOT)));
        }
    }

    /** A sample rate, such as 44100 or 44.1k. */
    static final class SampleRate implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) Math.round(number(text, Program.RATES));
        }
    }

    /** A length, of up to a day. */
    static final class Seconds implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text, new Range(Unit.SECONDS, 0, TakeOptions.LONGEST_SECONDS, 0));
        }
    }

    /** A device's buffer. */
    static final class BufferFrames implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) number(text, new Range(Unit.NUMBER, 16, 8192, 16));
        }
    }

    /** Milliseconds, as seconds. */
    static final class ControlDelay implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text.replaceFirst("(?i) *ms$", ""), new Range(Unit.NUMBER, 0, 1000, 0)) / 1000;
        }
    }

    /** A sample format. */
    static final class Bits implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return oneOf(text, "16", "24", "32");
        }
    }

    /** A vector's width. */
    static final class LaneCount implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return oneOf(text, "4", "8", "16");
        }
    }

    /** A number of threads. */
    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) number(text, new Range(Unit.NUMBER, 1, 1024, 1));
        }
    }

    /** MODULE.PORT=VALUE. */
    static final class Setting implements ITypeConverter<Adjustment> {
        @Override
        public Adjustment convert(String text) {
            return asUsage(() -> Adjustment.parse(text));
        }
    }

    static double number(String text, Range range) {
        double value = asUsage(() -> Quantities.parse(text, range.unit()));
        if (!range.contains(value)) {
            throw new TypeConversionException(text + " is not from " + Quantities.format(range));
        }
        return value;
    }

    private static int oneOf(String text, String... allowed) {
        if (!List.of(allowed).contains(text.strip())) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", allowed));
        }
        return Integer.parseInt(text.strip());
    }

    private static <T> T asUsage(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Failure e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
