package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.ScalarDialect;
import dev.rosin.compiler.dialect.VectorDialect;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Optimizer;
import dev.rosin.compiler.graph.Partition;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Resting;
import dev.rosin.compiler.graph.Stores;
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
        assertThat(run(
                        new Layout(optimized, timing, 8, 3),
                        them -> Bytecode.scalar(them, new ScalarDialect(false)),
                        seed))
                .as("scalar in lanes, with no bounds checks")
                .isEqualTo(oracle);
        for (int lanes : new int[] {4, 8, 16}) {
            Layout layout = new Layout(lanes == 8 ? plain : optimized, timing, lanes);
            assertThat(run(layout, vectors(lanes, lanes), seed))
                    .as(lanes + " lanes")
                    .isEqualTo(oracle);
            Layout lone =
                    new Layout(lanes == 4 ? plain : optimized, timing, lanes == 16 ? 1 : lanes, lanes == 4 ? 3 : 1);
            assertThat(run(lone, vectors(1, lanes), seed))
                    .as(lanes + " lanes along time")
                    .isEqualTo(oracle);
        }
        int lanes = seed % 2 == 0 ? 8 : 16;
        assertThat(run(new Layout(optimized, timing, lanes), vectors(lanes / 2, lanes), seed))
                .as("two samples of half a group")
                .isEqualTo(oracle);
        for (boolean gathers : List.of(true, false)) {
            Dialect best = VectorDialect.best(8, 50).gathering(gathers);
            assertThat(run(
                            new Layout(optimized, timing, 8),
                            them -> Bytecode.scalar(them).vectorized(them, best, best),
                            seed))
                    .as(gathers ? "with a gather instruction" : "with each lane loaded by itself")
                    .isEqualTo(oracle);
        }
        Dialect api = VectorDialect.plain(4).gathering(seed % 2 == 0);
        assertThat(run(
                        new Layout(optimized, timing, 4),
                        them -> Bytecode.scalar(them).vectorized(them, api, api),
                        seed))
                .as("through the Vector API's own methods, with or without a gather instruction")
                .isEqualTo(oracle);
    }

    @Test
    void aLoopWithTooManyBytesForOneMethodIsSplitFurther() {
        Layout layout = new Layout(voicesOf(new RandomGraph(1).build(1500, true)), new Timing(1, 8), 8);
        Bytecode code = Bytecode.scalar(layout).vectorized(layout, 8, 8, 1000);

        assertThat(run(layout, them -> code, 1)).isEqualTo(run(layout, Interpreter::new, 1));
    }

    @ParameterizedTest
    @CsvSource({"21, 8", "22, 4", "23, 1", "24, 8", "25, 4", "26, 1"})
    void codeForSteadyVoicesChangesNoBit(long seed, int voices) {
        Layout layout = new Layout(voicesOf(new RandomGraph(seed).build(400, seed % 2 == 0)), new Timing(1, 8), 8);
        WhileSteady code = new WhileSteady(layout, voices);

        assertThat(run(layout, them -> code, seed, false)).isEqualTo(run(layout, Interpreter::new, seed, false));
        assertThat(code.steadySamples).isPositive();
        assertThat(run(layout, them -> code, seed, true)).isEqualTo(run(layout, Interpreter::new, seed, true));
    }

    /** Plays each vector of samples on steady code if that may, and else on the interpreter. */
    private static final class WhileSteady implements Code {
        private final Steady steady;
        private final Code general;
        private final Code special;
        private int steadySamples;

        WhileSteady(Layout layout, int voices) {
            steady = Steady.of(layout, 0.001).orElseThrow();
            general = new Interpreter(layout);
            special = Bytecode.scalar(layout).vectorized(steady.layout(), voices, layout.lanes(), 100);
        }

        @Override
        public void prepare(Workspace workspace, Lanes state, int lane) {
            special.prepare(workspace, state, lane);
        }

        @Override
        public void run(Workspace workspace, Lanes state, int live, int from, int to) {
            for (int at = from; at < to; at += stride()) {
                for (int first = 0; first < state.count(); first += special.voices()) {
                    int some = live & ((1 << special.voices()) - 1) << first;
                    boolean holds = steady.holds(state, some);
                    steadySamples += holds ? stride() : 0;
                    (holds ? special : general).run(workspace, state, some, at, at + stride());
                }
            }
        }

        @Override
        public int stride() {
            return special.stride();
        }

        @Override
        public Code copy() {
            return this;
        }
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
        for (Dialect dialect : List.of(ScalarDialect.CHECKED, VectorDialect.best(16, 100))) {
            assertThat(new Stages(layout, Rate.SAMPLE, dialect).all())
                    .extracting(Stages.Stage::pace)
                    .contains(Stages.Pace.values());
        }
        for (Dialect narrow : List.of(ScalarDialect.CHECKED, VectorDialect.best(8, 100))) {
            assertThat(new Stages(layout, Rate.SAMPLE, narrow, VectorDialect.best(16, 100)).all())
                    .extracting(Stages.Stage::alongTime)
                    .contains(true, false);
        }
        assertThat(graph.stores().cells()).anyMatch(Stores.Cell::flushed);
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

    private static Function<Layout, Code> vectors(int voices, int lanes) {
        return layout -> Bytecode.scalar(layout).vectorized(layout, voices, lanes, 100);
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
        float[] results = new float[BLOCKS * VOICES * layout.mixSamples()];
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
            takeColumns(layout, workspace.mixColumns, results, block * VOICES * layout.mixSamples());
            workspace.frame += Plan.FRAMES;
        }
        return results;
    }

    /** Moves out each voice's column, wherever it is. In a sum, one voice's NaN would hide all the others. */
    private static void takeColumns(Layout layout, float[] columns, float[] into, int first) {
        int length = layout.mixSamples();
        int lanes = layout.lanes();
        for (int voice = 0; voice < VOICES; voice++) {
            for (int i = 0; i < length; i++) {
                into[first + voice * length + i] = columns[(VOICES + voice) * length + i]
                        + columns[(voice - voice % lanes) * length + i * lanes + voice % lanes];
            }
        }
        Arrays.fill(columns, 0);
    }
}
