package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Spells one call of an {@link Intrinsic}, argument by argument, as this JDK declares it. */
final class IntrinsicCall {
    /** Writes what an intrinsic does until the JIT has compiled its caller. */
    interface Fallback {
        void write(MethodVisitor body, Given given);
    }

    /** The arguments that a fallback gets, by their place. */
    record Given(MethodVisitor body, Method method) {
        Push integer(int index) {
            return () -> {
                if (load(index) == long.class) {
                    body.visitInsn(Opcodes.L2I);
                }
            };
        }

        Push array(int index, Type type) {
            return as(index, "[" + ApiCalls.element(type));
        }

        Push vector(int index, Type type) {
            return as(index, ApiCalls.owner(type));
        }

        Push as(int index, String type) {
            return () -> {
                load(index);
                body.visitTypeInsn(Opcodes.CHECKCAST, type);
            };
        }

        private Class<?> load(int index) {
            Class<?>[] types = method.getParameterTypes();
            long wide =
                    Arrays.stream(types, 0, index).filter(long.class::equals).count();
            body.visitVarInsn(
                    org.objectweb.asm.Type.getType(types[index]).getOpcode(Opcodes.ILOAD), 1 + index + (int) wide);
            return types[index];
        }
    }

    private static final String CLASS = "java/lang/Class";

    private final MethodVisitor code;
    private final Intrinsic intrinsic;
    private final int lanes;
    private int next;

    IntrinsicCall(MethodVisitor code, Intrinsic intrinsic, int lanes) {
        this.code = code;
        this.intrinsic = intrinsic;
        this.lanes = lanes;
    }

    /**
     * Casts the vector on the stack to its own class, which no kernel may name. The JIT makes an instruction only of
     * a call whose operands are of just that class and not null, and it loses sight of that at any other cast.
     */
    static void cast(MethodVisitor code, Type type, int lanes) {
        code.visitInsn(Opcodes.DUP);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Object", "getClass", "()L" + CLASS + ";", false);
        code.visitInsn(Opcodes.POP);
        pushClass(code, stem(type, lanes) + "Vector");
        code.visitInsn(Opcodes.SWAP);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CLASS, "cast", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
        code.visitTypeInsn(Opcodes.CHECKCAST, ApiCalls.owner(type));
    }

    IntrinsicCall push(Push value) {
        value.emit();
        next++;
        return this;
    }

    IntrinsicCall number(int value) {
        return push(() -> code.visitLdcInsn(value));
    }

    /** Zero, false or null. */
    IntrinsicCall nothing() {
        int opcode = intrinsic.parameter(next).isPrimitive() ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL;
        return push(() -> code.visitInsn(opcode));
    }

    /** The same for an argument that JDK 17 lacks, such as a mask. */
    IntrinsicCall nothingIfNewer() {
        return Runtime.version().feature() > 17 ? nothing() : this;
    }

    IntrinsicCall vectorClass(Type type) {
        return push(() -> pushClass(code, stem(type, lanes) + "Vector"));
    }

    IntrinsicCall maskClass(Type type) {
        return push(() -> pushClass(code, stem(type, lanes) + "Vector$" + stem(type, lanes) + "Mask"));
    }

    /** The class of a lane, and the number of lanes. */
    IntrinsicCall lanesOf(Type type) {
        String box = type == Type.FLOAT ? "java/lang/Float" : "java/lang/Integer";
        return push(() -> code.visitFieldInsn(Opcodes.GETSTATIC, box, "TYPE", "L" + CLASS + ";"))
                .number(lanes);
    }

    IntrinsicCall vector(Push value, Type type) {
        if (intrinsic.parameter(next) == Object.class) {
            return push(value);
        }
        Push cast = () -> cast(code, type, lanes);
        if (value instanceof Local local) {
            return push(() -> local.emitCast(cast));
        }
        value.emit();
        return push(cast);
    }

    /** A place as the JIT takes it. */
    IntrinsicCall address(Element place) {
        push(place.array()).push(place.bytes(code));
        return intrinsic.parameter(next) == boolean.class ? nothing() : this;
    }

    /** A place as a fallback takes it. */
    IntrinsicCall element(Element place) {
        push(place.array());
        boolean wide = intrinsic.parameter(next) == long.class;
        push(place.sum(code));
        if (wide) {
            code.visitInsn(Opcodes.I2L);
        }
        return this;
    }

    /** Ends the call with its fallback. Those of the same type and name are the same. */
    void orElse(Type type, Object name, Fallback fallback) {
        Class<?> kind = intrinsic.parameter(next);
        new SharedConstant(stem(type, lanes) + name, org.objectweb.asm.Type.getInternalName(kind))
                .pushOwn(code, file -> implement(file, kind, fallback));
        intrinsic.invoke(code);
    }

    private static void implement(ClassWriter file, Class<?> kind, Fallback fallback) {
        Method method = Arrays.stream(kind.getMethods())
                .filter(candidate -> Modifier.isAbstract(candidate.getModifiers()))
                .findAny()
                .orElseThrow();
        String descriptor = org.objectweb.asm.Type.getMethodDescriptor(method);
        MethodVisitor body = file.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), descriptor, null, null);
        fallback.write(body, new Given(body, method));
        body.visitInsn(method.getReturnType() == void.class ? Opcodes.RETURN : Opcodes.ARETURN);
        body.visitMaxs(0, 0);
    }

    private static void pushClass(MethodVisitor code, String name) {
        new SharedConstant(name, CLASS).push(code, making -> {
            making.visitLdcInsn("jdk.incubator.vector." + name);
            making.visitMethodInsn(
                    Opcodes.INVOKESTATIC, CLASS, "forName", "(Ljava/lang/String;)L" + CLASS + ";", false);
        });
    }

    private static String stem(Type type, int lanes) {
        return (type == Type.FLOAT ? "Float" : "Int") + lanes * Float.SIZE;
    }
}
