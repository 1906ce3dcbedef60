package dev.rosin.compiler.graph;

import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Keeps feedback loops clear of denormal floats, which some processors handle a hundred times slower, and which the
 * JVM cannot flush. This pass changes the bits of results, so it comes before those that must not.
 */
public final class Denormals {
    private Denormals() {}

    public static Graph flush(Graph graph) {
        int[] cycle = graph.dependencies().cycles();
        BitSet copies = copies(graph);
        return graph.rewrite((old, node, into) -> {
            if (node.type() != Type.NONE || node.kind() == Kind.RUN) {
                return into.add(node);
            }
            int oldValue = graph.node(old).operands().get(0);
            if (cycle[oldValue] != cycle[old] || graph.node(oldValue).type() != Type.FLOAT || copies.get(oldValue)) {
                return into.add(node);
            }
            List<Integer> inputs = new ArrayList<>(node.inputs());
            inputs.set(
                    node.kind() == Kind.STORE ? 1 : 0,
                    into.add(Node.compute(
                            Op.FLUSH, Type.FLOAT, node.module(), node.operands().get(0))));
            return into.add(node.withInputs(inputs));
        });
    }

    /**
     * The nodes that only pass on a stored value or a constant. Whatever makes a loop decay is flushed elsewhere in
     * it.
     */
    private static BitSet copies(Graph graph) {
        BitSet copies = new BitSet();
        for (int n = 0; n < graph.size(); n++) {
            Node node = graph.node(n);
            copies.set(
                    n,
                    switch (node.kind()) {
                        case CONSTANT, STATE, READ, FETCH -> true;
                        case COMPUTE -> node.op().selects() && copies.get(node.input(2)) && copies.get(node.input(3));
                        default -> false;
                    });
        }
        return copies;
    }
}
