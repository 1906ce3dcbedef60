package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes one stage as a class with one method: a loop over samples, with each node's value in a local. A vector has a
 * voice in each lane.
 */
sealed class KernelWriter permits TimeKernelWriter {
    static final Dialect SCALAR = new ScalarDialect();

    final Layout layout;
    final Dialect dialect;
    final MethodVisitor code;
    final Addresses at;
    final Stages stages;
    final Stages.Stage stage;
    private final int wireLength;
    private final ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Map<Integer, Integer> locals = new HashMap<>();

    /** The locals of the states that are both read and stored here, by cell. They skip memory between samples. */
    private final Map<Integer, Integer> carried = new HashMap<>();

    private int nextLocal = Addresses.FIRST_FREE;

    KernelWriter(Layout layout, Stages stages, Stages.Stage stage, int wireLength) {
        this.layout = layout;
        this.stages = stages;
        this.stage = stage;
        dialect = stage.dialect();
        this.wireLength = wireLength;
        String objects = Stream.of(Workspace.class, Lanes.class, Kernel.Scratch.class)
                .map(type -> "L" + nameOf(type) + ";")
                .collect(Collectors.joining());
        code = file.visitMethod(Opcodes.ACC_PUBLIC, "run", "(" + objects + "III)V", null, null);
        at = new Addresses(code, layout, stage.voices() == 1);
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    byte[] write() {
        // The hints to the JIT tell the kinds apart by name.
        String scalar = layout.rate(stage.nodes().get(0)) == Rate.SAMPLE ? "ScalarStage" : "EventStage";
        String name = "dev/rosin/generated/" + (dialect.width() == 1 ? scalar : "VectorStage");
        file.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, nameOf(Kernel.class), null);
        writeConstructor();
        code.visitCode();
        // A call for no samples counts with the JIT, and should cost nothing while the code is still interpreted.
        Label idle = new Label();
        jumpIfNoSampleIsLeft(idle);
        at.prologue();
        enter();
        writeLoop();
        leave();
        code.visitLabel(idle);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return file.toByteArray();
    }

    /** What comes before the loop. */
    void enter() {
        for (Node store : stores()) {
            Type type = node(store.input(0)).type();
            loadSlot(type, layout.cellSlot(store.detail()));
            carried.put(store.detail(), keep(type));
        }
        if (stage.pace() == Stages.Pace.BLOCK && dialect.width() == 1) {
            fetchHeldValues();
        }
    }

    /** What comes after it. */
    void leave() {
        for (Node store : stores()) {
            Type type = node(store.input(0)).type();
            storeSlot(type, layout.cellSlot(store.detail()), local(carried, store.detail(), type));
        }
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
        return () -> dialect.laneNumbers(code, at.lane());
    }

    private void writeConstructor() {
        MethodVisitor constructor = file.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, nameOf(Kernel.class), "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    private void writeLoop() {
        Label top = new Label();
        Label done = new Label();
        code.visitLabel(top);
        jumpIfNoSampleIsLeft(done);
        stage.nodes().forEach(this::writeNode);
        code.visitIincInsn(Addresses.SAMPLE, stage.stride());
        code.visitJumpInsn(Opcodes.GOTO, top);
        code.visitLabel(done);
    }

