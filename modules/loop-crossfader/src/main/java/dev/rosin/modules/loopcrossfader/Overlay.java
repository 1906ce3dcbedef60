package dev.rosin.modules.loopcrossfader;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stretch mixed with a second reading of itself, which starts elsewhere and may run backwards.
 *
 * <p>No player holds a pitch exactly, so two readings that are in phase at one point drift apart, and cancel at
 * another. Under the matched curve that drift is tracked, and the softer reading is moved to follow the louder.
 */
final class Overlay {
    /** The readings' pitches may differ by a semitone, as a wide vibrato makes them. */
    private static final double FASTEST_DRIFT = 0.06;

    /** The most lags that are tried to either side, which bounds the search on low notes. */
    private static final int MOST_TRIES = 32;

    /** A reverse matches less sharply, so its lags are noisier and are smoothed this many times over. */
    private static final int REVERSE_SMOOTHING = 32;

    /** A choir or a chord matches no better than this at any lag, and chasing it would only add a warble. */
    private static final double TRACKABLE = 0.85;

    private final Stretch stretch;
    private final int origin;
    private final int direction;
    private final FadeCurve curve;
    private final int hop;

    /** For every hop, how much later the second reading has what the first has there. Empty if it is not tracked. */
    private final double[] drift;

    private final double likeness;

    /**
     * @param origin the frame at which the second reading starts
     * @param direction 1 or -1
     * @param pivot where, within the length, the two are in phase
     */
    Overlay(Stretch stretch, int origin, int direction, int length, int pivot, FadeCurve curve) {
        this.stretch = stretch;
        this.origin = origin;
        this.direction = direction;
        this.curve = curve;
        hop = stretch.span();

        double[] lags = new double[length / hop + 2];
        double tracked = curve == FadeCurve.MATCHED && stretch.period().isPresent() ? track(lags, pivot / hop) : -1;

        // A waveform and its reverse are alike only as far as it is symmetrical.
        boolean follows = tracked > 0 && tracked > TRACKABLE * (direction > 0 ? 1 : likeness(pivot, 0));
        for (int pass = 0; pass < (direction > 0 ? 1 : REVERSE_SMOOTHING); pass++) {
            lags = smoothed(lags);
        }
        drift = follows ? lags : new double[0];
        likeness = follows ? tracked : stretch.likeness(pivot, origin + direction * pivot, direction, length / 2);
    }

    /** The mix at a frame at which the first reading has a share of it, from 0 to 1. */
    double at(int channel, int frame, double share) {
        double own = curve.gain(share, likeness);
        double other = curve.gain(1 - share, likeness);
        if (drift.length == 0) {
            return own * stretch.at(channel, frame) + other * stretch.at(channel, origin + direction * frame);
        }

        // The drift belongs to the place where the first reading is taken, which in turn depends on the drift.
        double yielded = FadeCurve.SMOOTH.gain(1 - share, 1);
        double lag = driftAt(frame - yielded * driftAt(frame - yielded * driftAt(frame)));
        double position = frame - yielded * lag;
        return own * stretch.between(channel, position)
                + other * stretch.between(channel, origin + direction * (position + lag));
    }

    /** Fills in the lags from the pivot outwards, and gives the median likeness at them. */
    private double track(double[] lags, int pivot) {
        double[] matches = new double[lags.length];
        for (int i = pivot; i < lags.length; i++) {
            matches[i] = step(lags, i, i == pivot ? 0 : lags[i - 1]);
        }
        for (int i = pivot - 1; i >= 0; i--) {
            matches[i] = step(lags, i, lags[i + 1]);
        }
        Arrays.sort(matches);
        return matches[matches.length / 2];
    }

    private double step(double[] lags, int index, double neighbour) {
        int frame = index * hop;
        double halfPeriod = stretch.period().orElseThrow() / 2;
        int reach = (int) Math.ceil(Math.min(Math.min(MOST_TRIES, halfPeriod), FASTEST_DRIFT * hop));
        int expected = (int) Math.round(neighbour);
        int lag = Stretch.best(expected - reach, expected + reach, tried -> likeness(frame, tried));
        double top = likeness(frame, lag);
        lags[index] = lag + Pitch.vertex(likeness(frame, lag - 1), top, likeness(frame, lag + 1));
        return top;
    }

    private double likeness(int frame, int lag) {
        return stretch.likeness(frame, origin + direction * (frame + lag), direction, 2 * hop);
    }

    private double driftAt(double frame) {
        double index = Math.max(0, Math.min(drift.length - 1, frame / hop));
        int below = Math.min(drift.length - 2, (int) index);
        return drift[below] + (index - below) * (drift[below + 1] - drift[below]);
    }

    private static double[] smoothed(double[] lags) {
        return IntStream.range(0, lags.length)
                .mapToDouble(i -> (lags[Math.max(0, i - 1)] + 2 * lags[i] + lags[Math.min(lags.length - 1, i + 1)]) / 4)
                .toArray();
    }
}
