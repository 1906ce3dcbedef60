package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.term.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClampsTest {
    /** Zero, the extremes of the subnormal and normal numbers, infinity, and the least, usual and greatest NaN. */
    private static final int[] MAGNITUDES = {
        0,
        1,
        0x7F_FFFF,
        0x80_0000,
        0x3EFF_FFFF,
        0x3F00_0000,
        0x3F00_0001,
        0x4000_0000,
        0x7F7F_FFFF,
        0x7F80_0000,
        0x7F80_0001,
        0x7FC0_0000,
        0x7FFF_FFFF
    };

    private final SmallGraph graph = new SmallGraph();

    @ParameterizedTest
    @CsvSource({
        "0, 0.5, true, true",
        "0.5, 2, true, true",
        "1.4e-45, Infinity, true, true",
        "-0.5, 0.5, false, true",
        "-0.0, 0.5, false, true",
        "-2, 0, false, false",
        "-2, -0.5, false, false",
        "NaN, 0.5, false, false"
    })
    void aLimitIsTakenOnBitsOnlyWhereNoOperandWouldTell(float low, float high, boolean floor, boolean ceiling) {
        int raised = atLeast(graph.signal, low);
        int lowered = atMost(raised, high);
        Clamps clamps = checked(lowered);

        assertThat(clamps.at(raised).isPresent()).isEqualTo(floor);
        assertThat(clamps.at(lowered).isPresent()).isEqualTo(ceiling);
    }

    @ParameterizedTest
    @ValueSource(floats = {-0.5f, 0, 0.25f})
    void aFloorOfEitherSignIsTakenOnBitsOnceNaNIsOut(float low) {
        int lowered = atMost(graph.signal, 0.5f);
        int raised = atLeast(lowered, low);
        Clamps clamps = checked(raised);

        assertThat(clamps.at(lowered)).isEmpty();
        assertThat(clamps.at(raised)).isPresent();
    }

    @Test
    void aCeilingOnAMagnitudeStaysASelectionSinceANaNMayKeepItsSign() {
        int lowered = atMost(graph.compute(Op.ABS, graph.signal), 0.5f);

        assertThat(checked(lowered).at(lowered)).isEmpty();
    }

    /** Holds vector code to the interpreter, for every magnitude with both signs. */
    private Clamps checked(int result) {
        int negated = result;
        for (int i = 0; i < 10; i++) {
            negated = graph.compute(Op.NEGATE, negated);
        }
        Layout layout = graph.sending(negated, Timing.PLAIN);
        float[] input = new float[2 * MAGNITUDES.length];
        for (int i = 0; i < input.length; i++) {
            input[i] = Float.intBitsToFloat(MAGNITUDES[i / 2] | (i << 31));
        }
        assertThat(SmallGraph.play(layout, Bytecode.scalar(layout).vectorized(layout, 1, 16, 100), 1, input))
                .isEqualTo(SmallGraph.play(layout, new Interpreter(layout), 1, input));
        return new Clamps(layout.graph());
    }

    private int atLeast(int value, float limit) {
        int floor = graph.constant(limit);
        return graph.compute(Op.IF_LESS, floor, value, value, floor);
    }

    private int atMost(int value, float limit) {
        int ceiling = graph.constant(limit);
        return graph.compute(Op.IF_LESS, value, ceiling, value, ceiling);
    }
}
