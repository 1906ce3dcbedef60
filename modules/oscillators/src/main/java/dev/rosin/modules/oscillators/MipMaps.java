package dev.rosin.modules.oscillators;

import dev.rosin.api.Fourier;
import dev.rosin.api.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A wavetable's cycles at falling bandwidths, half an octave apart, as the control points of cubic B-splines. With at
 * least 8 points to a harmonic's cycle, and 16 where the harmonics are few, the spline's images are 90 dB down.
 *
 * @param points for each level and each cycle in turn: one point from its end, all its points, and two from its start
 * @param sizes for each level, how many points a cycle has
 * @param starts for each level, where it starts, in units of {@link #ALIGNMENT} so that a float holds that
 */
record MipMaps(Table points, Table sizes, Table starts, int cycles) {
    static final int MOST_HARMONICS = 1024;

    /** Level 0 has the most harmonics, the last but one only the fundamental, and the last none. */
    static final int LEVELS = 22;

    static final int GUARD_POINTS = 3;
    static final int ALIGNMENT = 16;

    /** One cycle: the amplitude of the cosine and of the sine at each harmonic, from 0. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Harmonics(float[] cosines, float[] sines) {
        /** Those of a stretch of samples, up to half their count. */
        static Harmonics of(float[] samples, int from, int length) {
            int count = Math.min(MOST_HARMONICS, (length - 1) / 2) + 1;
            float[] real = Arrays.copyOfRange(samples, from, from + length);
            float[] imaginary = new float[length];
            Harmonics found = new Harmonics(new float[count], new float[count]);
            if (Integer.bitCount(length) == 1 && length >= 4) {
                new Fourier(length).forward(real, imaginary);
                for (int n = 1; n < count; n++) {
                    found.cosines[n] = 2 * real[n] / length;
                    found.sines[n] = -2 * imaginary[n] / length;
                }
            } else {
                IntStream.range(1, count).forEach(n -> found.correlate(real, n));
            }
            return found;
        }

        private void correlate(float[] cycle, int harmonic) {
            double turnCosine = StrictMath.cos(2 * Math.PI * harmonic / cycle.length);
            double turnSine = StrictMath.sin(2 * Math.PI * harmonic / cycle.length);
            double cosine = 2.0 / cycle.length;
            double sine = 0;
            double alongCosine = 0;
            double alongSine = 0;
            for (float sample : cycle) {
                alongCosine += sample * cosine;
                alongSine += sample * sine;
                double next = cosine * turnCosine - sine * turnSine;
                sine = sine * turnCosine + cosine * turnSine;
                cosine = next;
            }
            cosines[harmonic] = (float) alongCosine;
            sines[harmonic] = (float) alongSine;
        }
    }

    static MipMaps of(List<Harmonics> cycles) {
        int[] starts = new int[LEVELS + 1];
        for (int level = 0; level < LEVELS; level++) {
            int length = cycles.size() * (size(level) + GUARD_POINTS);
            starts[level + 1] = starts[level] + (length + ALIGNMENT - 1) / ALIGNMENT;
        }
        float[] points = new float[starts[LEVELS] * ALIGNMENT];
        Fourier fourier = new Fourier(size(0));
        for (int level = 0; level < LEVELS; level++) {
            int size = size(level);
            float[] gains = gains(level);
            for (int i = 0; i < cycles.size(); i++) {
                float[] cycle = spline(cycles.get(i), gains, size, fourier);
                int at = starts[level] * ALIGNMENT + i * (size + GUARD_POINTS);
                for (int point = 0; point < size + GUARD_POINTS; point++) {
                    points[at + point] = cycle[(point - 1) & (size - 1)];
                }
            }
        }
        return new MipMaps(
                Table.of(points),
                Table.of(LEVELS, MipMaps::size),
                Table.of(LEVELS, level -> starts[level]),
                cycles.size());
    }

    private static int harmonics(int level) {
        return (int) (MOST_HARMONICS * StrictMath.pow(2, -level / 2.0) + 1e-9);
    }

    private static int size(int level) {
        return Fourier.sizeFor(Math.max(8 * harmonics(level), Math.min(16 * harmonics(level), 2048)));
    }

    /** A B-spline dulls each harmonic by sinc to the fourth, so its points are that much brighter. */
    private static float[] gains(int level) {
        float[] gains = new float[harmonics(level) + 1];
        for (int n = 1; n < gains.length; n++) {
            double angle = Math.PI * n / size(level);
            gains[n] = (float) StrictMath.pow(angle / StrictMath.sin(angle), 4);
        }
        return gains;
    }

    private static float[] spline(Harmonics cycle, float[] gains, int size, Fourier fourier) {
        float[] real = new float[size];
        float[] imaginary = new float[size];
        for (int n = 1; n < Math.min(gains.length, cycle.cosines().length); n++) {
            real[n] = cycle.cosines()[n] * gains[n];
            imaginary[n] = -cycle.sines()[n] * gains[n];
        }
        fourier.inverse(real, imaginary);
        return real;
    }
}
