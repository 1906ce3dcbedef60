package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Calls of the Vector API's FloatVector and IntVector. It keeps to those that JDK 17 compiles without boxing: no
 * float-to-int conversion, and no cast of a mask.
 */
record ApiCalls(int lanes) implements VectorCalls {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String VECTOR = "L" + PACKAGE + "Vector;";
    private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";

    static final String MASK = PACKAGE + "VectorMask";

    /** A gather needs a call inlined that is not marked for it, and the JIT does that only up to 18,000 nodes. */
    @Override
    public Dialect.Limits limits() {
        return new Dialect.Limits(150, 260, 100);
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        species(code, type);
        number.emit();
        create(code, type, "broadcast", element(type));
    }

    @Override
    public void load(MethodVisitor code, Type type, Element place) {
        species(code, type);
        place.array().emit();
        place.sum(code).emit();
        create(code, type, "fromArray", "[" + element(type) + "I");
    }

    @Override
    public void store(MethodVisitor code, Type type, Element place, Push value) {
        value.emit();
        place.array().emit();
        place.sum(code).emit();
        call(code, type, "intoArray", "([" + element(type) + "I)V");
    }

    @Override
    public void gather(MethodVisitor code, Element first, Push indices, Push room) {
        gather(code, first, room);
    }

    void gather(MethodVisitor code, Element first, Push room) {
        species(code, Type.FLOAT);
        first.array().emit();
        first.sum(code).emit();
        room.emit();
        code.visitInsn(Opcodes.ICONST_0);
        create(code, Type.FLOAT, "fromArray", "[FI[II");
    }

    @Override
    public void lanewise(MethodVisitor code, Type type, Operator operator, List<Push> operands) {
        String kind = List.of("Unary", "Binary", "Ternary").get(operands.size() - 1);
        boolean associative = operands.size() == 2 && operator != Operator.SUB && operator != Operator.DIV;
        operands.get(0).emit();
        operator(code, operator.name(), associative ? "Associative" : kind);
        operands.stream().skip(1).forEach(Push::emit);
        call(code, type, "lanewise", "(" + typeOf(kind) + VECTOR.repeat(operands.size() - 1) + ")" + descriptor(type));
    }

    @Override
    public void shift(MethodVisitor code, Operator operator, Push value, Push bits) {
        value.emit();
        operator(code, operator.name(), "Binary");
        bits.emit();
        call(code, Type.INT, "lanewise", "(" + typeOf("Binary") + "I)" + descriptor(Type.INT));
    }

    @Override
    public void compare(MethodVisitor code, Type type, Operator operator, Push a, Push b) {
        a.emit();
        operator(code, operator.name(), "Comparison");
        b.emit();
        call(code, type, "compare", "(" + typeOf("Comparison") + VECTOR + ")L" + MASK + ";");
    }

    @Override
    public void blend(MethodVisitor code, Type type, Push no, Push yes, Push mask) {
        no.emit();
        yes.emit();
        mask.emit();
        call(code, type, "blend", "(" + VECTOR + "L" + MASK + ";)" + descriptor(type));
    }

    @Override
    public void toFloat(MethodVisitor code, Push ints) {
        ints.emit();
        operator(code, "I2F", "Conversion");
        // Plain convert looks the species up, and the JIT does not always see through that.
        species(code, Type.FLOAT);
        code.visitInsn(Opcodes.ICONST_0);
        call(code, Type.INT, "convertShape", "(" + typeOf("Conversion") + SPECIES + "I)" + VECTOR);
        code.visitTypeInsn(Opcodes.CHECKCAST, owner(Type.FLOAT));
    }

    @Override
    public void reinterpret(MethodVisitor code, Type wanted, Push value) {
        value.emit();
        if (wanted == Type.INT) {
            call(code, Type.FLOAT, "reinterpretAsInts", "()" + descriptor(wanted));
        } else {
            call(code, Type.INT, "reinterpretAsFloats", "()" + descriptor(wanted));
        }
    }

    /** The JIT has the class from its profile of each call. */
    @Override
    public void recast(MethodVisitor code, Type type) {}

    /** The class of a type's vectors, of any width. */
    static String owner(Type type) {
        return PACKAGE + (type == Type.FLOAT ? "FloatVector" : "IntVector");
    }

    static String element(Type type) {
        return type == Type.FLOAT ? "F" : "I";
    }

    private static void operator(MethodVisitor code, String name, String kind) {
        code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, name, typeOf(kind));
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

    private static String typeOf(String operators) {
        return "L" + OPERATORS + "$" + operators + ";";
    }

    private static String descriptor(Type type) {
        return "L" + owner(type) + ";";
    }
}
