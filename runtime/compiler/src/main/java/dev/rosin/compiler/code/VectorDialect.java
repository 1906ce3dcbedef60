package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Values as the Vector API's FloatVector and IntVector. It keeps to the calls that JDK 17 compiles without boxing:
 * no float-to-int conversion, and no cast of a mask.
 */
final class VectorDialect implements Dialect {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String VECTOR = "L" + PACKAGE + "Vector;";
    private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
    private static final String MASK = "L" + PACKAGE + "VectorMask;";

    private final int lanes;
    private final int percent;
    private final boolean canGather;

    /** {@code percent} scales the limits of a method. If the processor cannot gather, each lane is loaded by itself. */
    VectorDialect(int lanes, int percent, boolean canGather) {
        this.canGather = canGather;
        this.percent = percent;
        this.lanes = lanes;
    }

    @Override
    public int width() {
        return lanes;
    }

    @Override
    public int methodLimit() {
        return 150 * percent / 100;
    }

    @Override
    public int loopLimit() {
        return 260 * percent / 100;
    }

    /** A gather needs a call inlined that is not marked for it, and the JIT does that only up to 18,000 nodes. */
    @Override
    public int gatherLimit() {
        return 100 * percent / 100;
    }

    @Override
    public int loadOpcode(Type type) {
        return Opcodes.ALOAD;
    }

    @Override
    public int storeOpcode(Type type) {
        return Opcodes.ASTORE;
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        species(code, type);
        number.emit();
        create(code, type, "broadcast", element(type));
    }

    @Override
    public void load(MethodVisitor code, Type type, Push array, Push index) {
        species(code, type);
        array.emit();
        index.emit();
        create(code, type, "fromArray", "[" + element(type) + "I");
    }

    @Override
    public void store(MethodVisitor code, Type type, Push array, Push index, Push value) {
        value.emit();
        array.emit();
        index.emit();
        call(code, type, "intoArray", "([" + element(type) + "I)V");
    }

    @Override
    public void gather(MethodVisitor code, Push array, Push indices, Push room) {
        store(code, Type.INT, room, () -> code.visitInsn(Opcodes.ICONST_0), indices);
        if (!canGather) {
            gatherByLane(code, array, room);
            return;
        }
        species(code, Type.FLOAT);
        array.emit();
        code.visitInsn(Opcodes.ICONST_0);
        room.emit();
        code.visitInsn(Opcodes.ICONST_0);
        create(code, Type.FLOAT, "fromArray", "[FI[II");
    }

    /** Only AVX-512 has an instruction for it, so each lane is stored by itself. */
    @Override
    public void scatter(MethodVisitor code, Push array, Push indices, Push values, Push indexRoom, Push valueRoom) {
        store(code, Type.INT, indexRoom, () -> code.visitInsn(Opcodes.ICONST_0), indices);
        store(code, Type.FLOAT, valueRoom, () -> code.visitInsn(Opcodes.ICONST_0), values);
        for (int lane = 0; lane < lanes; lane++) {
            array.emit();
            indexRoom.emit();
            code.visitIntInsn(Opcodes.BIPUSH, lane);
            code.visitInsn(Opcodes.IALOAD);
            valueRoom.emit();
            code.visitIntInsn(Opcodes.BIPUSH, lane);
            code.visitInsn(Opcodes.FALOAD);
            code.visitInsn(Opcodes.FASTORE);
        }
    }

    @Override
    public void laneNumbers(MethodVisitor code, Push lane) {
        String scratch = KernelWriter.nameOf(Kernel.Scratch.class);
        load(
                code,
                Type.INT,
                () -> code.visitFieldInsn(Opcodes.GETSTATIC, scratch, "LANE_NUMBERS", "[I"),
                () -> code.visitInsn(Opcodes.ICONST_0));
    }

