package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Bounds;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds the selections that hold a float to a constant limit, and can be done on its bits as a minimum or maximum of
 * integers. In vector code that takes a fraction of the time of a comparison and a blend.
 */
final class Clamps {
    /** The result has the bits {@code op(bits of the value + turn, limit + turn) - turn}. */
    record Clamp(Op op, int value, int limit, int turn) {}

    /** Added to the bits, this makes infinity the greatest integer, and puts every NaN below zero's place. */
    private static final int NAN_LOWEST = Integer.MAX_VALUE - Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** This puts the positive floats first, and then the negative ones by their magnitude. */
    private static final int NEGATIVE_LAST = Integer.MIN_VALUE;

    private final Graph graph;
    private final BitSet neverNaN;

    Clamps(Graph graph) {
        this.graph = graph;
        neverNaN = Bounds.neverNaN(graph);
    }

    /** The clamp that gives a node's bits for every operand, if there is one. */
    Optional<Clamp> at(int n) {
        Node node = graph.node(n);
        if (node.kind() != Kind.COMPUTE || node.op() != Op.IF_LESS || node.type() != Type.FLOAT) {
            return Optional.empty();
        }
        int value = node.input(2);
        int other = node.input(3);
        if (graph.node(other).kind() != Kind.CONSTANT) {
            return Optional.empty();
        }
        List<Integer> compared = node.inputs().subList(0, 2);
        int limit = graph.node(other).detail();
        if (compared.equals(List.of(other, value))) {
            return atLeast(value, limit);
        }
        return compared.equals(List.of(value, other)) ? atMost(value, limit) : Optional.empty();
    }

    private Optional<Clamp> atLeast(int value, int limit) {
        float floor = Float.intBitsToFloat(limit);
        if (floor > 0 || limit == 0) {
            return Optional.of(new Clamp(Op.INT_MAX, value, limit, neverNaN.get(value) ? 0 : NAN_LOWEST));
        }
        return floor < 0 && neverNaN.get(value)
                ? Optional.of(new Clamp(Op.INT_MIN, value, limit, NEGATIVE_LAST))
                : Optional.empty();
    }

    private Optional<Clamp> atMost(int value, int limit) {
        return Float.intBitsToFloat(limit) > 0 && neverNaN.get(value)
                ? Optional.of(new Clamp(Op.INT_MIN, value, limit, 0))
                : Optional.empty();
    }
}
