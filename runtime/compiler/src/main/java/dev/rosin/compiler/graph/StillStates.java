package dev.rosin.compiler.graph;

import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.BitSet;

/**
 * Makes a constant of each state that can never leave its first value, such as the step of a counter with no clock.
 * What depends on it then folds, which may still further states.
 */
public final class StillStates {
    private StillStates() {}

    /** Returns the same graph if it has none. */
    public static Graph fold(Graph graph) {
        Graph folded = graph;
        for (BitSet still = find(folded); !still.isEmpty(); still = find(folded)) {
            folded = without(still, folded);
        }
        return folded;
    }

    /** The cells that are given their own value, or the one that they start with. */
    private static BitSet find(Graph graph) {
        BitSet still = new BitSet();
        for (Node node : graph.nodes()) {
            if (node.kind() == Kind.STORE) {
                Stores.Cell cell = graph.stores().cells().get(node.detail());
                Node next = graph.node(node.input(1));
                boolean stays = node.input(1) == node.input(0)
                        || (next.kind() == Kind.CONSTANT && next.detail() == cell.initial());
                boolean onTheGrid =
                        !cell.flushed() || Arithmetic.apply(Op.FLUSH, true, cell.initial(), 0, 0, 0) == cell.initial();
                still.set(node.detail(), stays && onTheGrid && cell.use() == Stores.Use.STATE);
            }
        }
        return still;
    }

    private static Graph without(BitSet cells, Graph graph) {
        Stores stores = graph.stores();
        BitSet kept = graph.where(node -> node.kind() != Kind.STORE || !cells.get(node.detail()));
        return graph.rewrite(
                kept,
                (old, node, into) -> node.kind() == Kind.STATE && cells.get(node.detail())
                        ? into.add(Node.constant(
                                node.type(), stores.cells().get(node.detail()).initial()))
                        : Folding.fold(node, stores, into));
    }
}
