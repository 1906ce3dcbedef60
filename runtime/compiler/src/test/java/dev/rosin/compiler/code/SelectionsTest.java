package dev.rosin.compiler.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionsTest {
    @Test
    void theBranchThatSkipsAFlushChangesNoBit() {
        int[] fractions = IntStream.concat(
                        IntStream.of(0, 1, 2, 0x7FFFFE, 0x7FFFFF), new Random(1).ints(500, 0, 1 << 23))
                .toArray();
        IntStream floats = IntStream.range(0, 1 << 9)
                .flatMap(signAndExponent -> Arrays.stream(fractions).map(fraction -> signAndExponent << 23 | fraction));

        assertThat(floats.filter(bits -> Float.compare(
                                Selections.flush(Float.intBitsToFloat(bits)),
                                Float.intBitsToFloat(Arithmetic.apply(Op.FLUSH, true, bits, 0, 0, 0)))
                        != 0))
                .isEmpty();
        assertThat(Selections.flush(1e-30f)).isZero();
    }
}
