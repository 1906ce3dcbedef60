package dev.rosin.compiler.graph;

import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/**
 * Drops selections whose outcome is certain. Knobs clamp their cables and modules clamp again, so there are many.
 * Rounding is monotonic, so bounds that are computed in floats hold for every value between them.
 */
public final class Bounds {
    /** The least and the greatest value, if the value is never NaN. Otherwise both are NaN, and prove nothing. */
    private record Span(float low, float high) {
        static final Span UNKNOWN = new Span(Float.NaN, Float.NaN);
        static final Span ANY_NUMBER = new Span(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);

        /** What an operation gives at the corners. Infinite operands could make a NaN between them. */
        Span with(Span other, BinaryOperator<Float> op) {
            return !(isFinite() && other.isFinite())
                    ? UNKNOWN
                    : exactly(op.apply(low, other.low))
                            .or(exactly(op.apply(low, other.high)))
                            .or(exactly(op.apply(high, other.low)))
                            .or(exactly(op.apply(high, other.high)));
        }

        static Span exactly(float value) {
            return new Span(value, value);
        }

        Span or(Span other) {
            return new Span(Math.min(low, other.low), Math.max(high, other.high));
        }

        Span orAnyNumber() {
            return Float.isNaN(low) ? ANY_NUMBER : this;
        }

        private boolean isFinite() {
            return Float.isFinite(low) && Float.isFinite(high);
        }
    }

    private final List<Span> spans = new ArrayList<>();

    private Bounds() {}

    public static Graph prune(Graph graph) {
        Bounds bounds = new Bounds();
        return graph.rewrite((old, node, into) -> bounds.visit(node, into));
    }

    /** The floats that are certain to be numbers. */
    public static BitSet neverNaN(Graph graph) {
        Bounds bounds = new Bounds();
        BitSet numbers = new BitSet();
        for (Node node : graph.nodes()) {
            Span span = bounds.spanOf(node, compares(node, graph::node));
            numbers.set(bounds.spans.size(), !Float.isNaN(span.low()));
            bounds.spans.add(span);
        }
        return numbers;
    }

    private int visit(Node node, GraphBuilder into) {
        boolean compares = compares(node, into::node);
        if (compares && span(node, 0).high() < span(node, 1).low()) {
            return node.input(2);
        }
        if (compares && span(node, 0).low() > span(node, 1).high()) {
            return node.input(3);
        }
        spans.add(spanOf(node, compares));
        return into.add(node);
    }

    private static boolean compares(Node node, IntFunction<Node> nodes) {
        return node.kind() == Kind.COMPUTE
                && (node.op() == Op.IF_LESS || node.op() == Op.IF_AT_MOST)
                && nodes.apply(node.input(0)).type() == Type.FLOAT;
    }

    private Span spanOf(Node node, boolean compares) {
        return node.type() != Type.FLOAT ? Span.UNKNOWN : compares ? selected(node) : computed(node);
    }

    /** Where a comparison holds, neither side is NaN, and each bounds the other. */
    private Span selected(Node node) {
        Span lesser = span(node, 0).orAnyNumber();
        Span greater = span(node, 1).orAnyNumber();
        Span ifTrue = span(node, 2);
        if (node.input(2) == node.input(0)) {
            ifTrue = new Span(lesser.low(), Math.min(lesser.high(), greater.high()));
        } else if (node.input(2) == node.input(1)) {
            ifTrue = new Span(Math.max(lesser.low(), greater.low()), greater.high());
        }
        return ifTrue.or(span(node, 3));
    }

    private Span computed(Node node) {
        if (node.kind() == Kind.CONSTANT) {
            return Span.exactly(Float.intBitsToFloat(node.detail()));
        }
        if (node.kind() != Kind.COMPUTE) {
            return Span.UNKNOWN;
        }
        return switch (node.op()) {
            case ADD -> span(node, 0).with(span(node, 1), Float::sum);
            case SUBTRACT -> span(node, 0).with(span(node, 1), (a, b) -> a - b);
            case MULTIPLY -> span(node, 0).with(span(node, 1), (a, b) -> a * b);
            case NEGATE -> new Span(-span(node, 0).high(), -span(node, 0).low());
            default -> Span.UNKNOWN;
        };
    }

    private Span span(Node node, int input) {
        return spans.get(node.input(input));
    }
}
