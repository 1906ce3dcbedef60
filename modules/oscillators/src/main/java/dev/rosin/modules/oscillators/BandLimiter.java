package dev.rosin.modules.oscillators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Samples a wave of straight lines as if it had first gone through an analogue low-pass. That is the wave itself plus
 * what each jump and corner leaves ringing in the filter's poles, so it holds under any modulation and reads no table.
 *
 * <p>The filter is elliptic, of order 9: flat within 0.2 dB to 0.42 of the sample rate, and 90 dB down from 0.56.
 */
final class BandLimiter {
    /** Each pole and its residue, as real and imaginary parts, with time in samples. All but the first are pairs. */
    private static final double[][] POLES = {
        {-0.8183728738, 0, 1.1603482349, 0},
        {-0.7051861256, 1.1439119594, -0.9097505597, -0.3813163974},
        {-0.4652136857, 1.9829940649, 0.4011717349, 0.4727775701},
        {-0.2411832535, 2.4618780790, -0.0366188194, -0.2862295674},
        {-0.0723773953, 2.6665524168, -0.0345683345, 0.0736279717}
    };

    /** Terms of the series for how far a pole has rung since an event, taken about the middle of the sample. */
    private static final int TERMS = 10;

    /** The sums over this sample's events of their sizes times powers of their times. All poles share them. */
    private final List<Optional<Signal>> moments = new ArrayList<>(Collections.nCopies(TERMS, Optional.empty()));

    private Signal wave = Signal.of(0);
    private Signal slope = Signal.of(0);

    /** Adds a wave as it is at this sample, and how much it rises in a sample. */
    void add(Signal value, Signal rise) {
        wave = wave.plus(value);
        slope = slope.plus(rise);
    }

    /** Adds a jump in a wave, from 0 to 1 sample ago. */
    void jump(Signal size, Signal ago) {
        event(1, size, ago);
    }

    /** Adds a change in a wave's slope. */
    void corner(Signal size, Signal ago) {
        event(0, size, ago);
    }

    /** The waves as they are, with no filter. */
    Signal wave() {
        return wave;
    }

    Signal output(Circuit c) {
        Signal sum = wave;
        double delay = 0;
        for (int i = 0; i < POLES.length; i++) {
            Root pole = new Root(POLES[i][0], POLES[i][1]);
            Root weight = new Root(POLES[i][2], POLES[i][3])
                    .times(new Root(i == 0 ? 1 : 2, 0))
                    .over(pole)
                    .over(pole);
            delay += weight.real();
            State real = c.state("pole-" + i);
            State imaginary = c.state("pole-" + i + "-imaginary");
            Complex ringing = new Complex(real.value(), imaginary.value())
                    .times(pole.exp(1).signal());
            Root term = weight.times(pole.exp(0.5));
            for (Optional<Signal> moment : moments) {
                if (moment.isPresent()) {
                    ringing = new Complex(
                            moment.get().timesPlus(term.real(), ringing.real()),
                            moment.get().timesPlus(term.imaginary(), ringing.imaginary()));
                }
                term = term.times(pole);
            }
            sum = sum.plus(real.next(ringing.real()));
            imaginary.next(i == 0 ? Signal.of(0) : ringing.imaginary());
        }
        return slope.timesPlus(-delay, sum);
    }

    private void event(int firstMoment, Signal size, Signal ago) {
        Signal time = ago.minus(0.5);
        Signal power = size;
        double factorial = 1;
        for (int n = 0; firstMoment + n < TERMS; n++) {
            Signal now = power;
            double scale = 1 / factorial;
            Signal sum = moments.get(firstMoment + n)
                    .map(rest -> now.timesPlus(scale, rest))
                    .orElseGet(() -> now.times(scale));
            moments.set(firstMoment + n, Optional.of(sum));
            power = power.times(time);
            factorial *= n + 1;
        }
    }

    /** A complex constant. */
    private record Root(double real, double imaginary) {
        Root times(Root other) {
            return new Root(
                    real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
        }

        Root over(Root other) {
            double power = other.real * other.real + other.imaginary * other.imaginary;
            return times(new Root(other.real / power, -other.imaginary / power));
        }

        Root exp(double time) {
            double size = StrictMath.exp(real * time);
            return new Root(size * StrictMath.cos(imaginary * time), size * StrictMath.sin(imaginary * time));
        }

        Complex signal() {
            return new Complex(Signal.of(real), Signal.of(imaginary));
        }
    }
}
