package dev.rosin.compiler.code;

import dev.rosin.compiler.code.Dialect.Push;
import dev.rosin.compiler.graph.Routine;
import dev.rosin.plan.Plan;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Spells, in a kernel's bytecode, the arrays that it works on and the places in them. */
final class Addresses {
    /** The kernel's own locals: its arguments, then the song time of the block's first sample. */
    static final int LANE = 4;

    static final int SAMPLE = 5;
    static final int END = 6;
    private static final int TIME = 7;
    private static final int COLUMN = 8;
    private static final int FIRST_ARRAY = 9;

    /** The arrays of the three objects that a kernel is given. Each is loaded into a local once. */
    enum Array {
        PARAMETERS(1, Workspace.class, "parameters", "[F"),
        TABLES(1, Workspace.class, "tables", "[[F"),
        BUSES(1, Workspace.class, "buses", "[F"),
        MIXES(1, Workspace.class, "mixes", "[F"),
        FLOATS(2, Lanes.class, "floats", "[F"),
        INTS(2, Lanes.class, "ints", "[I"),
        RINGS(2, Lanes.class, "rings", "[F"),
        FLOAT_WIRES(3, Kernel.Scratch.class, "floats", "[F"),
        INT_WIRES(3, Kernel.Scratch.class, "ints", "[I"),
        INDICES(3, Kernel.Scratch.class, "indices", "[I"),
        VALUES(3, Kernel.Scratch.class, "values", "[F");

        private final int argument;
        private final String owner;
        private final String field;
        private final String descriptor;

        Array(int argument, Class<?> owner, String field, String descriptor) {
            this.argument = argument;
            this.owner = KernelWriter.nameOf(owner);
            this.field = field;
            this.descriptor = descriptor;
        }
    }

    /** The first local that is free for values. */
    static final int FIRST_FREE = FIRST_ARRAY + Array.values().length;

    private final MethodVisitor code;
    private final Layout layout;
    private final boolean scalar;

    Addresses(MethodVisitor code, Layout layout, boolean scalar) {
        this.code = code;
        this.layout = layout;
        this.scalar = scalar;
    }

    /** Fills the locals that the other methods rely on. */
    void prologue() {
        for (Array array : Array.values()) {
            code.visitVarInsn(Opcodes.ALOAD, array.argument);
            code.visitFieldInsn(Opcodes.GETFIELD, array.owner, array.field, array.descriptor);
            code.visitVarInsn(Opcodes.ASTORE, FIRST_ARRAY + array.ordinal());
        }
        code.visitVarInsn(Opcodes.ALOAD, Array.BUSES.argument);
        code.visitFieldInsn(Opcodes.GETFIELD, Array.BUSES.owner, "frame", "I");
        with(Opcodes.ISHL, layout.timing().frameShift());
        code.visitVarInsn(Opcodes.ISTORE, TIME);
        code.visitVarInsn(Opcodes.ALOAD, Array.FLOATS.argument);
        code.visitFieldInsn(Opcodes.GETFIELD, Array.FLOATS.owner, "column", "I");
        plusLane();
        code.visitVarInsn(Opcodes.ISTORE, COLUMN);
    }

    Push array(Array array) {
        return () -> code.visitVarInsn(Opcodes.ALOAD, FIRST_ARRAY + array.ordinal());
    }

    Push table(int table) {
        return () -> {
            array(Array.TABLES).emit();
            code.visitLdcInsn(table);
            code.visitInsn(Opcodes.AALOAD);
        };
    }

    /** Runs a buffer's routine in so many lanes, from the kernel's own on. */
    void runRoutine(int buffer, int count) {
        Layout.Run run = layout.buffer(buffer);
        String routine = KernelWriter.nameOf(Routine.class);
        for (int i = 0; i < count; i++) {
            code.visitVarInsn(Opcodes.ALOAD, Array.TABLES.argument);
            code.visitFieldInsn(Opcodes.GETFIELD, Array.TABLES.owner, "routines", "[L" + routine + ";");
            code.visitLdcInsn(buffer);
            code.visitInsn(Opcodes.AALOAD);
            array(Array.RINGS).emit();
            lane().emit();
            with(Opcodes.IMUL, run.length());
            with(Opcodes.IADD, (int) run.first() * layout.lanes() + i * run.length());
            code.visitMethodInsn(Opcodes.INVOKEINTERFACE, routine, "run", "([FI)V", true);
        }
    }

    /** One float of an array. */
    Push element(Array array, Push index) {
        return () -> {
            array(array).emit();
            index.emit();
            code.visitInsn(Opcodes.FALOAD);
        };
    }

    Push number(Object constant) {
        return () -> code.visitLdcInsn(constant);
    }

    Push lane() {
        return () -> code.visitVarInsn(Opcodes.ILOAD, LANE);
    }

    Push slot(int slot) {
        return () -> {
            code.visitLdcInsn(slot * layout.lanes());
            plusLane();
        };
    }

    Push envelope(int point) {
        return () -> {
            sample(Opcodes.ISHR, layout.timing().stepShift());
            with(Opcodes.IADD, Layout.FIRST_ENVELOPE_SLOT + point);
            with(Opcodes.IMUL, layout.lanes());
            plusLane();
        };
    }

    Push ramps() {
        return () -> code.visitFieldInsn(Opcodes.GETSTATIC, KernelWriter.nameOf(Kernel.Scratch.class), "RAMPS", "[F");
    }

    /** This sample's place among the {@link #ramps}. */
    Push ramp(int period) {
        return row(Integer.numberOfTrailingZeros(period) * Kernel.Scratch.LONGEST_RAMP, 1);
    }

    Push bus(int bus) {
        return () -> {
            sample(Opcodes.ISHR, layout.timing().frameShift());
            with(Opcodes.IADD, bus * Plan.FRAMES);
        };
    }

    /** This sample's row in a wire that starts at {@code first} and has rows of {@code width}. */
    Push row(int first, int width) {
        return () -> {
            sample(Opcodes.IMUL, width);
            with(Opcodes.IADD, first);
        };
    }

    Push mix(int mix) {
        return () -> {
            row(mix * layout.timing().samples() * Layout.MIX_COLUMNS, Layout.MIX_COLUMNS)
                    .emit();
            code.visitVarInsn(Opcodes.ILOAD, COLUMN);
            code.visitInsn(Opcodes.IADD);
        };
    }

    /** The song time of this sample. */
    Push now() {
        return () -> {
            code.visitVarInsn(Opcodes.ILOAD, TIME);
            code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
            code.visitInsn(Opcodes.IADD);
        };
    }

    Push samplesLeft() {
        return () -> {
            code.visitVarInsn(Opcodes.ILOAD, END);
            code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
            code.visitInsn(Opcodes.ISUB);
        };
    }

    /** Where this sample goes in a delay line. */
    Push head(Layout.Ring ring) {
        return () -> {
            now().emit();
            with(Opcodes.IAND, ring.size() - 1);
            with(Opcodes.IADD, (int) ring.first());
            with(Opcodes.IMUL, layout.lanes());
            plusLane();
        };
    }

    private void sample(int opcode, int constant) {
        code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
        with(opcode, constant);
    }

    private void with(int opcode, int constant) {
        code.visitLdcInsn(constant);
        code.visitInsn(opcode);
    }

    private void plusLane() {
        if (scalar && layout.lanes() > 1) {
            lane().emit();
            code.visitInsn(Opcodes.IADD);
        }
    }
}
