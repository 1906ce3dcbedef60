package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Arithmetic on two signals. No operation can give a number that is not finite from two that are in range. */
@Component(name = "math")
public final class Calculator implements ModuleType {
    /** What is worked out. */
    enum Operation {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MIN,
        MAX,
        DISTANCE,
        POWER,
        MODULO,
        ROUND
    }

    /** A divisor smaller than this counts as 0. */
    private static final double TINY = 1e-12;

    static final Input A = Input.of("a", Unit.NUMBER, -20_000, 20_000, 0).help("The first number.");
    static final Input B = Input.of("b", Unit.NUMBER, -20_000, 20_000, 0).help("The second number.");
    static final Option<Operation> OPERATION = Option.choice("operation", Operation.ADD)
            .help("Distance is the size of a - b. Power keeps the sign of a. Round gives the nearest multiple of b."
                    + " Where b is 0, divide gives 0, and modulo and round give a.");
    static final Output OUT = Output.number("out").help("The result.");

    @Override
    public Declaration declaration() {
        return Declaration.of("math", Family.MATH, "Arithmetic on two signals.")
                .alsoCalled("add", "multiply", "calculator", "offset")
                .ports(A, B, OPERATION, OUT)
                .bypass(A, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal a = c.read(A);
        Signal b = c.read(B);
        Condition byZero = b.abs().lessThan(TINY);
        Signal quotient = byZero.select(Signal.of(0), a.over(b));
        c.write(
                OUT,
                switch (c.get(OPERATION)) {
                    case ADD -> a.plus(b);
                    case SUBTRACT -> a.minus(b);
                    case MULTIPLY -> a.times(b);
                    case DIVIDE -> quotient;
                    case MIN -> a.min(b);
                    case MAX -> a.max(b);
                    case DISTANCE -> a.minus(b).abs();
                    case POWER ->
                        Maths.pow(a.abs(), b)
                                .times(a.lessThan(0)
                                        .select(Signal.of(-1), a.greaterThan(0).toGate()));
                    case MODULO -> quotient.floor().timesPlus(b.negate(), a);
                    case ROUND -> byZero.select(a, quotient.round().times(b));
                });
    }
}
