package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import org.osgi.service.component.annotations.Component;

/** A knob on its own. */
@Component
public final class Constant implements ModuleType {
    static final Knob VALUE = Knob.number("value", -20_000, 20_000, 1).help("The number. Cables add to it.");
    static final Output OUT = Output.number("out").help("The number.");

    @Override
    public Declaration declaration() {
        return Declaration.of("constant", Family.MATH, "A number: an offset, or one knob that turns many.")
                .alsoCalled("offset", "dc", "value", "cv")
                .ports(VALUE, OUT);
    }

    @Override
    public void build(Circuit c) {
        c.write(OUT, c.read(VALUE));
    }
}
