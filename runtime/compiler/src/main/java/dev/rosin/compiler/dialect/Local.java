package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A value that waits in a local variable of a kernel. */
public final class Local implements Push {
    private final MethodVisitor code;
    private final int loadOpcode;
    private final int number;
    private boolean isCast;

    public Local(MethodVisitor code, int loadOpcode, int number) {
        this.code = code;
        this.loadOpcode = loadOpcode;
        this.number = number;
    }

    @Override
    public void emit() {
        code.visitVarInsn(loadOpcode, number);
    }

    /** Takes the value that is on the stack. */
    public Local set() {
        code.visitVarInsn(loadOpcode + Opcodes.ISTORE - Opcodes.ILOAD, number);
        isCast = false;
        return this;
    }

    /** Pushes the value through a cast. It keeps the result, so that the JIT meets no second one. */
    void emitCast(Push cast) {
        if (!isCast) {
            emit();
            cast.emit();
            set();
            isCast = true;
        }
        emit();
    }
}
