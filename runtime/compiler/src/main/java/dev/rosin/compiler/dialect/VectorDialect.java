package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.VectorCalls.Operator;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Values as vectors of floats and of integers. */
public final class VectorDialect implements Dialect {
    private final VectorCalls calls;
    private final ScalarDialect scalar;
    private final int lanes;
    private final int percent;
    private final boolean gathers;

    /** {@code percent} scales the limits of a method. Unless it {@code gathers}, each lane is loaded by itself. */
    private VectorDialect(VectorCalls calls, ScalarDialect scalar, int percent, boolean gathers) {
        this.scalar = scalar;
        this.calls = calls;
        this.gathers = gathers;
        this.percent = percent;
        lanes = calls.lanes();
    }

    /** The best way to spell vectors of so many lanes here, in methods of so many percent of the usual size. */
    public static VectorDialect best(int lanes, int percent) {
        VectorCalls calls = Jvm.hasIntrinsics() ? new IntrinsicCalls(lanes) : new ApiCalls(lanes);
        return new VectorDialect(calls, ScalarDialect.best(), percent, Processor.prefersGather(lanes));
    }

    /** The way that needs nothing but the Vector API itself. */
    public static VectorDialect plain(int lanes) {
        return new VectorDialect(new ApiCalls(lanes), ScalarDialect.CHECKED, 100, true);
    }

    /** The same as this, with or without the gather instruction. */
    public VectorDialect gathering(boolean withInstruction) {
        return new VectorDialect(calls, scalar, percent, withInstruction);
    }

    @Override
    public int width() {
        return lanes;
    }

    @Override
    public Limits limits() {
        Limits whole = calls.limits();
        return new Limits(whole.method() * percent / 100, whole.loop() * percent / 100, whole.gather() * percent / 100);
    }

    @Override
    public ScalarDialect scalar() {
        return scalar;
    }

    @Override
    public int loadOpcode(Type type) {
        return Opcodes.ALOAD;
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        calls.broadcast(code, type, number);
    }

    @Override
    public void load(MethodVisitor code, Type type, Element place) {
        calls.load(code, type, place);
    }

    @Override
    public void store(MethodVisitor code, Type type, Element place, Push value) {
        calls.store(code, type, place, value);
    }

    @Override
    public void recast(MethodVisitor code, Type type) {
        calls.recast(code, type);
    }

    @Override
    public void gather(MethodVisitor code, Element first, Push indices, Room room) {
        indices.emit();
        Local kept = room.newLocal(Opcodes.ALOAD).set();
        store(code, Type.INT, room.indices(), kept);
        if (gathers) {
            calls.gather(code, first, kept, room.indices().array());
        } else {
            loadEachLane(code, first, room);
        }
    }

