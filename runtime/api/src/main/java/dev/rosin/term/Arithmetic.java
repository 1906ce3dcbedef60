package dev.rosin.term;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What each {@link Op} means, on the raw bits of its operands. The interpreter and constant folding share it. */
public final class Arithmetic {
    /** Adding this and taking it away rounds to a grid of 1e-25. */
    public static final float GRID_MAKER = 1e-18f;

    /** Whether {@link Math#fma} is one instruction here. */
    public static final boolean HAS_FUSED_MULTIPLY_ADD = processorFuses();

    private Arithmetic() {}

    /**
     * Applies an operation. Operands that it does not have are ignored.
     *
     * @param comparesFloats whether the first two operands of a selection are floats
     */
    public static int apply(Op op, boolean comparesFloats, int a, int b, int c, int d) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (op) {
            case ADD -> bits(x + y);
            case SUBTRACT -> bits(x - y);
            case MULTIPLY -> bits(x * y);
            case DIVIDE -> bits(x / y);
            case MULTIPLY_ADD -> bits(multiplyAdd(x, y, Float.intBitsToFloat(c)));
            case NEGATE -> bits(-x);
            case ABS -> bits(Math.abs(x));
            case SQRT -> bits((float) Math.sqrt(x));
            case FLUSH -> bits(flush(x));
            case INT_ADD -> a + b;
            case INT_SUBTRACT -> a - b;
            case INT_MULTIPLY -> a * b;
            case INT_MIN -> Math.min(a, b);
            case INT_MAX -> Math.max(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
            case TO_FLOAT -> bits((float) a);
            case BITS, FROM_BITS -> a;
            case IF_LESS -> (comparesFloats ? x < y : a < b) ? c : d;
            case IF_AT_MOST -> (comparesFloats ? x <= y : a <= b) ? c : d;
            case IF_EQUAL -> (comparesFloats ? x == y : a == b) ? c : d;
        };
    }

    /** {@code a * b + c}, rounded once, at a bearable speed on any processor. */
    public static float multiplyAdd(float a, float b, float c) {
        return HAS_FUSED_MULTIPLY_ADD ? Math.fma(a, b, c) : multiplyAddInDoubles(a, b, c);
    }

    /** What {@link Op#FLUSH} gives. */
    public static float flush(float x) {
        return x + GRID_MAKER - GRID_MAKER;
    }

    /**
     * Stands in for {@link Math#fma}, which falls back on BigDecimal where the instruction is missing. The product is
     * exact in a double, and rounding the sum to odd makes the second rounding, to a float, harmless.
     */
    static float multiplyAddInDoubles(float a, float b, float c) {
        double product = (double) a * b;
        double sum = product + c;
        double partOfC = sum - product;
        double error = (product - (sum - partOfC)) + (c - partOfC);
        boolean even = (Double.doubleToRawLongBits(sum) & 1) == 0;
        if (even && (error > 0 || error < 0)) {
            sum = error > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
        }
        return (float) sum;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static boolean processorFuses() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (RuntimeException | LinkageError notHotSpot) {
            return false;
        }
    }
}
