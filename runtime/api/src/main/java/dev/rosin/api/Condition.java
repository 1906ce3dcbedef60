package dev.rosin.api;

import dev.rosin.term.Op;
import dev.rosin.term.Term;
import java.util.function.BinaryOperator;

/**
 * True or false for every sample. Voices run side by side, so there are no branches: both candidates are computed,
 * and a condition selects one. A comparison with NaN is false.
 */
public final class Condition {
    private final BinaryOperator<Object> selection;

    private Condition(BinaryOperator<Object> selection) {
        this.selection = selection;
    }

    static Condition comparing(Op op, Object a, Object b) {
        return new Condition(
                (yes, no) -> yes instanceof Signal ? Term.real(op, a, b, yes, no) : Term.whole(op, a, b, yes, no));
    }

    /** True on every sample. */
    public static Condition always() {
        return new Condition((yes, no) -> yes);
    }

    public Signal select(Signal ifTrue, Signal ifFalse) {
        return (Signal) selection.apply(ifTrue, ifFalse);
    }

    public Signal select(double ifTrue, double ifFalse) {
        return select(Signal.of(ifTrue), Signal.of(ifFalse));
    }

    public IntSignal select(IntSignal ifTrue, IntSignal ifFalse) {
        return (IntSignal) selection.apply(ifTrue, ifFalse);
    }

    /** 1 while this is true, else 0. */
    public Signal toGate() {
        return select(1, 0);
    }

    public Condition and(Condition other) {
        return new Condition((yes, no) -> selection.apply(other.selection.apply(yes, no), no));
    }

    public Condition or(Condition other) {
        return new Condition((yes, no) -> selection.apply(yes, other.selection.apply(yes, no)));
    }

    public Condition not() {
        return new Condition((yes, no) -> selection.apply(no, yes));
    }
}
