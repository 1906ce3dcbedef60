package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Values as the JVM's own floats and integers.
 *
 * @param checked whether the JVM checks each index. The compiler keeps them all in range
 */
public record ScalarDialect(boolean checked) implements Dialect {
    public static final ScalarDialect CHECKED = new ScalarDialect(true);

    private static final String MATH = "java/lang/Math";
    private static final String FLOAT = "java/lang/Float";

    private static final SharedConstant UNSAFE = new SharedConstant("Unsafe", Jvm.UNSAFE);

    /** A JVM whose arrays are not known checks in any case. */
    public ScalarDialect {
        checked |= Jvm.firstElement() == 0;
    }

    /** The quickest that this JVM allows. */
    public static ScalarDialect best() {
        return new ScalarDialect(!Jvm.dropsChecks());
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public Limits limits() {
        return new Limits(250, 500, 500);
    }

    @Override
    public ScalarDialect scalar() {
        return this;
    }

    @Override
    public void recast(MethodVisitor code, Type type) {}

    @Override
    public int loadOpcode(Type type) {
        return type == Type.FLOAT ? Opcodes.FLOAD : Opcodes.ILOAD;
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        number.emit();
    }

    @Override
    public void load(MethodVisitor code, Type type, Element place) {
        address(code, place);
        if (checked) {
            code.visitInsn(type == Type.FLOAT ? Opcodes.FALOAD : Opcodes.IALOAD);
        } else {
            access(code, "get", type, ")" + ApiCalls.element(type));
        }
    }

    @Override
    public void store(MethodVisitor code, Type type, Element place, Push value) {
        address(code, place);
        value.emit();
        if (checked) {
            code.visitInsn(type == Type.FLOAT ? Opcodes.FASTORE : Opcodes.IASTORE);
        } else {
            access(code, "put", type, ApiCalls.element(type) + ")V");
        }
    }

    @Override
    public void gather(MethodVisitor code, Element first, Push indices, Room room) {
        load(code, Type.FLOAT, new Element(first.array(), indices, first.offset()));
    }

    @Override
    public void scatter(MethodVisitor code, Element first, Push indices, Push values, Room room) {
        store(code, Type.FLOAT, new Element(first.array(), indices, first.offset()), values);
    }

    @Override
    public void compute(MethodVisitor code, Op op, List<Push> operands) {
        operands.forEach(Push::emit);
        switch (op) {
            case ADD -> code.visitInsn(Opcodes.FADD);
            case SUBTRACT -> code.visitInsn(Opcodes.FSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.FMUL);
            case DIVIDE -> code.visitInsn(Opcodes.FDIV);
            case MULTIPLY_ADD -> {
                // Until the JIT's best tier has compiled a kernel, each call of a method of ours is counted.
                if (Arithmetic.HAS_FUSED_MULTIPLY_ADD) {
                    call(code, MATH, "fma", "(FFF)F");
                } else {
                    call(code, org.objectweb.asm.Type.getInternalName(Arithmetic.class), "multiplyAdd", "(FFF)F");
                }
            }
            case FLUSH -> flush(code);
            case NEGATE -> code.visitInsn(Opcodes.FNEG);
            case ABS -> call(code, MATH, "abs", "(F)F");
            case SQRT -> {
                code.visitInsn(Opcodes.F2D);
                call(code, MATH, "sqrt", "(D)D");
                code.visitInsn(Opcodes.D2F);
            }
            case INT_ADD -> code.visitInsn(Opcodes.IADD);
            case INT_SUBTRACT -> code.visitInsn(Opcodes.ISUB);
            case INT_MULTIPLY -> code.visitInsn(Opcodes.IMUL);
            case INT_MIN -> call(code, MATH, "min", "(II)I");
            case INT_MAX -> call(code, MATH, "max", "(II)I");
            case AND -> code.visitInsn(Opcodes.IAND);
            case OR -> code.visitInsn(Opcodes.IOR);
            case XOR -> code.visitInsn(Opcodes.IXOR);
            case TO_FLOAT -> code.visitInsn(Opcodes.I2F);
            case BITS -> call(code, FLOAT, "floatToRawIntBits", "(F)I");
            case FROM_BITS -> call(code, FLOAT, "intBitsToFloat", "(I)F");
            default -> throw new IllegalArgumentException(op + " is a shift or a selection");
        }
    }

    @Override
    public void shift(MethodVisitor code, Op op, Push value, int bits) {
        value.emit();
        code.visitLdcInsn(bits);
        code.visitInsn(op == Op.SHIFT_LEFT ? Opcodes.ISHL : op == Op.SHIFT_RIGHT ? Opcodes.ISHR : Opcodes.IUSHR);
    }

    @Override
    public void select(MethodVisitor code, Op op, Type compared, Type chosen, List<Push> operands) {
        operands.forEach(Push::emit);
        String name = op == Op.IF_LESS ? "ifLess" : op == Op.IF_AT_MOST ? "ifAtMost" : "ifEqual";
        String a = compared == Type.FLOAT ? "F" : "I";
        String b = chosen == Type.FLOAT ? "F" : "I";
        call(code, org.objectweb.asm.Type.getInternalName(Selections.class), name, "(" + a + a + b + b + ")" + b);
    }

    private static void flush(MethodVisitor code) {
        code.visitLdcInsn(Arithmetic.GRID_MAKER);
        code.visitInsn(Opcodes.FADD);
        code.visitLdcInsn(Arithmetic.GRID_MAKER);
        code.visitInsn(Opcodes.FSUB);
    }

    private void address(MethodVisitor code, Element place) {
        if (!checked) {
            UNSAFE.push(code, making -> call(making, Jvm.UNSAFE, "getUnsafe", "()L" + Jvm.UNSAFE + ";"));
        }
        place.array().emit();
        (checked ? place.sum(code) : place.bytes(code)).emit();
    }

    private static void access(MethodVisitor code, String verb, Type type, String rest) {
        String name = verb + (type == Type.FLOAT ? "Float" : "Int");
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, Jvm.UNSAFE, name, "(Ljava/lang/Object;J" + rest, false);
    }

    private static void call(MethodVisitor code, String owner, String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
    }
}
