package dev.rosin.engine.jit;

/** Decides when a variant is worth its warming, from how much it has been missed. Any thread may call. */
final class Demand {
    /** About five seconds of one voice, so that a patch is left alone while it is being edited. */
    private static final long BLOCKS_LIVE = 4000;

    /** In a render the JIT competes with the work. These blocks of one voice are about what repays it. */
    private static final long BLOCKS_FOR_VOICES = 30_000;

    private static final long BLOCKS_ALONG_TIME = 80_000;

    /** The start of a song says little about the rest. */
    private static final double MOST_FORESIGHT = 30;

    private final boolean rendering;

    /** How many times as much is still to come as has been played. */
    private volatile double ahead = 1;

    Demand(boolean rendering) {
        this.rendering = rendering;
    }

    /** Says what share of a render is done. */
    void reach(double share) {
        ahead = share > 0 ? Math.min(MOST_FORESIGHT, (1 - share) / share) : 1;
    }

    /** Whether a variant is needed from the start: live, a chord may come at any moment. */
    boolean isUrgent(Variant variant) {
        return !rendering && variant.fill() == Variant.Fill.VOICES && !variant.steady();
    }

    /** It is worth warming from 1 on. */
    double of(Variant variant, long missedBlocks) {
        if (isUrgent(variant)) {
            return 1 + missedBlocks;
        }
        return rendering
                ? missedBlocks * ahead / (variant.fill() == Variant.Fill.VOICES ? BLOCKS_FOR_VOICES : BLOCKS_ALONG_TIME)
                : (double) missedBlocks / BLOCKS_LIVE;
    }
}
