package dev.rosin.compiler.code;

import dev.rosin.compiler.dialect.Dialect;
import dev.rosin.compiler.dialect.Dialect.Push;
import dev.rosin.compiler.dialect.Element;
import dev.rosin.compiler.dialect.Local;
import dev.rosin.compiler.graph.Routine;
import dev.rosin.compiler.graph.Type;
import dev.rosin.plan.Plan;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Spells, in a kernel's bytecode, the arrays that it works on and the places in them. It hands out its locals too. */
final class Addresses implements Dialect.Room {
    /** The kernel's arguments. */
    private static final int WORKSPACE = 1;

    private static final int STATE = 2;
    private static final int SCRATCH = 3;
    private static final int LANE = 4;
    static final int SAMPLE = 5;
    static final int END = 6;

    /** Its first sample, the song time of the block's first, and where its column of the mixes starts. */
    private static final int FROM = 7;

    private static final int TIME = 8;
    private static final int COLUMN = 9;

    /** The arrays of the three objects that a kernel is given. */
    enum Array {
        PARAMETERS(WORKSPACE, "parameters", "[F"),
        BUSES(WORKSPACE, "buses", "[F"),
        MIXES(WORKSPACE, "mixColumns", "[F"),
        FLOATS(STATE, "floats", "[F"),
        INTS(STATE, "ints", "[I"),
        RINGS(STATE, "rings", "[F"),
        FLOAT_WIRES(SCRATCH, "floats", "[F"),
        INT_WIRES(SCRATCH, "ints", "[I"),
        INDICES(SCRATCH, "indices", "[I"),
        VALUES(SCRATCH, "values", "[F"),
        FLOAT_REPEATS(SCRATCH, "floatRepeats", "[F"),
        INT_REPEATS(SCRATCH, "intRepeats", "[I"),
        RAMPS(SCRATCH, "ramps", "[F"),
        LANE_NUMBERS(SCRATCH, "laneNumbers", "[I");

        private final int argument;
        private final String field;
        private final String descriptor;

        Array(int argument, String field, String descriptor) {
            this.argument = argument;
            this.field = field;
            this.descriptor = descriptor;
        }
    }

    private final MethodVisitor code;
    private final Layout layout;
    private final int voices;

    /** The local of each {@link Array} that is in use, and of each table by its number. */
    private final Map<Object, Local> arrays = new LinkedHashMap<>();

    private int nextLocal = COLUMN + 1;

    /** For a kernel that plays so many voices at once. */
    Addresses(MethodVisitor code, Layout layout, int voices) {
        this.code = code;
        this.layout = layout;
        this.voices = voices;
    }

    /** Fills the locals that the other methods have relied on. It is written after them, and runs before. */
    void prologue() {
        loadArrays();
        code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
        code.visitVarInsn(Opcodes.ISTORE, FROM);
        field(WORKSPACE, "frame", "I");
        with(Opcodes.ISHL, layout.timing().frameShift());
        code.visitVarInsn(Opcodes.ISTORE, TIME);
        if (arrays.containsKey(Array.MIXES)) {
            findColumn();
        }
    }

    /** The part of that which finds the arrays. */
    void loadArrays() {
        arrays.forEach((which, local) -> {
            if (which instanceof Array array) {
                field(array.argument, array.field, array.descriptor);
            } else {
                field(WORKSPACE, "tables", "[[F");
                code.visitLdcInsn(which);
                code.visitInsn(Opcodes.AALOAD);
            }
            // Unless the JIT knows that an array is there, it copies its address for each access without a check.
            local.set().emit();
            code.visitInsn(Opcodes.ARRAYLENGTH);
            code.visitInsn(Opcodes.POP);
        });
    }

    private void findColumn() {
        field(STATE, "column", "I");
        if (isApart()) {
            plusLane();
            with(Opcodes.IADD, Layout.MIX_COLUMNS);
            with(Opcodes.IMUL, layout.mixSamples());
        } else {
            with(Opcodes.IMUL, layout.mixSamples());
            plusLane();
        }
        code.visitVarInsn(Opcodes.ISTORE, COLUMN);
    }

    @Override
    public Element indices() {
        return element(Array.INDICES, 0);
    }

    @Override
    public Element values() {
        return element(Array.VALUES, 0);
    }

    @Override
    public Element ramp(int period) {
        return element(Array.RAMPS, Ramps.start(period, 1));
    }

    @Override
    public Local newLocal(int loadOpcode) {
        return new Local(code, loadOpcode, nextLocal++);
    }

    Push array(Array array) {
        return local(array);
    }

    /** An element whose place is known now. */
    Element element(Array array, int index) {
        return new Element(array(array), number(0), index);
    }

    Element table(int table) {
        return new Element(local(table), number(0), 0);
    }

