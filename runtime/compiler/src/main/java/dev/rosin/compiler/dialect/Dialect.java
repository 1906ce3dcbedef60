package dev.rosin.compiler.dialect;

import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;

/**
 * How values are spelt in bytecode: as single numbers, or as vectors. Each method leaves its result on the operand
 * stack, and has its operands pushed for it, in the order that it needs.
 */
public interface Dialect {
    /** Emits instructions that push one value. */
    interface Push {
        void emit();
    }

    /** A kernel's scratch memory for gathers and scatters. */
    interface Room {
        /** The first of as many integers as there can be lanes. */
        Element indices();

        /** The same for floats. */
        Element values();

        /** Floats that rise from 0 towards 1, and start again after so many. */
        Element ramp(int period);

        Local newLocal(int loadOpcode);
    }

    /**
     * How much a method may weigh, in about hundreds of the JIT's nodes for the Vector API's own methods.
     *
     * @param method the weight at which it runs best, and is compiled soon
     * @param loop the most that the JIT still handles well. It is allowed only to a feedback loop, which is dear to
     *     split
     * @param gather the most up to its last gather
     */
    record Limits(int method, int loop, int gather) {}

    /** How many lanes a value has. */
    int width();

    Limits limits();

    /** How it spells single numbers. */
    ScalarDialect scalar();

    int loadOpcode(Type type);

    /** Gives every lane the same single number. */
    void broadcast(MethodVisitor code, Type type, Push number);

    /** Loads {@link #width} elements in a row. */
    void load(MethodVisitor code, Type type, Element place);

    void store(MethodVisitor code, Type type, Element place, Push value);

    /** Makes the value on the stack fit for the other methods, where it may have come by several paths. */
    void recast(MethodVisitor code, Type type);

    /** Loads a float for each lane, as far on from a fixed place as the index in that lane. It must be in the array. */
    void gather(MethodVisitor code, Element first, Push indices, Room room);

    /** Stores each lane's float in the same way. It leaves nothing on the stack. */
    void scatter(MethodVisitor code, Element first, Push indices, Push values, Room room);

    /** Applies an operation that is no shift and no selection. */
    void compute(MethodVisitor code, Op op, List<Push> operands);

    void shift(MethodVisitor code, Op op, Push value, int bits);

    void select(MethodVisitor code, Op op, Type compared, Type chosen, List<Push> operands);
}
