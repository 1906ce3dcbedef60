package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.compiler.graph.Links;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import dev.rosin.term.Op;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a section keeps its state. A group of voices shares its arrays, and each value has a slot: as many elements in
 * a row as there are lanes. So vector code loads a slot at once, scalar code takes one element of it, and the engine
 * can change between the two at any sample. Delay lines are interleaved in the same way. Buffers are not, so that a
 * routine has its floats in a row.
 *
 * <p>Vectors straddle cache lines. Aligning them would gain about 5 %, but takes a JVM option that rules out the JDK's
 * archive of classes, and so slows the start.
 */
public final class Layout {
    /** Voices are summed into this many columns by their number, whatever the lane count, so the order is fixed. */
    public static final int MIX_COLUMNS = 16;

    /** The slot of a voice's first envelope value in a block. */
    public static final int FIRST_ENVELOPE_SLOT = LaneInput.SLOTS;

    /** A state, in a slot of the array of its type. */
    public record CellSlot(Stores.Cell cell, int slot) {}

    /** A delay line: a ring of {@code size} slots, a power of two, from slot {@code first} on. */
    public record Ring(Stores.Line line, long first, int size) {}

    /** A buffer. Each lane has its own run of floats, the first from {@code first} times the lanes on. */
    public record Run(Stores.Area area, long first) {
        /** The floats of one lane. */
        public int length() {
            return area.size() + 1;
        }
    }

    private final Graph graph;
    private final Timing timing;
    private final int lanes;
    private final List<Rate> rates;
    private final boolean mixesApart;
    private final Map<Integer, CellSlot> cells;
    private final Map<Integer, Ring> rings;
    private final Map<Integer, Run> buffers;
    private final Map<Integer, Integer> held;
    private final Map<Integer, Integer> steps;
    private int floatSlots;
    private int intSlots;
    private long ringSlots;
    private int mixes;

    /** For a section with one voice for each column. */
    public Layout(Graph graph, Timing timing, int lanes) {
        this(graph, timing, lanes, 1);
    }

    /** {@code voicesAColumn} is the most voices that add to one column of a mix. */
    public Layout(Graph graph, Timing timing, int lanes, int voicesAColumn) {
        this.graph = graph;
        this.timing = timing;
        this.lanes = lanes;
        // Only two floats have the same sum in any order.
        mixesApart = lanes == 1 || voicesAColumn <= 2;
        rates = Rate.of(graph);
        cells = new LinkedHashMap<>();
        rings = new LinkedHashMap<>();
        buffers = new LinkedHashMap<>();
        held = new HashMap<>();
        steps = new HashMap<>();
        floatSlots = givenSlots();
        for (Node node : graph.nodes()) {
            if (node.kind() == Kind.STORE) {
                Stores.Cell cell = graph.stores().cells().get(node.detail());
                cells.put(node.detail(), new CellSlot(cell, nextSlot(cell.type())));
                noteStep(node.input(0), graph.node(node.input(1)));
            } else if (node.kind() == Kind.WRITE) {
                Stores.Line line = graph.stores().lines().get(node.detail());
                // A whole block may be written before any of it is read.
                int size = Integer.highestOneBit(line.longest() + timing.samples()) << 1;
                rings.put(node.detail(), new Ring(line, ringSlots, size));
                ringSlots += size;
            } else if (node.kind() == Kind.PUT && !buffers.containsKey(node.detail())) {
                Run run = new Run(graph.stores().buffers().get(node.detail()), ringSlots);
                buffers.put(node.detail(), run);
                ringSlots += run.length();
            } else if (node.kind() == Kind.ACCUMULATE) {
                mixes = Math.max(mixes, node.detail() + 1);
            }
        }
        for (int n = 0; n < graph.size(); n++) {
            for (int operand : rates.get(n) == Rate.SAMPLE ? graph.node(n).operands() : List.<Integer>of()) {
                if (rates.get(operand) == Rate.EVENT && isHeld(graph.node(operand))) {
                    held.computeIfAbsent(
                            operand, unseen -> nextSlot(graph.node(operand).type()));
                }
            }
        }
    }

