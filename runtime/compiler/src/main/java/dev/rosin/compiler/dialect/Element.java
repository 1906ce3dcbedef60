package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * An element of an array, at an index that the code computes plus an offset that is known now. While the two are kept
 * apart, elements that share an index share its register, and their offsets cost no instruction.
 */
public record Element(Push array, Push index, int offset) {
    public Element plus(int more) {
        return new Element(array, index, offset + more);
    }

    /** Index and offset together. */
    public Push sum(MethodVisitor code) {
        return () -> {
            index.emit();
            if (offset != 0) {
                code.visitLdcInsn(offset);
                code.visitInsn(Opcodes.IADD);
            }
        };
    }

    /** Its distance from the start of the array's object, as a long. Floats and integers have the same size. */
    Push bytes(MethodVisitor code) {
        return () -> {
            index.emit();
            code.visitInsn(Opcodes.I2L);
            code.visitInsn(Opcodes.ICONST_2);
            code.visitInsn(Opcodes.LSHL);
            code.visitLdcInsn(Jvm.firstElement() + (long) offset * Float.BYTES);
            code.visitInsn(Opcodes.LADD);
        };
    }
}
