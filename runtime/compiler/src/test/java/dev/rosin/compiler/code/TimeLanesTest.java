package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.dialect.ScalarDialect;
import dev.rosin.compiler.dialect.VectorDialect;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import java.util.stream.IntStream;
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

        assertThat(Bytecode.scalar(layout).vectorized(layout, 1, 8, 100).stride())
                .isOne();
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

        assertThat(stages(layout).startsOnAWire(echo)).isTrue();
        assertThatItKeepsItsBits(layout, 8);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "1, 16", "4, 8", "8, 16"})
    void aMeterIsNoLoopAndKeepsTheGreatestOfEachVoice(int voices, int lanes) {
        int start = graph.add(Kind.ENVELOPE, Type.FLOAT, 0);
        int peak = graph.add(Kind.STATE, Type.INT, 3);
        int bits = graph.whole(Op.BITS, graph.compute(Op.ADD, start, graph.add(Kind.RAMP, Type.FLOAT, 8)));
        graph.add(Kind.STORE, Type.NONE, 3, peak, graph.whole(Op.INT_MAX, peak, bits));
        Layout layout = new Layout(graph.build(), new Timing(1, 8), lanes);
        Code code = Bytecode.scalar(layout).vectorized(layout, voices, lanes, 100);
        Lanes state = layout.newLanes(0);
        IntStream.range(0, lanes).forEach(lane -> state.set(Layout.FIRST_ENVELOPE_SLOT + lane % 8, lane, lane + 1));

        code.run(new Workspace(layout.graph().stores(), 1, 0), state, (1 << lanes) - 1, 0, 64);

        assertThat(code.stride()).isEqualTo(lanes / voices);
        IntStream.range(0, lanes)
                .forEach(lane -> assertThat(state.takePeak(lane)).isEqualTo(lane + 1.875f));
    }

    private static void assertThatItKeepsItsBits(Layout layout, int lanes) {
        float[] input = {0.1f, -0.5f, 0.25f, 0.7f, -0.3f, 0.9f, 0};
        Code alongTime = Bytecode.scalar(layout).vectorized(layout, 1, lanes, 100);

        assertThat(alongTime.stride()).isEqualTo(lanes);
        assertThat(SmallGraph.play(layout, alongTime, 10, input))
                .isEqualTo(SmallGraph.play(layout, new Interpreter(layout), 10, input));
    }

    private static Stages stages(Layout layout) {
        return new Stages(layout, Rate.SAMPLE, ScalarDialect.CHECKED, VectorDialect.best(8, 100));
    }

    private static List<Stages.Stage> stagesOf(Layout layout) {
        return stages(layout).all();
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
