package dev.rosin.compiler.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Nodes, numbered by their place in the list. Each comes after its inputs, so the list is a valid order in which to
 * compute one sample. Loops close only through the past: see {@link Kind#writer}.
 */
public record Graph(List<Node> nodes, Stores stores) {
    /** One pass's treatment of a node, whose inputs are already those of the new graph. */
    public interface Rewrite {
        /** Returns the new number of the node that was {@code old}. */
        int apply(int old, Node node, GraphBuilder into);
    }

    /** The number of an input that was left out. */
    private static final int DROPPED = -1;

    public Graph {
        nodes = List.copyOf(nodes);
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    public Graph rewrite(Rewrite rewrite) {
        BitSet all = new BitSet();
        all.set(0, size());
        return rewrite(all, rewrite);
    }

    /** The same for some of the nodes. The others are left out. */
    public Graph rewrite(BitSet some, Rewrite rewrite) {
        GraphBuilder into = new GraphBuilder();
        int[] renumbered = new int[size()];
        Arrays.fill(renumbered, DROPPED);
        for (int old = some.nextSetBit(0); old >= 0; old = some.nextSetBit(old + 1)) {
            renumbered[old] = rewrite.apply(old, node(old).renumbered(renumbered), into);
        }
        return into.build(stores);
    }

    /** Links each node to all that it depends on: its inputs, and the node whose past it gives. */
    public Links dependencies() {
        return dependencies(node -> true);
    }

    /** The same, with only some nodes linked to the one whose past they give. */
    public Links dependencies(Predicate<Node> needsItsWriter) {
        Map<List<Object>, Integer> effects = new HashMap<>();
        for (int n = 0; n < size(); n++) {
            if (node(n).type() == Type.NONE) {
                // A buffer's past is what the last of its uses leaves.
                effects.put(List.of(node(n).kind() == Kind.RUN ? Kind.PUT : node(n).kind(), node(n).detail()), n);
            }
        }
        Links links = new Links(size());
        for (int n = 0; n < size(); n++) {
            Node node = node(n);
            for (int i = 0; i < node.inputs().size(); i++) {
                links.add(n, node.input(i));
            }
            Optional<Kind> kind = node.kind().writer();
            Integer writer = kind.isEmpty() ? null : effects.get(List.of(kind.get(), node.detail()));
            if (writer != null && needsItsWriter.test(node)) {
                links.add(n, writer);
            }
        }
        return links;
    }

    /** The numbers of the nodes that pass a test. */
    public BitSet where(Predicate<Node> test) {
        BitSet found = new BitSet();
        for (int n = 0; n < size(); n++) {
            if (test.test(node(n))) {
                found.set(n);
            }
        }
        return found;
    }
}
