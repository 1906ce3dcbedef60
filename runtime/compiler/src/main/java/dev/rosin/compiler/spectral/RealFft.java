package dev.rosin.compiler.spectral;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A transform of real samples, in place, that can be done a few steps at a time. A spectrum is the real and imaginary
 * part of each bin in turn, with the real part of the highest in place of bin 0's imaginary one. Immutable.
 */
final class RealFft {
    private static final Map<Integer, RealFft> BY_SIZE = new ConcurrentHashMap<>();

    /** The samples are taken in pairs, as this many complex numbers. */
    private final int pairs;

    private final int passes;
    private final int butterflies;
    private final float[] cosines;
    private final float[] sines;

    private RealFft(int size) {
        pairs = size / 2;
        passes = Integer.numberOfTrailingZeros(pairs);
        butterflies = passes * pairs / 2;
        cosines = new float[pairs];
        sines = new float[pairs];
        for (int i = 0; i < pairs; i++) {
            cosines[i] = (float) StrictMath.cos(2 * Math.PI * i / size);
            sines[i] = (float) StrictMath.sin(2 * Math.PI * i / size);
        }
    }

    static RealFft of(int size) {
        return BY_SIZE.computeIfAbsent(size, RealFft::new);
    }

    /** How many steps either direction takes. */
    int steps() {
        return butterflies + pairs / 2 + 1;
    }

    /** Where a sample must be put before {@link #forward}, and lies after {@link #inverse}. */
    int place(int sample) {
        return Integer.reverse(sample >> 1) >>> (Integer.SIZE - passes) << 1 | (sample & 1);
    }

    /** Takes those of the steps from {@code from} up to {@code to} that there are. */
    void forward(float[] x, int at, int from, int to) {
        for (int step = Math.max(from, 0), end = Math.min(to, butterflies); step < end; step++) {
            int pass = step >> (passes - 1);
            int turn = step & ((1 << pass) - 1);
            int a = at + 2 * (2 * (step & (pairs / 2 - 1)) - turn);
            int b = a + (2 << pass);
            float cosine = cosines[turn << (passes - pass)];
            float sine = sines[turn << (passes - pass)];
            float real = x[b] * cosine + x[b + 1] * sine;
            float imaginary = x[b + 1] * cosine - x[b] * sine;
            x[b] = x[a] - real;
            x[b + 1] = x[a + 1] - imaginary;
            x[a] += real;
            x[a + 1] += imaginary;
        }
        for (int step = Math.max(from, butterflies), end = Math.min(to, steps()); step < end; step++) {
            unpair(x, at, step - butterflies, 1);
        }
    }

    /** The same the other way. It gives the samples times half their count. */
    void inverse(float[] x, int at, int from, int to) {
        int bins = steps() - butterflies;
        for (int bin = Math.max(from, 0), end = Math.min(to, bins); bin < end; bin++) {
            unpair(x, at, bin, -1);
        }
        for (int step = Math.max(from - bins, 0), end = Math.min(to - bins, butterflies); step < end; step++) {
            int pass = passes - 1 - (step >> (passes - 1));
            int turn = step & ((1 << pass) - 1);
            int a = at + 2 * (2 * (step & (pairs / 2 - 1)) - turn);
            int b = a + (2 << pass);
            float cosine = cosines[turn << (passes - pass)];
            float sine = sines[turn << (passes - pass)];
            float real = x[a] - x[b];
            float imaginary = x[a + 1] - x[b + 1];
            x[a] += x[b];
            x[a + 1] += x[b + 1];
            x[b] = real * cosine - imaginary * sine;
            x[b + 1] = imaginary * cosine + real * sine;
        }
    }

    /** Turns a bin of the pairs' spectrum and its mirror into those of the samples' (direction 1), or back (-1). */
    private void unpair(float[] x, int at, int bin, int direction) {
        if (bin == 0) {
            float scale = direction > 0 ? 1 : 0.5f;
            float difference = x[at] - x[at + 1];
            x[at] = (x[at] + x[at + 1]) * scale;
            x[at + 1] = difference * scale;
            return;
        }
        int a = at + 2 * bin;
        int b = at + 2 * (pairs - bin);
        float evenReal = 0.5f * (x[a] + x[b]);
        float evenImaginary = 0.5f * (x[a + 1] - x[b + 1]);
        float oddReal = 0.5f * (x[a] - x[b]);
        float oddImaginary = 0.5f * (x[a + 1] + x[b + 1]);
        float cosine = direction * cosines[bin];
        float real = oddImaginary * cosine - oddReal * sines[bin];
        float imaginary = -oddReal * cosine - oddImaginary * sines[bin];
        x[a] = evenReal + real;
        x[a + 1] = evenImaginary + imaginary;
        x[b] = evenReal - real;
        x[b + 1] = imaginary - evenImaginary;
    }
}
