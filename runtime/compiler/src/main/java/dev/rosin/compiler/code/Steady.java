package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Resting;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a section comes to between events. A state that is only given a resting value has that value from the next
 * sample on. Until knobs are turned, a selection that compares them goes one way, and an amount of 1 changes nothing.
 * Code that takes all that for granted has less to do, and gives the same bits for as long as it {@link #holds}.
 */
public final class Steady {
    /** A smaller share of the work is not worth a second set of kernels. */
    public static final double LEAST_SAVING = 0.06;

    /** A gather takes about as long as so many other operations. */
    private static final int GATHER = 16;

    /** A constant's bits, or else a slot's. */
    private record Operand(Type type, boolean constant, int detail) {
        int bits(Lanes state, int lane) {
            if (constant) {
                return detail;
            }
            return type == Type.FLOAT
                    ? Float.floatToRawIntBits(state.get(detail, lane))
                    : state.ints[detail * state.count() + lane];
        }
    }

    /** A comparison, and the outcome that is taken for granted. */
    private record Guard(Op op, boolean floats, Operand a, Operand b, boolean outcome) {
        boolean holds(Lanes state, int lane) {
            return (Arithmetic.apply(op, floats, a.bits(state, lane), b.bits(state, lane), 1, 0) == 1) == outcome;
        }
    }

    private final Layout layout;
    private final Guard[] guards;

    private Steady(Layout layout, Set<Guard> guards) {
        this.layout = layout;
        this.guards = guards.toArray(Guard[]::new);
    }

    /** For the knobs as the patch sets them, if that saves enough. */
    public static Optional<Steady> of(Layout general) {
        return of(general, LEAST_SAVING);
    }

    static Optional<Steady> of(Layout general, double leastSaving) {
        Search search = new Search(general);
        if (search.guards.isEmpty()) {
            return Optional.empty();
        }
        Layout steady = general.narrowedTo(search.graph(), search.settled);
        return work(steady) <= (1 - leastSaving) * work(general)
                ? Optional.of(new Steady(steady, search.guards))
                : Optional.empty();
    }

    /** Its sample loop, on the same state. The code for events is that of the general layout. */
    public Layout layout() {
        return layout;
    }

    /** Whether it is true of some lanes. It then stays true until they are prepared again. */
    public boolean holds(Lanes state, int live) {
        for (int rest = live & ~state.steady; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            for (Guard guard : guards) {
                if (!guard.holds(state, lane)) {
                    return false;
                }
            }
            state.steady |= 1 << lane;
        }
        return true;
    }

    private static int work(Layout layout) {
        return IntStream.range(0, layout.graph().size())
                .filter(n -> layout.rate(n) == Rate.SAMPLE)
                .map(n -> layout.graph().node(n).kind().gathers() ? GATHER : 1)
                .sum();
    }

    /** Finds what stands in for each node. Nodes keep their numbers, and so their slots. */
    private static final class Search {
        private final Layout layout;
        private final Graph graph;
        private final Resting knobs;
        private final int[] standIns;
        private final Set<Guard> guards = new LinkedHashSet<>();

        private final BitSet settled = new BitSet();

        /** The values that a state is known to equal, so they are no NaN. */
        private final BitSet numbers = new BitSet();

        Search(Layout layout) {
            this.layout = layout;
            graph = layout.graph();
            knobs = new Resting(graph);
            standIns = IntStream.range(0, graph.size()).toArray();
            for (boolean more = true; more; ) {
                more = false;
                for (int n = 0; n < graph.size(); n++) {
                    Node node = graph.node(n);
                    if (node.kind() == Kind.STORE && !isSettled(node)) {
                        more |= settle(node);
                    } else if (node.kind() == Kind.COMPUTE && layout.rate(n) == Rate.SAMPLE && standIns[n] == n) {
                        simplify(n);
                    }
                }
            }
        }

        /** What no effect needs any more is a constant, which costs nothing. */
        Graph graph() {
            List<Node> nodes = new ArrayList<>();
            for (Node node : graph.nodes()) {
                nodes.add(node.withInputs(
                        node.inputs().stream().map(this::earlierStandIn).toList()));
            }
            Graph rewired = new Graph(nodes, graph.stores());
            IntPredicate wanted = n -> graph.node(n).kind() != Kind.STORE || !isSettled(graph.node(n));
            BitSet effects = new BitSet();
            graph.where(node -> node.type() == Type.NONE).stream()
                    .filter(wanted)
                    .forEach(effects::set);
            BitSet needed = rewired.dependencies().reach(effects);
            for (int n = needed.nextClearBit(0); n < nodes.size(); n = needed.nextClearBit(n + 1)) {
                nodes.set(n, Node.constant(0));
            }
            return new Graph(nodes, graph.stores());
        }

        private boolean isSettled(Node store) {
            return settled.get(store.input(0));
        }

        private boolean settle(Node store) {
            Stores.Cell cell = graph.stores().cells().get(store.detail());
            int value = standIn(store.input(1));
            if (layout.rate(value) == Rate.SAMPLE || cell.use() != Stores.Use.STATE || cell.flushed()) {
                return false;
            }
            Operand kept = new Operand(cell.type(), false, layout.cellSlot(store.detail()));
            guards.add(new Guard(Op.IF_EQUAL, false, kept, operand(value), true));
            if (cell.type() == Type.FLOAT) {
                guards.add(new Guard(Op.IF_EQUAL, true, kept, kept, true));
            }
            numbers.set(value);
            settled.set(store.input(0));
            standIns[store.input(0)] = value;
            return true;
        }

        private void simplify(int n) {
            Node node = graph.node(n);
            if (node.selects()) {
                decide(n);
            }
            for (int side = 0; side < 2 && node.op() == Op.MULTIPLY; side++) {
                if (knobs.comesTo(node.input(side), 1)) {
                    Operand one = new Operand(Type.FLOAT, true, Float.floatToRawIntBits(1));
                    guards.add(new Guard(Op.IF_EQUAL, true, operand(node.input(side)), one, true));
                    standIns[n] = node.input(1 - side);
                }
            }
        }

        private void decide(int n) {
            Node node = graph.node(n);
            int a = standIn(node.input(0));
            int b = standIn(node.input(1));
            if (standIn(node.input(2)) == standIn(node.input(3))) {
                standIns[n] = node.input(2);
            } else if (a == b && numbers.get(a)) {
                standIns[n] = node.input(node.op() == Op.IF_LESS ? 3 : 2);
            } else if (knobs.isDecided(node)) {
                boolean outcome = knobs.apply(node, 1, 0) == 1;
                guards.add(new Guard(node.op(), graph.node(a).type() == Type.FLOAT, operand(a), operand(b), outcome));
                standIns[n] = node.input(outcome ? 2 : 3);
            }
        }

        /** The value that a state equals may come later in the graph, so a state stands for itself. */
        private int earlierStandIn(int node) {
            int n = node;
            while (standIns[n] != n && !settled.get(n)) {
                n = standIns[n];
            }
            return n;
        }

        private int standIn(int node) {
            int n = node;
            while (standIns[n] != n) {
                n = standIns[n];
            }
            return n;
        }

        /** A value that rests, and that the sample loop uses. */
        private Operand operand(int n) {
            Node node = graph.node(n);
            return new Operand(
                    node.type(),
                    node.kind() == Kind.CONSTANT,
                    layout.heldSlot(n).orElse(node.detail()));
        }
    }
}
