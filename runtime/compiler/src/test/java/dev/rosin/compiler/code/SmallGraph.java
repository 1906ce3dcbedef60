package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.GraphBuilder;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import dev.rosin.term.Op;
import java.util.List;

/**
 * A section of a few nodes, with a knob at 1, two states, a counter, a meter and a line, that hears bus 0 and sends to
 * bus 1.
 */
final class SmallGraph {
    private static final Stores STORES = new Stores(
            List.of(new Stores.Parameter("knob", 1)),
            List.of(
                    new Stores.Cell("", "first", Type.FLOAT, 0, Stores.Use.STATE),
                    new Stores.Cell("", "second", Type.FLOAT, 0, Stores.Use.STATE),
                    new Stores.Cell("", "counter", Type.INT, 5, Stores.Use.STATE),
                    new Stores.Cell("", "meter", Type.INT, 0, Stores.Use.METER)),
            List.of(new Stores.Line("", "line", 100)),
            List.of(),
            List.of());

    private final GraphBuilder graph = new GraphBuilder();
    final int signal = add(Kind.BUS, Type.FLOAT, 0);

    int add(Kind kind, Type type, int detail, Integer... inputs) {
        return graph.add(new Node(kind, type, detail, List.of(inputs), Node.ONCE, ""));
    }

    int constant(float value) {
        return graph.add(Node.constant(value));
    }

    int compute(Op op, Integer... inputs) {
        return graph.add(Node.compute(op, Type.FLOAT, "", inputs));
    }

    int whole(Op op, Integer... inputs) {
        return graph.add(Node.compute(op, Type.INT, "", inputs));
    }

    Layout sending(int node, Timing timing) {
        add(Kind.SEND, Type.NONE, 1, node);
        return new Layout(build(), timing, 1);
    }

    Graph build() {
        return graph.build(STORES);
    }

    /** Some blocks of what a section sends, with the input over and over on its bus and in its envelope. */
    static float[] play(Layout layout, Code code, int blocks, float... input) {
        Workspace workspace = new Workspace(STORES, 2, 0);
        Lanes state = layout.newLanes(0);
        float[] sent = new float[blocks * Plan.FRAMES];
        state.reset(0, 0);
        for (; workspace.frame < sent.length; workspace.frame += Plan.FRAMES) {
            for (int i = 0; i < Plan.FRAMES; i++) {
                workspace.buses[i] = input[(workspace.frame + i) % input.length];
            }
            for (int slot = 0; slot < layout.givenSlots(); slot++) {
                state.set(slot, 0, input[(workspace.frame + slot) % input.length]);
            }
            code.prepare(workspace, state, 0);
            code.run(workspace, state, 1, 0, Plan.FRAMES);
            System.arraycopy(workspace.buses, Plan.FRAMES, sent, workspace.frame, Plan.FRAMES);
        }
        return sent;
    }
}
