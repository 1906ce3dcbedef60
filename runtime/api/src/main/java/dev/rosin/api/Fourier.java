package dev.rosin.api;

/** The radix-2 Fourier transform, for preparing tables: in place and unscaled, with the same bits on every JVM. */
public final class Fourier {
    /** A quarter of a cycle. */
    private final float[] sines;

    /** For every size that is a power of two, up to this one, which is at least 4. */
    public Fourier(int largest) {
        sines = new float[largest / 4 + 1];
        for (int i = 0; i < sines.length; i++) {
            sines[i] = (float) StrictMath.sin(2 * Math.PI * i / largest);
        }
    }

    /** The smallest power of two that holds so many values. */
    public static int sizeFor(int count) {
        return Integer.highestOneBit(Math.max(2, count - 1)) * 2;
    }

    public int largest() {
        return 4 * (sines.length - 1);
    }

    public void inverse(float[] real, float[] imaginary) {
        // With the parts exchanged, the transform turns the other way.
        forward(/* real= */ imaginary, /* imaginary= */ real);
    }

    public void forward(float[] real, float[] imaginary) {
        int size = real.length;
        for (int i = 1; i < size; i++) {
            int reversed = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
            if (i < reversed) {
                exchange(real, i, reversed);
                exchange(imaginary, i, reversed);
            }
        }
        int quarter = sines.length - 1;
        for (int half = 1; half < size; half *= 2) {
            int stride = 2 * quarter / half;
            for (int block = 0; block < size; block += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int angle = k * stride;
                    float cosine = angle <= quarter ? sines[quarter - angle] : -sines[angle - quarter];
                    float sine = sines[angle <= quarter ? angle : 2 * quarter - angle];
                    int even = block + k;
                    int odd = even + half;
                    float turnedReal = real[odd] * cosine + imaginary[odd] * sine;
                    float turnedImaginary = imaginary[odd] * cosine - real[odd] * sine;
                    real[odd] = real[even] - turnedReal;
                    imaginary[odd] = imaginary[even] - turnedImaginary;
                    real[even] += turnedReal;
                    imaginary[even] += turnedImaginary;
                }
            }
        }
    }

    private static void exchange(float[] values, int one, int other) {
        float kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