    /** The lanes are put together in registers. A vector that was loaded from single stores would wait for them all. */
    private void loadEachLane(MethodVisitor code, Element first, Room room) {
        List<Push> parts = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            Element place = laneOf(code, first, lane, room);
            parts.add(() -> broadcast(code, Type.FLOAT, () -> scalar.load(code, Type.FLOAT, place)));
        }
        for (int run = 1; run < lanes; run *= 2) {
            parts = blendPairs(code, parts, room.ramp(2 * run), room);
        }
        parts.get(0).emit();
    }

    /** Makes one vector of each two: the first where a ramp is in its lower half, and the second elsewhere. */
    private List<Push> blendPairs(MethodVisitor code, List<Push> parts, Element ramp, Room room) {
        Push half = () -> broadcast(code, Type.FLOAT, () -> code.visitLdcInsn(0.5f));
        calls.compare(code, Type.FLOAT, Operator.LT, () -> load(code, Type.FLOAT, ramp), half);
        Local lower = room.newLocal(Opcodes.ALOAD).set();
        return IntStream.range(0, parts.size() / 2)
                .<Push>mapToObj(i -> () -> calls.blend(code, Type.FLOAT, parts.get(2 * i + 1), parts.get(2 * i), lower))
                .toList();
    }

    /** Only AVX-512 has an instruction for it, so each lane is stored by itself. */
    @Override
    public void scatter(MethodVisitor code, Element first, Push indices, Push values, Room room) {
        store(code, Type.INT, room.indices(), indices);
        store(code, Type.FLOAT, room.values(), values);
        for (int lane = 0; lane < lanes; lane++) {
            copy(code, room.values().plus(lane), laneOf(code, first, lane, room));
        }
    }

    @Override
    public void compute(MethodVisitor code, Op op, List<Push> operands) {
        switch (op) {
            case ADD -> calls.lanewise(code, Type.FLOAT, Operator.ADD, operands);
            case SUBTRACT -> calls.lanewise(code, Type.FLOAT, Operator.SUB, operands);
            case MULTIPLY -> calls.lanewise(code, Type.FLOAT, Operator.MUL, operands);
            case DIVIDE -> calls.lanewise(code, Type.FLOAT, Operator.DIV, operands);
            case MULTIPLY_ADD -> calls.lanewise(code, Type.FLOAT, Operator.FMA, operands);
            case NEGATE -> calls.lanewise(code, Type.FLOAT, Operator.NEG, operands);
            case ABS -> calls.lanewise(code, Type.FLOAT, Operator.ABS, operands);
            case SQRT -> calls.lanewise(code, Type.FLOAT, Operator.SQRT, operands);
            case FLUSH -> {
                Push offset = () -> broadcast(code, Type.FLOAT, () -> code.visitLdcInsn(Arithmetic.GRID_MAKER));
                compute(
                        code,
                        Op.SUBTRACT,
                        List.of(() -> compute(code, Op.ADD, List.of(operands.get(0), offset)), offset));
            }
            case INT_ADD -> calls.lanewise(code, Type.INT, Operator.ADD, operands);
            case INT_SUBTRACT -> calls.lanewise(code, Type.INT, Operator.SUB, operands);
            case INT_MULTIPLY -> calls.lanewise(code, Type.INT, Operator.MUL, operands);
            case INT_MIN -> calls.lanewise(code, Type.INT, Operator.MIN, operands);
            case INT_MAX -> calls.lanewise(code, Type.INT, Operator.MAX, operands);
            case AND -> calls.lanewise(code, Type.INT, Operator.AND, operands);
            case OR -> calls.lanewise(code, Type.INT, Operator.OR, operands);
            case XOR -> calls.lanewise(code, Type.INT, Operator.XOR, operands);
            case TO_FLOAT -> calls.toFloat(code, operands.get(0));
            case BITS -> calls.reinterpret(code, Type.INT, operands.get(0));
            case FROM_BITS -> calls.reinterpret(code, Type.FLOAT, operands.get(0));
            default -> throw new IllegalArgumentException(op + " is a shift or a selection");
        }
    }

    @Override
    public void shift(MethodVisitor code, Op op, Push value, int bits) {
        Operator operator = op == Op.SHIFT_LEFT ? Operator.LSHL : op == Op.SHIFT_RIGHT ? Operator.ASHR : Operator.LSHR;
        calls.shift(code, operator, value, () -> code.visitLdcInsn(bits & (Integer.SIZE - 1)));
    }

    /** A mask serves only the type that was compared, so the candidates are blended as that type's bits. */
    @Override
    public void select(MethodVisitor code, Op op, Type compared, Type chosen, List<Push> operands) {
        Operator operator = op == Op.IF_LESS ? Operator.LT : op == Op.IF_AT_MOST ? Operator.LE : Operator.EQ;
        Push mask = () -> calls.compare(code, compared, operator, operands.get(0), operands.get(1));
        Push yes = as(code, compared, chosen, operands.get(2));
        Push no = as(code, compared, chosen, operands.get(3));
        as(code, chosen, compared, () -> calls.blend(code, compared, no, yes, mask))
                .emit();
    }

    /** The place that one lane's index, which has been stored, leads to. */
    private Element laneOf(MethodVisitor code, Element first, int lane, Room room) {
        Push index = () -> scalar.load(code, Type.INT, room.indices().plus(lane));
        return new Element(first.array(), index, first.offset());
    }

    private void copy(MethodVisitor code, Element from, Element to) {
        scalar.store(code, Type.FLOAT, to, () -> scalar.load(code, Type.FLOAT, from));
    }

    /** A value's bits as another type. */
    private Push as(MethodVisitor code, Type wanted, Type given, Push value) {
        return wanted == given ? value : () -> calls.reinterpret(code, wanted, value);
    }
}
