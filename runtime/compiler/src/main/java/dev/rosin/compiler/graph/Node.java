package dev.rosin.compiler.graph;

import dev.rosin.term.Op;
import java.util.List;

/**
 * One step of a graph.
 *
 * @param inputs the numbers of earlier nodes
 * @param scope {@link #ANYWHERE}, {@link #ONCE}, or the index of the scheduler in whose voices it exists
 * @param module the instance that it came from, for messages and costs
 */
public record Node(Kind kind, Type type, int detail, List<Integer> inputs, int scope, String module) {
    /** The scope of what depends on constants and parameters alone. Each section computes it for itself. */
    public static final int ANYWHERE = -2;

    /** The scope of what exists once, outside the voices. */
    public static final int ONCE = -1;

    private static final Op[] OPS = Op.values();

    public Node {
        inputs = List.copyOf(inputs);
    }

    public static Node constant(Type type, int bits) {
        return new Node(Kind.CONSTANT, type, bits, List.of(), ANYWHERE, "");
    }

    public static Node constant(float value) {
        return constant(Type.FLOAT, Float.floatToRawIntBits(value));
    }

    /** An operation. {@link GraphBuilder} gives it the scope of its inputs. */
    public static Node compute(Op op, Type type, String module, Integer... inputs) {
        return new Node(Kind.COMPUTE, type, op.ordinal(), List.of(inputs), ANYWHERE, module);
    }

    /** The operation of a {@link Kind#COMPUTE} node. */
    public Op op() {
        return OPS[detail];
    }

    public int input(int index) {
        return inputs.get(index);
    }

    /** The inputs whose values it uses, without those that only order it or keep something alive. */
    public List<Integer> operands() {
        return switch (kind) {
            case STORE -> inputs.subList(1, 2);
            case ACCUMULATE -> inputs.subList(0, 1);
            case PUT -> inputs.subList(0, 2);
            case RUN -> List.of();
            default -> inputs;
        };
    }

    public Node withInputs(List<Integer> others) {
        return new Node(kind, type, detail, others, scope, module);
    }

    /** The same node in a graph where each old number has a new one. */
    Node renumbered(int[] numbers) {
        Integer[] others = new Integer[inputs.size()];
        for (int i = 0; i < others.length; i++) {
            others[i] = numbers[input(i)];
        }
        return others.length == 0 ? this : withInputs(List.of(others));
    }

    /** Whether it compares its first two inputs and gives one of the other two. */
    public boolean selects() {
        return kind == Kind.COMPUTE && op().selects();
    }

    /** Whether it is a function of its inputs and nothing else. */
    public boolean isPure() {
        return kind == Kind.COMPUTE || kind == Kind.TABLE;
    }
}
