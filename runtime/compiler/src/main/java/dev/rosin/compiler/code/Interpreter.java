package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Denormals;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import dev.rosin.term.Arithmetic;
import java.util.Arrays;

/**
 * Computes every node for every sample, in the graph's own order. It hoists nothing and splits nothing, which makes
 * it the oracle for the other two back ends.
 */
public final class Interpreter implements Code {
    private final Layout layout;
    private final Node[] nodes;
    private final int[][] inputs;
    private final int[] slots;
    private final int[] masks;
    private final int[] values;
    private final Layout.Run[] buffers;

    public Interpreter(Layout layout) {
        this.layout = layout;
        nodes = layout.graph().nodes().toArray(Node[]::new);
        inputs = new int[nodes.length][];
        slots = new int[nodes.length];
        masks = new int[nodes.length];
        values = new int[nodes.length];
        buffers = new Layout.Run[nodes.length];
        for (int n = 0; n < nodes.length; n++) {
            Node node = nodes[n];
            inputs[n] = Arrays.copyOf(
                    node.operands().stream().mapToInt(Integer::intValue).toArray(), 4);
            if (node.kind() == Kind.STATE || node.kind() == Kind.STORE) {
                slots[n] = layout.cellSlot(node.detail());
            } else if (node.kind() == Kind.READ || node.kind() == Kind.WRITE) {
                slots[n] = (int) layout.ring(node.detail()).first();
                masks[n] = layout.ring(node.detail()).size() - 1;
            } else if (node.kind() == Kind.FETCH || node.kind() == Kind.PUT || node.kind() == Kind.RUN) {
                buffers[n] = layout.buffer(node.detail());
            }
        }
    }

    @Override
    public void prepare(Workspace workspace, Lanes state, int lane) {}

    @Override
    public void run(Workspace workspace, Lanes state, int live, int from, int to) {
        workspace.mixes.note(state, live, layout.mixesApart());
        for (int rest = live; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            for (int sample = from; sample < to; sample++) {
                for (int n = 0; n < nodes.length; n++) {
                    if (nodes[n].type() == Type.NONE) {
                        perform(n, workspace, state, lane, sample);
                    } else {
                        values[n] = evaluate(n, workspace, state, lane, sample);
                    }
                }
            }
        }
    }

    @Override
    public Code copy() {
        return new Interpreter(layout);
    }

    private int evaluate(int n, Workspace workspace, Lanes state, int lane, int sample) {
        Node node = nodes[n];
        int detail = node.detail();
        int[] in = inputs[n];
        Timing timing = layout.timing();
        return switch (node.kind()) {
            case CONSTANT -> detail;
            case PARAMETER -> bits(workspace.parameters[detail]);
            case NOTE -> bits(state.get(detail, lane));
            case ENVELOPE ->
                bits(state.get(Layout.FIRST_ENVELOPE_SLOT + (sample >> timing.stepShift()) + detail, lane));
            case RAMP -> bits((float) (sample % detail) / detail);
            case BUS -> bits(workspace.buses[detail * Plan.FRAMES + (sample >> timing.frameShift())]);
            case COMPUTE ->
                Arithmetic.apply(
                        node.op(),
                        nodes[in[0]].type() == Type.FLOAT,
                        values[in[0]],
                        values[in[1]],
                        values[in[2]],
                        values[in[3]]);
            case TABLE -> bits(workspace.tables[detail][values[in[0]]]);
            case STATE ->
                node.type() == Type.FLOAT
                        ? bits(state.get(slots[n], lane))
                        : state.ints[slots[n] * layout.lanes() + lane];
            case READ -> bits(state.rings[ringIndex(n, workspace, lane, sample - values[in[0]])]);
            case FETCH -> bits(state.rings[state.start(buffers[n], lane) + values[in[0]]]);
            default -> throw new IllegalArgumentException("a section cannot evaluate " + node);
        };
    }

    private void perform(int n, Workspace workspace, Lanes state, int lane, int sample) {
        Node node = nodes[n];
        int operand = inputs[n][0];
        float value = Float.intBitsToFloat(values[operand]);
        switch (node.kind()) {
            case STORE -> {
                if (nodes[operand].type() == Type.FLOAT) {
                    boolean due = (sample + 1) % Denormals.PERIOD == 0 && layout.isFlushed(node);
                    state.set(slots[n], lane, due ? Arithmetic.flush(value) : value);
                } else {
                    state.ints[slots[n] * layout.lanes() + lane] = values[operand];
                }
            }
            case WRITE -> state.rings[ringIndex(n, workspace, lane, sample)] = value;
            case PUT -> state.rings[state.start(buffers[n], lane) + values[inputs[n][1]]] = value;
            case RUN -> workspace.routines[node.detail()].run(state.rings, state.start(buffers[n], lane));
            case SEND -> workspace.buses[node.detail() * Plan.FRAMES + sample] = value;
            case ACCUMULATE -> {
                int row = node.detail() * layout.timing().samples() + sample;
                int at = layout.mixesApart()
                        ? (Layout.MIX_COLUMNS + state.column + lane) * layout.mixSamples() + row
                        : state.column * layout.mixSamples() + row * layout.lanes() + lane;
                workspace.mixColumns[at] += value;
            }
            default -> throw new IllegalArgumentException("a section cannot perform " + node);
        }
    }

    private int ringIndex(int n, Workspace workspace, int lane, int sample) {
        int time = workspace.frame * layout.timing().oversampling() + sample;
        return (slots[n] + (time & masks[n])) * layout.lanes() + lane;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
