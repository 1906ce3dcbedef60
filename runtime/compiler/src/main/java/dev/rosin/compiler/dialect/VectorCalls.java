package dev.rosin.compiler.dialect;

import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.graph.Type;
import java.util.List;
import org.objectweb.asm.MethodVisitor;

/** The calls that vector code is made of, for one width. Each becomes about one instruction. */
interface VectorCalls {
    /** The operations on each lane, by their names in the Vector API. */
    enum Operator {
        ADD,
        SUB,
        MUL,
        DIV,
        FMA,
        NEG,
        ABS,
        SQRT,
        MIN,
        MAX,
        AND,
        OR,
        XOR,
        LSHL,
        ASHR,
        LSHR,
        LT,
        LE,
        EQ
    }

    int lanes();

    /** The most that a method can weigh before the JIT gives up on it, and boxes its vectors. */
    Dialect.Limits limits();

    void broadcast(MethodVisitor code, Type type, Push number);

    void load(MethodVisitor code, Type type, Element place);

    void store(MethodVisitor code, Type type, Element place, Push value);

    /** Loads the floats so far on from a place. The indices are both in a vector and at the start of {@code room}. */
    void gather(MethodVisitor code, Element first, Push indices, Push room);

    void lanewise(MethodVisitor code, Type type, Operator operator, List<Push> operands);

    void shift(MethodVisitor code, Operator operator, Push value, Push bits);

    /** Pushes a mask. */
    void compare(MethodVisitor code, Type type, Operator operator, Push a, Push b);

    /** Takes {@code yes} in the lanes that are set in a mask, which came from comparing the same type. */
    void blend(MethodVisitor code, Type type, Push no, Push yes, Push mask);

    void toFloat(MethodVisitor code, Push ints);

    /** Pushes a value's bits as the other type. */
    void reinterpret(MethodVisitor code, Type wanted, Push value);

    /** Restores the class of the vector on the stack, which the JIT loses sight of where paths join. */
    void recast(MethodVisitor code, Type type);
}
