package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Workspace;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Plain code, and vector code of both kinds once there is any. All share their state and give the same bits, so it can
 * change from one to another at any moment, and for each group of lanes by itself.
 */
final class SwitchingCode implements Code {
    /** Vector code, and its time over scalar code's time for one voice. */
    record Vector(Code code, double cost) {
        Vector copy() {
            return new Vector(code.copy(), cost);
        }
    }

    private final SectionCode section;
    private final AtomicLong spareSamples = new AtomicLong();
    private final AtomicLong plainSamples = new AtomicLong();
    private @Nullable Code plain;
    private volatile @Nullable Vector vector;
    private volatile @Nullable Vector alongTime;

    /** With no plain code yet, its first note makes that. */
    SwitchingCode(SectionCode section, @Nullable Code plain) {
        this.section = section;
        this.plain = plain;
    }

    /** Any thread may hand over code with a voice in each lane, or take it away. */
    void use(@Nullable Vector code) {
        vector = code == null ? null : code.copy();
    }

    /** The same for code that takes one voice along time. */
    void useAlongTime(@Nullable Vector code) {
        alongTime = code == null ? null : code.copy();
    }

    /** The samples that its plain code has computed, for all voices together. Any thread may ask. */
    long plainSamples() {
        return plainSamples.getOpaque();
    }

    /** The samples that it has computed for the voices of a group beyond the first. Any thread may ask. */
    long spareSamples() {
        return spareSamples.getOpaque();
    }

    @Override
    public void prepare(Workspace workspace, Lanes state, int lane) {
        if (plain == null) {
            plain = section.plain().copy();
        }
        plain.prepare(workspace, state, lane);
    }

    @Override
    public void run(Workspace workspace, Lanes state, int live, int from, int to) {
        Vector together = vector;
        Vector singly = alongTime;
        if (singly != null && ((from | to) & (singly.code().stride() - 1)) != 0) {
            singly = null;
        }
        int voices = Integer.bitCount(live);
        if (together != null && together.cost() <= voices * (singly == null ? 1 : singly.cost())) {
            together.code().run(workspace, state, live, from, to);
            return;
        }
        spareSamples.setOpaque(spareSamples.getPlain() + (voices - 1L) * (to - from));
        if (singly != null) {
            singly.code().run(workspace, state, live, from, to);
        } else {
            plainSamples.setOpaque(plainSamples.getPlain() + (long) voices * (to - from));
            Objects.requireNonNull(plain).run(workspace, state, live, from, to);
        }
    }

    @Override
    public Code copy() {
        return section.newCopy();
    }
}
