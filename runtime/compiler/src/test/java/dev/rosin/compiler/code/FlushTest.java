package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.graph.Denormals;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import dev.rosin.term.Op;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlushTest {
    private static final int BLOCKS = 10;

    /** The longest of these loops is cut into methods that take turns, so its state passes through memory. */
    @ParameterizedTest
    @CsvSource({"0.8, 0, 0", "0.6, 0, 0", "-0.2, 0, 0", "0.02, 0, 5", "0.6, 1200, 0"})
    void aDecayReachesZeroAndOnlyASteepOneMeetsADenormal(float pole, int negations, int mostDenormals) {
        SmallGraph graph = new SmallGraph();
        int state = graph.add(Kind.STATE, Type.FLOAT, 0);
        int next = graph.compute(Op.MULTIPLY_ADD, state, graph.constant(pole), graph.signal);
        for (int i = 0; i < negations; i++) {
            next = graph.compute(Op.NEGATE, next);
        }
        graph.add(Kind.STORE, Type.NONE, 0, state, next);
        graph.add(Kind.SEND, Type.NONE, 1, next);
        Layout layout = new Layout(Denormals.flush(graph.build()), Timing.PLAIN, 1);
        float[] impulse = new float[BLOCKS * Plan.FRAMES];
        impulse[3] = 1;

        float[] tail = SmallGraph.play(layout, Bytecode.scalar(layout), BLOCKS, impulse);

        assertThat(tail).isEqualTo(SmallGraph.play(layout, new Interpreter(layout), BLOCKS, impulse));
        assertThat(tail[4]).isEqualTo(pole);
        assertThat(tail[tail.length - 1]).isZero();
        assertThat(IntStream.range(0, tail.length).filter(i -> tail[i] != 0 && Math.abs(tail[i]) < Float.MIN_NORMAL))
                .hasSizeLessThanOrEqualTo(mostDenormals);
    }
}
