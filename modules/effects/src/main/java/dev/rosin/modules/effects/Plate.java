package dev.rosin.modules.effects;

import dev.rosin.api.Recording;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

/** The response that a convolver has with no file: noise whose highs die first, different on the two sides. */
final class Plate {
    private static final int RATE = 48_000;

    /** In which the lows, the middle and the highs fall by 60 dB. */
    private static final double[] SECONDS = {2.6, 2, 0.9};

    private static final double LOW_HERTZ = 400;
    private static final double HIGH_HERTZ = 3500;
    private static final double ONSET_SECONDS = 0.012;

    private Plate() {}

    static Recording response() {
        return new Recording(
                RATE,
                new float[][] {side(new Random(1)), side(new Random(2))},
                OptionalDouble.empty(),
                Optional.empty());
    }

    private static float[] side(Random random) {
        float[] samples = new float[(int) (SECONDS[0] * RATE)];
        double low = 0;
        double notHigh = 0;
        for (int i = 0; i < samples.length; i++) {
            double time = (double) i / RATE;
            double noise = random.nextDouble() - 0.5;
            low += (noise - low) * 2 * Math.PI * LOW_HERTZ / RATE;
            notHigh += (noise - notHigh) * 2 * Math.PI * HIGH_HERTZ / RATE;
            double sum =
                    low * fall(time, 0) + (notHigh - low) * fall(time, 1) + 0.5 * (noise - notHigh) * fall(time, 2);
            samples[i] = (float) (sum * Math.min(1, time / ONSET_SECONDS));
        }
        return samples;
    }

    private static double fall(double time, int band) {
        return StrictMath.exp(-time / SECONDS[band] * StrictMath.log(1000));
    }
}
