package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;

/**
 * How values are spelt in bytecode: as single numbers, or as vectors. Each method leaves its result on the operand
 * stack, and has its operands pushed for it, in the order that it needs.
 */
interface Dialect {
    /** Emits instructions that push one value. */
    interface Push {
        void emit();
    }

    /** How many lanes a value has. */
    int width();

    /** The {@link Stages} weight at which a method runs best, and is compiled soon. */
    int methodLimit();

    /** The most that the JIT still handles well. It is allowed only to a feedback loop, which is dear to split. */
    int loopLimit();

    /** The most that a method can weigh up to its last gather. */
    int gatherLimit();

    int loadOpcode(Type type);

    int storeOpcode(Type type);

    /** Gives every lane the same single number. */
    void broadcast(MethodVisitor code, Type type, Push number);

    /** Loads {@link #width} elements in a row. */
    void load(MethodVisitor code, Type type, Push array, Push index);

    void store(MethodVisitor code, Type type, Push array, Push index, Push value);

    /** Loads a float for each lane, from the index that is in that lane. The indices must be within the array. */
    void gather(MethodVisitor code, Push array, Push indices, Push room);

    /** Stores each lane's float at the index that is in that lane. It leaves nothing on the stack. */
    void scatter(MethodVisitor code, Push array, Push indices, Push values, Push indexRoom, Push valueRoom);

    /** Pushes each lane's own number, where {@code lane} is the lane argument of the kernel. */
    void laneNumbers(MethodVisitor code, Push lane);

    /** Applies an operation that is no shift and no selection. */
    void compute(MethodVisitor code, Op op, List<Push> operands);

    void shift(MethodVisitor code, Op op, Push value, int bits);

    void select(MethodVisitor code, Op op, Type compared, Type chosen, List<Push> operands);
}
