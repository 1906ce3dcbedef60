package dev.rosin.compiler;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Section;
import dev.rosin.compiler.graph.Stores;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a module costs in one scope, after optimizing. Work that modules share is counted for the first of them.
 *
 * @param perSample operations in the sample loop
 * @param lookups how many of those read a delay line, a buffer or a table, which is the dearest kind
 * @param perEvent operations that are done only when a note or a knob changes
 * @param delaySamples the length of its delay lines together
 */
public record Cost(int perSample, int lookups, int perEvent, long delaySamples) {
    public static final Cost NOTHING = new Cost(0, 0, 0, 0);

    /** The cost of each module that has any work in the sections of a scope. */
    public static Map<String, Cost> byModule(Program program, int scope) {
        Map<String, Cost> costs = new HashMap<>();
        for (Section section : program.sections()) {
            Graph graph = section.graph();
            List<Rate> rates = Rate.of(graph);
            for (int n = 0; section.scope() == scope && n < graph.size(); n++) {
                Node node = graph.node(n);
                if (!node.module().isEmpty()) {
                    costs.merge(node.module(), of(node, rates.get(n), graph.stores()), Cost::plus);
                }
            }
        }
        return costs;
    }

    public Cost plus(Cost other) {
        return new Cost(
                perSample + other.perSample,
                lookups + other.lookups,
                perEvent + other.perEvent,
                delaySamples + other.delaySamples);
    }

    private static Cost of(Node node, Rate rate, Stores stores) {
        if (node.kind().isAtHand() || node.kind() == Kind.STATE || node.kind() == Kind.STORE) {
            return NOTHING;
        }
        if (rate == Rate.EVENT) {
            return new Cost(0, 0, 1, 0);
        }
        int lookups = node.kind().gathers() ? 1 : 0;
        return new Cost(
                1,
                lookups,
                0,
                node.kind() == Kind.WRITE ? stores.lines().get(node.detail()).longest() : 0);
    }
}
