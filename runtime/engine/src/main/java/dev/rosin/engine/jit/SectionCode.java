package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Interpreter;
import dev.rosin.compiler.code.Layout;
import dev.rosin.engine.Backend;
import dev.rosin.engine.CodeChoice;
import dev.rosin.plan.Plan;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** One section's layout and code, and the copies of that code which are in use. Any thread may call. */
public final class SectionCode {
    private final Layout layout;
    private final Backend plainBackend;
    private final boolean onDemand;
    private final List<SwitchingCode> copies = new CopyOnWriteArrayList<>();
    private @Nullable Code plain;
    private volatile SwitchingCode.@Nullable Vector vector;
    private SwitchingCode.@Nullable Vector alongTime;
    private volatile @Nullable CodeChoice choice;

    SectionCode(Layout layout, Backend plainBackend, boolean onDemand) {
        this.layout = layout;
        this.plainBackend = plainBackend;
        this.onDemand = onDemand;
    }

    public Layout layout() {
        return layout;
    }

    /** Code for one thread at a time, which follows every later choice. */
    public synchronized Code newCopy() {
        SwitchingCode copy = new SwitchingCode(this, onDemand ? null : plain().copy());
        copy.use(vector);
        copy.useAlongTime(alongTime);
        copies.add(copy);
        return copy;
    }

    /** Its scalar or interpreted code, to be copied and not run. The first call takes milliseconds. */
    synchronized Code plain() {
        if (plain == null) {
            plain = plainBackend == Backend.INTERPRETER ? new Interpreter(layout) : Bytecode.scalar(layout);
        }
        return plain;
    }

    /** Its vector code, in methods of so many percent of the usual size. It is not warm. */
    Bytecode vectorized(int percent) {
        JitHints.favourVectors();
        return ((Bytecode) plain()).vectorized(percent);
    }

    /** The same for its code along time, if it has any. */
    Optional<Bytecode> alongTime(int lanes, int percent) {
        JitHints.favourVectors();
        return ((Bytecode) plain()).alongTime(lanes, percent);
    }

    /** Hands over vector code, or takes it away. */
    synchronized void use(SwitchingCode.@Nullable Vector code) {
        vector = code;
        copies.forEach(copy -> copy.use(code));
    }

    synchronized void useAlongTime(SwitchingCode.@Nullable Vector code) {
        alongTime = code;
        copies.forEach(copy -> copy.useAlongTime(code));
    }

    void choose(CodeChoice chosen, SwitchingCode.@Nullable Vector code) {
        use(code);
        choice = chosen;
    }

    Optional<CodeChoice> choice() {
        return Optional.ofNullable(choice);
    }

    boolean usesVectors() {
        return vector != null;
    }

    /** How much of what it has played vector code could have saved, in blocks of one voice. */
    long spareBlocks() {
        return copies.stream().mapToLong(SwitchingCode::spareSamples).sum() / Plan.FRAMES;
    }

    /** How much it has played with no vectors, in blocks of one voice. */
    long plainBlocks() {
        return copies.stream().mapToLong(SwitchingCode::plainSamples).sum() / Plan.FRAMES;
    }
}
