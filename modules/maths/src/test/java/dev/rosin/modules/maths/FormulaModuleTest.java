package dev.rosin.modules.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaModuleTest {
    private static Rig formula(String text) {
        return new Rig()
                .add("it", "formula")
                .set("it.expression", text)
                .set("it.a", 3)
                .set("it.b", -2)
                .listen("it.out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', quoteCharacter = '"', textBlock = """
            1 + a * b - 4 / 8 : -5.5
            -a^2 : -9
            2^3^2 : 512
            b^3 : -8
            b % a : 1
            a - b - 1 : 4
            a > b && !(c != 0) || d : 1
            "a < b ? 1 : a == 3 ? 2 : 4" : 2
            SIN(pi / 2) + semitonesToRatio(12) : 3
            clamp(a, -1, 1.5e0) + lerp(0, 10, .25) : 4
            x = a * a; a = x + 1; a * 2; : 20
            rate / 1000 : 48
            2 \u00D7 a \u2212 1 // a remark : 5
            1 / c : 0
            sqrt(b) : 0
            " " : 3
            """)
    void itComputesAsArithmeticDoes(String text, float due) {
        assertThat(formula(text).render(0.001).left().get(0))
                .isCloseTo(due, within(1e-5f * Math.max(1, Math.abs(due))));
    }

    @Test
    void aStateLastsFromSampleToSampleAndLinesEndStatements() {
        Wave halving =
                formula("state y = 8\r\ny = y *\r\n  0.5\r\n").render(0.001).left();
        assertThat(halving.samples()).startsWith(4, 2, 1, 0.5f);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 * tahn(a) | column 5: there is no function 'tahn' (did you mean tanh?): 2 * >>>tahn(a)
            (a + 1 | column 7: ')' is due here, not the end
            2 a | column 3: a sign such as + or * is due here, not 'a'
            y = y + a | column 5: there is no 'y'. To remember it from sample to sample, start with 'state y;'
            min(a) | column 1: min takes 2 in its brackets, not 1
            a + $ | column 5: a number, a name or '(' is due here, not '$'
            """)
    void aFaultIsShownAtItsColumn(String text, String message) {
        assertThatThrownBy(() -> formula(text).compile()).hasMessageContaining("it.expression: " + message);
    }

    @Test
    void depthAndLengthHaveLimits() {
        assertThatThrownBy(() -> formula("(".repeat(5000) + "a").compile())
                .hasMessageContaining("deeper than the limit of 100");
        assertThatThrownBy(() -> formula("-".repeat(20_000) + "a").compile())
                .hasMessageContaining("limit of 10000 characters");
        assertThat(formula("a" + "+a".repeat(999)).render(0.001).left().get(0)).isEqualTo(3000);
    }
}
