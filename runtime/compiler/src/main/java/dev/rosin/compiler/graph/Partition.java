package dev.rosin.compiler.graph;

import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a graph into sections, in the order in which they run: what the first voices need, those voices, what the next
 * voices need, and so on, and then all the rest. A bus that is filled later in this order still holds the block
 * before, which is how a mix that is fed back into its own voices comes to be one block late.
 */
public final class Partition {
    private final Graph graph;
    private final Links dependencies;
    private final Map<Integer, Integer> noteBuses;

    /** The nodes of each scope, from {@link Node#ANYWHERE} on. */
    private final BitSet[] scopes;

    private final List<Integer> order;
    private final int[] level;
    private final Map<Integer, Integer> busOfNode = new HashMap<>();
    private final Map<Integer, Integer> busOfMix = new HashMap<>();
    private final List<Section> sections = new ArrayList<>();
    private int buses;

    /**
     * Cuts a graph with so many schedulers, which already uses so many buses.
     *
     * @param noteBuses for each scheduler that has a note cable, the bus on which its notes are sent
     */
    public Partition(Graph graph, int schedulers, int busesInUse, Map<Integer, Integer> noteBuses) {
        this.noteBuses = noteBuses;
        this.graph = graph;
        buses = busesInUse;
        dependencies = graph.dependencies();
        keepLinesWhole();
        scopes = Stream.generate(BitSet::new)
                .limit((long) schedulers - Node.ANYWHERE)
                .toArray(BitSet[]::new);
        for (int n = 0; n < graph.size(); n++) {
            scopes[graph.node(n).scope() - Node.ANYWHERE].set(n);
        }
        Links users = dependencies.reversed();
        List<BitSet> downstream = IntStream.range(0, schedulers)
                .mapToObj(scope -> singlesAfter(scope, users))
                .toList();
        order = orderOfVoices(downstream);
        level = levels(downstream);
        assignBuses();
        for (int position = 0; position <= schedulers; position++) {
            int at = position;
            BitSet singles = within(Node.ONCE, n -> level[n] == at);
            if (!singles.isEmpty()) {
                sections.add(section(Node.ONCE, at, singles));
            }
            if (position < schedulers) {
                int scope = order.get(position);
                sections.add(section(scope, at, within(scope, n -> true)));
            }
        }
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }

    /** How many buses the sections use. */
    public int buses() {
        return buses;
    }

    /** A line's memory belongs to one section, so its write must not run in an earlier one than its reads. */
    private void keepLinesWhole() {
        graph.where(node -> node.kind() == Kind.READ).stream()
                .forEach(read -> Arrays.stream(dependencies.from(read))
                        .filter(target -> graph.node(target).kind() == Kind.WRITE)
                        .forEach(write -> dependencies.add(write, read)));
    }

    /** The single nodes that depend on a scheduler's voices, other than through more voices. */
    private BitSet singlesAfter(int scope, Links users) {
        BitSet sums = within(scope, n -> graph.node(n).kind() == Kind.ACCUMULATE);
        BitSet reached = users.reach(sums, n -> graph.node(n).scope() == Node.ONCE);
        reached.andNot(sums);
        return reached;
    }

    private List<Integer> orderOfVoices(List<BitSet> downstream) {
        Links needs = new Links(downstream.size());
        for (int scope = 0; scope < downstream.size(); scope++) {
            BitSet shared = sharedWith(scope);
            for (int other = 0; other < downstream.size(); other++) {
                if (shared.intersects(downstream.get(other))) {
                    needs.add(scope, other);
                }
            }
        }
        return needs.postOrder(IntStream.range(0, needs.size()), (from, index) -> {});
    }

    private BitSet sharedWith(int scope) {
        Integer notes = noteBuses.get(scope);
        BitSet shared = notes == null
                ? new BitSet()
                : within(
                        Node.ONCE,
                        n -> graph.node(n).kind() == Kind.SEND && graph.node(n).detail() == notes);
        within(scope, n -> graph.node(n).kind() == Kind.SHARE).stream()
                .forEach(share -> shared.set(graph.node(share).input(0)));
        return shared;
    }

    /** For each single node, how many schedulers' voices run before it. It is last unless some voices need it. */
    private int[] levels(List<BitSet> downstream) {
        BitSet shared = new BitSet();
        order.forEach(scope -> shared.or(sharedWith(scope)));
        BitSet needed = dependencies.reach(shared, n -> graph.node(n).scope() == Node.ONCE);
        int[] levels = new int[graph.size()];
        Arrays.setAll(levels, n -> needed.get(n) ? 0 : order.size());
        for (int position = 0; position < order.size(); position++) {
            int after = position + 1;
            downstream.get(order.get(position)).stream().forEach(n -> levels[n] = Math.max(levels[n], after));
        }
        return levels;
    }

    private void assignBuses() {
        for (int n = 0; n < graph.size(); n++) {
            Node node = graph.node(n);
            if (node.kind() == Kind.ACCUMULATE) {
                busOfMix.put(node.detail(), buses++);
            }
            for (int input : node.inputs()) {
                boolean crosses = node.kind() == Kind.SHARE || level[input] != level[n];
                if (crosses && graph.node(input).scope() == Node.ONCE) {
                    busOfNode.computeIfAbsent(input, source -> buses++);
                }
            }
        }
    }

    private BitSet within(int scope, IntPredicate test) {
        BitSet found = new BitSet();
        scopes[scope - Node.ANYWHERE].stream().filter(test).forEach(found::set);
        return found;
    }

    private Section section(int scope, int position, BitSet own) {
        BitSet computed = dependencies.reach(own, n -> graph.node(n).scope() == Node.ANYWHERE);
        BitSet received = new BitSet();
        own.stream().forEach(n -> graph.node(n).inputs().forEach(received::set));
        received.andNot(computed);
        List<Integer> mixes = new ArrayList<>();
        computed.or(received);
        Graph cut = graph.rewrite(computed, (old, node, into) -> {
            if (received.get(old)) {
                return receive(busOf(busOfNode, old), node, scope, into);
            }

            int kept = keep(node, scope, mixes, into);
            if (busOfNode.containsKey(old)) {
                int sent = node.type() == Type.INT
                        ? into.add(Node.compute(Op.FROM_BITS, Type.FLOAT, node.module(), kept))
                        : kept;
                into.add(new Node(Kind.SEND, Type.NONE, busOf(busOfNode, old), List.of(sent), scope, node.module()));
            }
            return kept;
        });
        return new Section(scope, cut, List.copyOf(mixes), received.stream().anyMatch(n -> level[n] > position));
    }

    private int keep(Node node, int scope, List<Integer> mixes, GraphBuilder into) {
        return switch (node.kind()) {
            case SHARE -> node.input(0);
            case MIX -> receive(busOf(busOfMix, node.detail()), node, scope, into);
            case ACCUMULATE -> {
                mixes.add(busOf(busOfMix, node.detail()));
                yield into.add(
                        new Node(Kind.ACCUMULATE, Type.NONE, mixes.size() - 1, node.operands(), scope, node.module()));
            }
            default -> into.add(node);
        };
    }

    /** Buses hold floats, so an integer travels as its bits. */
    private static int receive(int bus, Node source, int scope, GraphBuilder into) {
        int sample = into.add(new Node(Kind.BUS, Type.FLOAT, bus, List.of(), scope, source.module()));
        return source.type() == Type.INT ? into.add(Node.compute(Op.BITS, Type.INT, source.module(), sample)) : sample;
    }

    private static int busOf(Map<Integer, Integer> buses, int key) {
        return Objects.requireNonNull(buses.get(key));
    }
}
