package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Links;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Splits the nodes of one rate into methods that are small enough for the JIT. Past a certain size it stops
 * inlining and boxes every vector, and a method of 8,000 bytes is not compiled at all.
 *
 * <p>A stage runs over a whole block, and passes values on through wires: buffers with a row for each sample. A
 * feedback loop must stay within a sample, so one that is too large for a method becomes several stages that take
 * turns, one sample at a time.
 */
final class Stages {
    /** A stage runs over a block, or is the first or a further one of several that take turns, sample by sample. */
    enum Pace {
        BLOCK,
        FIRST_TURN,
        FURTHER_TURN
    }

    /** One method's nodes, in order. Its lanes hold so many voices, and as many samples of each as fit. */
    record Stage(List<Integer> nodes, Pace pace, Dialect dialect, int voices) {
        /** How many samples it computes at once. */
        int stride() {
            return dialect.width() / voices;
        }

        boolean alongTime() {
            return stride() > 1;
        }
    }

    /** A feedback loop of more than this weight needs all the registers, so it shares its method with nothing. */
    private static final int LONE_LOOP = 150;

    /** About the weight that a turn gains by loading what the others have computed. */
    private static final int WIRES_OF_A_TURN = 20;

    private final Layout layout;
    private final Clamps clamps;
    private final Latencies latencies;
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Integer, Integer> wires = new HashMap<>();
    private final Map<Type, Integer> wireCounts = new EnumMap<>(Type.class);
    private final List<Integer> open = new ArrayList<>();
    private final Set<Integer> inOpen = new HashSet<>();
    private int openWeight;
    private final Dialect narrow;
    private final int rows;
    private Dialect dialect;

    /** Sample by sample, for as many voices as the dialect has lanes. */
    Stages(Layout layout, Rate rate, Dialect dialect) {
        this(layout, rate, dialect, dialect);
    }

    /** The same, with {@code wide} vectors of several samples wherever {@link TimeLanes} has them. */
    Stages(Layout layout, Rate rate, Dialect narrow, Dialect wide) {
        this.layout = layout;
        this.narrow = narrow;
        clamps = new Clamps(layout.graph());
        latencies = new Latencies(layout.graph());
        rows = rate == Rate.SAMPLE ? layout.timing().samples() + 1 : 1;
        dialect = narrow;
        List<List<Integer>> cycles = cyclesInOrder(rate);
        for (TimeLanes.Phase phase : TimeLanes.phases(layout, cycles, narrow.width(), wide.width() / narrow.width())) {
            dialect = phase.alongTime() ? wide : narrow;
            pack(phase.cycles());
        }
        assignWires();
    }

    /** How it spells one sample of its voices. */
    Dialect narrow() {
        return narrow;
    }

    /** The elements of a wire. */
    int wireLength() {
        return rows * narrow.width();
    }

    List<Stage> all() {
        return stages;
    }

    /** The wire that carries a node's value to later stages, if any needs it. */
    Optional<Integer> wire(int node) {
        return Optional.ofNullable(wires.get(node));
    }

    int wireCount(Type type) {
        return wireCounts.getOrDefault(type, 0);
    }

    /** Whether code along time finds a node's values on its wire: a delay's, or a read's of consecutive samples. */
    boolean startsOnAWire(int n) {
        Node node = layout.graph().node(n);
        return (node.kind() == Kind.STATE && layout.stepOf(n).isEmpty() && !layout.isMaximum(n))
                || (node.kind() == Kind.READ && layout.lanes() == 1 && layout.rate(node.input(0)) != Rate.SAMPLE);
    }

    /**
     * The clamp that stands in for a node. Scalar code is better off with a branch. Only among 16 lanes does a
     * comparison with a blend take more than the three operations of a clamp with a turn.
     */
    Optional<Clamps.Clamp> clamp(int node, Dialect in) {
        return in.width() > 1
                ? clamps.at(node).filter(clamp -> clamp.turn() == 0 || in.width() == Layout.MIX_COLUMNS)
                : Optional.empty();
    }

    private void pack(List<List<Integer>> cycles) {
        for (List<Integer> cycle : cycles) {
            int limit = cycle.stream().anyMatch(this::gathers)
                    ? Math.min(dialect.limits().method(), dialect.limits().gather())
                    : dialect.limits().method();
            int weight = weightOf(cycle);
            limit = weight > LONE_LOOP ? 0 : limit;
            if (openWeight + weight > limit || endsALongChain(cycle)) {
                close(Pace.BLOCK);
                // A new stage has none of its operands yet.
                weight = weightOf(cycle);
            }
            if (cycle.size() == 1 || weight <= limit) {
                cycle.forEach(this::add);
            } else {
                splitCycle(cycle);
            }
        }
        close(Pace.BLOCK);
    }

    /** Only a loop of many turns gains by being cut there. */
    private boolean endsALongChain(List<Integer> cycle) {
        int node = cycle.get(0);
        return cycle.size() == 1
                && dialect.width() <= 2 * narrow.width()
                && layout.rate(node) == Rate.SAMPLE
                && latencies.isTooLate(node);
    }

