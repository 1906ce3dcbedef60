package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.SharedConstant;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The class of a {@link Kernel}, while its one method is written. */
final class KernelClass {
    /** A method has more bytes than a jump can cross. */
    static final class TooLongException extends RuntimeException {}

    /** The objects that a kernel is given. */
    static final List<Class<?>> ARGUMENTS = List.of(Workspace.class, Lanes.class, Kernel.Scratch.class);

    final MethodVisitor code;

    private final ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** A value is recast where paths have joined, so no class need be loaded to know what it is. */
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return "java/lang/Object";
        }
    };

    /** The hints to the JIT tell the kinds of kernel apart by name. */
    KernelClass(String kind) {
        String parent = nameOf(Kernel.class);
        file.visit(
                Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, "dev/rosin/generated/" + kind, null, parent, null);
        SharedConstant.writeConstructor(file, parent);
        String objects = ARGUMENTS.stream().map(Class::descriptorString).collect(Collectors.joining());
        code = file.visitMethod(Opcodes.ACC_PUBLIC, "run", "(" + objects + "III)V", null, null);
    }

    static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /**
     * Writes the method, and loads it. The last part runs first: each is written when it is known what those before it
     * need. A call for no samples counts with the JIT, and runs none of them.
     */
    Kernel load(Runnable... parts) {
        Label idle = new Label();
        Label start = new Label();
        code.visitCode();
        jumpIfNoSampleIsLeft(idle);
        code.visitJumpInsn(Opcodes.GOTO, start);
        code.visitLabel(idle);
        code.visitInsn(Opcodes.RETURN);
        Label next = idle;
        for (int i = 0; i < parts.length; i++) {
            Label own = i == parts.length - 1 ? start : new Label();
            code.visitLabel(own);
            parts[i].run();
            code.visitJumpInsn(Opcodes.GOTO, next);
            next = own;
        }
        Label end = new Label();
        code.visitLabel(end);
        if (end.getOffset() > Short.MAX_VALUE) {
            throw new TooLongException();
        }
        code.visitMaxs(0, 0);
        return Kernels.load(file.toByteArray());
    }

    /** Repeats a body up to the end of the samples, so many at a time. */
    void loop(int stride, Runnable body) {
        Label top = new Label();
        Label done = new Label();
        code.visitLabel(top);
        jumpIfNoSampleIsLeft(done);
        body.run();
        code.visitIincInsn(Addresses.SAMPLE, stride);
        code.visitJumpInsn(Opcodes.GOTO, top);
        code.visitLabel(done);
    }

    private void jumpIfNoSampleIsLeft(Label target) {
        code.visitVarInsn(Opcodes.ILOAD, Addresses.SAMPLE);
        code.visitVarInsn(Opcodes.ILOAD, Addresses.END);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, target);
    }
}
