package dev.rosin.api;

import java.util.function.UnaryOperator;

/** Small filters to build modules from. Each keeps its state in the circuit, under the name that it is given. */
public final class Filters {
    /** The highest cutoff, as a share of the sample rate. The tuning has a pole at one half. */
    private static final double HIGHEST_CUTOFF = 0.49;

    private Filters() {}

    /**
     * The outputs of a state-variable filter. At the cutoff, each has a gain of 1 / damping.
     *
     * @param band the band-pass; times the damping, it peaks at 1
     */
    public record Bands(Signal low, Signal band, Signal high) {}

    /** The pole with which {@link #onePole} covers all but 1/e of a step in this time. */
    public static Signal poleForTime(Circuit c, Signal seconds) {
        return pole(Signal.of(-1 / c.sampleRate()).over(seconds.max(1e-9)));
    }

    /** The pole that puts the corner of {@link #onePole} near this frequency. */
    public static Signal poleForCutoff(Circuit c, Signal hertz) {
        return pole(hertz.times(-2 * Math.PI / c.sampleRate()));
    }

    /** The low-pass {@code y = (1 - pole) x + pole y'}, from rest. */
    public static Signal onePole(Circuit c, String name, Signal in, Signal pole) {
        return closingGap(c, name, in, gap -> gap.times(pole));
    }

    /** Takes the steps out of a control signal, with a time constant. It starts at the signal's first value. */
    public static Signal smooth(Circuit c, String name, Signal in, double seconds) {
        double share = -StrictMath.expm1(-1 / (c.sampleRate() * Math.max(seconds, 1e-9)));
        return closingGap(c, name, in, gap -> c.isFirstSample().select(Signal.of(0), gap.timesPlus(-share, gap)));
    }

    /** A first-order high-pass, for taking out DC. */
    public static Signal blockDc(Circuit c, String name, Signal in, double hertz) {
        State drift = c.state(name);
        Signal out = in.minus(drift.value());
        drift.next(out.timesPlus(1 - Math.exp(-2 * Math.PI * hertz / c.sampleRate()), drift.value()));
        return out;
    }

    /** The first-order all-pass {@code (a + 1/z) / (1 + a/z)}. It delays lows by (1 - a) / (1 + a) samples. */
    public static Signal allPass(Circuit c, String name, Signal in, Signal a) {
        State held = c.state(name);
        Signal out = in.timesPlus(a, held.value());
        held.next(out.timesPlus(a.negate(), in));
        return out;
    }

    /** The gain that tunes a trapezoidal integrator to this cutoff, which is held under half the sample rate. */
    public static Signal integratorGain(Circuit c, Signal hertz) {
        return Maths.tanPi(hertz.over(c.sampleRate()).clamp(0, HIGHEST_CUTOFF));
    }

    /**
     * The two-pole state-variable filter with trapezoidal integrators. Its states are the integrators' own, so it
     * stays stable while it is swept at audio rate.
     *
     * @param damping 1 / Q, above 0; &radic;2 gives the flattest response
     */
    public static Bands stateVariable(Circuit c, String name, Signal in, Signal hertz, Signal damping) {
        State first = c.state(name + "-band");
        State second = c.state(name + "-low");
        Signal gain = integratorGain(c, hertz);
        Signal keep = gain.timesPlus(gain.plus(damping), Signal.of(1)).reciprocal();
        Signal band = in.minus(second.value())
                .timesPlus(gain.times(keep), first.value().times(keep));
        Signal low = band.timesPlus(gain, second.value());
        first.next(band.timesPlus(2, first.value().negate()));
        // From the low-pass it would take one step more, for which each sample would wait.
        second.next(band.timesPlus(gain.plus(gain), second.value()));
        return new Bands(low, band, band.timesPlus(damping.negate(), in.minus(low)));
    }

    /** It keeps the gap to its input. An output that was kept would stall once its steps were too small to add. */
    private static Signal closingGap(Circuit c, String name, Signal in, UnaryOperator<Signal> shrink) {
        State last = c.state(name);
        State gap = c.state(name + " (gap)");
        return in.plus(gap.next(shrink.apply(gap.value().plus(last.value().minus(last.next(in))))));
    }

    /** Next to 1, a pole is all but the error of the exponential, and the first term of its series is the nearer. */
    private static Signal pole(Signal exponent) {
        return exponent.abs().lessThan(1e-4).select(exponent.plus(1).min(Math.nextDown(1f)), Maths.exp(exponent));
    }
}
