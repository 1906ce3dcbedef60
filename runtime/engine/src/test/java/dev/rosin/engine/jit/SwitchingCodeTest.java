package dev.rosin.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Interpreter;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Timing;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.engine.Backend;
import dev.rosin.engine.jit.Variant.Fill;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwitchingCodeTest {
    private final List<String> played = new ArrayList<>();

    /** It sends a state that follows a note value, and so is steady once that has caught up. */
    private final Graph graph = new Graph(
            List.of(
                    new Node(Kind.NOTE, Type.FLOAT, 0, List.of(), 0, ""),
                    new Node(Kind.STATE, Type.FLOAT, 0, List.of(), 0, ""),
                    new Node(Kind.STORE, Type.NONE, 0, List.of(1, 0), 0, ""),
                    new Node(Kind.SEND, Type.NONE, 0, List.of(1), 0, "")),
            new Stores(
                    List.of(),
                    List.of(new Stores.Cell("", "last", Type.FLOAT, 0, Stores.Use.STATE)),
                    List.of(),
                    List.of(),
                    List.of()));

    private final Layout layout = new Layout(graph, Timing.PLAIN, 8);
    private final Lanes state = layout.newLanes(0);
    private final SectionCode section = new SectionCode(layout, Backend.SCALAR, true);
    private final SwitchingCode code = new SwitchingCode(section, new Named("scalar", 1, 1));
    private final List<SwitchingCode.Measured> variants = new ArrayList<>();

    @Test
    void eachSpanGoesToTheCodeThatIsQuickestForItsVoices() {
        use(Variant.GENERAL, new Named("together", 8, 1), 1.8);
        play(0b1, 0, 64);
        play(0b11, 0, 64);
        use(new Variant(Fill.TIME, false), new Named("along time", 1, 8), 0.7);
        play(0b11, 0, 64);
        play(0b111, 0, 64);
        use(new Variant(Fill.HALF, false), new Named("half", 4, 2), 1.5);
        play(0b1110_0000, 0, 64);
        play(0b11_1000, 0, 64);

        assertThat(played)
                .containsExactly("scalar 0", "together 0", "along time 0", "together 0", "half 0", "together 0");
    }

    @Test
    void aSpanThatIsNotWholeVectorsDoesNotGoAlongTime() {
        use(new Variant(Fill.TIME, false), new Named("along time", 1, 8), 0.7);
        play(1, 0, 13);
        play(1, 13, 24);
        play(1, 24, 64);

        assertThat(played).containsExactly("scalar 0", "scalar 13", "along time 24");
    }

    @Test
    void steadyCodeTakesOverWithinTheSpanInWhichTheStatesCatchUp() {
        section.findSteady();
        use(Variant.GENERAL, new Named("together", 8, 1), 1.8);
        use(new Variant(Fill.TIME, true), new Named("steady", 1, 8), 0.5);
        play(1, 0, 64);
        state.set(0, 0, 440);
        state.reset(0, 0);
        play(1, 0, 64);
        state.set(0, 0, Float.NaN);
        state.reset(0, 0);
        play(1, 0, 64);

        assertThat(played).containsExactly("steady 0", "scalar 0", "steady 8", "scalar 0", "scalar 8");
    }

    @Test
    void steadyCodeThatWasTimedInABusySpellStillBeatsTheGeneralCodeOfItsFill() {
        section.findSteady();
        use(new Variant(Fill.VOICES, true), new Named("steady", 8, 1), 2.5);
        use(Variant.GENERAL, new Named("together", 8, 1), 1.8);
        play(0b111, 0, 64);
        play(0b1, 0, 64);

        assertThat(played).containsExactly("steady 0", "scalar 0");
    }

    @Test
    void itCountsWhatEachVariantWouldHavePlayed() {
        play(0b1, 0, 64);
        play(0b111, 0, 10);
        play(0b1_0011, 0, 3);

        assertThat(code.missed(new Variant(Fill.TIME, false))).isEqualTo(64);
        assertThat(code.missed(new Variant(Fill.HALF, false))).isEqualTo(10);
        assertThat(code.missed(Variant.GENERAL)).isEqualTo(2 * 10 + 2 * 3);
        assertThat(code.missed(new Variant(Fill.VOICES, true))).isZero();
    }

    private void use(Variant variant, Code warm, double cost) {
        variants.add(new SwitchingCode.Measured(variant, warm, cost));
        code.use(variants);
    }

    private void play(int live, int from, int to) {
        code.run(new Workspace(graph.stores(), 1, 0), state, live, from, to);
    }

    /** Plays the section, and notes its name and where it began. */
    private final class Named implements Code {
        private final String name;
        private final int voices;
        private final int stride;

        Named(String name, int voices, int stride) {
            this.name = name;
            this.voices = voices;
            this.stride = stride;
        }

        @Override
        public void prepare(Workspace workspace, Lanes lanes, int lane) {}

        @Override
        public void run(Workspace workspace, Lanes lanes, int live, int from, int to) {
            played.add(name + " " + from);
            new Interpreter(layout).run(workspace, lanes, live, from, to);
        }

        @Override
        public int voices() {
            return voices;
        }

        @Override
        public int stride() {
            return stride;
        }

        @Override
        public Code copy() {
            return this;
        }
    }
}
