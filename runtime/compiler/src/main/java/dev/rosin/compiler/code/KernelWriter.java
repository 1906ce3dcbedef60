package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.Element;
import dev.rosin.compiler.dialect.Local;
import dev.rosin.compiler.graph.Denormals;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes one stage as a class with one method: a loop over samples, with each node's value in a local. A vector has a
 * voice in each lane.
 */
sealed class KernelWriter permits TimeKernelWriter {
    final Layout layout;
    final Dialect dialect;
    final Dialect scalar;
    final MethodVisitor code;
    final Addresses at;
    final Stages stages;
    final Stages.Stage stage;
    private final KernelClass kernel;
    private final Map<Integer, Local> locals = new HashMap<>();

    /** The states that are both read and stored here, by cell. They skip memory between samples. */
    private final Map<Integer, Local> carried = new HashMap<>();

    KernelWriter(Layout layout, Stages stages, Stages.Stage stage) {
        this.layout = layout;
        this.stages = stages;
        this.stage = stage;
        dialect = stage.dialect();
        scalar = dialect.scalar();
        String single = layout.rate(stage.nodes().get(0)) == Rate.SAMPLE ? "ScalarStage" : "EventStage";
        kernel = new KernelClass(dialect.width() == 1 ? single : "VectorStage");
        code = kernel.code;
        at = new Addresses(code, layout, stage.voices());
    }

    Kernel write() {
        return kernel.load(this::body, this::setUp, at::prologue);
    }

    /** How many elements of {@link Repeats} it has used. */
    int repeatedElements() {
        return 0;
    }

    /** Provides what the rest has turned out to need. */
    void setUp() {}

    /** What comes before the loop. */
    void enter() {
        for (Node store : stores()) {
            carry(store);
        }
        if (stage.pace() == Stages.Pace.BLOCK && dialect.width() == 1) {
            fetchHeldValues();
        }
    }

    /** What comes after it. */
    void leave() {
        for (Node store : stores()) {
            dialect.store(code, typeOf(store), cell(store), state(store.detail(), typeOf(store)));
        }
    }

    /** Keeps a store's state in a local from now on. */
    void carry(Node store) {
        loadSlot(typeOf(store), layout.cellSlot(store.detail()));
        carried.put(store.detail(), keep(typeOf(store)));
    }

    /** The stores of the states that are also read here. */
    List<Node> stores() {
        return stage.nodes().stream()
                .map(this::node)
                .filter(node -> node.kind() == Kind.STORE && stage.nodes().contains(node.input(0)))
                .toList();
    }

    /** The song time of each lane. */
    Push times() {
        return everyLane(at.now());
    }

    /** The number of each lane's voice within its group. */
    Push voices() {
        return dialect.width() == 1
                ? at.lane()
                : () -> dialect.load(code, Type.INT, new Element(at.array(Array.LANE_NUMBERS), at.lane(), 0));
    }

    private void body() {
        enter();
        kernel.loop(stage.stride(), () -> {
            stage.nodes().forEach(this::writeNode);
            flushStates();
        });
        leave();
    }

    /** Rounds the states that decay, if this sample is the one for that. */
    private void flushStates() {
        List<Node> decaying = stores().stream().filter(layout::isFlushed).toList();
        if (decaying.isEmpty()) {
            return;
        }
        Label otherwise = new Label();
        code.visitVarInsn(Opcodes.ILOAD, Addresses.SAMPLE);
        code.visitInsn(Opcodes.ICONST_1);
        code.visitInsn(Opcodes.IADD);
        code.visitLdcInsn(Denormals.PERIOD - 1);
        code.visitInsn(Opcodes.IAND);
        code.visitJumpInsn(Opcodes.IFNE, otherwise);
        for (Node store : decaying) {
            dialect.compute(code, Op.FLUSH, List.of(state(store.detail(), Type.FLOAT)));
            Objects.requireNonNull(carried.get(store.detail())).set();
        }
        code.visitLabel(otherwise);
    }