    private void jumpIfNoSampleIsLeft(Label target) {
        code.visitVarInsn(Opcodes.ILOAD, Addresses.SAMPLE);
        code.visitVarInsn(Opcodes.ILOAD, Addresses.END);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, target);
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
        locals.put(n, keep(node.type()));
        Push value = local(locals, n, node.type());
        layout.heldSlot(n).ifPresent(slot -> storeSlot(node.type(), slot, value));
        if (stages.wire(n).isPresent()) {
            dialect.store(code, node.type(), wires(node.type()), row(n, 0), value);
        }
    }

    /** Fetches an operand from outside the stage when it is first needed. */
    private Push operand(int n) {
        Node node = node(n);
        if (!locals.containsKey(n)) {
            if (layout.heldSlot(n).isPresent()) {
                loadSlot(node.type(), layout.heldSlot(n).get());
            } else if (node.kind().isAtHand()) {
                evaluate(n, List.of());
            } else {
                dialect.load(code, node.type(), wires(node.type()), row(n, 0));
            }
            locals.put(n, keep(node.type()));
        }
        return local(locals, n, node.type());
    }

    void evaluate(int n, List<Push> operands) {
        Node node = node(n);
        int detail = node.detail();
        Type type = node.type();
        switch (node.kind()) {
            case CONSTANT ->
                dialect.broadcast(
                        code, type, type == Type.INT ? at.number(detail) : at.number(Float.intBitsToFloat(detail)));
            case PARAMETER -> dialect.broadcast(code, type, at.element(Array.PARAMETERS, at.number(detail)));
            case NOTE -> loadSlot(type, detail);
            case ENVELOPE -> dialect.load(code, type, at.array(Array.FLOATS), at.envelope(detail));
            case RAMP -> dialect.broadcast(code, type, () -> SCALAR.load(code, type, at.ramps(), at.ramp(detail)));
            case BUS -> dialect.broadcast(code, type, at.element(Array.BUSES, at.bus(detail)));
            case COMPUTE -> compute(node, operands);
            case TABLE -> dialect.gather(code, at.table(detail), operands.get(0), at.array(Array.INDICES));
            case READ -> read(layout.ring(detail), operands.get(0));
            case FETCH ->
                dialect.gather(code, at.array(Array.RINGS), within(detail, operands.get(0)), at.array(Array.INDICES));
            case STATE -> {
                if (carried.containsKey(detail)) {
                    local(carried, detail, type).emit();
                } else {
                    loadSlot(type, layout.cellSlot(detail));
                }
            }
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
        Push time = ints(Op.INT_SUBTRACT, times(), back);
        Push position = ints(Op.AND, time, everyLane(at.number(ring.size() - 1)));
        Push row = () -> dialect.shift(code, Op.SHIFT_LEFT, position, Integer.numberOfTrailingZeros(layout.lanes()));
        Push start = ints(Op.INT_ADD, voices(), everyLane(at.number((int) ring.first() * layout.lanes())));
        dialect.gather(code, at.array(Array.RINGS), ints(Op.INT_ADD, row, start), at.array(Array.INDICES));
    }

    /** The place of an index of a buffer, in each lane's own run of floats. */
    private Push within(int buffer, Push index) {
        Layout.Run run = layout.buffer(buffer);
        Push lanes = ints(Op.INT_MULTIPLY, voices(), everyLane(at.number(run.length())));
        return ints(
                Op.INT_ADD, index, ints(Op.INT_ADD, lanes, everyLane(at.number((int) run.first() * layout.lanes()))));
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
                Type type = node(node.input(0)).type();
                Integer local = carried.get(detail);
                if (local == null) {
                    storeSlot(type, layout.cellSlot(detail), value);
                } else {
                    value.emit();
                    code.visitVarInsn(dialect.storeOpcode(type), local);
                }
            }
            case WRITE -> dialect.store(code, Type.FLOAT, at.array(Array.RINGS), at.head(layout.ring(detail)), value);
            case PUT ->
                dialect.scatter(
                        code,
                        at.array(Array.RINGS),
                        within(detail, operands.get(1)),
                        value,
                        at.array(Array.INDICES),
                        at.array(Array.VALUES));
            case SEND -> dialect.store(code, Type.FLOAT, at.array(Array.BUSES), at.bus(detail), value);
            case ACCUMULATE -> {
                Push sum = () -> dialect.load(code, Type.FLOAT, at.array(Array.MIXES), at.mix(detail));
                Push added = () -> dialect.compute(code, Op.ADD, List.of(sum, value));
                dialect.store(code, Type.FLOAT, at.array(Array.MIXES), at.mix(detail), added);
            }
            default -> throw new IllegalArgumentException("a section cannot perform " + node);
        }
    }

    Push ints(Op op, Push a, Push b) {
        return () -> dialect.compute(code, op, List.of(a, b));
    }

    Push everyLane(Push number) {
        return () -> dialect.broadcast(code, Type.INT, number);
    }

    void loadSlot(Type type, int slot) {
        dialect.load(code, type, slots(type), at.slot(slot));
    }

    private void storeSlot(Type type, int slot, Push value) {
        dialect.store(code, type, slots(type), at.slot(slot), value);
    }

    Push slots(Type type) {
        return at.array(type == Type.FLOAT ? Array.FLOATS : Array.INTS);
    }

    Push wires(Type type) {
        return at.array(type == Type.FLOAT ? Array.FLOAT_WIRES : Array.INT_WIRES);
    }

    /** The place in a node's wire, so many samples ahead of this one. */
    Push row(int n, int ahead) {
        return at.row(stages.wire(n).orElseThrow() * wireLength + ahead * stage.voices(), stage.voices());
    }

    /** Moves the value on the stack into a new local. */
    private int keep(Type type) {
        code.visitVarInsn(dialect.storeOpcode(type), nextLocal);
        return nextLocal++;
    }

    private Push local(Map<Integer, Integer> among, int key, Type type) {
        int local = Objects.requireNonNull(among.get(key));
        return () -> code.visitVarInsn(dialect.loadOpcode(type), local);
    }

    Node node(int n) {
        return layout.graph().node(n);
    }
}
