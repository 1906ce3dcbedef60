package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;

/**
 * Writes a stage whose vectors hold consecutive samples of one voice. It shares its wires and its state with scalar
 * stages. Each of its states is a delay of one sample, which it makes by writing the wire one place ahead. Only later
 * stages read that.
 */
final class TimeKernelWriter extends KernelWriter {
    TimeKernelWriter(Layout layout, Stages stages, Stages.Stage stage, int wireLength) {
        super(layout, stages, stage, wireLength);
    }

    @Override
    void enter() {
        for (Node store : stores()) {
            Type type = node(store.input(0)).type();
            Push before = () -> SCALAR.load(code, type, slots(type), at.slot(layout.cellSlot(store.detail())));
            SCALAR.store(code, type, wires(type), row(store.input(0), 0), before);
        }
    }

    @Override
    void leave() {
        for (Node store : stores()) {
            Type type = node(store.input(0)).type();
            Push last = () -> SCALAR.load(code, type, wires(type), row(store.input(0), 0));
            SCALAR.store(code, type, slots(type), at.slot(layout.cellSlot(store.detail())), last);
        }
    }

    @Override
    void evaluate(Node node, List<Push> operands) {
        switch (node.kind()) {
            case ENVELOPE -> envelope(node.detail());
            case RAMP -> ramp(node.detail());
            case BUS -> dialect.load(code, Type.FLOAT, at.array(Array.BUSES), at.bus(node.detail()));
            default -> super.evaluate(node, operands);
        }
    }

    /** Its only effects are the stores of its states. */
    @Override
    void perform(Node store, List<Push> operands) {
        Type type = node(store.input(0)).type();
        dialect.store(code, type, wires(type), row(store.input(0), 1), operands.get(0));
    }

    @Override
    void writeNode(int n) {
        if (node(n).kind() != Kind.STATE) {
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
