package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixesTest {
    private static final int COLUMNS = Layout.MIX_COLUMNS;

    @ParameterizedTest
    @CsvSource({"1, 3", "4, 1", "4, 3", "8, 2", "8, 3", "16, 2", "16, 3"})
    void whicheverCodePlaysWhicheverVoicesTheirSumIsOneTree(int lanes, int rows) {
        SmallGraph graph = new SmallGraph();
        int voice = graph.compute(Op.MULTIPLY, graph.signal, graph.add(Kind.NOTE, Type.FLOAT, 0));
        graph.add(Kind.ACCUMULATE, Type.NONE, 0, voice);
        Layout layout = new Layout(graph.build(), Timing.PLAIN, lanes, rows);
        List<Code> codes = codesFor(layout);
        Workspace workspace = new Workspace(layout.graph().stores(), 1, Plan.FRAMES);
        List<Lanes> groups = IntStream.range(0, COLUMNS / lanes)
                .mapToObj(group -> layout.newLanes(group * lanes))
                .toList();
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            IntStream.range(0, Plan.FRAMES).forEach(i -> workspace.buses[i] = (float) random.nextGaussian());
            float[][] columns = new float[Plan.FRAMES][COLUMNS];
            double density = Math.pow(random.nextDouble(), 2);
            for (int row = 0; row < rows; row++) {
                for (Lanes group : groups) {
                    int live = 0;
                    for (int lane = 0; lane < lanes; lane++) {
                        float gain = random.nextDouble() < density ? (float) random.nextGaussian() : 0;
                        live |= gain == 0 ? 0 : 1 << lane;
                        group.set(0, lane, gain);
                        for (int i = 0; i < Plan.FRAMES; i++) {
                            columns[i][group.column + lane] += workspace.buses[i] * gain;
                        }
                    }
                    codes.get(random.nextInt(1 + trial % codes.size())).run(workspace, group, live, 0, Plan.FRAMES);
                }
            }
            float[] sum = new float[Plan.FRAMES];
            Arrays.fill(sum, 7);

            workspace.takeMixes(groups.get(0), sum);

            for (int i = 0; i < Plan.FRAMES; i++) {
                assertThat(sum[i]).isEqualTo(tree(columns[i], 0, COLUMNS));
            }
            assertThat(workspace.mixColumns).isEqualTo(new float[workspace.mixColumns.length]);
        }
    }

    private static List<Code> codesFor(Layout layout) {
        Bytecode scalar = Bytecode.scalar(layout);
        List<Code> codes = new ArrayList<>(List.of(scalar, new Interpreter(layout)));
        codes.add(scalar.vectorized(layout, 1, 8, 100));
        for (int voices = layout.lanes(); voices >= Math.max(4, layout.lanes() / 2); voices /= 2) {
            codes.add(scalar.vectorized(layout, voices, layout.lanes(), 100));
        }
        return codes;
    }

    private static float tree(float[] columns, int first, int count) {
        return count == 1
                ? columns[first]
                : tree(columns, first, count / 2) + tree(columns, first + count / 2, count / 2);
    }
}
