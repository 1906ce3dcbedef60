package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * Writes a stage whose vectors hold consecutive samples of one voice. It shares its wires and its state with scalar
 * stages. Each of its states is a counter, or else a delay of one sample, which it makes by writing the wire one place
 * ahead. Only later stages read that.
 */
final class TimeKernelWriter extends KernelWriter {
    TimeKernelWriter(Layout layout, Stages stages, Stages.Stage stage, int wireLength) {
        super(layout, stages, stage, wireLength);
    }

    @Override
    void enter() {
        for (Node store : delays()) {
            Type type = node(store.input(0)).type();
            Push before = () -> SCALAR.load(code, type, slots(type), at.slot(layout.cellSlot(store.detail())));
            SCALAR.store(code, type, wires(type), row(store.input(0), 0), before);
        }
        for (int n : stage.nodes()) {
            if (node(n).kind() == Kind.READ && stages.startsOnAWire(n)) {
                copy(n);
            }
        }
    }

    @Override
    void leave() {
        for (Node store : delays()) {
            Type type = node(store.input(0)).type();
            Push last = () -> SCALAR.load(code, type, wires(type), row(store.input(0), 0));
            SCALAR.store(code, type, slots(type), at.slot(layout.cellSlot(store.detail())), last);
        }
    }

    @Override
    void evaluate(int n, List<Push> operands) {
        Node node = node(n);
        switch (node.kind()) {
            case STATE -> {
                Push ahead = ints(
                        Op.INT_MULTIPLY,
                        super.voices(),
                        everyLane(resting(layout.stepOf(n).orElseThrow())));
                ints(Op.INT_ADD, () -> loadSlot(Type.INT, layout.cellSlot(node.detail())), ahead)
                        .emit();
            }
            case ENVELOPE -> envelope(node.detail());
            case RAMP -> ramp(node.detail());
            case BUS -> dialect.load(code, Type.FLOAT, at.array(Array.BUSES), at.bus(node.detail()));
            default -> super.evaluate(n, operands);
        }
    }

    @Override
    void perform(Node node, List<Push> operands) {
        if (node.kind() != Kind.STORE) {
            super.perform(node, operands);
            return;
        }
        Type type = node(node.input(0)).type();
        layout.stepOf(node.input(0))
                .ifPresentOrElse(
                        step -> count(layout.cellSlot(node.detail()), step),
                        () -> dialect.store(code, type, wires(type), row(node.input(0), 1), operands.get(0)));
    }

    @Override
    void writeNode(int n) {
        if (!stages.startsOnAWire(n)) {
            super.writeNode(n);
        }
    }

    @Override
    void loadSlot(Type type, int slot) {
        dialect.broadcast(code, type, () -> SCALAR.load(code, type, slots(type), at.slot(slot)));
    }

    @Override
    Push times() {
        return ints(Op.INT_ADD, super.times(), super.voices());
    }

    @Override
    Push voices() {
        return everyLane(at.lane());
    }

    /** Copies what a line gives in these samples to the wire of its read. */
    private void copy(int read) {
        Layout.Ring ring = layout.ring(node(read).detail());
        int back = node(read).input(0);
        at.array(Array.RINGS).emit();
        at.number((int) ring.first()).emit();
        at.number(ring.size()).emit();
        at.now().emit();
        resting(back).emit();
        code.visitInsn(Opcodes.ISUB);
        wires(Type.FLOAT).emit();
        row(read, 0).emit();
        at.samplesLeft().emit();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, nameOf(Rings.class), "copy", "([FIII[FII)V", false);
    }

    private List<Node> delays() {
        return stores().stream()
                .filter(store -> stages.startsOnAWire(store.input(0)))
                .toList();
    }

    /** Moves a counter on by a vector of samples. */
    private void count(int slot, int step) {
        Push before = () -> SCALAR.load(code, Type.INT, slots(Type.INT), at.slot(slot));
        Push more = () -> SCALAR.compute(code, Op.INT_MULTIPLY, List.of(resting(step), at.number(dialect.width())));
        Push after = () -> SCALAR.compute(code, Op.INT_ADD, List.of(before, more));
        SCALAR.store(code, Type.INT, slots(Type.INT), at.slot(slot), after);
    }

    /** An integer that changes only at events, as a single number. */
    private Push resting(int n) {
        return node(n).kind() == Kind.CONSTANT
                ? at.number(node(n).detail())
                : () -> SCALAR.load(
                        code,
                        Type.INT,
                        slots(Type.INT),
                        at.slot(layout.heldSlot(n).orElseThrow()));
    }

    /** A vector lies within one step of the envelope, or has one in each half. */
    private void envelope(int point) {
        if (1 << layout.timing().stepShift() >= dialect.width()) {
            planned(point).emit();
        } else {
            Push half = () -> dialect.broadcast(code, Type.FLOAT, at.number(0.5f));
            List<Push> operands = List.of(() -> ramp(dialect.width()), half, planned(point), planned(point + 1));
            dialect.select(code, Op.IF_LESS, Type.FLOAT, Type.FLOAT, operands);
        }
    }

    private Push planned(int point) {
        return () -> dialect.broadcast(code, Type.FLOAT, at.element(Array.FLOATS, at.envelope(point)));
    }

    private void ramp(int period) {
        dialect.load(code, Type.FLOAT, at.ramps(), at.ramp(period));
    }
}
