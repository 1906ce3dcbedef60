package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Noise;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** Reads a formula's statements by precedence climbing, and builds their signals as it goes. Truth is 1 or 0. */
final class FormulaParser {
    private static final int DEEPEST = 100;

    /** The signs between two values, from the loosest to the tightest. */
    private static final List<Map<String, BinaryOperator<Signal>>> LEVELS = List.of(
            Map.of("||", (a, b) -> isTrue(a).or(isTrue(b)).toGate()),
            Map.of("&&", (a, b) -> isTrue(a).and(isTrue(b)).toGate()),
            Map.of(
                    "==",
                    (a, b) -> a.equalTo(b).toGate(),
                    "!=",
                    (a, b) -> a.equalTo(b).not().toGate()),
            Map.of(
                    "<",
                    (a, b) -> a.lessThan(b).toGate(),
                    "<=",
                    (a, b) -> a.atMost(b).toGate(),
                    ">",
                    (a, b) -> a.greaterThan(b).toGate(),
                    ">=",
                    (a, b) -> a.atLeast(b).toGate()),
            Map.of("+", Signal::plus, "-", Signal::minus),
            Map.of(
                    "*",
                    Signal::times,
                    "/",
                    Signal::over,
                    "%",
                    (a, b) -> a.minus(a.over(b).floor().times(b))));

    private final Circuit c;
    private final FormulaText text;
    private final Map<String, Signal> names;
    private final Map<String, State> states = new LinkedHashMap<>();
    private int depth;
    private int noises;

    FormulaParser(Circuit c, FormulaText text, Map<String, Signal> given) {
        this.c = c;
        this.text = text;
        names = new TreeMap<>(given);
    }

    /** The value of the last statement. */
    Signal program() {
        Signal value = Signal.of(0);
        while (!text.peek(0).text().isEmpty()) {
            if (!text.takes(";")) {
                value = statement();
                if (!text.peek(0).text().matches(";?")) {
                    throw text.unexpected("a sign such as + or *");
                }
            }
        }
        states.forEach((name, state) -> state.next(finite(Objects.requireNonNull(names.get(name)))));
        return finite(value);
    }

    private Signal statement() {
        if (text.takes("state")) {
            return declare();
        }
        if (!text.peek(0).isName() || !text.peek(1).text().equals("=")) {
            return expression();
        }
        String name = text.take().text();
        text.take();
        Signal value = expression();
        names.put(name, value);
        return value;
    }

    /** A state has the value that it was last given, on this sample or the one before. */
    private Signal declare() {
        if (!text.peek(0).isName()) {
            throw text.unexpected("a name");
        }
        FormulaText.Token name = text.take();
        if (names.containsKey(name.text())) {
            throw text.fault(name, "'" + name.text() + "' is in use already");
        }
        State state = c.state("state " + name.text());
        states.put(name.text(), state);
        Signal value = text.takes("=") ? c.isFirstSample().select(expression(), state.value()) : state.value();
        names.put(name.text(), value);
        return value;
    }

    private Signal expression() {
        return nested(() -> {
            Signal value = binary(0);
            if (!text.takes("?")) {
                return value;
            }
            Signal ifTrue = expression();
            text.expect(":");
            return isTrue(value).select(ifTrue, expression());
        });
    }

    private Signal binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Signal value = binary(level + 1);
        for (BinaryOperator<Signal> sign;
                (sign = LEVELS.get(level).get(text.peek(0).text())) != null; ) {
            text.take();
            value = sign.apply(value, binary(level + 1));
        }
        return value;
    }

    /** A power binds tighter than a minus before it, and groups from the right. */
    private Signal unary() {
        if (text.takes("-")) {
            return nested(this::unary).negate();
        } else if (text.takes("!")) {
            return isTrue(nested(this::unary)).not().toGate();
        } else if (text.takes("+")) {
            return nested(this::unary);
        }
        Signal base = primary();
        return text.takes("^") ? FormulaFunctions.power(base, nested(this::unary)) : base;
    }

    private Signal primary() {
        if (text.takes("(")) {
            Signal inner = expression();
            text.expect(")");
            return inner;
        }
        if (!text.peek(0).isName() && !text.peek(0).isNumber()) {
            throw text.unexpected("a number, a name or '('");
        }
        FormulaText.Token token = text.take();
        if (token.isNumber()) {
            return Signal.of(Double.parseDouble(token.text()));
        }
        if (text.takes("(")) {
            return call(token);
        }
        Signal value = names.get(token.text());
        if (value == null) {
            throw text.fault(
                    token,
                    "there is no '" + token.text() + "'. To remember it from sample to sample, start with 'state "
                            + token.text() + ";'");
        }
        return value;
    }

    private Signal call(FormulaText.Token name) {
        if (name.text().equals("noise")) {
            text.expect(")");
            return Noise.white(c, "noise " + noises++);
        }
        FormulaFunctions.Callable function = FormulaFunctions.find(name.text())
                .orElseThrow(() -> text.fault(
                        name,
                        "there is no function '" + name.text() + "' (" + FormulaFunctions.hint(name.text()) + ")"));
        List<Signal> values = new ArrayList<>();
        do {
            values.add(expression());
        } while (text.takes(","));
        text.expect(")");
        if (values.size() != function.arity()) {
            throw text.fault(
                    name, function.name() + " takes " + function.arity() + " in its brackets, not " + values.size());
        }
        return function.body().apply(values);
    }

    private Signal nested(Supplier<Signal> inner) {
        if (++depth > DEEPEST) {
            throw text.fault(text.peek(0), "it is nested deeper than the limit of " + DEEPEST);
        }
        Signal value = inner.get();
        depth--;
        return value;
    }

    private static Condition isTrue(Signal value) {
        return value.equalTo(0).not();
    }

    /** A division by zero must not restart the whole patch. */
    private static Signal finite(Signal value) {
        return value.abs().atMost(Float.MAX_VALUE).select(value, Signal.of(0));
    }
}
