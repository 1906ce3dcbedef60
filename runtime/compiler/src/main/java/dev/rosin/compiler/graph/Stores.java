package dev.rosin.compiler.graph;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a graph's nodes refer to by their details. */
public record Stores(
        List<Parameter> parameters, List<Cell> cells, List<Line> lines, List<Area> buffers, List<float[]> tables) {
    /** A value that can be turned while the graph runs. Its name stays the same when a patch is edited. */
    public record Parameter(String name, float value) {
        /** Written out for a quick start, as in {@link dev.rosin.patch.Jack}. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Parameter that && name.equals(that.name) && Float.compare(value, that.value) == 0;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /**
     * A named state.
     *
     * @param initial its bits at the start of a note
     * @param flushed whether it is in a feedback loop, and so is rounded as {@link Denormals} says
     */
    public record Cell(String module, String name, Type type, int initial, Use use, boolean flushed) {
        public Cell(String module, String name, Type type, int initial, Use use) {
            this(module, name, type, initial, use, false);
        }

        Cell asFlushed() {
            return new Cell(module, name, type, initial, use, true);
        }
    }

    /** Who reads a cell. */
    public enum Use {
        /** The graph itself. */
        STATE,
        /** The engine, which then clears it: the bits of a voice's peak magnitude. */
        METER,
        /** The editor: the bits of the last value at the port that it is named for. */
        GAUGE
    }

    /** A named delay line, which can be read up to {@code longest} samples back. */
    public record Line(String module, String name, int longest) {}

    /**
     * A named buffer. One float more follows its {@code size}, to take the writes that are not to count.
     *
     * @param holds for how many samples what went into it may still come out
     */
    public record Area(String module, String name, int size, int holds, Optional<Routine> routine) {}
}
