package dev.rosin.modules.loopcrossfader;

import dev.rosin.api.Fourier;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds a sound's mean period, by the autocorrelation of windows along it, each divided by that of the window. */
final class Pitch {
    /** In hertz. It is the root of a sound that has no pitch. */
    static final double MIDDLE_C = 261.6256;

    /** A window holds at least three periods, so the lowest pitch is 25 Hz. */
    static final double WINDOW_SECONDS = 0.12;

    private static final int MOST_WINDOWS = 24;

    /** Lags for each frame. At whole frames only, a bright tone's first peak can be missed for its second. */
    private static final int FINE = 4;

    /** The correlation at which a sound has a pitch. */
    private static final double CLEAR = 0.6;

    /** Every multiple of a period is a peak too, so the first that comes this near the highest is taken. */
    private static final double NEAR_HIGHEST = 0.93;

    /** Windows within a tone of the median are of the same note. */
    private static final double SAME_NOTE = 0.12;

    private Pitch() {}

    /** In frames, if most of the sound has one pitch. */
    static OptionalDouble period(IntToDoubleFunction samples, int length, double rate) {
        int size = Math.min(length, (int) (WINDOW_SECONDS * rate));
        double[] window = IntStream.range(0, size)
                .mapToDouble(i -> 1 - StrictMath.cos(2 * Math.PI * (i + 0.5) / size))
                .toArray();
        Fourier fourier = new Fourier(FINE * Fourier.sizeFor(size * 4 / 3));
        float[] taper = correlation(fourier, size, i -> window[i]);

        int count = Math.min(MOST_WINDOWS, 1 + 6 * (length - size) / size);
        double[] periods = IntStream.range(0, count)
                .map(i -> (int) ((length - size) * (i + 0.5) / count))
                .mapToDouble(from -> {
                    double mean = IntStream.range(from, from + size)
                                    .mapToDouble(samples)
                                    .sum()
                            / size;
                    float[] correlation =
                            correlation(fourier, size, i -> (samples.applyAsDouble(from + i) - mean) * window[i]);
                    return firstPeak(IntStream.range(0, FINE * size / 3)
                                    .mapToDouble(lag -> correlation[lag] / correlation[0] * (taper[0] / taper[lag]))
                                    .toArray())
                            / FINE;
                })
                .filter(period -> period > 0)
                .sorted()
                .toArray();
        double[] agreeing = Arrays.stream(periods)
                .filter(period -> Math.abs(period / periods[periods.length / 2] - 1) < SAME_NOTE)
                .toArray();
        return 2 * agreeing.length > count
                ? OptionalDouble.of(agreeing.length
                        / Arrays.stream(agreeing).map(period -> 1 / period).sum())
                : OptionalDouble.empty();
    }

    /** How far the top of a parabola through three values lies from the middle one; 0 if that is not the highest. */
    static double vertex(double before, double top, double after) {
        return top > before && top >= after ? 0.5 * (before - after) / (before - 2 * top + after) : 0;
    }

    /** The lag of the period, or 0. The slope down from lag 0 has ripples, so it starts where that has ended. */
    private static double firstPeak(double[] correlation) {
        int[] peaks = IntStream.range(1, correlation.length - 1)
                .dropWhile(lag -> correlation[lag] > 0)
                .filter(lag -> correlation[lag] > correlation[lag - 1] && correlation[lag] >= correlation[lag + 1])
                .toArray();
        double highest =
                Arrays.stream(peaks).mapToDouble(lag -> correlation[lag]).max().orElse(0);
        if (highest < CLEAR) {
            return 0;
        }
        int first = Arrays.stream(peaks)
                .filter(lag -> correlation[lag] >= NEAR_HIGHEST * highest)
                .findFirst()
                .orElseThrow();

        // A high partial puts ripples on the way up to the true peak.
        int lag = Stretch.best(first, Math.min(correlation.length - 2, first + first / 4), at -> correlation[at]);
        return lag + vertex(correlation[lag - 1], correlation[lag], correlation[lag + 1]);
    }

    private static float[] correlation(Fourier fourier, int count, IntToDoubleFunction samples) {
        int size = fourier.largest() / FINE;
        float[] real = new float[size];
        float[] imaginary = new float[size];
        for (int i = 0; i < count; i++) {
            real[i] = (float) (samples.applyAsDouble(i) / count);
        }
        fourier.forward(real, imaginary);
        float[] power = new float[FINE * size];
        for (int bin = 0; bin < size / 2; bin++) {
            power[bin] = (real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) * (bin == 0 ? 1 : 2);
        }
        fourier.forward(power, new float[power.length]);
        return power;
    }
}
