package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.dialect.ScalarDialect;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.term.Op;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final int DIVISIONS = 16;

    private final SmallGraph graph = new SmallGraph();

    @Test
    void aLongChainIsCut() {
        int chain = graph.signal;
        for (int i = 0; i < DIVISIONS; i++) {
            chain = graph.compute(Op.DIVIDE, graph.constant(i), chain);
        }

        assertThat(stagesFor(chain)).hasSize(3);
    }

    @Test
    void moreOperationsSideBySideAreNot() {
        int sum = graph.signal;
        for (int i = 0; i < DIVISIONS; i++) {
            sum = graph.compute(Op.ADD, sum, graph.compute(Op.DIVIDE, graph.constant(i), graph.signal));
        }

        assertThat(stagesFor(sum)).hasSize(1);
    }

    private List<Stages.Stage> stagesFor(int sent) {
        return new Stages(graph.sending(sent, Timing.PLAIN), Rate.SAMPLE, ScalarDialect.CHECKED).all();
    }
}
