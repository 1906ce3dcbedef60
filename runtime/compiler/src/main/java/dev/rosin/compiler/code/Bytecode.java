package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.ScalarDialect;
import dev.rosin.compiler.dialect.VectorDialect;
import dev.rosin.compiler.graph.Rate;
import org.jspecify.annotations.Nullable;

/** A section compiled to JVM bytecode. What changes only at events is always scalar code: it serves one lane. */
public final class Bytecode implements Code {
    private final Pipeline events;
    private final Pipeline samples;

    /** What sums the mixes of a group, if this plays several voices at once. */
    private final @Nullable Pipeline sums;

    private final int voices;
    private final int stride;
    private final boolean mixesApart;

    private Bytecode(
            Pipeline events, Pipeline samples, @Nullable Pipeline sums, int voices, int stride, boolean mixesApart) {
        this.events = events;
        this.samples = samples;
        this.sums = sums;
        this.voices = voices;
        this.stride = stride;
        this.mixesApart = mixesApart;
    }

    /** Code that computes one sample of one voice at a time. */
    public static Bytecode scalar(Layout layout) {
        return scalar(layout, ScalarDialect.best());
    }

    static Bytecode scalar(Layout layout, ScalarDialect dialect) {
        Pipeline events = Pipeline.compile(layout, new Stages(layout, Rate.EVENT, ScalarDialect.CHECKED));
        return of(layout, events, dialect, dialect);
    }

    /**
     * The same section in vectors, which needs {@link VectorApi}. If they have more lanes than voices, the rest hold
     * the next samples, wherever no feedback loop is in the way. If that leaves too little, its stride is 1.
     *
     * @param layout its own, or its {@link Steady} one
     * @param voices 1, 4, 8 or 16, up to the lanes of the layout
     * @param lanes 4, 8 or 16: those of the layout, unless it plays one voice
     * @param percent how large its methods are, beside the usual size
     */
    public Bytecode vectorized(Layout layout, int voices, int lanes, int percent) {
        VectorDialect wide = VectorDialect.best(lanes, percent);
        try {
            return vectorized(layout, voices == 1 ? wide.scalar() : VectorDialect.best(voices, percent), wide);
        } catch (KernelClass.TooLongException e) {
            // The limits count the JIT's work. The bytes of a call differ with the JDK and the processor.
            return vectorized(layout, voices, lanes, percent * 2 / 3);
        }
    }

    Bytecode vectorized(Layout layout, Dialect narrow, Dialect wide) {
        return of(layout, events.copy(), narrow, wide);
    }

    private static Bytecode of(Layout layout, Pipeline events, Dialect narrow, Dialect wide) {
        Stages stages = new Stages(layout, Rate.SAMPLE, narrow, wide);
        int stride = stages.all().stream().mapToInt(Stages.Stage::stride).max().orElse(1);
        int voices = narrow.width();
        Pipeline sums = voices == 1 ? null : Pipeline.of(SumWriter.write(layout, wide));
        return new Bytecode(events, Pipeline.compile(layout, stages), sums, voices, stride, layout.mixesApart());
    }

    @Override
    public int voices() {
        return voices;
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
        state.steady &= ~(1 << lane);
        events.run(workspace, state, lane, 0, 1);
    }

    @Override
    public void run(Workspace workspace, Lanes state, int live, int from, int to) {
        if (sums == null) {
            workspace.mixes.note(state, live, mixesApart);
        } else {
            workspace.mixes.note(state, live, sums);
        }
        for (int rest = live; rest != 0; ) {
            int lane = Integer.numberOfTrailingZeros(rest) & -voices;
            samples.run(workspace, state, lane, from, to);
            rest &= -1 << (lane + voices);
        }
    }

    @Override
    public Bytecode copy() {
        return new Bytecode(events.copy(), samples.copy(), sums, voices, stride, mixesApart);
    }
}
