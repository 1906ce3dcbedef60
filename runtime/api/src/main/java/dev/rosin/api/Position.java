package dev.rosin.api;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A place in a sound, or a time in samples, in fixed point. It is exact to 2<sup>-32</sup> of a sample for 12 hours at
 * 48 kHz, where a float that counts samples is 5 % off after two minutes.
 *
 * @param whole the sample at or before it
 * @param part how far it lies past that sample, as a {@linkplain Phase phase}
 */
public record Position(IntSignal whole, IntSignal part) {
    /** Splitting a float at this power of two leaves two numbers that round exactly. */
    private static final int SPLIT_BITS = 12;

    /** A constant, with more digits than a float has. */
    public static Position of(double samples) {
        long fixed = Math.round(samples * 0x1p32);
        return new Position(IntSignal.of((int) (fixed >> Integer.SIZE)), IntSignal.of((int) fixed));
    }

    /** A count of samples, which is held within &plusmn;2<sup>30</sup>. */
    public static Position of(Signal samples) {
        Signal held = samples.clamp(-0x1p30, 0x1p30);
        Signal high = held.over(1 << SPLIT_BITS).round();
        Signal low = high.timesPlus(-(1 << SPLIT_BITS), held);
        Signal rest = low.minus(low.round());
        IntSignal part = Phase.ofCycles(rest);
        IntSignal nearest = Maths.roundWithoutClamp(high).shiftLeft(SPLIT_BITS).plus(Maths.roundWithoutClamp(low));
        return new Position(rest.lessThan(0).and(part.equalTo(0).not()).select(nearest.minus(1), nearest), part);
    }

    /** A position that is remembered from sample to sample. {@code move} gets the last, at first 0, and gives this. */
    public static Position moving(Circuit c, String name, UnaryOperator<Position> move) {
        IntState whole = c.intState(name);
        IntState part = c.intState(name + "-part");
        Position now = move.apply(new Position(whole.value(), part.value()));
        return new Position(whole.next(now.whole()), part.next(now.part()));
    }

    public static Position select(Condition condition, Position ifTrue, Position ifFalse) {
        return new Position(
                condition.select(ifTrue.whole(), ifFalse.whole()), condition.select(ifTrue.part(), ifFalse.part()));
    }

    public Position plus(Position other) {
        IntSignal sum = part.plus(other.part());
        IntSignal carry = part.and(other.part())
                .or(part.or(other.part()).and(sum.xor(IntSignal.of(-1))))
                .shiftRightUnsigned(Integer.SIZE - 1);
        return new Position(whole.plus(other.whole()).plus(carry), sum);
    }

    public Position plus(IntSignal samples) {
        return new Position(whole.plus(samples), part);
    }

    /** How far it lies past its sample, from 0 up to 1. */
    public Signal fraction() {
        return Phase.fraction(part);
    }

    /** Reads here along a straight line, from such samples as {@code table::at} gives. */
    public Signal linear(Function<IntSignal, Signal> samples) {
        return Maths.lerp(samples.apply(whole), samples.apply(whole.plus(1)), fraction());
    }

    /** Reads here along a {@linkplain Maths#cubic cubic}. */
    public Signal cubic(Function<IntSignal, Signal> samples) {
        return Maths.cubic(
                samples.apply(whole.minus(1)),
                samples.apply(whole),
                samples.apply(whole.plus(1)),
                samples.apply(whole.plus(2)),
                fraction());
    }
}
