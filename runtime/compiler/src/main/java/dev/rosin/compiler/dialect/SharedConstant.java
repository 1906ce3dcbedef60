package dev.rosin.compiler.dialect;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * An object that kernels cannot make for themselves, and that the JIT must see as a constant: the one field of a class
 * that they all share. That class is written when the object is first used.
 *
 * @param name tells it from all others, in letters and digits
 * @param type the internal name of the field's class
 */
public record SharedConstant(String name, String type) {
    private static final String FIELD = "VALUE";
    private static final String OBJECT = "java/lang/Object";

    private static final Loader LOADER = new Loader();

    /** The loader of all their classes, which a kernel's must have as its parent. */
    public static ClassLoader loader() {
        return LOADER;
    }

    /** Adds a constructor with no arguments to a class. */
    public static void writeConstructor(ClassWriter file, String parent) {
        MethodVisitor constructor = file.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    /** Pushes the object that some instructions make. */
    void push(MethodVisitor code, Consumer<MethodVisitor> making) {
        LOADER.provide(owner(), () -> holder(making).toByteArray());
        get(code);
    }

    /** Pushes an object that implements the type, with the methods that are added to its class. */
    void pushOwn(MethodVisitor code, Consumer<ClassWriter> methods) {
        LOADER.provide(owner(), () -> {
            ClassWriter file = holder(this::instantiate, type);
            writeConstructor(file, OBJECT);
            methods.accept(file);
            return file.toByteArray();
        });
        get(code);
    }

    private ClassWriter holder(Consumer<MethodVisitor> making, String... interfaces) {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        file.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, owner(), null, OBJECT, interfaces);
        file.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, FIELD, descriptor(), null, null);
        MethodVisitor start = file.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        making.accept(start);
        start.visitFieldInsn(Opcodes.PUTSTATIC, owner(), FIELD, descriptor());
        start.visitInsn(Opcodes.RETURN);
        start.visitMaxs(0, 0);
        return file;
    }

    private void instantiate(MethodVisitor code) {
        code.visitTypeInsn(Opcodes.NEW, owner());
        code.visitInsn(Opcodes.DUP);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner(), "<init>", "()V", false);
    }

    private void get(MethodVisitor code) {
        code.visitFieldInsn(Opcodes.GETSTATIC, owner(), FIELD, descriptor());
    }

    private String owner() {
        return "dev/rosin/generated/constant/" + name;
    }

    private String descriptor() {
        return Type.getObjectType(type).getDescriptor();
    }

    private static final class Loader extends ClassLoader {
        private final Set<String> defined = new HashSet<>();

        Loader() {
            super("rosin-constants", SharedConstant.class.getClassLoader());
        }

        synchronized void provide(String name, Supplier<byte[]> writing) {
            if (!defined.contains(name)) {
                byte[] bytecode = writing.get();
                defineClass(null, bytecode, 0, bytecode.length);
                defined.add(name);
            }
        }
    }
}