    /**
     * The JIT would load these again for each sample: it cannot tell that the loop's stores leave them alone.
     * Vectors stay in the loop, because JDK 17 boxes some that are loaded before it.
     */
    private void fetchHeldValues() {
        for (int n : stage.nodes()) {
            for (int operand : layout.rate(n) == Rate.SAMPLE ? node(n).operands() : List.<Integer>of()) {
                if (layout.rate(operand) == Rate.EVENT) {
                    operand(operand);
                }
            }
        }
    }

    void writeNode(int n) {
        Node node = node(n);
        List<Push> operands = node.operands().stream().map(this::operand).toList();
        if (node.type() == Type.NONE) {
            perform(node, operands);
            return;
        }
        stages.clamp(n, dialect).ifPresentOrElse(this::clamp, () -> evaluate(n, operands));
        Local value = keep(node.type());
        locals.put(n, value);
        layout.heldSlot(n).ifPresent(slot -> dialect.store(code, node.type(), at.slot(node.type(), slot), value));
        if (stages.wire(n).isPresent()) {
            dialect.store(code, node.type(), wire(n), value);
        }
    }

    /** Fetches an operand from outside the stage when it is first needed. */
    Push operand(int n) {
        Node node = node(n);
        if (!locals.containsKey(n)) {
            if (layout.heldSlot(n).isPresent()) {
                loadSlot(node.type(), layout.heldSlot(n).get());
            } else if (node.kind().isAtHand()) {
                evaluate(n, List.of());
            } else {
                dialect.load(code, node.type(), wire(n));
            }
            locals.put(n, keep(node.type()));
        }
        return Objects.requireNonNull(locals.get(n));
    }

    void evaluate(int n, List<Push> operands) {
        Node node = node(n);
        int detail = node.detail();
        Type type = node.type();
        switch (node.kind()) {
            case CONSTANT ->
                dialect.broadcast(
                        code, type, type == Type.INT ? at.number(detail) : at.number(Float.intBitsToFloat(detail)));
            case PARAMETER -> broadcast(type, at.element(Array.PARAMETERS, detail));
            case NOTE -> loadSlot(type, detail);
            case ENVELOPE -> dialect.load(code, type, at.envelope(detail));
            case RAMP -> broadcast(type, at.ramp(detail, 1));
            case BUS -> broadcast(type, at.bus(detail));
            case COMPUTE -> compute(node, operands);
            case TABLE -> dialect.gather(code, at.table(detail), operands.get(0), at);
            case READ -> read(layout.ring(detail), operands.get(0));
            case FETCH -> dialect.gather(code, buffer(detail), within(detail, operands.get(0)), at);
            case STATE -> state(detail, type).emit();
            default -> throw new IllegalArgumentException("a section cannot evaluate " + node);
        }
    }

    private void compute(Node node, List<Push> operands) {
        Op op = node.op();
        switch (op) {
            case IF_LESS, IF_AT_MOST, IF_EQUAL ->
                dialect.select(code, op, node(node.input(0)).type(), node.type(), operands);
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                dialect.shift(code, op, operands.get(0), node(node.input(1)).detail());
            default -> dialect.compute(code, op, operands);
        }
    }

    private void clamp(Clamps.Clamp clamp) {
        Push bits = () -> dialect.compute(code, Op.BITS, List.of(operand(clamp.value())));
        Push limit = everyLane(at.number(clamp.limit() + clamp.turn()));
        dialect.compute(
                code, Op.FROM_BITS, List.of(plus(ints(clamp.op(), plus(bits, clamp.turn()), limit), -clamp.turn())));
    }

    private Push plus(Push ints, int constant) {
        return constant == 0 ? ints : ints(Op.INT_ADD, ints, everyLane(at.number(constant)));
    }

    /** The mask keeps the index within the ring whatever an idle lane holds, so gathers need no bounds check. */
    private void read(Layout.Ring ring, Push back) {
        Push now = layout.lanes() == 1 ? times() : ints(Op.INT_ADD, rows(times()), voices());
        Push mask = everyLane(at.number(ring.size() * layout.lanes() - 1));
        Element first = at.element(Array.RINGS, (int) ring.first() * layout.lanes());
        dialect.gather(code, first, ints(Op.AND, ints(Op.INT_SUBTRACT, now, rows(back)), mask), at);
    }

