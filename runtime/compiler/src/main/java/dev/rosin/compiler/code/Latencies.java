package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.term.Op;
import java.util.HashMap;
import java.util.Map;

/**
 * About how many clock cycles each value of one stage is ready after the stage's inputs. A processor hides that by
 * working on several samples at once, but only on as many as fit in its queue. So a long chain of operations runs
 * quicker as two loops.
 */
final class Latencies {
    private static final int LONGEST_CHAIN = 60;

    private final Graph graph;
    private final Map<Integer, Integer> ready = new HashMap<>();

    Latencies(Graph graph) {
        this.graph = graph;
    }

    /** Whether a node would come at the end of too long a chain. */
    boolean isTooLate(int node) {
        return readyAt(node) > LONGEST_CHAIN;
    }

    void add(int node) {
        ready.put(node, readyAt(node));
    }

    /** Starts the next stage. */
    void clear() {
        ready.clear();
    }

    private int readyAt(int n) {
        Node node = graph.node(n);
        int operands = 0;
        for (int operand : node.operands()) {
            operands = Math.max(operands, ready.getOrDefault(operand, 0));
        }
        return operands + (node.kind() == Kind.COMPUTE ? latency(node.op()) : 0);
    }

    private static int latency(Op op) {
        return switch (op) {
            case DIVIDE, SQRT -> 10;
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> 5;
            case MULTIPLY, MULTIPLY_ADD, FLUSH, TO_FLOAT -> 4;
            case BITS, FROM_BITS -> 0;
            default -> 2;
        };
    }
}
