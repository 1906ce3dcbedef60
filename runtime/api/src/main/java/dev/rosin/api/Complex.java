package dev.rosin.api;

/** A complex number for every sample, such as a bin of a spectrum. */
public record Complex(Signal real, Signal imaginary) {
    /** The number of magnitude 1 at an angle in cycles. */
    public static Complex turn(Signal cycles) {
        return new Complex(Maths.cosCycles(cycles), Maths.sinCycles(cycles));
    }

    public Complex plus(Complex other) {
        return new Complex(real.plus(other.real()), imaginary.plus(other.imaginary()));
    }

    public Complex times(Signal gain) {
        return new Complex(real.times(gain), imaginary.times(gain));
    }

    public Complex times(Complex other) {
        return new Complex(
                real.timesPlus(other.real(), imaginary.times(other.imaginary()).negate()),
                real.timesPlus(other.imaginary(), imaginary.times(other.real())));
    }

    public Complex conjugate() {
        return new Complex(real, imaginary.negate());
    }

    public Signal magnitude() {
        return real.timesPlus(real, imaginary.squared()).sqrt();
    }

    /** Its angle in cycles, from -0.5 to 0.5. That of 0 is 0. */
    public Signal angle() {
        Signal fromRealAxis = Maths.atan(imaginary.over(real.abs().max(1e-30))).over(2 * Math.PI);
        return real.lessThan(0).select(imaginary.lessThan(0).select(-0.5, 0.5).minus(fromRealAxis), fromRealAxis);
    }
}
