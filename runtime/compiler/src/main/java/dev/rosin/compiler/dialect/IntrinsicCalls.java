package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Calls straight to the methods under the Vector API. The JIT then has no layers to inline and needs no profile of
 * them. So it is done in half the time, never runs out of its budget, and takes several widths in one JVM. Each call
 * falls back on the API's own until it is compiled.
 */
final class IntrinsicCalls implements VectorCalls {
    private final ApiCalls api;

    IntrinsicCalls(int lanes) {
        api = new ApiCalls(lanes);
    }

    @Override
    public int lanes() {
        return api.lanes();
    }

    @Override
    public Dialect.Limits limits() {
        return new Dialect.Limits(150, 900, 900);
    }

    @Override
    public void broadcast(MethodVisitor code, Type type, Push number) {
        call(code, Intrinsic.BROADCAST)
                .vectorClass(type)
                .lanesOf(type)
                .push(() -> {
                    convert(code, type, Op.BITS, number).emit();
                    code.visitInsn(Opcodes.I2L);
                })
                .nothingIfNewer()
                .nothing()
                .orElse(
                        type,
                        "Broadcast",
                        (body, given) ->
                                api.broadcast(body, type, convert(body, type, Op.FROM_BITS, given.integer(0))));
    }

    @Override
    public void load(MethodVisitor code, Type type, Element place) {
        call(code, Intrinsic.LOAD)
                .vectorClass(type)
                .lanesOf(type)
                .address(place)
                .element(place)
                .nothing()
                .orElse(type, "Load", (body, given) -> api.load(body, type, element(given, type)));
    }

    @Override
    public void store(MethodVisitor code, Type type, Element place, Push value) {
        call(code, Intrinsic.STORE)
                .vectorClass(type)
                .lanesOf(type)
                .address(place)
                .vector(value, type)
                .element(place)
                .orElse(
                        type,
                        "Store",
                        (body, given) -> api.store(body, type, element(given, type), given.vector(2, type)));
    }

    @Override
    public void gather(MethodVisitor code, Element first, Push indices, Push room) {
        call(code, Intrinsic.GATHER)
                .vectorClass(Type.FLOAT)
                .nothingIfNewer()
                .lanesOf(Type.FLOAT)
                .vectorClass(Type.INT)
                .address(first)
                .vector(indices, Type.INT)
                .nothingIfNewer()
                .element(first)
                .push(room)
                .nothing()
                .nothing()
                .orElse(
                        Type.FLOAT,
                        "Gather",
                        (body, given) -> api.gather(body, element(given, Type.FLOAT), given.array(2, Type.INT)));
    }

    @Override
    public void lanewise(MethodVisitor code, Type type, Operator operator, List<Push> operands) {
        int count = operands.size();
        Intrinsic intrinsic = count == 1 ? Intrinsic.UNARY : count == 2 ? Intrinsic.BINARY : Intrinsic.TERNARY;
        IntrinsicCall call =
                operation(code, intrinsic, operator, type).nothingIfNewer().lanesOf(type);
        operands.forEach(operand -> call.vector(operand, type));
        call.nothingIfNewer().orElse(type, operator, (body, given) -> {
            List<Push> vectors = IntStream.range(0, count)
                    .mapToObj(i -> given.vector(i, type))
                    .toList();
            api.lanewise(body, type, operator, vectors);
        });
    }

    @Override
    public void shift(MethodVisitor code, Operator operator, Push value, Push bits) {
        operation(code, Intrinsic.SHIFT, operator, Type.INT)
                .nothingIfNewer()
                .lanesOf(Type.INT)
                .vector(value, Type.INT)
                .push(bits)
                .nothingIfNewer()
                .orElse(
                        Type.INT,
                        operator,
                        (body, given) -> api.shift(body, operator, given.vector(0, Type.INT), given.integer(1)));
    }

    @Override
    public void compare(MethodVisitor code, Type type, Operator operator, Push a, Push b) {
        operation(code, Intrinsic.COMPARE, operator, type)
                .maskClass(type)
                .lanesOf(type)
                .vector(a, type)
                .vector(b, type)
                .nothingIfNewer()
                .orElse(
                        type,
                        operator,
                        (body, given) ->
                                api.compare(body, type, operator, given.vector(1, type), given.vector(2, type)));
    }

    @Override
    public void blend(MethodVisitor code, Type type, Push no, Push yes, Push mask) {
        call(code, Intrinsic.BLEND)
                .vectorClass(type)
                .maskClass(type)
                .lanesOf(type)
                .vector(no, type)
                .vector(yes, type)
                .push(mask)
                .orElse(
                        type,
                        "Blend",
                        (body, given) -> api.blend(
                                body, type, given.vector(0, type), given.vector(1, type), given.as(2, ApiCalls.MASK)));
    }

    @Override
    public void toFloat(MethodVisitor code, Push ints) {
        conversion(code, "VECTOR_OP_CAST", Type.INT, Type.FLOAT, ints)
                .orElse(Type.INT, "Convert", (body, given) -> api.toFloat(body, given.vector(0, Type.INT)));
    }

    @Override
    public void reinterpret(MethodVisitor code, Type wanted, Push value) {
        Type other = wanted == Type.INT ? Type.FLOAT : Type.INT;
        conversion(code, "VECTOR_OP_REINTERPRET", other, wanted, value)
                .orElse(other, "Reinterpret", (body, given) -> api.reinterpret(body, wanted, given.vector(0, other)));
    }

    @Override
    public void recast(MethodVisitor code, Type type) {
        IntrinsicCall.cast(code, type, lanes());
    }

    private IntrinsicCall call(MethodVisitor code, Intrinsic intrinsic) {
        return new IntrinsicCall(code, intrinsic, lanes());
    }

    private IntrinsicCall operation(MethodVisitor code, Intrinsic intrinsic, Operator operator, Type type) {
        String name = switch (operator) {
            case LSHL -> "VECTOR_OP_LSHIFT";
            case ASHR -> "VECTOR_OP_RSHIFT";
            case LSHR -> "VECTOR_OP_URSHIFT";
            case LT -> "BT_lt";
            case LE -> "BT_le";
            case EQ -> "BT_eq";
            default -> "VECTOR_OP_" + operator;
        };
        return call(code, intrinsic).number(Intrinsic.numberOf(name)).vectorClass(type);
    }

    private IntrinsicCall conversion(MethodVisitor code, String kind, Type from, Type to, Push value) {
        return call(code, Intrinsic.CONVERT)
                .number(Intrinsic.numberOf(kind))
                .vectorClass(from)
                .lanesOf(from)
                .vectorClass(to)
                .lanesOf(to)
                .vector(value, from)
                .nothing();
    }

    private static Element element(IntrinsicCall.Given given, Type type) {
        return new Element(given.array(0, type), given.integer(1), 0);
    }

    /** A single number, through an operation if it is a float. */
    private static Push convert(MethodVisitor code, Type type, Op op, Push number) {
        return type == Type.FLOAT ? () -> ScalarDialect.CHECKED.compute(code, op, List.of(number)) : number;
    }
}
