package dev.rosin.engine.jit;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Steady;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.engine.jit.Variant.Fill;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Plain code, and its variants once there are any. All share their state and give the same bits, so it can change from
 * one to another at any moment, and for each group of lanes by itself.
 */
final class SwitchingCode implements Code {
    /** A variant's code, and the time that one run of it takes over that of plain code for one voice. */
    record Measured(Variant variant, Code code, double cost) {
        /** Steady code has less to do than the general code of its fill, whatever a noisy timing says. */
        Measured copyAmong(Collection<Measured> all) {
            double least = cost;
            for (Measured other : all) {
                if (variant.steady() && other.variant.equals(new Variant(variant.fill(), false))) {
                    least = Math.min(cost, (1 - Steady.LEAST_SAVING) * other.cost);
                }
            }
            return new Measured(variant, code.copy(), least);
        }
    }

    /** After an event, states have mostly caught up within so many samples. */
    private static final int SETTLING_SAMPLES = 2;

    /** More voices than this are better off in the lanes of one vector, as a rule. */
    private static final int FEW_VOICES = 2;

    private final SectionCode section;
    private final AtomicLongArray missed = new AtomicLongArray(Variant.COUNT);
    private @Nullable Code plain;
    private volatile Measured[] variants = {};

    /** With no plain code yet, its first note makes that. */
    SwitchingCode(SectionCode section, @Nullable Code plain) {
        this.section = section;
        this.plain = plain;
    }

    /** Any thread may hand over the variants to choose from. */
    void use(Collection<Measured> warm) {
        variants = warm.stream().map(one -> one.copyAmong(warm)).toArray(Measured[]::new);
    }

    /** How many samples of one voice a variant could have saved, or made quicker. Any thread may ask. */
    long missed(Variant variant) {
        return missed.getOpaque(Variant.number(variant.fill(), variant.steady()));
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
        Steady steady = section.steady();
        int at = from;
        boolean holds = steady != null && steady.holds(state, live);
        if (steady != null && !holds) {
            Measured later = cheapest(live, 0, true);
            if (later != null && later.variant().steady()) {
                int step = Math.max(SETTLING_SAMPLES, later.code().stride());
                at = Math.min(to, (from + step) & -step);
                play(workspace, state, live, from, at, false);
                holds = steady.holds(state, live);
            }
        }
        if (at < to) {
            play(workspace, state, live, at, to, holds);
        }
    }

    @Override
    public Code copy() {
        return section.newCopy();
    }

    private void play(Workspace workspace, Lanes state, int live, int from, int to, boolean steady) {
        Measured best = cheapest(live, from | to, steady);
        int voices = Integer.bitCount(live);
        int half = state.count() / 2;
        count(Fill.VOICES, steady, (voices - 1) * (to - from));
        if (voices <= FEW_VOICES && (best == null || best.code().voices() == 1)) {
            count(Fill.TIME, steady, voices * (to - from));
        } else if (half > 0 && runs(live, half) == 1) {
            count(Fill.HALF, steady, to - from);
        }
        (best == null ? Objects.requireNonNull(plain) : best.code()).run(workspace, state, live, from, to);
    }

    /** The variant that beats plain code by most, for a span whose ends have these bits. */
    private @Nullable Measured cheapest(int live, int ends, boolean steady) {
        Measured best = null;
        double least = Integer.bitCount(live);
        for (Measured one : variants) {
            double cost = runs(live, one.code().voices()) * one.cost();
            if (cost <= least
                    && (steady || !one.variant().steady())
                    && (ends & (one.code().stride() - 1)) == 0) {
                best = one;
                least = cost;
            }
        }
        return best;
    }

    /** How often code for so many voices must run to reach the live ones. */
    private static int runs(int live, int voices) {
        int runs = 0;
        for (int rest = live; rest != 0; rest &= -1 << ((Integer.numberOfTrailingZeros(rest) & -voices) + voices)) {
            runs++;
        }
        return runs;
    }

    private void count(Fill fill, boolean steady, int samples) {
        int variant = Variant.number(fill, steady);
        missed.setOpaque(variant, missed.getPlain(variant) + samples);
    }
}
