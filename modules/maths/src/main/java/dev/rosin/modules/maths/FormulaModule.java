package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** A module that is typed. The text is data: {@link FormulaParser} makes signals of it, and nothing else. */
@Component(name = "formula")
public final class FormulaModule implements ModuleType {
    static final List<Input> INPUTS = Stream.of("a", "b", "c", "d")
            .map(name -> Input.audio(name).help("The value of " + name + "."))
            .toList();
    static final Option<String> EXPRESSION = Option.text("expression")
            .help("Arithmetic on a, b, c and d, such as tanh(3 * a) + b / 2, or: state y; y = y + (a - y)"
                    + " * b. It is a if unset.");
    static final Output OUT = Output.audio("out").help("The value of the last statement; 0 where that is no number.");

    @Override
    public Declaration declaration() {
        return Declaration.of("formula", Family.MATH, "A module in one line of text.")
                .alsoCalled("expression", "equation", "script", "code")
                .ports(INPUTS.toArray(Input[]::new))
                .ports(EXPRESSION, OUT)
                .bypass(INPUTS.get(0), OUT)
                .onFace(EXPRESSION);
    }

    @Override
    public void build(Circuit c) {
        Map<String, Signal> given = new HashMap<>(Map.of("pi", Signal.of(Math.PI), "rate", Signal.of(c.sampleRate())));
        INPUTS.forEach(input -> given.put(input.name(), c.read(input)));
        c.write(
                OUT,
                new FormulaParser(c, new FormulaText(c.get(EXPRESSION).isBlank() ? "a" : c.get(EXPRESSION)), given)
                        .program());
    }
}
