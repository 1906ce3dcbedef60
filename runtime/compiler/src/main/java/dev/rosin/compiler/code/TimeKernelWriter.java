package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.Element;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * Writes a stage whose vectors hold consecutive samples, of one voice or of a few. It shares its wires and its state
 * with stages that go sample by sample. Each of its states is a counter, a maximum, or else a delay of one sample,
 * which it makes by writing the wire one row ahead. Only later stages read that.
 */
final class TimeKernelWriter extends KernelWriter {
    /** Spells one sample of its voices. */
    private final Dialect narrow;

    private final Repeats repeats;

    TimeKernelWriter(Layout layout, Stages stages, Stages.Stage stage) {
        super(layout, stages, stage);
        narrow = stages.narrow();
        repeats = new Repeats(code, at, narrow, stage.stride());
    }

    @Override
    void setUp() {
        repeats.fill();
    }

    @Override
    int repeatedElements() {
        return repeats.elements();
    }

    @Override
    void enter() {
        for (Node store : delays()) {
            copy(typeOf(store), cell(store), wire(store.input(0)));
        }
        maxima().forEach(this::carry);
        for (int n : stage.nodes()) {
            if (node(n).kind() == Kind.READ && stages.startsOnAWire(n)) {
                copy(n);
            }
        }
    }

    @Override
    void leave() {
        for (Node store : delays()) {
            copy(typeOf(store), wire(store.input(0)), cell(store));
        }
        maxima().forEach(this::keepGreatest);
        stores().forEach(store -> layout.stepOf(store.input(0)).ifPresent(step -> count(cell(store), step)));
    }

    @Override
    void evaluate(int n, List<Push> operands) {
        Node node = node(n);
        switch (node.kind()) {
            case STATE ->
                layout.stepOf(n)
                        .map(step -> counter(node, step))
                        .orElse(state(node.detail(), Type.INT))
                        .emit();
            case ENVELOPE -> envelope(node.detail());
            case RAMP -> ramp(node.detail());
            case BUS -> dialect.load(code, Type.FLOAT, at.bus(node.detail()));
            default -> super.evaluate(n, operands);
        }
    }

    @Override
    void perform(Node node, List<Push> operands) {
        if (node.kind() != Kind.STORE || layout.isMaximum(node.input(0))) {
            super.perform(node, operands);
        } else if (stages.startsOnAWire(node.input(0))) {
            dialect.store(code, typeOf(node), wire(node.input(0)).plus(stage.voices()), operands.get(0));
        }
    }

    @Override
    void writeNode(int n) {
        if (!stages.startsOnAWire(n)) {
            super.writeNode(n);
        }
    }

    @Override
    void loadSlot(Type type, int slot) {
        if (stage.voices() == 1) {
            broadcast(type, at.slot(type, slot));
        } else {
            dialect.load(code, type, repeats.of(type, slot, 1, at.number(0)));
        }
    }

    @Override
    Push times() {
        return ints(Op.INT_ADD, super.times(), samples());
    }

    @Override
    Push voices() {
        return stage.voices() == 1
                ? everyLane(at.lane())
                : ints(
                        Op.INT_ADD,
                        everyLane(at.lane()),
                        ints(Op.AND, lanes(), everyLane(at.number(stage.voices() - 1))));
    }

    /** How many samples each lane is ahead of the first. */
    private Push samples() {
        int shift = Integer.numberOfTrailingZeros(stage.voices());
        return shift == 0 ? lanes() : () -> dialect.shift(code, Op.SHIFT_RIGHT, lanes(), shift);
    }

    private Push lanes() {
        return () -> dialect.load(code, Type.INT, at.element(Array.LANE_NUMBERS, 0));
    }

    /** Copies what a line gives in these samples to the wire of its read. */
    private void copy(int read) {
        Layout.Ring ring = layout.ring(node(read).detail());
        at.array(Array.RINGS).emit();
        at.number((int) ring.first()).emit();
        at.number(ring.size()).emit();
        at.now().emit();
        resting(node(read).input(0)).emit();
        code.visitInsn(Opcodes.ISUB);
        wire(read).array().emit();
        wire(read).sum(code).emit();
        at.samplesLeft().emit();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, KernelClass.nameOf(Rings.class), "copy", "([FIII[FII)V", false);
    }

    private void copy(Type type, Element from, Element to) {
        narrow.store(code, type, to, () -> narrow.load(code, type, from));
    }

    private List<Node> delays() {
        return stores().stream()
                .filter(store -> stages.startsOnAWire(store.input(0)))
                .toList();
    }

    private List<Node> maxima() {
        return stores().stream()
                .filter(store -> layout.isMaximum(store.input(0)))
                .toList();
    }

    /** Each lane has kept the greatest of its own samples. */
    private void keepGreatest(Node store) {
        Element room = at.indices();
        dialect.store(code, Type.INT, room, state(store.detail(), Type.INT));
        Push greatest = () -> narrow.load(code, Type.INT, room);
        for (int i = 1; i < stage.stride(); i++) {
            Element next = room.plus(i * stage.voices());
            List<Push> operands = List.of(greatest, () -> narrow.load(code, Type.INT, next));
            greatest = () -> narrow.compute(code, Op.INT_MAX, operands);
        }
        narrow.store(code, Type.INT, cell(store), greatest);
    }

    private Push counter(Node state, int step) {
        Push passed = ints(Op.INT_ADD, everyLane(at.samplesDone()), samples());
        Push before = () -> loadSlot(Type.INT, layout.cellSlot(state.detail()));
        return ints(Op.INT_ADD, before, ints(Op.INT_MULTIPLY, passed, operand(step)));
    }

    /** Moves a counter on by all the samples of this call. */
    private void count(Element counter, int step) {
        Push before = () -> narrow.load(code, Type.INT, counter);
        Push samples = () -> narrow.broadcast(code, Type.INT, at.samplesDone());
        Push more = () -> narrow.compute(code, Op.INT_MULTIPLY, List.of(resting(step), samples));
        narrow.store(code, Type.INT, counter, () -> narrow.compute(code, Op.INT_ADD, List.of(before, more)));
    }

    /** An integer that changes only at events, for one sample. */
    private Push resting(int n) {
        return node(n).kind() == Kind.CONSTANT
                ? () -> narrow.broadcast(code, Type.INT, at.number(node(n).detail()))
                : () -> narrow.load(
                        code, Type.INT, at.slot(Type.INT, layout.heldSlot(n).orElseThrow()));
    }

    /** A vector lies within one step of the envelope, or has one in each half. */
    private void envelope(int point) {
        if (1 << layout.timing().stepShift() >= stage.stride()) {
            planned(point).emit();
        } else {
            Push half = () -> dialect.broadcast(code, Type.FLOAT, at.number(0.5f));
            List<Push> operands = List.of(() -> ramp(stage.stride()), half, planned(point), planned(point + 1));
            dialect.select(code, Op.IF_LESS, Type.FLOAT, Type.FLOAT, operands);
        }
    }

    private Push planned(int point) {
        if (stage.voices() == 1) {
            return () -> broadcast(Type.FLOAT, at.envelope(point));
        }
        int points = layout.givenSlots() - Layout.FIRST_ENVELOPE_SLOT;
        Element first = repeats.of(Type.FLOAT, Layout.FIRST_ENVELOPE_SLOT, points, at.envelopeStep());
        return () -> dialect.load(code, Type.FLOAT, first.plus(point * dialect.width()));
    }

    private void ramp(int period) {
        dialect.load(code, Type.FLOAT, at.ramp(period, stage.voices()));
    }
}