    /** About how many hundred nodes the JIT makes of it, in vector code. */
    private int weight(int n) {
        Node node = layout.graph().node(n);
        return switch (node.kind()) {
            case READ, FETCH, PUT, RUN -> 18;
            case TABLE -> 12;
            case ACCUMULATE -> 3;
            case COMPUTE ->
                clamp(n, dialect)
                        .map(clamp -> clamp.turn() == 0 ? 5 : 8)
                        .orElse(node.op().selects() ? 4 : node.op() == Op.FLUSH ? 2 : 1);
            default -> 1;
        };
    }

    /** Each cycle, and each node that is in none, after all that it depends on. */
    private List<List<Integer>> cyclesInOrder(Rate rate) {
        Graph graph = layout.graph();
        Links dependencies = layout.dependencies();
        int[] cycleOf = dependencies.cycles();
        Links between = new Links(graph.size());
        Map<Integer, List<Integer>> members = new HashMap<>();
        for (int n = 0; n < graph.size(); n++) {
            for (int needed : dependencies.from(n)) {
                if (cycleOf[needed] != cycleOf[n]) {
                    between.add(cycleOf[n], cycleOf[needed]);
                }
            }
            if (layout.rate(n) == rate
                    && (!graph.node(n).kind().isAtHand() || layout.heldSlot(n).isPresent())) {
                members.computeIfAbsent(cycleOf[n], cycle -> new ArrayList<>()).add(n);
            }
        }
        return between.sorted().stream()
                .map(members::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The turns are about equal: one that is as full as a method can be is the likeliest to be boxed. */
    private void splitCycle(List<Integer> cycle) {
        int weight = weightOf(cycle);
        int turns = (weight - 1) / dialect.limits().loop() + 1;
        int limit = Math.min(dialect.limits().loop(), weight / turns + WIRES_OF_A_TURN);
        Pace pace = Pace.FIRST_TURN;
        for (int node : gathersFirst(cycle)) {
            if (openWeight + weightOf(List.of(node))
                    > (gathers(node) ? dialect.limits().gather() : limit)) {
                close(pace);
                pace = Pace.FURTHER_TURN;
            }
            add(node);
        }
        close(pace == Pace.FIRST_TURN ? Pace.BLOCK : pace);
    }

    /** What some nodes would add to the open stage: their own weight, and a load for each operand that it lacks. */
    private int weightOf(List<Integer> nodes) {
        Set<Integer> loads = new HashSet<>();
        nodes.forEach(n -> loads.addAll(layout.graph().node(n).operands()));
        nodes.forEach(loads::remove);
        loads.removeIf(inOpen::contains);
        return loads.size() + nodes.stream().mapToInt(this::weight).sum();
    }

    /** The gathers and all that they need in the same sample, and then the rest, each in the order that they had. */
    private List<Integer> gathersFirst(List<Integer> cycle) {
        Set<Integer> early = new HashSet<>();
        for (int i = cycle.size() - 1; i >= 0; i--) {
            int node = cycle.get(i);
            if (gathers(node) || early.contains(node)) {
                early.add(node);
                early.addAll(layout.graph().node(node).inputs());
            }
        }
        return cycle.stream()
                .sorted(Comparator.comparing(node -> !early.contains(node)))
                .toList();
    }

    private boolean gathers(int node) {
        return layout.graph().node(node).kind().gathers();
    }

    private void add(int node) {
        openWeight += weightOf(List.of(node));
        open.add(node);
        latencies.add(node);
        inOpen.add(node);
        inOpen.addAll(layout.graph().node(node).operands());
    }

    private void close(Pace pace) {
        if (!open.isEmpty()) {
            stages.add(new Stage(List.copyOf(open), pace, dialect, narrow.width()));
        }
        open.clear();
        inOpen.clear();
        latencies.clear();
        openWeight = 0;
    }

    /** A wire is used again once its last reader has run, so that a long chain stays in the cache. */
    private void assignWires() {
        Map<Integer, Integer> lastUse = new HashMap<>();
        for (int s = 0; s < stages.size(); s++) {
            for (int node : stages.get(s).nodes()) {
                for (int operand : layout.graph().node(node).operands()) {
                    lastUse.put(operand, s);
                }
            }
        }
        Map<Type, BitSet> busy = Map.of(Type.FLOAT, new BitSet(), Type.INT, new BitSet());
        Map<Integer, List<Runnable>> releases = new HashMap<>();
        for (int s = 0; s < stages.size(); s++) {
            for (int node : stages.get(s).nodes()) {
                int last = lastUse.getOrDefault(node, s);
                if (last > s || (stages.get(s).alongTime() && startsOnAWire(node))) {
                    Type type = layout.graph().node(node).type();
                    BitSet taken = Objects.requireNonNull(busy.get(type));
                    int wire = taken.nextClearBit(0);
                    taken.set(wire);
                    wires.put(node, wire);
                    wireCounts.merge(type, wire + 1, Math::max);
                    releases.computeIfAbsent(last, stage -> new ArrayList<>()).add(() -> taken.clear(wire));
                }
            }
            releases.getOrDefault(s, List.of()).forEach(Runnable::run);
        }
    }
}
