package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteadyTest {
    private final SmallGraph graph = new SmallGraph();
    private final int note = graph.add(Kind.NOTE, Type.FLOAT, 0);
    private final int knob = graph.add(Kind.PARAMETER, Type.FLOAT, 0);
    private Layout layout;
    private Steady steady;
    private Code general;
    private Workspace workspace;
    private Lanes state;

    @Test
    void aStateThatFollowsANoteValueIsSteadyFromTheSampleAfterItChanges() {
        int last = graph.add(Kind.STATE, Type.FLOAT, 0);
        graph.add(Kind.STORE, Type.NONE, 0, last, note);
        start(graph.compute(Op.IF_EQUAL, note, last, graph.signal, graph.compute(Op.NEGATE, graph.signal)));

        assertThat(work()).containsExactly(Kind.BUS, Kind.SEND);
        for (float value : new float[] {440, 0, -0f}) {
            setNote(value);
            assertThat(steady.holds(state, 1)).isFalse();
            general.run(workspace, state, 1, 0, 1);
            assertThat(steady.holds(state, 1)).isTrue();
        }
        state.reset(0, 0);
        assertThat(steady.holds(state, 1)).isFalse();
    }

    @Test
    void aNaNIsNeverSteadySinceItDoesNotEqualItself() {
        int last = graph.add(Kind.STATE, Type.FLOAT, 0);
        graph.add(Kind.STORE, Type.NONE, 0, last, note);
        start(graph.compute(Op.IF_EQUAL, note, last, graph.signal, last));

        setNote(Float.NaN);
        general.run(workspace, state, 1, 0, 1);

        assertThat(steady.holds(state, 1)).isFalse();
    }

    @Test
    void whatAKnobHasDecidedAgainstIsLeftOutUntilItIsTurnedThatFar() {
        int echo = graph.add(Kind.READ, Type.FLOAT, 0, graph.add(Kind.CONSTANT, Type.INT, 3));
        graph.add(Kind.WRITE, Type.NONE, 0, graph.signal);
        start(graph.compute(Op.IF_LESS, knob, graph.constant(2), graph.signal, echo));

        assertThat(work()).containsExactly(Kind.BUS, Kind.WRITE, Kind.SEND);
        assertThat(holdsWithKnobAt(1.5f)).isTrue();
        assertThat(holdsWithKnobAt(2)).isFalse();
        assertThat(holdsWithKnobAt(0)).isTrue();
    }

    @Test
    void anAmountOfOneIsLeftOutUntilItIsTurned() {
        start(graph.compute(Op.MULTIPLY, graph.signal, knob));

        assertThat(work()).containsExactly(Kind.BUS, Kind.SEND);
        assertThat(holdsWithKnobAt(1)).isTrue();
        assertThat(holdsWithKnobAt(Math.nextUp(1f))).isFalse();
    }

    @Test
    void aSelectionThatANoteDecidesStays() {
        int chosen = graph.compute(Op.IF_LESS, note, knob, graph.signal, knob);

        assertThat(Steady.of(graph.sending(chosen, Timing.PLAIN))).isEmpty();
    }

    @Test
    void aSmallSavingIsNotWorthCodeOfItsOwn() {
        int sum = graph.compute(Op.MULTIPLY, graph.signal, knob);
        for (int i = 0; i < 30; i++) {
            sum = graph.compute(Op.ADD, sum, graph.signal);
        }

        assertThat(Steady.of(graph.sending(sum, Timing.PLAIN))).isEmpty();
    }

    private void start(int sent) {
        layout = graph.sending(sent, Timing.PLAIN);
        steady = Steady.of(layout).orElseThrow();
        general = Bytecode.scalar(layout);
        workspace = new Workspace(layout.graph().stores(), 2, 0);
        state = layout.newLanes(0);
    }

    private void setNote(float value) {
        state.set(0, 0, value);
        general.prepare(workspace, state, 0);
    }

    private boolean holdsWithKnobAt(float value) {
        workspace.parameters[0] = value;
        general.prepare(workspace, state, 0);
        return steady.holds(state, 1);
    }

    private List<Kind> work() {
        return IntStream.range(0, layout.graph().size())
                .filter(n -> steady.layout().rate(n) == Rate.SAMPLE)
                .mapToObj(steady.layout().graph()::node)
                .map(Node::kind)
                .toList();
    }
}
