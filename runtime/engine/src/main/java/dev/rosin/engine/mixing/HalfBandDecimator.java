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

    /** Added and taken away after each block, it keeps the states from going denormal. */
    private static final double GRID_MAKER = 1e-18;

    private static final double[] COEFFICIENTS = IntStream.rangeClosed(1, SECTIONS)
            .mapToDouble(HalfBandDecimator::coefficient)
            .toArray();

    private final double[] states = new double[SECTIONS];

    /** Turns the first {@code 2 * count} samples into {@code count}, in place. The chains run side by side. */
    void halve(float[] samples, int count) {
        double[] c = COEFFICIENTS;
        double s0 = states[0];
        double s1 = states[1];
        double s2 = states[2];
        double s3 = states[3];
        double s4 = states[4];
        double s5 = states[5];
        double s6 = states[6];
        double s7 = states[7];
        for (int i = 0; i < count; i++) {
            double odd = samples[2 * i + 1];
            double even = samples[2 * i];
            double y0 = c[0] * odd + s0;
            double y1 = c[1] * even + s1;
            double y2 = c[2] * y0 + s2;
            double y3 = c[3] * y1 + s3;
            double y4 = c[4] * y2 + s4;
            double y5 = c[5] * y3 + s5;
            double y6 = c[6] * y4 + s6;
            double y7 = c[7] * y5 + s7;
            s0 = odd - c[0] * y0;
            s1 = even - c[1] * y1;
            s2 = y0 - c[2] * y2;
            s3 = y1 - c[3] * y3;
            s4 = y2 - c[4] * y4;
            s5 = y3 - c[5] * y5;
            s6 = y4 - c[6] * y6;
            s7 = y5 - c[7] * y7;
            samples[i] = (float) (0.5 * (y6 + y7));
        }
        keep(0, s0, s1, s2, s3);
        keep(4, s4, s5, s6, s7);
    }

    private void keep(int first, double a, double b, double c, double d) {
        states[first] = a + GRID_MAKER - GRID_MAKER;
        states[first + 1] = b + GRID_MAKER - GRID_MAKER;
        states[first + 2] = c + GRID_MAKER - GRID_MAKER;
        states[first + 3] = d + GRID_MAKER - GRID_MAKER;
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
