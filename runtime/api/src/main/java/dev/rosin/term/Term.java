package dev.rosin.term;

import dev.rosin.api.IntSignal;
import dev.rosin.api.Signal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One immutable node of an expression. What it does is an {@link Op}, a constant ({@link Float} or {@link Integer}),
 * or a source such as a table or a state, which the compiler gives a meaning. Terms are equal only to themselves.
 */
public abstract class Term {
    private static final AtomicLong EPOCH = new AtomicLong();

    private final long epoch = EPOCH.get();
    private final Object action;
    private final List<Term> operands;

    private Term(Object action, Object... operands) {
        Allowance.spend();
        this.action = action;
        Term[] terms = new Term[operands.length];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = of(operands[i]);
        }
        this.operands = List.of(terms);
    }

    /** A float-valued term. The operands are signals of either kind. */
    public static Signal real(Object action, Object... operands) {
        return new Real(action, operands);
    }

    /** An integer-valued term. The operands are signals of either kind. */
    public static IntSignal whole(Object action, Object... operands) {
        return new Whole(action, operands);
    }

    /** The term behind a signal. */
    public static Term of(@Nullable Object signal) {
        if (signal instanceof Term term) {
            return term;
        }
        throw new IllegalArgumentException(
                signal == null ? "a signal is null" : "signals come from a Circuit; they cannot be implemented");
    }

    /** Starts an epoch, and gives its number. Terms that are made from now on are of this or a later one. */
    public static long nextEpoch() {
        return EPOCH.incrementAndGet();
    }

    public final long epoch() {
        return epoch;
    }

    public final Object action() {
        return action;
    }

    public final List<Term> operands() {
        return operands;
    }

    private static final class Real extends Term implements Signal {
        Real(Object action, Object... operands) {
            super(action, operands);
        }
    }

    private static final class Whole extends Term implements IntSignal {
        Whole(Object action, Object... operands) {
            super(action, operands);
        }
    }
}
