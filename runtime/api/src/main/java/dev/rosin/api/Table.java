package dev.rosin.api;

import dev.rosin.term.TableValues;
import dev.rosin.term.Term;
import java.util.function.IntToDoubleFunction;

/** Read-only floats that all voices share. A look-up costs as much as a long polynomial, so prefer those. */
public final class Table {
    private final float[] values;
    private final TableValues source;

    private Table(float[] values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("a table needs at least one value");
        }
        this.values = values;
        source = new TableValues(values);
    }

    /** A table with a copy of these values. */
    public static Table of(float... values) {
        return new Table(values.clone());
    }

    /** A table of a function's values at the indices from 0, which it is asked for in turn. */
    public static Table of(int size, IntToDoubleFunction function) {
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = (float) function.applyAsDouble(i);
        }
        return new Table(values);
    }

    /** The value at an index, which is held within the table. */
    public Signal at(IntSignal index) {
        return Term.real(source, index.clamp(0, values.length - 1));
    }

    /** Reads between values, along a straight line. */
    public Signal linear(Signal index) {
        if (values.length >= Maths.MOST_ROUNDED) {
            return Position.of(index).linear(this::at);
        }
        Signal whole = index.floor();
        IntSignal first = whole.toInt();
        return Maths.lerp(at(first), at(first.plus(1)), index.minus(whole));
    }

    public int size() {
        return values.length;
    }

    /** A copy of the values. */
    public float[] toArray() {
        return values.clone();
    }
}
