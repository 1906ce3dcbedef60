package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Arithmetic;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Values as the JVM's own floats and integers. */
final class ScalarDialect implements Dialect {
    private static final String MATH = "java/lang/Math";
    private static final String FLOAT = "java/lang/Float";

    private final boolean shortLoop;

    ScalarDialect() {
        this(false);
    }

    /** A short loop waits for its own results, where a long one keeps the processor busy. */
    ScalarDialect(boolean shortLoop) {
        this.shortLoop = shortLoop;
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public int methodLimit() {
        return 250;
    }

    @Override
    public int loopLimit() {
        return 500;
    }

    @Override
    public int gatherLimit() {
        return loopLimit();
    }

    @Override
    public int loadOpcode(Type type) {
        return type == Type.FLOAT ? Opcodes.FLOAD : Opcodes.ILOAD;
    }

    @Override
    public int storeOpcode(Type type) {
        return type == Type.FLOAT ? Opcodes.FSTORE : Opcodes.ISTORE;
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        number.emit();
    }

    @Override
    public void load(MethodVisitor code, Type type, Push array, Push index) {
        array.emit();
        index.emit();
        code.visitInsn(type == Type.FLOAT ? Opcodes.FALOAD : Opcodes.IALOAD);
    }

    @Override
    public void store(MethodVisitor code, Type type, Push array, Push index, Push value) {
        array.emit();
        index.emit();
        value.emit();
        code.visitInsn(type == Type.FLOAT ? Opcodes.FASTORE : Opcodes.IASTORE);
    }

    @Override
    public void gather(MethodVisitor code, Push array, Push indices, Push room) {
        load(code, Type.FLOAT, array, indices);
    }

    @Override
    public void scatter(MethodVisitor code, Push array, Push indices, Push values, Push indexRoom, Push valueRoom) {
        store(code, Type.FLOAT, array, indices, values);
    }

    @Override
    public void laneNumbers(MethodVisitor code, Push lane) {
        lane.emit();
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
                    call(code, KernelWriter.nameOf(Arithmetic.class), "multiplyAdd", "(FFF)F");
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
        call(code, KernelWriter.nameOf(Selections.class), name, "(" + a + a + b + b + ")" + b);
    }

    /** A branch is more work than two additions, but the next sample need not wait for it. */
    private void flush(MethodVisitor code) {
        if (shortLoop) {
            call(code, KernelWriter.nameOf(Selections.class), "flush", "(F)F");
            return;
        }
        code.visitLdcInsn(Arithmetic.GRID_MAKER);
        code.visitInsn(Opcodes.FADD);
        code.visitLdcInsn(Arithmetic.GRID_MAKER);
        code.visitInsn(Opcodes.FSUB);
    }

    private static void call(MethodVisitor code, String owner, String name, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
    }
}