    @Override
    public void compute(MethodVisitor code, Op op, List<Push> operands) {
        switch (op) {
            case ADD -> lanewise(code, Type.FLOAT, "ADD", "Associative", operands);
            case SUBTRACT -> lanewise(code, Type.FLOAT, "SUB", "Binary", operands);
            case MULTIPLY -> lanewise(code, Type.FLOAT, "MUL", "Associative", operands);
            case DIVIDE -> lanewise(code, Type.FLOAT, "DIV", "Binary", operands);
            case MULTIPLY_ADD -> lanewise(code, Type.FLOAT, "FMA", "Ternary", operands);
            case NEGATE -> lanewise(code, Type.FLOAT, "NEG", "Unary", operands);
            case ABS -> lanewise(code, Type.FLOAT, "ABS", "Unary", operands);
            case SQRT -> lanewise(code, Type.FLOAT, "SQRT", "Unary", operands);
            case FLUSH -> {
                Push offset = () -> broadcast(code, Type.FLOAT, () -> code.visitLdcInsn(Arithmetic.GRID_MAKER));
                compute(
                        code,
                        Op.SUBTRACT,
                        List.of(() -> compute(code, Op.ADD, List.of(operands.get(0), offset)), offset));
            }
            case INT_ADD -> lanewise(code, Type.INT, "ADD", "Associative", operands);
            case INT_SUBTRACT -> lanewise(code, Type.INT, "SUB", "Binary", operands);
            case INT_MULTIPLY -> lanewise(code, Type.INT, "MUL", "Associative", operands);
            case INT_MIN -> lanewise(code, Type.INT, "MIN", "Associative", operands);
            case INT_MAX -> lanewise(code, Type.INT, "MAX", "Associative", operands);
            case AND, OR, XOR -> lanewise(code, Type.INT, op.name(), "Associative", operands);
            case TO_FLOAT -> {
                operands.get(0).emit();
                operator(code, "I2F", "Conversion");
                // Plain convert looks the species up, and the JIT does not always see through that.
                species(code, Type.FLOAT);
                code.visitInsn(Opcodes.ICONST_0);
                call(code, Type.INT, "convertShape", "(" + operatorType("Conversion") + SPECIES + "I)" + VECTOR);
                code.visitTypeInsn(Opcodes.CHECKCAST, owner(Type.FLOAT));
            }
            case BITS -> as(code, Type.INT, Type.FLOAT, operands.get(0));
            case FROM_BITS -> as(code, Type.FLOAT, Type.INT, operands.get(0));
            default -> throw new IllegalArgumentException(op + " is a shift or a selection");
        }
    }

    @Override
    public void shift(MethodVisitor code, Op op, Push value, int bits) {
        value.emit();
        operator(code, op == Op.SHIFT_LEFT ? "LSHL" : op == Op.SHIFT_RIGHT ? "ASHR" : "LSHR", "Binary");
        code.visitLdcInsn(bits);
        call(code, Type.INT, "lanewise", "(" + operatorType("Binary") + "I)" + descriptor(Type.INT));
    }

    /** A mask serves only the type that was compared, so the candidates are blended as that type's bits. */
    @Override
    public void select(MethodVisitor code, Op op, Type compared, Type chosen, List<Push> operands) {
        as(code, chosen, compared, () -> {
            as(code, compared, chosen, operands.get(3));
            as(code, compared, chosen, operands.get(2));
            operands.get(0).emit();
            operator(code, op == Op.IF_LESS ? "LT" : op == Op.IF_AT_MOST ? "LE" : "EQ", "Comparison");
            operands.get(1).emit();
            call(code, compared, "compare", "(" + operatorType("Comparison") + VECTOR + ")" + MASK);
            call(code, compared, "blend", "(" + VECTOR + MASK + ")" + descriptor(compared));
        });
    }

    /** Replaces each index in the room by the bits of its element, and loads those. */
    private void gatherByLane(MethodVisitor code, Push array, Push room) {
        for (int lane = 0; lane < lanes; lane++) {
            room.emit();
            code.visitIntInsn(Opcodes.BIPUSH, lane);
            array.emit();
            room.emit();
            code.visitIntInsn(Opcodes.BIPUSH, lane);
            code.visitInsn(Opcodes.IALOAD);
            code.visitInsn(Opcodes.FALOAD);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
            code.visitInsn(Opcodes.IASTORE);
        }
        as(code, Type.FLOAT, Type.INT, () -> load(code, Type.INT, room, () -> code.visitInsn(Opcodes.ICONST_0)));
    }

    /** Pushes a value's bits as another type. */
    private static void as(MethodVisitor code, Type wanted, Type given, Push value) {
        value.emit();
        if (wanted != given) {
            call(
                    code,
                    given,
                    wanted == Type.INT ? "reinterpretAsInts" : "reinterpretAsFloats",
                    "()" + descriptor(wanted));
        }
    }

    private static void lanewise(MethodVisitor code, Type type, String name, String kind, List<Push> operands) {
        operands.get(0).emit();
        operator(code, name, kind);
        operands.stream().skip(1).forEach(Push::emit);
        String parameter = operatorType(kind.equals("Associative") ? "Binary" : kind);
        call(code, type, "lanewise", "(" + parameter + VECTOR.repeat(operands.size() - 1) + ")" + descriptor(type));
    }

    private static void operator(MethodVisitor code, String name, String kind) {
        code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, name, operatorType(kind));
    }

    private void species(MethodVisitor code, Type type) {
        code.visitFieldInsn(Opcodes.GETSTATIC, owner(type), "SPECIES_" + lanes * Float.SIZE, SPECIES);
    }

    private static void create(MethodVisitor code, Type type, String name, String parameters) {
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, owner(type), name, "(" + SPECIES + parameters + ")" + descriptor(type), false);
    }

    private static void call(MethodVisitor code, Type type, String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner(type), name, descriptor, false);
    }

    private static String operatorType(String kind) {
        return "L" + OPERATORS + "$" + kind + ";";
    }

    private static String owner(Type type) {
        return PACKAGE + (type == Type.FLOAT ? "FloatVector" : "IntVector");
    }

    private static String descriptor(Type type) {
        return "L" + owner(type) + ";";
    }

    private static String element(Type type) {
        return type == Type.FLOAT ? "F" : "I";
    }
}
