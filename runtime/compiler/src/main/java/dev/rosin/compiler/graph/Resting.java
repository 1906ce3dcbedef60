package dev.rosin.compiler.graph;

import dev.rosin.term.Arithmetic;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Leaves out of a section what no sample needs while its knobs rest: the side of each selection that they have decided
 * against. Their values stay parameters, so parts that differ only in those still share their code.
 */
public final class Resting {
    private final Graph graph;

    /** The nodes that depend on nothing but constants and parameters, and the bits that they come to. */
    private final BitSet known = new BitSet();

    private final int[] bits;

    /** Works out what the knobs of a section come to, as the patch sets them. */
    public Resting(Graph graph) {
        this.graph = graph;
        bits = new int[graph.size()];
        for (int n = 0; n < graph.size(); n++) {
            known.set(n, evaluate(n));
        }
    }

    /** The parameters that are {@code fixed} become constants too. Every bit of the results stays as it was. */
    public static Graph simplify(Graph section, Predicate<Stores.Parameter> fixed) {
        Resting resting = new Resting(section);
        List<Rate> rates = Rate.of(section);
        Graph folded = section.rewrite((old, node, into) -> {
            if (node.kind() == Kind.PARAMETER && fixed.test(resting.parameter(node))) {
                return into.add(Node.constant(Type.FLOAT, resting.bits[old]));
            }
            return rates.get(old) == Rate.SAMPLE && resting.isDecided(section.node(old))
                    ? resting.apply(section.node(old), node.input(2), node.input(3))
                    : Folding.fold(node, section.stores(), into);
        });
        // A voice is kept for as long as its lines could still sound, so even one that is no longer read stays.
        return DeadCode.remove(
                StillStates.fold(folded),
                node -> node.kind() == Kind.STORE
                        ? folded.stores().cells().get(node.detail()).use() != Stores.Use.STATE
                        : node.type() == Type.NONE);
    }

    private boolean evaluate(int n) {
        Node node = graph.node(n);
        for (int input : node.inputs()) {
            if (!known.get(input)) {
                return false;
            }
        }
        switch (node.kind()) {
            case CONSTANT -> bits[n] = node.detail();
            case PARAMETER -> bits[n] = Float.floatToRawIntBits(parameter(node).value());
            case COMPUTE -> bits[n] = apply(node, operand(node, 2), operand(node, 3));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether a node is a float that depends on nothing but knobs and constants, and has this value. */
    public boolean comesTo(int node, float value) {
        return known.get(node) && bits[node] == Float.floatToRawIntBits(value);
    }

    /** Whether a node is a selection that compares nothing but knobs and constants. */
    public boolean isDecided(Node node) {
        return node.selects() && known.get(node.input(0)) && known.get(node.input(1));
    }

    /** What an operation on knobs gives, with these as its third and fourth operands. */
    public int apply(Node node, int third, int fourth) {
        boolean floats = graph.node(node.input(0)).type() == Type.FLOAT;
        return Arithmetic.apply(node.op(), floats, operand(node, 0), operand(node, 1), third, fourth);
    }

    private int operand(Node node, int index) {
        return index < node.inputs().size() ? bits[node.input(index)] : 0;
    }

    private Stores.Parameter parameter(Node node) {
        return graph.stores().parameters().get(node.detail());
    }
}
