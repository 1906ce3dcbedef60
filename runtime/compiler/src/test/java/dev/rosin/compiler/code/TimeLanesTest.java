package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLanesTest {
    private final SmallGraph graph = new SmallGraph();

    @Test
    void whatFeedsALoopGoesAlongTimeAndTheLoopDoesNot() {
        int shaped = shape(graph.signal, 20);
        int state = loop(0, shaped);
        List<Stages.Stage> stages = stagesFor(state);

        assertThat(stages).extracting(Stages.Stage::alongTime).containsExactly(true, false);
        assertThat(stages.get(0).nodes()).contains(shaped);
        assertThat(stages.get(1).nodes()).contains(state);
    }

    @Test
    void aFewOperationsBetweenTwoLoopsStayWithThem() {
        Layout layout = graph.sending(loop(1, shape(loop(0, graph.signal), 4)), Timing.PLAIN);

        assertThat(Bytecode.scalar(layout).alongTime(8, 100)).isEmpty();
    }

    @Test
    void aDelayOfOneSampleIsNoLoopButEndsAStage() {
        int delayed = delay(0, shape(graph.signal, 10));
        List<Stages.Stage> stages = stagesFor(shape(delayed, 10));

        assertThat(stages).extracting(Stages.Stage::alongTime).containsExactly(true, true);
        assertThat(stages.get(0).nodes()).contains(delayed);
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "4, 2", "4, 8", "8, 4", "8, 64", "16, 2", "16, 8", "16, 16"})
    void envelopesRampsAndDelaysKeepTheirBitsFromBlockToBlock(int lanes, int envelopeStep) {
        int start = graph.add(Kind.ENVELOPE, Type.FLOAT, 0);
        int rise = graph.compute(Op.SUBTRACT, graph.add(Kind.ENVELOPE, Type.FLOAT, 1), start);
        int envelope = graph.compute(Op.MULTIPLY_ADD, rise, graph.add(Kind.RAMP, Type.FLOAT, envelopeStep), start);
        int late = delay(1, delay(0, shape(envelope, 20)));
        int echo = graph.add(Kind.READ, Type.FLOAT, 0, graph.add(Kind.CONSTANT, Type.INT, 3));
        graph.add(Kind.WRITE, Type.NONE, 0, late);
        Layout layout = graph.sending(shape(graph.compute(Op.ADD, echo, late), 20), new Timing(1, envelopeStep));

        assertThatItKeepsItsBits(layout, lanes);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void aCounterIsNoLoopAndWrapsAsItDid(int lanes) {
        int count = graph.add(Kind.STATE, Type.INT, 2);
        int next = graph.whole(Op.INT_ADD, graph.whole(Op.BITS, graph.add(Kind.NOTE, Type.FLOAT, 0)), count);
        graph.add(Kind.STORE, Type.NONE, 2, count, next);
        int both = graph.compute(Op.ADD, graph.compute(Op.TO_FLOAT, count), graph.compute(Op.TO_FLOAT, next));
        Layout layout = graph.sending(both, Timing.PLAIN);

        assertThat(stagesOf(layout)).extracting(Stages.Stage::alongTime).containsExactly(true);
        assertThatItKeepsItsBits(layout, lanes);
    }

    @ParameterizedTest
    @CsvSource({"63, false", "64, true", "65, true", "100, true"})
    void aLoopGoesAlongTimeIfItsDelayIsNoShorterThanABlock(int delay, boolean alongTime) {
        int echo = graph.add(Kind.READ, Type.FLOAT, 0, graph.add(Kind.CONSTANT, Type.INT, delay));
        int fedBack = graph.compute(Op.MULTIPLY_ADD, echo, graph.constant(0.5f), graph.signal);
        graph.add(Kind.WRITE, Type.NONE, 0, fedBack);
        Layout layout = graph.sending(shape(fedBack, 20), Timing.PLAIN);

        assertThat(stagesOf(layout))
                .filteredOn(stage -> stage.nodes().contains(echo))
                .extracting(Stages.Stage::alongTime)
                .containsExactly(alongTime);
        assertThatItKeepsItsBits(layout, 8);
    }

    @Test
    void aDelayThatChangesAtEventsIsReadAsARun() {
        int bits = graph.whole(Op.BITS, graph.add(Kind.NOTE, Type.FLOAT, 0));
        int back = graph.whole(
                Op.INT_ADD,
                graph.whole(Op.AND, bits, graph.add(Kind.CONSTANT, Type.INT, 63)),
                graph.add(Kind.CONSTANT, Type.INT, 1));
        int echo = graph.add(Kind.READ, Type.FLOAT, 0, back);
        graph.add(Kind.WRITE, Type.NONE, 0, graph.signal);
        Layout layout = graph.sending(echo, Timing.PLAIN);

        assertThat(new Stages(layout, new VectorDialect(8, 100, true)).startsOnAWire(echo))
                .isTrue();
        assertThatItKeepsItsBits(layout, 8);
    }

    private static void assertThatItKeepsItsBits(Layout layout, int lanes) {
        float[] input = {0.1f, -0.5f, 0.25f, 0.7f, -0.3f, 0.9f, 0};
        Code alongTime = Bytecode.scalar(layout).alongTime(lanes, 100).orElseThrow();

        assertThat(SmallGraph.play(layout, alongTime, 10, input))
                .isEqualTo(SmallGraph.play(layout, new Interpreter(layout), 10, input));
    }

    private static List<Stages.Stage> stagesOf(Layout layout) {
        return new Stages(layout, new VectorDialect(8, 100, true)).all();
    }

    private List<Stages.Stage> stagesFor(int sent) {
        return stagesOf(graph.sending(sent, Timing.PLAIN));
    }

    private int shape(int input, int operations) {
        int shaped = input;
        for (int i = 0; i < operations; i++) {
            shaped = graph.compute(Op.ADD, shaped, graph.signal);
        }
        return shaped;
    }

    private int delay(int cell, int input) {
        int state = graph.add(Kind.STATE, Type.FLOAT, cell);
        graph.add(Kind.STORE, Type.NONE, cell, state, input);
        return state;
    }

    private int loop(int cell, int input) {
        int state = graph.add(Kind.STATE, Type.FLOAT, cell);
        graph.add(Kind.STORE, Type.NONE, cell, state, graph.compute(Op.ADD, state, input));
        return state;
    }
}
