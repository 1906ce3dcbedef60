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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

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
    private final Map<Integer, CellSlot> cells = new LinkedHashMap<>();
    private final Map<Integer, Ring> rings = new LinkedHashMap<>();
    private final Map<Integer, Run> buffers = new LinkedHashMap<>();
    private final Map<Integer, Integer> held = new HashMap<>();
    private final Map<Integer, Integer> steps = new HashMap<>();
    private int floatSlots;
    private int intSlots;
    private long ringSlots;

    public Layout(Graph graph, Timing timing, int lanes) {
        this.graph = graph;
        this.timing = timing;
        this.lanes = lanes;
        rates = Rate.of(graph);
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

    public Graph graph() {
        return graph;
    }

    public Timing timing() {
        return timing;
    }

    public int lanes() {
        return lanes;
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
