package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.Condition;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Signal;
import dev.rosin.term.Term;
import java.util.ArrayList;
import java.util.List;

/** A buffer while its module is built: the reads and writes of one sample. */
final class BufferUses implements Buffer {
    private final Source.Past past;
    private final int size;
    private final List<Signal> reads = new ArrayList<>();
    private final List<Object> writes = new ArrayList<>();

    BufferUses(Source.Past past, int size) {
        this.past = past;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Signal at(IntSignal index) {
        reads.add(Term.real(past, index.clamp(0, size - 1)));
        return reads.get(reads.size() - 1);
    }

    @Override
    public void write(IntSignal index, Signal value, Condition when) {
        IntSignal spare = IntSignal.of(size);
        writes.add(Term.of(value));
        writes.add(when.and(index.atLeast(0)).select(index.min(spare), spare));
    }

    /** Call it once the module is built. */
    void close() {
        if (!writes.isEmpty()) {
            past.write(writes, reads);
        }
    }
}
