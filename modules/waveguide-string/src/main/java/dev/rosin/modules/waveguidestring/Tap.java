package dev.rosin.modules.waveguidestring;

import dev.rosin.api.Circuit;
import dev.rosin.api.DelayLine;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Maths;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.function.Function;

/**
 * A delay line's two samples either side of a fractional length, for the price of one read: the older is what was read
 * a sample ago. When the length crosses a whole number that sample has been read twice or passed over, and is made
 * good, so a slide does not click.
 *
 * @param fraction how much of the length is left beyond {@code newer}
 */
record Tap(Signal newer, Signal older, Signal fraction) {
    /** The all-pass delays by a half to one and a half samples, where it rings least, and the line by at least one. */
    static final double SHORTEST = 1.5;

    /** The line's signal so many samples ago, through an all-pass that loses nothing and is exact at the pitch. */
    static Signal lossless(Circuit c, String name, DelayLine line, Signal samples, Fundamental pitch) {
        Signal length = samples.max(SHORTEST);
        Tap tap = at(c, name, line::read, length, length.minus(1).round().max(1));
        Signal tangent = Maths.tanPi(tap.fraction.times(pitch.cycles()));
        Signal coefficient = pitch.tangent().minus(tangent).over(pitch.tangent().plus(tangent));
        // In this form the state is the output itself, which stays right when the coefficient jumps.
        State last = c.state(name + "-out");
        return last.next(tap.newer.minus(last.value()).timesPlus(coefficient, tap.older));
    }

    /** What is read from 1 or more samples ago, along a straight line. */
    static Signal linear(Circuit c, String name, Function<IntSignal, Signal> line, Signal samples) {
        Tap tap = at(c, name, line, samples, samples.floor());
        return Maths.lerp(tap.newer, tap.older, tap.fraction);
    }

    private static Tap at(Circuit c, String name, Function<IntSignal, Signal> line, Signal length, Signal whole) {
        State lastWhole = c.state(name + "-length");
        State lastNewer = c.state(name + "-newer");
        State lastOlder = c.state(name + "-older");
        Signal newer = lastNewer.next(line.apply(lastWhole.next(whole).toInt()));
        Signal passedOver = newer.plus(lastNewer.value()).times(0.5);
        Signal madeGood = whole.lessThan(lastWhole.value()).select(passedOver, lastOlder.value());
        Signal older = whole.equalTo(lastWhole.value()).select(lastNewer.value(), madeGood);
        return new Tap(newer, lastOlder.next(older), length.minus(whole));
    }
}
