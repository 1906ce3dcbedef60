package dev.rosin.term;

/** The operations on 32-bit values. Every engine computes each of them to the same bits. */
public enum Op {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** {@code a * b + c}, rounded once. */
    MULTIPLY_ADD,
    NEGATE,
    ABS,
    SQRT,
    /** {@code a + g - g} for {@link Arithmetic#GRID_MAKER}, which leaves no denormal. */
    FLUSH,
    INT_ADD,
    INT_SUBTRACT,
    INT_MULTIPLY,
    INT_MIN,
    INT_MAX,
    AND,
    OR,
    XOR,
    /** The second operand of each shift is a constant. */
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    TO_FLOAT,
    /** A float's bits. Those of a NaN differ between engines, so the operand must never be one. */
    BITS,
    FROM_BITS,
    /** {@code a < b ? c : d}. Either pair may be floats or integers. */
    IF_LESS,
    /** {@code a <= b ? c : d}, where the first pair is floats. */
    IF_AT_MOST,
    /** {@code a == b ? c : d}. */
    IF_EQUAL;

    /** Whether this compares its first two operands and gives one of the other two. */
    public boolean selects() {
        return this == IF_LESS || this == IF_AT_MOST || this == IF_EQUAL;
    }
}
