package dev.rosin.api;

import dev.rosin.term.Op;
import dev.rosin.term.Term;

/**
 * Functions of signals. They are minimax polynomials over the basic operations, so every engine computes the same
 * bits. Each states its error bound, and a test holds it to that.
 */
public final class Maths {
    /** Adding this leaves a float no bits for a fraction, and its low bits are then the nearest integer. */
    static final double ROUNDER = 0x1.8p23;

    /** The largest magnitude that {@link #ROUNDER} rounds. */
    static final int MOST_ROUNDED = 1 << 22;

    private static final int ROUNDER_BITS = Float.floatToRawIntBits((float) ROUNDER);
    private static final int MANTISSA_BITS = 23;
    private static final double LN_2 = Math.log(2);

    private Maths() {}

    /** {@code from} at 0 and {@code to} at 1, along a straight line. */
    public static Signal lerp(Signal from, Signal to, Signal amount) {
        return to.minus(from).timesPlus(amount, from);
    }

    /** The Lagrange cubic through four evenly spaced values, at a fraction of the way from the second to the third. */
    public static Signal cubic(Signal before, Signal from, Signal to, Signal after, Signal fraction) {
        Signal inner = fraction.times(fraction.minus(1));
        Signal outer = fraction.plus(1).times(fraction.minus(2));
        Signal sum = before.times(inner.times(fraction.minus(2)).over(-6));
        sum = after.timesPlus(inner.times(fraction.plus(1)).over(6), sum);
        sum = from.timesPlus(outer.times(fraction.minus(1)).over(2), sum);
        return to.timesPlus(outer.times(fraction).over(-2), sum);
    }

    /** {@code c[0] + c[1] x + c[2] x^2 + ...} */
    public static Signal polynomial(Signal x, double... c) {
        Signal sum = Signal.of(c[c.length - 1]);
        for (int i = c.length - 2; i >= 0; i--) {
            sum = sum.timesPlus(x, Signal.of(c[i]));
        }
        return sum;
    }

    /** 2<sup>x</sup> for x held within &plusmn;125. Relative error 2e-7; whole powers are exact. */
    public static Signal exp2(Signal x) {
        Signal held = x.clamp(-125, 125);
        Signal fraction = polynomial(
                held.minus(held.round()),
                1,
                0.6931472029,
                0.2402264791,
                0.0555033246,
                0.009618437352,
                0.001339887898,
                0.0001535337467);
        return fromBits(bits(fraction).plus(bits(held.plus(ROUNDER)).shiftLeft(MANTISSA_BITS)));
    }

    /** e<sup>x</sup>. Relative error 1e-6 for x within &plusmn;10. */
    public static Signal exp(Signal x) {
        return exp2(x.over(LN_2));
    }

    /** The base-2 logarithm, which is -126 for 0 and below. Error 3e-7, relative to it where it is above 1. */
    public static Signal log2(Signal x) {
        IntSignal bits = bits(x.clamp(Float.MIN_NORMAL, Float.MAX_VALUE));
        IntSignal octave =
                bits.minus(Float.floatToRawIntBits((float) Math.sqrt(0.5))).shiftRight(MANTISSA_BITS);
        Signal nearOne = fromBits(bits.minus(octave.shiftLeft(MANTISSA_BITS)));
        Signal z = nearOne.minus(1).over(nearOne.plus(1));
        Signal atanhSeries = polynomial(z.squared(), 2 / LN_2, 2 / (3 * LN_2), 2 / (5 * LN_2), 2 / (7 * LN_2));
        return z.timesPlus(atanhSeries, octave.toFloat());
    }

    /** The natural logarithm. Error 3e-7, relative to it where it is above 1. */
    public static Signal log(Signal x) {
        return log2(x).times(LN_2);
    }

    /** A positive base to any power. Relative error 2e-6 for results from 1e-3 to 1e3. */
    public static Signal pow(Signal base, Signal exponent) {
        return exp2(log2(base).times(exponent));
    }

