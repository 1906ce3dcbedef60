package dev.rosin.compiler.graph;

import java.util.BitSet;
import java.util.function.Predicate;

/** Drops all that cannot be heard: unused outputs, and the states, lines and mixes that only they need. */
public final class DeadCode {
    private DeadCode() {}

    /** A gauge stays only if it keeps no memory alive: that could run away, or hold a voice, and so be heard. */
    public static Graph remove(Graph graph) {
        Links dependencies = graph.dependencies();
        BitSet live = dependencies.reach(graph.where(node -> node.kind() == Kind.SEND));
        BitSet known = (BitSet) live.clone();
        BitSet gauges = new BitSet();
        for (int n = live.nextClearBit(0); n < graph.size(); n = live.nextClearBit(n + 1)) {
            Node node = graph.node(n);
            boolean fed = node.operands().stream().allMatch(known::get);
            known.set(n, fed && (node.isPure() || node.kind().isAtHand()));
            gauges.set(
                    n,
                    fed
                            && node.kind() == Kind.STORE
                            && graph.stores().cells().get(node.detail()).use() == Stores.Use.GAUGE);
        }
        if (!gauges.isEmpty()) {
            live.or(dependencies.reach(gauges));
        }
        return graph.rewrite(live, (old, node, into) -> into.add(node));
    }

    /** Keeps some nodes, and all that they need. */
    static Graph remove(Graph graph, Predicate<Node> wanted) {
        BitSet live = graph.dependencies().reach(graph.where(wanted));
        return graph.rewrite(live, (old, node, into) -> into.add(node));
    }
}
