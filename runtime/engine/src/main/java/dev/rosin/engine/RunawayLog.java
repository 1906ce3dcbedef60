package dev.rosin.engine;

import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Remembers where a section's state stopped being finite. The audio thread notes it, and another one reports it. */
public final class RunawayLog {
    private final List<String> modules;
    private final AtomicIntegerArray seen;

    /** {@code fallback} is the module to blame when a signal ran away and no state did. */
    public RunawayLog(Layout layout, String fallback) {
        modules = Stream.concat(
                        Stream.of(fallback),
                        layout.cells().stream().map(place -> place.cell().module()))
                .toList();
        seen = new AtomicIntegerArray(modules.size());
    }

    /** The module whose signal a section hands on last, by way of a node of this kind. */
    public static String sourceOf(Graph graph, Kind sink) {
        BitSet sinks = graph.where(node -> node.kind() == sink);
        if (sinks.isEmpty()) {
            return "";
        }
        int n = graph.node(sinks.length() - 1).input(0);
        String receiver = graph.node(n).module();
        BitSet upstream = new BitSet();
        upstream.set(n);
        for (; n >= 0; n = upstream.previousSetBit(n - 1)) {
            if (graph.node(n).isPure() && !graph.node(n).module().equals(receiver)) {
                return graph.node(n).module();
            }
            graph.node(n).inputs().forEach(upstream::set);
        }
        return receiver;
    }

    public void note(Lanes state, int lane) {
        seen.set(state.wildestCell(lane) + 1, 1);
    }

    public List<String> take() {
        return IntStream.range(0, seen.length())
                .filter(i -> seen.getAndSet(i, 0) != 0)
                .mapToObj(modules::get)
                .toList();
    }
}
