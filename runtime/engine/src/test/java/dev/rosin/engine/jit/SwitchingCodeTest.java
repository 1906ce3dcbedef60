package dev.rosin.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Timing;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.engine.Backend;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwitchingCodeTest {
    private final List<String> played = new ArrayList<>();
    private final Stores stores = new Stores(List.of(), List.of(), List.of(), List.of(), List.of());
    private final Layout layout = new Layout(new Graph(List.of(), stores), Timing.PLAIN, 8);
    private final SwitchingCode code =
            new SwitchingCode(new SectionCode(layout, Backend.SCALAR, true), new Named("scalar", 1, played));

    @Test
    void eachSpanGoesToTheCodeThatIsQuickestForItsVoices() {
        code.use(new SwitchingCode.Vector(new Named("together", 1, played), 1.8));
        play(0b1, 0, 64);
        play(0b11, 0, 64);
        code.useAlongTime(new SwitchingCode.Vector(new Named("along time", 8, played), 0.7));
        play(0b11, 0, 64);
        play(0b111, 0, 64);

        assertThat(played).containsExactly("scalar", "together", "along time", "together");
    }

    @Test
    void aSpanThatIsNotWholeVectorsDoesNotGoAlongTime() {
        code.useAlongTime(new SwitchingCode.Vector(new Named("along time", 8, played), 0.7));
        play(1, 0, 13);
        play(1, 13, 24);
        play(1, 24, 64);

        assertThat(played).containsExactly("scalar", "scalar", "along time");
        assertThat(code.plainSamples()).isEqualTo(24);
    }

    private void play(int live, int from, int to) {
        code.run(new Workspace(stores, 0, 0), layout.newLanes(0), live, from, to);
    }

    private record Named(String name, int stride, List<String> played) implements Code {
        @Override
        public void prepare(Workspace workspace, Lanes state, int lane) {}

        @Override
        public void run(Workspace workspace, Lanes state, int live, int from, int to) {
            played.add(name);
        }

        @Override
        public Code copy() {
            return this;
        }
    }
}
