package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Links;
import dev.rosin.compiler.graph.Node;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Decides what one voice, or a few, compute for several consecutive samples at once. Only a feedback loop must go
 * sample by sample. But a value that passes between the two kinds of code goes through memory, so a few operations
 * between two loops are better left with those.
 */
final class TimeLanes {
    /** Cycles, and nodes that are in none, that follow one another in the same kind of code. */
    record Phase(List<List<Integer>> cycles, boolean alongTime) {}

    /** The operations that a connected group must save for each sample, to pay for a method's call. */
    private static final int LEAST_SAVING = 8;

    private final Layout layout;
    private final int voices;
    private final int stride;
    private final List<List<Integer>> cycles;

    /** For each cycle, the earlier ones that it depends on. */
    private final Links needs;

    private final BitSet alongTime = new BitSet();

    private TimeLanes(Layout layout, List<List<Integer>> cycles, int voices, int stride) {
        this.layout = layout;
        this.cycles = cycles;
        this.voices = voices;
        this.stride = stride;
        needs = new Links(cycles.size());
        Links dependencies = layout.dependencies();
        Map<Integer, Integer> earlier = new HashMap<>();
        for (int c = 0; c < cycles.size(); c++) {
            for (int node : cycles.get(c)) {
                for (int needed : dependencies.from(node)) {
                    Integer other = earlier.get(needed);
                    if (other != null) {
                        needs.add(c, other);
                    }
                }
            }
            for (int node : cycles.get(c)) {
                earlier.put(node, c);
            }
            alongTime.set(c, canGoAlongTime(cycles.get(c)));
        }
    }

    /**
     * Sorts cycles, each of which comes after all that it depends on, into phases of which the same holds.
     *
     * @param stride how many samples of the voices a vector holds
     */
    static List<Phase> phases(Layout layout, List<List<Integer>> cycles, int voices, int stride) {
        if (stride == 1) {
            return List.of(new Phase(cycles, false));
        }
        TimeLanes lanes = new TimeLanes(layout, cycles, voices, stride);
        // With no loop at all, going along time costs no further call.
        if (lanes.alongTime.cardinality() < cycles.size()) {
            lanes.dropSmallGroups();
        }
        int[] numbers = lanes.phaseNumbers();
        lanes.putOffScalarWork(numbers);
        int[] delays = lanes.delaysBefore(numbers);
        Map<Long, Phase> phases = new TreeMap<>();
        for (int c = 0; c < numbers.length; c++) {
            boolean alongTime = lanes.alongTime.get(c);
            phases.computeIfAbsent(
                            (long) numbers[c] * cycles.size() + delays[c],
                            key -> new Phase(new ArrayList<>(), alongTime))
                    .cycles()
                    .add(cycles.get(c));
        }
        return List.copyOf(phases.values());
    }

    private boolean canGoAlongTime(List<Integer> cycle) {
        Node last = node(cycle.get(cycle.size() - 1));
        // A state that is not computed from itself is only a delay of one sample, a counter has a closed form, and
        // a maximum can be taken in any order.
        boolean noLoop = cycle.size() == 1
                ? last.isPure() || last.kind() == Kind.READ || writesInARow(last)
                : last.kind() == Kind.STORE
                        && (cycle.contains(last.input(1))
                                ? layout.stepOf(last.input(0)).isPresent() || layout.isMaximum(last.input(0))
                                : cycle.size() == 2 && !layout.isFlushed(last));
        return noLoop
                && cycle.stream()
                        .flatMap(n -> node(n).operands().stream())
                        .map(this::node)
                        .allMatch(this::comesInARow);
    }

    /** The lines of a group's voices are interleaved, and so are their mixes unless those are apart. */
    private boolean writesInARow(Node node) {
        return switch (node.kind()) {
            case SEND, WRITE -> voices == layout.lanes();
            case ACCUMULATE -> voices == 1 && layout.mixesApart();
            default -> false;
        };
    }

    /** Whether consecutive samples of an operand are cheap to have in one vector. */
    private boolean comesInARow(Node operand) {
        return switch (operand.kind()) {
            case BUS -> voices == 1 && layout.timing().oversampling() == 1;
            case ENVELOPE -> 2 << layout.timing().stepShift() >= stride;
            default -> true;
        };
    }

    /** The earliest phase of each cycle. The odd ones go along time. */
    private int[] phaseNumbers() {
        int[] numbers = new int[cycles.size()];
        for (int c = 0; c < numbers.length; c++) {
            int latest = Arrays.stream(needs.from(c)).map(n -> numbers[n]).max().orElse(0);
            numbers[c] = latest + (alongTime.get(c) == (latest % 2 == 1) ? 0 : 1);
        }
        return numbers;
    }

    /** Moves scalar work to the last phase that serves its users, where it shares their method and needs no wire. */
    private void putOffScalarWork(int[] numbers) {
        Links users = needs.reversed();
        for (int c = numbers.length - 1; c >= 0; c--) {
            if (!alongTime.get(c)) {
                numbers[c] = Arrays.stream(users.from(c))
                        .map(user -> numbers[user] - numbers[user] % 2)
                        .min()
                        .orElse(numbers[c]);
            }
        }
    }

    /**
     * How many delays each cycle waits for in its own phase. Each starts a further one: a processor
     * stalls on a vector that straddles two which it has only just stored.
     */
    private int[] delaysBefore(int[] numbers) {
        int[] delays = new int[numbers.length];
        for (int c = alongTime.nextSetBit(0); c >= 0; c = alongTime.nextSetBit(c + 1)) {
            for (int needed : needs.from(c)) {
                if (numbers[needed] == numbers[c]) {
                    List<Integer> cycle = cycles.get(needed);
                    boolean stores = cycle.size() == 2 || node(cycle.get(0)).kind() == Kind.WRITE;
                    delays[c] = Math.max(delays[c], delays[needed] + (stores ? 1 : 0));
                }
            }
        }
        return delays;
    }

    private void dropSmallGroups() {
        int[] numbers = phaseNumbers();
        Links users = needs.reversed();
        Links neighbours = new Links(cycles.size());
        for (int c = 0; c < cycles.size(); c++) {
            for (int needed : needs.from(c)) {
                if (numbers[needed] == numbers[c]) {
                    neighbours.add(c, needed);
                    neighbours.add(needed, c);
                }
            }
        }
        int[] groupOf = neighbours.cycles();
        int[] savings = new int[cycles.size()];
        Set<List<Integer>> inputs = new HashSet<>();
        for (int c = alongTime.nextSetBit(0); c >= 0; c = alongTime.nextSetBit(c + 1)) {
            boolean output = Arrays.stream(users.from(c)).anyMatch(user -> !alongTime.get(user));
            savings[groupOf[c]] += scalarCost(node(cycles.get(c).get(0))) - (output ? 1 : 0);
            for (int needed : needs.from(c)) {
                savings[groupOf[c]] -= !alongTime.get(needed) && inputs.add(List.of(groupOf[c], needed)) ? 1 : 0;
            }
        }
        IntStream.range(0, cycles.size())
                .filter(c -> savings[groupOf[c]] < LEAST_SAVING)
                .forEach(alongTime::clear);
    }

    private static int scalarCost(Node node) {
        return node.kind() == Kind.COMPUTE && (node.op().selects() || node.op() == Op.DIVIDE) ? 2 : 1;
    }

    private Node node(int n) {
        return layout.graph().node(n);
    }
}