    /** The sine of an angle in cycles, sin(2&pi;x). Error 4e-7. */
    public static Signal sinCycles(Signal cycles) {
        Signal x = cycles.minus(cycles.round());
        Signal square = x.squared();
        Signal zeros = x.times(x.negate().timesPlus(x, Signal.of(0.25)));
        return zeros.times(polynomial(square, 25.13273038, -64.83468112, 67.04389814, -38.12319758, 12.23330304));
    }

    /** The cosine of an angle in cycles, cos(2&pi;x). Error 5e-7. */
    public static Signal cosCycles(Signal cycles) {
        return sinCycles(cycles.minus(cycles.round()).abs().subtractedFrom(0.25));
    }

    /** The sine of an angle in radians. Error 1e-6 within &plusmn;2&pi;. */
    public static Signal sin(Signal radians) {
        return sinCycles(radians.over(2 * Math.PI));
    }

    /** The cosine of an angle in radians. Error 1e-6 within &plusmn;2&pi;. */
    public static Signal cos(Signal radians) {
        return cosCycles(radians.over(2 * Math.PI));
    }

    /** tan(&pi;x) for x strictly within &plusmn;0.5, as a filter's tuning needs it. Relative error 2e-6. */
    public static Signal tanPi(Signal x) {
        Signal smoothPart = polynomial(x.squared(), 0.7853991786, -0.5578572233, -0.1324921418, -0.06614454313);
        return x.times(smoothPart).over(x.negate().timesPlus(x, Signal.of(0.25)));
    }

    /** The arc tangent, in radians. Relative error 4e-7. */
    public static Signal atan(Signal x) {
        Condition steep = x.abs().greaterThan(1);
        Signal z = steep.select(x.reciprocal(), x);
        Signal angle = z.times(polynomial(
                z.squared(),
                0.999999901,
                -0.3333199068,
                0.1996972262,
                -0.140194719,
                0.09914263617,
                -0.05948591584,
                0.02425202117,
                -0.004693157068));
        return steep.select(x.lessThan(0).select(-Math.PI / 2, Math.PI / 2).minus(angle), angle);
    }

    /** The hyperbolic tangent, which never passes &plusmn;1. Relative error 2e-6. */
    public static Signal tanh(Signal x) {
        Signal held = x.clamp(-7, 7);
        Signal square = held.squared();
        return held.times(polynomial(square, 1, 0.1347666999, 0.003610529327, 2.257677877e-5, 1.62949469e-8))
                .over(polynomial(square, 1, 0.4681000117, 0.02631057532, 0.0003476548588, 8.930118462e-7));
    }

    /** The frequency ratio of an interval. Error 0.001 cent within four octaves. */
    public static Signal semitonesToRatio(Signal semitones) {
        return exp2(semitones.over(12));
    }

    /** The level of a gain, which is about -759 dB for 0 and below. */
    public static Signal gainToDecibels(Signal gain) {
        return log2(gain).times(20 * LN_2 / Math.log(10));
    }

    /** The gain of a level. Relative error 2e-6 from -120 to 40 dB. */
    public static Signal decibelsToGain(Signal decibels) {
        return exp2(decibels.times(Math.log(10) / LN_2 / 20));
    }

    /** The nearest integer to a number that is known to lie within &plusmn;2<sup>22</sup>. */
    static IntSignal roundWithoutClamp(Signal x) {
        return bits(x.plus(ROUNDER)).minus(ROUNDER_BITS);
    }

    /** The base-2 logarithm of a number from 1 up, rounded down. */
    static IntSignal exponent(Signal x) {
        return bits(x).shiftRight(MANTISSA_BITS).minus(Float.MAX_EXPONENT);
    }

    private static IntSignal bits(Signal neverNaN) {
        return Term.whole(Op.BITS, neverNaN);
    }

    private static Signal fromBits(IntSignal bits) {
        return Term.real(Op.FROM_BITS, bits);
    }
}
