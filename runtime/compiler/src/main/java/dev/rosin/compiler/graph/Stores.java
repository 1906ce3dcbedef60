package dev.rosin.compiler.graph;

import java.util.List;
import java.util.Optional;

/** All that a graph's nodes refer to by their details. */
public record Stores(
        List<Parameter> parameters, List<Cell> cells, List<Line> lines, List<Area> buffers, List<float[]> tables) {
    /** A value that can be turned while the graph runs. Its name stays the same when a patch is edited. */
    public record Parameter(String name, float value) {}

    /**
     * A named state.
     *
     * @param initial its bits at the start of a note
     * @param meter whether it holds the bits of a voice's peak magnitude, for the engine to read and clear
     */
    public record Cell(String module, String name, Type type, int initial, boolean meter) {}

    /** A named delay line, which can be read up to {@code longest} samples back. */
    public record Line(String module, String name, int longest) {}

    /**
     * A named buffer. One float more follows its {@code size}, to take the writes that are not to count.
     *
     * @param holds for how many samples what went into it may still come out
     */
    public record Area(String module, String name, int size, int holds, Optional<Routine> routine) {}
}
