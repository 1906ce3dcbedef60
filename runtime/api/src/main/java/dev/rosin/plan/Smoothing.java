package dev.rosin.plan;

/**
 * How long a controller takes to reach a new value. While messages follow one another it takes the time between them,
 * so a wheel that is turned evenly moves evenly, however seldom it reports.
 */
public final class Smoothing {
    /** A lone message takes this long, and none takes less. */
    private static final double SHORTEST_SECONDS = 0.01;

    /** Messages that are further apart are each a move of their own. */
    private static final double LONGEST_SECONDS = 0.06;

    private Smoothing() {}

    /** The frame at which a move that starts now is over: the end of a block. {@code last} is when the last began. */
    public static long end(long last, long now, double rate) {
        long gap = now - last > LONGEST_SECONDS * rate ? 0 : now - last;
        long frames = Math.max(gap, Math.round(SHORTEST_SECONDS * rate));
        return (now + frames + Plan.FRAMES - 1) / Plan.FRAMES * Plan.FRAMES;
    }
}
