package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Workspace;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Plain code, and vector code once there is any. The two share their state and give the same bits, so it can change
 * from one to the other at any moment, and for each group of lanes by itself.
 */
final class SwitchingCode implements Code {
    /** Vector code, and how many live lanes make it quicker than scalar code. */
    record Vector(Code code, int fromLanes) {}

    private final SectionCode section;
    private final AtomicLong spareSamples = new AtomicLong();
    private @Nullable Code plain;
    private volatile @Nullable Vector vector;

    /** With no plain code yet, its first note makes that. */
    SwitchingCode(SectionCode section, @Nullable Code plain) {
        this.section = section;
        this.plain = plain;
    }

    /** Any thread may hand over vector code, or take it away. */
    void use(@Nullable Vector code) {
        vector = code == null ? null : new Vector(code.code().copy(), code.fromLanes());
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
        Vector inLanes = vector;
        int voices = Integer.bitCount(live);
        if (inLanes != null && voices >= inLanes.fromLanes()) {
            inLanes.code().run(workspace, state, live, from, to);
        } else {
            spareSamples.setOpaque(spareSamples.getPlain() + (voices - 1L) * (to - from));
            Objects.requireNonNull(plain).run(workspace, state, live, from, to);
        }
    }

    @Override
    public Code copy() {
        return section.newCopy();
    }
}
