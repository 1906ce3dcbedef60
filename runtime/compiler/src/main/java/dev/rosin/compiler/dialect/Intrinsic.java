package dev.rosin.compiler.dialect;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The JDK's internal methods that all calls of the Vector API come down to, and that the JIT makes instructions of. */
enum Intrinsic {
    BROADCAST("broadcastCoerced", "fromBitsCoerced"),
    LOAD("load"),
    STORE("store"),
    GATHER("loadWithMap"),
    UNARY("unaryOp"),
    BINARY("binaryOp"),
    TERNARY("ternaryOp"),
    SHIFT("broadcastInt"),
    COMPARE("compare"),
    BLEND("blend"),
    CONVERT("convert");

    private static final String OWNER = "jdk/internal/vm/vector/VectorSupport";

    private final String method;
    private final String descriptor;

    @SuppressWarnings("ImmutableEnumChecker") // It is a copy that cannot be changed.
    private final List<Class<?>> parameters;

    Intrinsic(String... names) {
        Method found = Arrays.stream(owner().getMethods())
                .filter(candidate -> List.of(names).contains(candidate.getName()))
                .findAny()
                .orElseThrow();
        method = found.getName();
        descriptor = Type.getMethodDescriptor(found);
        parameters = List.of(found.getParameterTypes());
    }

    /** The number by which they know an operation, such as {@code VECTOR_OP_ADD}. */
    static int numberOf(String operation) {
        try {
            return owner().getField(operation).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK has no " + operation, e);
        }
    }

    Class<?> parameter(int index) {
        return parameters.get(index);
    }

    void invoke(MethodVisitor code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, OWNER, method, descriptor, false);
    }

    private static Class<?> owner() {
        return Class.forName(Object.class.getModule(), OWNER.replace('/', '.'));
    }
}
