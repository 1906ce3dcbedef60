package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Rate;
import java.util.Optional;

/** A section compiled to JVM bytecode. What changes only at events is always scalar code: it serves one lane. */
public final class Bytecode implements Code {
    private final Layout layout;
    private final Pipeline events;
    private final Pipeline samples;
    private final boolean vector;
    private final int stride;

    private Bytecode(Layout layout, Pipeline events, Pipeline samples, boolean vector, int stride) {
        this.layout = layout;
        this.events = events;
        this.samples = samples;
        this.vector = vector;
        this.stride = stride;
    }

    /** Code that computes one voice at a time. */
    public static Bytecode scalar(Layout layout) {
        Dialect dialect = new ScalarDialect();
        return new Bytecode(
                layout,
                Pipeline.compile(layout, Rate.EVENT, dialect),
                Pipeline.compile(layout, Rate.SAMPLE, dialect),
                false,
                1);
    }

    /**
     * The same section with a voice in each of its layout's 4, 8 or 16 lanes, in methods of so many percent of the
     * usual size. It needs {@link VectorApi}.
     */
    public Bytecode vectorized(int percent) {
        return vectorized(new VectorDialect(layout.lanes(), percent, VectorApi.canGather()));
    }

    Bytecode vectorized(VectorDialect dialect) {
        return new Bytecode(layout, events.copy(), Pipeline.compile(layout, Rate.SAMPLE, dialect), true, 1);
    }

    /**
     * The same section one voice at a time, with consecutive samples in 4, 8 or 16 lanes wherever no feedback loop is
     * in the way; or nothing, if that leaves too little. It needs {@link VectorApi}.
     */
    public Optional<Bytecode> alongTime(int lanes, int percent) {
        return Pipeline.alongTime(layout, new VectorDialect(lanes, percent, VectorApi.canGather()))
                .map(pipeline -> new Bytecode(layout, events.copy(), pipeline, false, lanes));
    }

    @Override
    public int stride() {
        return stride;
    }

    /** How many methods the sample loop was split into. */
    public int methods() {
        return samples.methods();
    }

    @Override
    public void prepare(Workspace workspace, Lanes state, int lane) {
        events.run(workspace, state, lane, 0, 1);
    }

    @Override
    public void run(Workspace workspace, Lanes state, int live, int from, int to) {
        for (int rest = vector ? 1 : live; rest != 0; rest &= rest - 1) {
            samples.run(workspace, state, Integer.numberOfTrailingZeros(rest), from, to);
        }
    }

    @Override
    public Bytecode copy() {
        return new Bytecode(layout, events.copy(), samples.copy(), vector, stride);
    }
}
