package dev.rosin.api;

import dev.rosin.term.Op;
import dev.rosin.term.Term;

/**
 * A 32-bit float for every sample. Signals are immutable expressions: each method gives a new one and computes
 * nothing yet. Whatever depends only on constants, knobs and note values is taken out of the sample loop, so write
 * the equation as it is. {@link Maths} has the rest of the functions.
 */
public interface Signal {
    /** A constant, rounded to a float. */
    static Signal of(double value) {
        return Term.real((float) value);
    }

    default Signal plus(Signal other) {
        return Term.real(Op.ADD, this, other);
    }

    default Signal plus(double other) {
        return plus(of(other));
    }

    default Signal minus(Signal other) {
        return Term.real(Op.SUBTRACT, this, other);
    }

    default Signal minus(double other) {
        return minus(of(other));
    }

    default Signal times(Signal other) {
        return Term.real(Op.MULTIPLY, this, other);
    }

    default Signal times(double other) {
        return times(of(other));
    }

    default Signal over(Signal divisor) {
        return Term.real(Op.DIVIDE, this, divisor);
    }

    /** This times the reciprocal of {@code divisor}, which is much quicker than dividing. */
    default Signal over(double divisor) {
        return times(1 / divisor);
    }

    /** {@code this * factor + addend}, for the cost and the rounding of one operation. */
    default Signal timesPlus(Signal factor, Signal addend) {
        return Term.real(Op.MULTIPLY_ADD, this, factor, addend);
    }

    default Signal timesPlus(double factor, Signal addend) {
        return timesPlus(of(factor), addend);
    }

    default Signal timesPlus(double factor, double addend) {
        return timesPlus(of(factor), of(addend));
    }

    /** {@code minuend - this}. */
    default Signal subtractedFrom(double minuend) {
        return of(minuend).minus(this);
    }

    default Signal reciprocal() {
        return of(1).over(this);
    }

    default Signal squared() {
        return times(this);
    }

    default Signal negate() {
        return Term.real(Op.NEGATE, this);
    }

    default Signal abs() {
        return Term.real(Op.ABS, this);
    }

    default Signal sqrt() {
        return Term.real(Op.SQRT, this);
    }

    /** The smaller of the two; {@code other} if either is NaN. */
    default Signal min(Signal other) {
        return lessThan(other).select(this, other);
    }

    default Signal min(double other) {
        return min(of(other));
    }

    /** The larger of the two; {@code other} if either is NaN. */
    default Signal max(Signal other) {
        return greaterThan(other).select(this, other);
    }

    default Signal max(double other) {
        return max(of(other));
    }

    /** This, held between two bounds. NaN becomes {@code low}. */
    default Signal clamp(double low, double high) {
        return max(low).min(high);
    }

    /** The nearest whole number, ties to even, for magnitudes up to 2<sup>22</sup>. */
    default Signal round() {
        return plus(Maths.ROUNDER).minus(Maths.ROUNDER);
    }

    /** The largest whole number that is not above this, for magnitudes up to 2<sup>22</sup>. */
    default Signal floor() {
        Signal nearest = round();
        return lessThan(nearest).select(nearest.minus(1), nearest);
    }

    /** The nearest integer, held within &plusmn;2<sup>22</sup>. Longer counts belong in a {@link Position}. */
    default IntSignal toInt() {
        return Maths.roundWithoutClamp(clamp(-Maths.MOST_ROUNDED, Maths.MOST_ROUNDED));
    }

    default Condition lessThan(Signal other) {
        return Condition.comparing(Op.IF_LESS, this, other);
    }

    default Condition lessThan(double other) {
        return lessThan(of(other));
    }

    default Condition greaterThan(Signal other) {
        return other.lessThan(this);
    }

    default Condition greaterThan(double other) {
        return greaterThan(of(other));
    }

    default Condition atMost(Signal other) {
        return Condition.comparing(Op.IF_AT_MOST, this, other);
    }

    default Condition atMost(double other) {
        return atMost(of(other));
    }

    default Condition atLeast(Signal other) {
        return other.atMost(this);
    }

    default Condition atLeast(double other) {
        return atLeast(of(other));
    }

    default Condition equalTo(Signal other) {
        return Condition.comparing(Op.IF_EQUAL, this, other);
    }

    default Condition equalTo(double other) {
        return equalTo(of(other));
    }

    /** Whether this is on, as a gate: above one half. */
    default Condition isHigh() {
        return greaterThan(0.5);
    }
}