    /** How many floats so many samples take in a delay line. */
    private Push rows(Push samples) {
        int shift = Integer.numberOfTrailingZeros(layout.lanes());
        return shift == 0 ? samples : () -> dialect.shift(code, Op.SHIFT_LEFT, samples, shift);
    }

    private Element buffer(int buffer) {
        return at.element(Array.RINGS, (int) layout.buffer(buffer).first() * layout.lanes());
    }

    /** An index of a buffer, in each lane's own run of floats. */
    private Push within(int buffer, Push index) {
        Push length = everyLane(at.number(layout.buffer(buffer).length()));
        return layout.lanes() == 1 ? index : ints(Op.INT_ADD, index, ints(Op.INT_MULTIPLY, voices(), length));
    }

    void perform(Node node, List<Push> operands) {
        int detail = node.detail();
        if (node.kind() == Kind.RUN) {
            at.runRoutine(detail, dialect.width());
            return;
        }
        Push value = operands.get(0);
        switch (node.kind()) {
            case STORE -> {
                Local local = carried.get(detail);
                if (local == null) {
                    dialect.store(code, typeOf(node), cell(node), layout.isFlushed(node) ? flushedIfDue(value) : value);
                } else {
                    value.emit();
                    local.set();
                }
            }
            case WRITE -> dialect.store(code, Type.FLOAT, at.head(layout.ring(detail)), value);
            case PUT -> dialect.scatter(code, buffer(detail), within(detail, operands.get(1)), value, at);
            case SEND -> dialect.store(code, Type.FLOAT, at.bus(detail), value);
            case ACCUMULATE -> {
                Push sum = () -> dialect.load(code, Type.FLOAT, at.mix(detail));
                dialect.store(
                        code, Type.FLOAT, at.mix(detail), () -> dialect.compute(code, Op.ADD, List.of(sum, value)));
            }
            default -> throw new IllegalArgumentException("a section cannot perform " + node);
        }
    }

    /** For a state that another stage reads. */
    private Push flushedIfDue(Push value) {
        Push passed = () -> broadcast(Type.FLOAT, at.ramp(Denormals.PERIOD, 1));
        Push last = () -> dialect.broadcast(code, Type.FLOAT, at.number(1 - 1f / Denormals.PERIOD));
        Push flushed = () -> dialect.compute(code, Op.FLUSH, List.of(value));
        return () -> dialect.select(code, Op.IF_LESS, Type.FLOAT, Type.FLOAT, List.of(passed, last, value, flushed));
    }

    Push ints(Op op, Push a, Push b) {
        return () -> dialect.compute(code, op, List.of(a, b));
    }

    Push everyLane(Push number) {
        return () -> dialect.broadcast(code, Type.INT, number);
    }

    /** Gives every lane one element. */
    void broadcast(Type type, Element place) {
        dialect.broadcast(code, type, () -> scalar.load(code, type, place));
    }

    void loadSlot(Type type, int slot) {
        dialect.load(code, type, at.slot(type, slot));
    }

    Push state(int cell, Type type) {
        Local local = carried.get(cell);
        return () -> {
            if (local == null) {
                loadSlot(type, layout.cellSlot(cell));
            } else {
                local.emit();
                dialect.recast(code, type);
            }
        };
    }

    /** The slot that a store fills. */
    Element cell(Node store) {
        return at.slot(typeOf(store), layout.cellSlot(store.detail()));
    }

    Type typeOf(Node store) {
        return node(store.input(0)).type();
    }

    /** This sample's place in a node's wire. */
    Element wire(int n) {
        Array wires = node(n).type() == Type.FLOAT ? Array.FLOAT_WIRES : Array.INT_WIRES;
        return at.row(wires, stages.wire(n).orElseThrow() * stages.wireLength(), stage.voices());
    }

    /** Moves the value on the stack into a new local. */
    private Local keep(Type type) {
        return at.newLocal(dialect.loadOpcode(type)).set();
    }

    Node node(int n) {
        return layout.graph().node(n);
    }
}
