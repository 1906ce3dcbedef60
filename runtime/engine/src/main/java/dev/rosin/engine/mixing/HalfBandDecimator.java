package dev.rosin.engine.mixing;

import java.util.stream.IntStream;

/**
 * Halves a sample rate, with an elliptic half-band filter made of two chains of all-passes (Valenzuela and
 * Constantinides, 1983). It is flat to 20 kHz at 44.1 kHz, stops what would fold below that by about 100 dB, and delays
 * by only a few samples, where a linear-phase filter would take thirty.
 */
final class HalfBandDecimator {
    private static final int SECTIONS = 8;

    /** The width of the transition, as a share of the higher rate. */
    private static final double TRANSITION = (24_100 - 20_000) / 88_200.0;

    /** Added and taken away, it keeps the states from going denormal. */
    private static final double GRID_MAKER = 1e-18;

    private static final double[] COEFFICIENTS = IntStream.rangeClosed(1, SECTIONS)
            .mapToDouble(HalfBandDecimator::coefficient)
            .toArray();

    private final double[] states = new double[SECTIONS];

    /** Turns the first {@code 2 * count} samples into {@code count}, in place. */
    void halve(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            samples[i] = (float) (0.5 * (chain(0, samples[2 * i + 1]) + chain(1, samples[2 * i])));
        }
    }

    private double chain(int first, double in) {
        double x = in;
        for (int section = first; section < SECTIONS; section += 2) {
            double y = COEFFICIENTS[section] * x + states[section];
            states[section] = x - COEFFICIENTS[section] * y + GRID_MAKER - GRID_MAKER;
            x = y;
        }
        return x;
    }

    /** The poles come from Jacobi's elliptic sine, as a ratio of two theta series in the nome. */
    private static double coefficient(int section) {
        double selectivity = StrictMath.pow(StrictMath.tan((1 - 2 * TRANSITION) * Math.PI / 4), 2);
        double root = StrictMath.pow(1 - selectivity * selectivity, 0.25);
        double e = 0.5 * (1 - root) / (1 + root);
        double nome = e + 2 * StrictMath.pow(e, 5) + 15 * StrictMath.pow(e, 9) + 150 * StrictMath.pow(e, 13);
        double angle = section * Math.PI / (2 * SECTIONS + 1);
        double odd = 0;
        double even = -0.5;
        for (int m = 0; m < 10; m++) {
            int sign = m % 2 == 0 ? 1 : -1;
            odd += sign * StrictMath.pow(nome, m * (m + 1) + 0.25) * StrictMath.sin((2 * m + 1) * angle);
            even += sign * StrictMath.pow(nome, m * m) * StrictMath.cos(2 * m * angle);
        }
        double w = StrictMath.pow(odd / even, 2);
        double x = Math.sqrt((1 - w * selectivity) * (1 - w / selectivity)) / (1 + w);
        return (1 - x) / (1 + x);
    }
}
