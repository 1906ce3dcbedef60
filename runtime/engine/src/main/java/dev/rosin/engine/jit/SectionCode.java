package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Interpreter;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Steady;
import dev.rosin.engine.Backend;
import dev.rosin.engine.CodeChoice;
import dev.rosin.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** One section's layout and code, and the copies of that code which are in use. Any thread may call. */
public final class SectionCode {
    private final Layout layout;
    private final Backend plainBackend;
    private final boolean onDemand;
    private final List<SwitchingCode> copies = new CopyOnWriteArrayList<>();
    private final Map<Variant, SwitchingCode.Measured> variants = new LinkedHashMap<>();
    private @Nullable Code plain;
    private volatile @Nullable Steady steady;
    private volatile boolean usesVectors;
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
        copy.use(variants.values());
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

    /** Looks for what is steady in it. Until then, and if that is little, it has no steady variants. */
    void findSteady() {
        steady = Steady.of(layout).orElse(null);
    }

    @Nullable
    Steady steady() {
        return steady;
    }

    /** A variant with vectors of so many lanes, in methods of so many percent of the usual size. It is not warm. */
    Bytecode compile(Variant variant, int lanes, int percent) {
        JitHints.favourVectors();
        Layout loop = variant.steady() ? Objects.requireNonNull(steady).layout() : layout;
        return ((Bytecode) plain()).vectorized(loop, variant.fill().voices(lanes), lanes, percent);
    }

    /** Hands over a variant's code, with its cost beside plain code for one voice. */
    synchronized void use(Variant variant, Code code, double cost) {
        variants.put(variant, new SwitchingCode.Measured(variant, code, cost));
        publish();
    }

    synchronized void drop(Variant variant) {
        variants.remove(variant);
        publish();
    }

    void explain(CodeChoice chosen) {
        choice = chosen;
    }

    Optional<CodeChoice> choice() {
        return Optional.ofNullable(choice);
    }

    /** Whether it has code with a voice in each lane. */
    boolean usesVectors() {
        return usesVectors;
    }

    /** How much a variant has been missed, in blocks of one voice. */
    long missedBlocks(Variant variant) {
        long samples = 0;
        for (SwitchingCode copy : copies) {
            samples += copy.missed(variant);
        }
        return samples / Plan.FRAMES;
    }

    private void publish() {
        copies.forEach(copy -> copy.use(variants.values()));
        usesVectors = variants.keySet().stream().anyMatch(variant -> variant.fill() == Variant.Fill.VOICES);
    }
}