    private Layout(Layout whole, Graph part, BitSet settled) {
        graph = part;
        timing = whole.timing;
        lanes = whole.lanes;
        mixesApart = whole.mixesApart;
        rates = IntStream.range(0, part.size())
                .mapToObj(n -> part.node(n).kind() == Kind.CONSTANT
                        ? Rate.CONSTANT
                        : settled.get(n) ? Rate.EVENT : whole.rate(n))
                .toList();
        cells = whole.cells;
        rings = whole.rings;
        buffers = whole.buffers;
        held = new HashMap<>(whole.held);
        settled.stream()
                .forEach(n -> held.put(n, whole.cellSlot(whole.graph.node(n).detail())));
        steps = whole.steps;
        floatSlots = whole.floatSlots;
        intSlots = whole.intSlots;
        ringSlots = whole.ringSlots;
        mixes = whole.mixes;
    }

    /**
     * The same state for a graph that has some of this one's nodes, by the same numbers, and constants between. The
     * {@code settled} states rest in their slots.
     */
    Layout narrowedTo(Graph part, BitSet settled) {
        return new Layout(this, part, settled);
    }

    public Graph graph() {
        return graph;
    }

    public Timing timing() {
        return timing;
    }

    public int lanes() {
        return lanes;
    }

    /** The samples of all its mixes in a block. */
    public int mixSamples() {
        return mixes * timing.samples();
    }

    /** Whether code that plays one voice at a time has columns of its own, each with its samples in a row. */
    boolean mixesApart() {
        return mixesApart;
    }

    public Rate rate(int node) {
        return rates.get(node);
    }

    /** What must be computed first, within a block. A line that is read from before the block needs no write of it. */
    Links dependencies() {
        return graph.dependencies(node -> !readsEarlierBlocks(node));
    }

    /** What a state grows by at each sample, if it is a counter of integers and that changes only at events. */
    Optional<Integer> stepOf(int state) {
        return Optional.ofNullable(steps.get(state));
    }

    /** Whether a state is a meter. That only keeps the greatest of some integers, and nothing else in it reads that. */
    boolean isMaximum(int state) {
        return graph.stores().cells().get(graph.node(state).detail()).use() == Stores.Use.METER;
    }

    private void noteStep(int state, Node next) {
        if (next.kind() == Kind.COMPUTE
                && next.op() == Op.INT_ADD
                && next.inputs().contains(state)) {
            int step = next.input(next.input(0) == state ? 1 : 0);
            if (rates.get(step) != Rate.SAMPLE) {
                steps.put(state, step);
            }
        }
    }

    private boolean readsEarlierBlocks(Node node) {
        if (node.kind() != Kind.READ) {
            return false;
        }
        Node back = graph.node(node.input(0));
        return back.kind() == Kind.CONSTANT && back.detail() >= timing.samples();
    }

    /** How many float slots, from the first, the engine fills: note values, lane inputs and the envelope. */
    public int givenSlots() {
        return FIRST_ENVELOPE_SLOT + Plan.FRAMES / timing.envelopeStep() + 1;
    }

    /** The states, in the order of the signal's flow. */
    public List<CellSlot> cells() {
        return List.copyOf(cells.values());
    }

    public List<Ring> rings() {
        return List.copyOf(rings.values());
    }

    public List<Run> buffers() {
        return List.copyOf(buffers.values());
    }

    /** The bytes of state that one voice takes. */
    public long bytesPerVoice() {
        return Float.BYTES * (ringSlots + floatSlots + intSlots);
    }

    /** State for one group of voices, whose first has this number. */
    public Lanes newLanes(int firstVoice) {
        return new Lanes(this, floatSlots, intSlots, Math.toIntExact(ringSlots), firstVoice % MIX_COLUMNS);
    }

    /** Whether a store's cell is rounded now and then. */
    boolean isFlushed(Node store) {
        return graph.stores().cells().get(store.detail()).flushed();
    }

    int cellSlot(int cell) {
        return Objects.requireNonNull(cells.get(cell)).slot();
    }

    Run buffer(int buffer) {
        return Objects.requireNonNull(buffers.get(buffer));
    }

    Ring ring(int line) {
        return Objects.requireNonNull(rings.get(line));
    }

    /** The slot in which a node's value waits between events, if the sample loop needs it. */
    Optional<Integer> heldSlot(int node) {
        return Optional.ofNullable(held.get(node));
    }

    /** A parameter's number differs between equal parts of one patch. Held in a slot, it stays out of their code. */
    private static boolean isHeld(Node node) {
        return node.isPure() || node.kind() == Kind.PARAMETER;
    }

    private int nextSlot(Type type) {
        return type == Type.FLOAT ? floatSlots++ : intSlots++;
    }
}
