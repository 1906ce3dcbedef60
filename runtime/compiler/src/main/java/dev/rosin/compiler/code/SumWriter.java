package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Addresses.Array;
import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.Element;
import dev.rosin.compiler.dialect.Local;
import dev.rosin.compiler.graph.Type;
import dev.rosin.term.Op;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the kernel that sums the interleaved columns of a group as a tree, in place. It is given where they start as
 * its lane, and their length as its end. Each pass makes one vector of two: some of its lanes get the sums of
 * neighbours in the first, and the others those in the second. Loads that are a few floats off bring those together.
 */
final class SumWriter {
    private final KernelClass kernel = new KernelClass("VectorStage");
    private final MethodVisitor code = kernel.code;
    private final Dialect dialect;
    private final Addresses at;

    private SumWriter(Layout layout, Dialect dialect) {
        this.dialect = dialect;
        at = new Addresses(code, layout, layout.lanes());
    }

    static Kernel write(Layout layout, Dialect dialect) {
        SumWriter writer = new SumWriter(layout, dialect);
        return writer.kernel.load(writer::passes, writer.at::loadArrays);
    }

    private void passes() {
        code.visitVarInsn(Opcodes.ILOAD, Addresses.END);
        Local samples = at.newLocal(Opcodes.ILOAD).set();
        for (int apart = 1; apart < dialect.width(); apart *= 2) {
            code.visitInsn(Opcodes.ICONST_0);
            code.visitVarInsn(Opcodes.ISTORE, Addresses.SAMPLE);
            dialect.scalar().compute(code, Op.INT_MULTIPLY, List.of(samples, at.number(dialect.width() / apart / 2)));
            code.visitVarInsn(Opcodes.ISTORE, Addresses.END);
            int distance = apart;
            kernel.loop(dialect.width(), () -> addNeighbours(distance));
        }
    }

    private void addNeighbours(int apart) {
        int width = dialect.width();
        List<Push> terms = List.of(either(apart, 0, width - apart), either(apart, apart, width));
        dialect.store(code, Type.FLOAT, column(1), () -> dialect.compute(code, Op.ADD, terms));
    }

    /** In turn so many lanes of the vector at one offset, and as many of that at another. */
    private Push either(int lanes, int one, int other) {
        List<Push> operands = List.of(
                load(at.element(Array.RAMPS, Ramps.start(2 * lanes, 1))),
                () -> dialect.broadcast(code, Type.FLOAT, at.number(0.5f)),
                load(column(2).plus(one)),
                load(column(2).plus(other)));
        return () -> dialect.select(code, Op.IF_LESS, Type.FLOAT, Type.FLOAT, operands);
    }

    private Push load(Element place) {
        return () -> dialect.load(code, Type.FLOAT, place);
    }

    private Element column(int stride) {
        Element row = at.row(Array.MIXES, 0, stride);
        Push index = () -> dialect.scalar().compute(code, Op.INT_ADD, List.of(row.index(), at.lane()));
        return new Element(row.array(), index, 0);
    }
}
