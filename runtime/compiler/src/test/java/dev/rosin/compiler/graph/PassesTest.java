package dev.rosin.compiler.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.term.Op;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassesTest {
    private static final Stores STORES = new Stores(
            List.of(new Stores.Parameter("knob", 3)),
            List.of(
                    new Stores.Cell("", "first", Type.FLOAT, 0, Stores.Use.STATE),
                    new Stores.Cell("", "second", Type.FLOAT, 0, Stores.Use.STATE)),
            List.of(new Stores.Line("", "line", 100)),
            List.of(),
            List.of(new float[] {5, 7}));

    private final GraphBuilder graph = new GraphBuilder();
    private final int signal = add(Kind.BUS, Type.FLOAT, 3);
    private final int knob = graph.add(new Node(Kind.PARAMETER, Type.FLOAT, 0, List.of(), Node.ANYWHERE, ""));

    @Test
    void foldingComputesConstantsAndTablesAtConstants() {
        int looked = add(Kind.TABLE, Type.FLOAT, 0, graph.add(Node.constant(Type.INT, 1)));
        Graph folded = Folding.fold(sending(compute(Op.MULTIPLY, looked, constant(2))));
        assertThat(sent(folded)).isEqualTo(Node.constant(14));
    }

    @Test
    void foldingDropsOnlyWhatChangesNoBit() {
        int chosen = compute(Op.IF_LESS, constant(1), constant(2), compute(Op.MULTIPLY, constant(1), signal), knob);
        int kept = compute(Op.MULTIPLY, compute(Op.ADD, chosen, constant(0)), constant(0));
        assertThat(ops(Optimizer.optimize(sending(kept)))).containsExactly(Op.ADD, Op.MULTIPLY);
    }

    @Test
    void commonSubexpressionsAreMergedInEitherOrderOnlyIfTheyCommute() {
        int sums = compute(Op.MULTIPLY, compute(Op.ADD, signal, knob), compute(Op.ADD, knob, signal));
        int differences =
                compute(Op.MULTIPLY_ADD, compute(Op.SUBTRACT, signal, knob), compute(Op.SUBTRACT, knob, signal), sums);
        assertThat(ops(CommonSubexpressions.merge(sending(differences))))
                .containsExactly(Op.ADD, Op.MULTIPLY, Op.SUBTRACT, Op.SUBTRACT, Op.MULTIPLY_ADD);
    }

    @Test
    void aSecondClampGoesOnlyIfTheFirstLeavesItNothingToDo() {
        int scaled = compute(Op.MULTIPLY, clamp(signal, 10, 20_000), constant(1 / 48_000f));
        assertThat(ops(Optimizer.optimize(sending(clamp(scaled, 0, 0.49f)))))
                .containsExactly(Op.IF_LESS, Op.IF_LESS, Op.MULTIPLY);
    }

    @Test
    void aSelectionStaysIfItsOperandMayBeNaN() {
        int one = constant(1);
        int mayBeNaN = compute(Op.IF_LESS, signal, one, one, signal);
        assertThat(ops(Optimizer.optimize(sending(compute(Op.IF_LESS, constant(0), mayBeNaN, knob, one)))))
                .containsExactly(Op.IF_LESS, Op.IF_LESS);
    }

    @Test
    void deadCodeTakesALoopThatNobodyHearsAndLeavesOneThatIsHeard() {
        loop(0, Op.MULTIPLY);
        Graph live = DeadCode.remove(sending(loop(1, Op.ADD)));
        assertThat(ops(live)).containsExactly(Op.ADD);
        assertThat(live.nodes())
                .filteredOn(node -> node.kind() == Kind.STORE)
                .extracting(Node::detail)
                .containsExactly(1);
    }

    @Test
    void aStateThatKeepsItsFirstValueIsAConstantAndSoIsOneThatFollowsIt() {
        int kept = add(Kind.STATE, Type.FLOAT, 0);
        add(Kind.STORE, Type.NONE, 0, kept, compute(Op.IF_LESS, constant(1), constant(0), signal, kept));
        int follower = add(Kind.STATE, Type.FLOAT, 1);
        add(Kind.STORE, Type.NONE, 1, follower, compute(Op.MULTIPLY, kept, constant(5)));
        Graph folded = Optimizer.optimize(sending(compute(Op.ADD, follower, constant(2))));

        assertThat(folded.nodes()).extracting(Node::kind).containsExactly(Kind.CONSTANT, Kind.SEND);
        assertThat(sent(folded)).isEqualTo(Node.constant(2));
    }

    @Test
    void aStateThatIsGivenAnotherConstantStaysSinceItsFirstSampleDiffers() {
        int started = add(Kind.STATE, Type.FLOAT, 0);
        add(Kind.STORE, Type.NONE, 0, started, constant(1));

        assertThat(sent(Optimizer.optimize(sending(started))).kind()).isEqualTo(Kind.STATE);
    }

    @Test
    void aRestingKnobTakesTheSideThatItHasDecidedAgainstAndStaysAParameter() {
        int nine = compute(Op.MULTIPLY, knob, knob);
        int chosen = compute(Op.IF_EQUAL, nine, constant(9), loop(0, Op.ADD), loop(1, Op.SUBTRACT));
        Graph resting = Resting.simplify(sending(compute(Op.DIVIDE, chosen, knob)), parameter -> false);
        assertThat(ops(resting)).containsExactly(Op.ADD, Op.DIVIDE);
        assertThat(resting.node(sent(resting).input(1)).kind()).isEqualTo(Kind.PARAMETER);
    }

    @Test
    void onlyWhatDependsOnASignalIsComputedForEachSample() {
        int squared = compute(Op.MULTIPLY, knob, knob);
        int scaled = compute(Op.MULTIPLY, squared, signal);
        List<Rate> rates = Rate.of(sending(scaled));
        assertThat(List.of(rates.get(squared), rates.get(scaled))).containsExactly(Rate.EVENT, Rate.SAMPLE);
    }

    @Test
    void denormalsAreFlushedInALoopAndNowhereElse() {
        int delayed = add(Kind.STATE, Type.FLOAT, 1);
        add(Kind.STORE, Type.NONE, 1, delayed, loop(0, Op.MULTIPLY));
        assertThat(flushed(sending(delayed))).containsExactly(true, false);
    }

    @Test
    void bothStatesOfALoopAreFlushed() {
        int first = add(Kind.STATE, Type.FLOAT, 0);
        int second = add(Kind.STATE, Type.FLOAT, 1);
        add(Kind.STORE, Type.NONE, 1, second, first);
        add(Kind.STORE, Type.NONE, 0, first, compute(Op.MULTIPLY, second, knob));
        assertThat(flushed(sending(second))).containsExactly(true, true);
    }

    @Test
    void aStateThatOnlyHoldsIsNotFlushed() {
        int held = add(Kind.STATE, Type.FLOAT, 0);
        add(Kind.STORE, Type.NONE, 0, held, compute(Op.IF_LESS, signal, knob, compute(Op.ABS, signal), held));
        assertThat(flushed(sending(held))).containsExactly(false, false);
    }

    @Test
    void aLoopThroughALineIsFlushedWhereItIsWritten() {
        int late = add(Kind.STATE, Type.FLOAT, 0);
        int echo = add(Kind.READ, Type.FLOAT, 0, graph.add(Node.constant(Type.INT, 9)));
        add(Kind.STORE, Type.NONE, 0, late, compute(Op.MULTIPLY, echo, knob));
        add(Kind.WRITE, Type.NONE, 0, late);
        Graph loop = sending(echo);
        assertThat(flushed(loop)).containsExactly(false, false);
        assertThat(ops(Denormals.flush(loop))).containsExactly(Op.MULTIPLY, Op.FLUSH);
    }

    @Test
    void singleModulesRunBeforeTheVoicesOnlyIfThoseNeedThem() {
        int shared = graph.add(new Node(Kind.SHARE, Type.FLOAT, 0, List.of(loop(0, Op.ADD)), 0, ""));
        graph.add(new Node(Kind.ACCUMULATE, Type.NONE, 0, List.of(compute(Op.ABS, shared)), 0, ""));
        Graph whole = sending(compute(Op.SUBTRACT, add(Kind.MIX, Type.FLOAT, 0), loop(1, Op.MULTIPLY)));
        assertThat(new Partition(whole, 1, 4, Map.of()).sections())
                .extracting(section -> ops(section.graph()))
                .containsExactly(List.of(Op.ADD), List.of(Op.ABS), List.of(Op.MULTIPLY, Op.SUBTRACT));
    }

    @Test
    void searchesFollowAChainOfAnyLength() {
        int length = 200_000;
        Links ring = new Links(length);
        IntStream.range(0, length).forEach(vertex -> ring.add(vertex, (vertex + 1) % length));
        assertThat(Arrays.stream(ring.cycles()).distinct()).containsExactly(length - 1);
    }

    private int clamp(int value, float low, float high) {
        int floor = constant(low);
        int ceiling = constant(high);
        int raised = compute(Op.IF_LESS, floor, value, value, floor);
        return compute(Op.IF_LESS, raised, ceiling, raised, ceiling);
    }

    private int loop(int cell, Op op) {
        int state = add(Kind.STATE, Type.FLOAT, cell);
        add(Kind.STORE, Type.NONE, cell, state, compute(op, state, signal));
        return state;
    }

    private int add(Kind kind, Type type, int detail, Integer... inputs) {
        return graph.add(new Node(kind, type, detail, List.of(inputs), Node.ONCE, ""));
    }

    private int constant(float value) {
        return graph.add(Node.constant(value));
    }

    private int compute(Op op, Integer... inputs) {
        return graph.add(Node.compute(op, Type.FLOAT, "", inputs));
    }

    private Graph sending(int node) {
        add(Kind.SEND, Type.NONE, 0, node);
        return graph.build(STORES);
    }

    private static List<Boolean> flushed(Graph graph) {
        return Denormals.flush(graph).stores().cells().stream()
                .map(Stores.Cell::flushed)
                .toList();
    }

    private static Node sent(Graph graph) {
        return graph.node(graph.node(graph.size() - 1).input(0));
    }

    private static List<Op> ops(Graph graph) {
        return graph.nodes().stream()
                .filter(node -> node.kind() == Kind.COMPUTE)
                .map(Node::op)
                .toList();
    }
}
