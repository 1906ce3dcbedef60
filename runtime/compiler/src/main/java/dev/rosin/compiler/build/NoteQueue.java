package dev.rosin.compiler.build;

import dev.rosin.api.Buffer;
import dev.rosin.api.Condition;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Signal;
import dev.rosin.compiler.graph.Node;
import java.util.List;

/** Puts the {@link NoteCode}s of one sample in a row, since a cable carries one at a time. */
final class NoteQueue {
    private static final int SIZE = 2048;

    /** With so many waiting, further starts are dropped, so that there is room for every end. */
    private static final int MOST_STARTS = SIZE / 4;

    private NoteQueue() {}

    /** An event that finds the queue empty goes out on its own sample. */
    static Signal merge(Memory memory, String name, List<Signal> codes) {
        if (codes.size() <= 1) {
            return codes.isEmpty() ? Signal.of(0) : codes.get(0);
        }
        Buffer ring = memory.buffer(name, Node.ONCE, SIZE);
        IntState taken = memory.intState(name + " taken", Node.ONCE, false);
        IntState given = memory.intState(name + " given", Node.ONCE, false);
        IntSignal end = given.value();
        Signal first = Signal.of(0);
        for (Signal code : codes) {
            IntSignal waiting = end.minus(taken.value());
            Condition joins = code.greaterThan(0)
                    .and(waiting.lessThan(MOST_STARTS))
                    .or(code.lessThan(0).and(waiting.lessThan(SIZE)));
            ring.write(end.and(SIZE - 1), code, joins);
            first = waiting.equalTo(0).select(code, first);
            end = joins.select(end.plus(1), end);
        }
        given.next(end);
        taken.next(end.equalTo(taken.value()).select(end, taken.value().plus(1)));
        return given.value()
                .equalTo(taken.value())
                .select(first, ring.at(taken.value().and(SIZE - 1)));
    }
}
