package dev.rosin.compiler.graph;

import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Keeps feedback loops clear of denormal floats, which some processors handle a hundred times slower, and which the
 * JVM cannot flush. What a loop puts into a line, a buffer or a mix is rounded to a grid. The states of a loop are
 * rounded only after every {@link #PERIOD}th sample, which takes that work out of the loop's critical path. This pass
 * changes the bits of results, so it comes before those that must not.
 */
public final class Denormals {
    /** Only a state that falls by 16 dB a sample gets from the grid to the denormals in so many, and is then soon 0. */
    public static final int PERIOD = 16;

    private Denormals() {}

    public static Graph flush(Graph graph) {
        int[] cycle = graph.dependencies().cycles();
        BitSet copies = copies(graph);
        Graph rounded = graph.rewrite((old, node, into) -> {
            if (node.type() != Type.NONE || node.kind() == Kind.RUN || node.kind() == Kind.STORE) {
                return into.add(node);
            }
            int oldValue = graph.node(old).input(0);
            if (cycle[oldValue] != cycle[old] || graph.node(oldValue).type() != Type.FLOAT || copies.get(oldValue)) {
                return into.add(node);
            }
            List<Integer> inputs = new ArrayList<>(node.inputs());
            inputs.set(0, into.add(Node.compute(Op.FLUSH, Type.FLOAT, node.module(), node.input(0))));
            return into.add(node.withInputs(inputs));
        });
        Stores stores = graph.stores();
        return new Graph(
                rounded.nodes(),
                new Stores(
                        stores.parameters(), flushedCells(graph), stores.lines(), stores.buffers(), stores.tables()));
    }

    /**
     * Marks the floats of each loop of states that computes floats, and does not only choose among them. They are all
     * rounded together, or one would bring back what another has lost.
     */
    private static List<Stores.Cell> flushedCells(Graph graph) {
        int[] cycle = graph.dependencies(node -> node.kind() == Kind.STATE).cycles();
        BitSet decaying = new BitSet();
        graph.where(node -> node.isPure() && node.type() == Type.FLOAT && !node.selects()).stream()
                .forEach(n -> decaying.set(cycle[n]));
        List<Stores.Cell> cells = new ArrayList<>(graph.stores().cells());
        graph.where(node -> node.kind() == Kind.STATE && node.type() == Type.FLOAT).stream()
                .filter(n -> decaying.get(cycle[n]))
                .map(n -> graph.node(n).detail())
                .forEach(cell -> cells.set(cell, cells.get(cell).asFlushed()));
        return List.copyOf(cells);
    }

    /**
     * The nodes that only pass on a constant, or what was read from a line or a buffer. Whatever makes a loop decay is
     * rounded elsewhere in it.
     */
    private static BitSet copies(Graph graph) {
        BitSet copies = new BitSet();
        for (int n = 0; n < graph.size(); n++) {
            Node node = graph.node(n);
            copies.set(
                    n,
                    switch (node.kind()) {
                        case CONSTANT, READ, FETCH -> true;
                        default -> node.selects() && copies.get(node.input(2)) && copies.get(node.input(3));
                    });
        }
        return copies;
    }
}
