package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Optimizer;
import dev.rosin.compiler.graph.Partition;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Resting;
import dev.rosin.plan.Plan;
import dev.rosin.term.Op;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interpreter on a random graph as it was built is the oracle for every other way to run it. */
class EnginesAgreeTest {
    private static final int VOICES = 16;
    private static final int BLOCKS = 4;

    @ParameterizedTest
    @CsvSource({
        "1, 1500, true, 1",
        "2, 1500, false, 1",
        "3, 1200, true, 2",
        "4, 300, false, 4",
        "5, 60, true, 1",
        "6, 120, false, 1",
        "9, 24, false, 2",
        "8, 200, true, 1"
    })
    void allEnginesGiveTheSameBitsWithAndWithoutOptimizing(long seed, int steps, boolean oneLoop, int oversampling) {
        Graph built = new RandomGraph(seed).build(steps, oneLoop);
        Graph plain = voicesOf(built);
        Graph optimized = voicesOf(Optimizer.optimize(built));
        Timing timing = new Timing(oversampling, 8);
        float[] oracle = run(new Layout(plain, timing, 1), Interpreter::new, seed);
        assertThat(IntStream.range(0, oracle.length)
                        .mapToDouble(i -> oracle[i])
                        .filter(Double::isFinite)
                        .distinct()
                        .count())
                .isGreaterThan(200);
        assertThat(optimized.size()).isLessThan(plain.size());

        assertThat(run(new Layout(optimized, timing, 1), Interpreter::new, seed))
                .as("optimized")
                .isEqualTo(oracle);
        assertThat(run(new Layout(plain, timing, 1), Bytecode::scalar, seed))
                .as("scalar")
                .isEqualTo(oracle);
        assertThat(run(new Layout(optimized, timing, 8), Bytecode::scalar, seed))
                .as("scalar in lanes")
                .isEqualTo(oracle);
        for (int lanes : new int[] {4, 8, 16}) {
            Layout layout = new Layout(lanes == 8 ? plain : optimized, timing, lanes);
            assertThat(run(layout, them -> Bytecode.scalar(them).vectorized(100), seed))
                    .as(lanes + " lanes")
                    .isEqualTo(oracle);
            Layout lone = new Layout(lanes == 4 ? plain : optimized, timing, lanes == 16 ? 1 : lanes);
            assertThat(run(lone, them -> alongTime(them, lanes), seed))
                    .as(lanes + " lanes along time")
                    .isEqualTo(oracle);
        }
        assertThat(run(
                        new Layout(optimized, timing, 4),
                        them -> Bytecode.scalar(them).vectorized(new VectorDialect(4, 100, false)),
                        seed))
                .as("with no gather instruction")
                .isEqualTo(oracle);
    }

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14, 15, 16})
    void whatRestingKnobsHaveDecidedIsLeftOutAndNoBitChanges(long seed) {
        Graph whole = voicesOf(new RandomGraph(seed).build(400, seed % 2 == 0));
        Graph resting = Resting.simplify(whole, parameter -> parameter.name().equals("p0"));
        Timing timing = new Timing(1, 8);
        assertThat(resting.size()).isLessThan(whole.size());
        assertThat(run(new Layout(resting, timing, 1), Bytecode::scalar, seed, false))
                .isEqualTo(run(new Layout(whole, timing, 1), Interpreter::new, seed, false));
    }

    @Test
    void theLargeGraphsHaveWhatTheyAreMeantToTry() {
        Graph graph = voicesOf(Optimizer.optimize(new RandomGraph(1).build(1500, true)));
        List<Node> operations = graph.nodes().stream()
                .filter(node -> node.kind() == Kind.COMPUTE)
                .toList();
        assertThat(operations).hasSizeGreaterThan(600).extracting(Node::op).contains(Op.values());
        assertThat(graph.nodes()).extracting(Node::kind).contains(Kind.TABLE, Kind.READ, Kind.WRITE, Kind.STATE);
        Layout layout = new Layout(graph, new Timing(1, 8), 16);
        for (Dialect dialect : List.of(new ScalarDialect(), new VectorDialect(16, 100, true))) {
            assertThat(new Stages(layout, Rate.SAMPLE, dialect).all())
                    .extracting(Stages.Stage::pace)
                    .contains(Stages.Pace.values());
        }
        assertThat(new Stages(layout, new VectorDialect(16, 100, true)).all())
                .extracting(Stages.Stage::alongTime)
                .contains(true, false);
        float[] results = run(layout, Interpreter::new, 1);
        assertThat(IntStream.range(0, results.length).mapToDouble(i -> results[i]))
                .contains(Double.NaN)
                .anyMatch(x -> x.isInfinite());
    }

    private static Graph voicesOf(Graph whole) {
        return new Partition(whole, 1, RandomGraph.BUSES + RandomGraph.MIXES, Map.of())
                .sections()
                .get(0)
                .graph();
    }

    private static Code alongTime(Layout layout, int lanes) {
        Bytecode scalar = Bytecode.scalar(layout);
        return scalar.alongTime(lanes, 100).orElse(scalar);
    }

    private static float[] run(Layout layout, Function<Layout, Code> backEnd, long seed) {
        return run(layout, backEnd, seed, true);
    }

    /**
     * Every voice's share of every mix. Blocks are cut at random samples, where note values change and knobs turn. The
     * interpreter takes what lies between a cut and the code's stride.
     */
    private static float[] run(Layout layout, Function<Layout, Code> backEnd, long seed, boolean turning) {
        Random random = new Random(seed);
        Code code = backEnd.apply(layout);
        Code edges = new Interpreter(layout);
        int lanes = layout.lanes();
        int samples = layout.timing().samples();
        Workspace workspace = new Workspace(layout.graph().stores(), RandomGraph.BUSES, RandomGraph.MIXES * samples);
        List<Lanes> groups = IntStream.range(0, VOICES / lanes)
                .mapToObj(group -> layout.newLanes(group * lanes))
                .toList();
        float[] results = new float[BLOCKS * workspace.mixes.length];
        // Song time wraps during the run.
        workspace.frame = Integer.MAX_VALUE - 2 * Plan.FRAMES + 1;
        for (int block = 0; block < BLOCKS; block++) {
            IntStream.range(0, workspace.buses.length).forEach(i -> workspace.buses[i] = RandomGraph.anyFloat(random));
            int cut = 1 + random.nextInt(samples - 1);
            for (int from : new int[] {0, cut}) {
                if (turning) {
                    workspace.parameters[random.nextInt(RandomGraph.PARAMETERS)] = RandomGraph.anyFloat(random);
                }
                for (int voice = 0; voice < VOICES; voice++) {
                    Lanes group = groups.get(voice / lanes);
                    if (block == 0 && from == 0) {
                        group.reset(voice % lanes, workspace.frame);
                    }
                    for (int slot = 0; slot < layout.givenSlots(); slot++) {
                        group.set(slot, voice % lanes, RandomGraph.anyFloat(random));
                    }
                    code.prepare(workspace, group, voice % lanes);
                }
                for (Lanes group : groups) {
                    int to = from == 0 ? cut : samples;
                    int first = Math.min(to, -Math.floorDiv(-from, code.stride()) * code.stride());
                    int last = Math.max(first, to - to % code.stride());
                    edges.run(workspace, group, (1 << lanes) - 1, from, first);
                    code.run(workspace, group, (1 << lanes) - 1, first, last);
                    edges.run(workspace, group, (1 << lanes) - 1, last, to);
                }
            }
            System.arraycopy(workspace.mixes, 0, results, block * workspace.mixes.length, workspace.mixes.length);
            Arrays.fill(workspace.mixes, 0);
            workspace.frame += Plan.FRAMES;
        }
        return results;
    }
}