    /** Runs a buffer's routine in so many lanes, from the kernel's own on. */
    void runRoutine(int buffer, int count) {
        Layout.Run run = layout.buffer(buffer);
        String routine = KernelClass.nameOf(Routine.class);
        for (int i = 0; i < count; i++) {
            field(WORKSPACE, "routines", "[L" + routine + ";");
            code.visitLdcInsn(buffer);
            code.visitInsn(Opcodes.AALOAD);
            array(Array.RINGS).emit();
            lane().emit();
            with(Opcodes.IMUL, run.length());
            with(Opcodes.IADD, (int) run.first() * layout.lanes() + i * run.length());
            code.visitMethodInsn(Opcodes.INVOKEINTERFACE, routine, "run", "([FI)V", true);
        }
    }

    Push number(Object constant) {
        return () -> code.visitLdcInsn(constant);
    }

    Push lane() {
        return () -> code.visitVarInsn(Opcodes.ILOAD, LANE);
    }

    Element slot(Type type, int slot) {
        Push slots = array(type == Type.FLOAT ? Array.FLOATS : Array.INTS);
        return new Element(slots, hasLane() ? lane() : number(0), slot * layout.lanes());
    }

    Element envelope(int point) {
        return slotsOn(Array.FLOATS, envelopeStep(), Layout.FIRST_ENVELOPE_SLOT + point);
    }

    /** The step of the envelope that this sample is in. */
    Push envelopeStep() {
        return () -> sample(Opcodes.ISHR, layout.timing().stepShift());
    }

    /** This sample's place in the ramp of a period, which has each value so many times. */
    Element ramp(int period, int times) {
        return row(Array.RAMPS, Ramps.start(period, times), times);
    }

    Element bus(int bus) {
        return new Element(
                array(Array.BUSES), () -> sample(Opcodes.ISHR, layout.timing().frameShift()), bus * Plan.FRAMES);
    }

    /** This sample's row among those that start at {@code first} and are so wide. */
    Element row(Array array, int first, int width) {
        return new Element(array(array), () -> sample(Opcodes.IMUL, width), first);
    }

    Element mix(int mix) {
        int stride = isApart() ? 1 : layout.lanes();
        Push index = () -> {
            sample(Opcodes.IMUL, stride);
            code.visitVarInsn(Opcodes.ILOAD, COLUMN);
            code.visitInsn(Opcodes.IADD);
        };
        return new Element(array(Array.MIXES), index, mix * layout.timing().samples() * stride);
    }

    /** The song time of this sample. */
    Push now() {
        return () -> {
            code.visitVarInsn(Opcodes.ILOAD, TIME);
            code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
            code.visitInsn(Opcodes.IADD);
        };
    }

    Push samplesDone() {
        return difference(SAMPLE, FROM);
    }

    Push samplesLeft() {
        return difference(END, SAMPLE);
    }

    /** Where this sample goes in a delay line. */
    Element head(Layout.Ring ring) {
        Push position = () -> {
            now().emit();
            with(Opcodes.IAND, ring.size() - 1);
        };
        return slotsOn(Array.RINGS, position, (int) ring.first());
    }

    /** This voice's element, so many slots on from a first. */
    private Element slotsOn(Array array, Push slots, int first) {
        Push index = () -> {
            slots.emit();
            with(Opcodes.IMUL, layout.lanes());
            plusLane();
        };
        return new Element(array(array), index, first * layout.lanes());
    }

    private Push difference(int local, int other) {
        return () -> {
            code.visitVarInsn(Opcodes.ILOAD, local);
            code.visitVarInsn(Opcodes.ILOAD, other);
            code.visitInsn(Opcodes.ISUB);
        };
    }

    private Local local(Object array) {
        return arrays.computeIfAbsent(array, unseen -> newLocal(Opcodes.ALOAD));
    }

    private void field(int argument, String name, String descriptor) {
        code.visitVarInsn(Opcodes.ALOAD, argument);
        String owner = KernelClass.nameOf(KernelClass.ARGUMENTS.get(argument - WORKSPACE));
        code.visitFieldInsn(Opcodes.GETFIELD, owner, name, descriptor);
    }

    private void sample(int opcode, int constant) {
        code.visitVarInsn(Opcodes.ILOAD, SAMPLE);
        with(opcode, constant);
    }

    private void with(int opcode, int constant) {
        if (opcode == Opcodes.IAND || constant != (opcode == Opcodes.IMUL ? 1 : 0)) {
            code.visitLdcInsn(constant);
            code.visitInsn(opcode);
        }
    }

    private boolean isApart() {
        return voices == 1 && layout.mixesApart();
    }

    private boolean hasLane() {
        return voices < layout.lanes();
    }

    private void plusLane() {
        if (hasLane()) {
            lane().emit();
            code.visitInsn(Opcodes.IADD);
        }
    }
}
