package dev.rosin.modules.loopcrossfader;

/** The three ways from a stretch to a loop. */
enum Method {
    /** The first half fades in while the second fades out. */
    CROSSFADE,
    /** The stretch fades out under its own reverse, and is played to the middle and back. */
    MIRROR,
    /** The stretch fades out, as far as where a copy that fades in would equal it, and is played back from there. */
    MEET;

    /** How many periods to either side of a turn are rounded. With fewer, partials that are out of phase tick. */
    private static final int ROUNDED_SPANS = 6;

    Loop loop(Stretch stretch, FadeCurve curve) {
        return this == CROSSFADE ? crossfade(stretch, curve) : forthAndBack(stretch, curve);
    }

    /** The loop starts as the second half does, so the first half leads into it. */
    private static Loop crossfade(Stretch stretch, FadeCurve curve) {
        int half = stretch.halfInWholePeriods();
        Overlay halves = new Overlay(stretch, half, 1, half, half / 2, curve);
        return new Loop(
                stretch.start(),
                stretch.sound().make(half, stretch::at),
                stretch.sound().make(half, (channel, t) -> halves.at(channel, t, (double) t / half)));
    }

    private Loop forthAndBack(Stretch whole, FadeCurve curve) {
        Stretch stretch = whole.fromPeak();
        int middle = stretch.peakBeforeMiddle();
        Sound.Samples forth;
        if (this == MIRROR) {
            Overlay withReverse = new Overlay(stretch, 2 * middle, -1, middle, middle, curve);
            forth = (channel, t) -> withReverse.at(channel, t, fadedOut(t, middle));
        } else {
            forth = (channel, t) -> stretch.at(channel, t) * curve.gain(fadedOut(t, middle), 1);
        }

        // A peak of one channel is none of the other, nor of every partial. So each turn is also rounded off.
        int rounding = Math.min(ROUNDED_SPANS * stretch.span(), Math.min(middle / 2, stretch.start()));
        float[][] half = stretch.sound().make(middle + 1, (channel, t) -> {
            int turn = t < middle / 2 ? 0 : middle;
            int distance = Math.abs(t - turn);
            if (distance >= rounding) {
                return forth.at(channel, t);
            }
            double own = FadeCurve.SMOOTH.gain(0.5 + 0.5 * distance / rounding, 1);
            return own * forth.at(channel, t) + (1 - own) * forth.at(channel, 2 * turn - t);
        });
        return new Loop(
                stretch.start(),
                stretch.sound().make(rounding, forth),
                stretch.sound()
                        .make(
                                2 * middle,
                                (channel, t) ->
                                        half[channel][middle - Math.abs((t + rounding) % (2 * middle) - middle)]));
    }

    private static double fadedOut(int t, int middle) {
        return Math.min(1, 1 - 0.5 * t / middle);
    }
}
