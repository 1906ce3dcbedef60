package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/** What two gates make together. */
@Component
public final class Logic implements ModuleType {
    static final Input A = Input.gate("a").help("A gate.");
    static final Input B = Input.gate("b").help("Another.");
    static final Output AND = Output.gate("and").help("Open while both are.");
    static final Output OR = Output.gate("or").help("Open while either is.");
    static final Output XOR = Output.gate("xor").help("Open while just one is.");
    static final Output NOT = Output.gate("not").help("Open while neither is.");
    static final Output FLIP = Output.gate("flip").help("Changes each time that a opens, and closes when b does.");

    @Override
    public Declaration declaration() {
        return Declaration.of("logic", Family.MATH, "And, or, xor, not and a flip-flop, for gates.")
                .alsoCalled("boolean", "and", "or", "xor", "not", "flip-flop", "toggle", "latch")
                .ports(A, B, AND, OR, XOR, NOT, FLIP);
    }

    @Override
    public void build(Circuit c) {
        Condition a = c.read(A).isHigh();
        Condition b = c.read(B).isHigh();
        c.write(AND, a.and(b).toGate());
        c.write(OR, a.or(b).toGate());
        c.write(XOR, a.or(b).and(a.and(b).not()).toGate());
        c.write(NOT, a.or(b).not().toGate());
        State flip = c.state("flip");
        Signal flipped = Rhythm.rises(c, "a", c.read(A)).select(flip.value().subtractedFrom(1), flip.value());
        c.write(FLIP, flip.next(Rhythm.rises(c, "b", c.read(B)).select(Signal.of(0), flipped)));
    }
}
