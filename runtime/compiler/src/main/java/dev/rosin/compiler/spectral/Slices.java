package dev.rosin.compiler.spectral;

/** Shares out a job that must be done once in a period: a slice of it is due after every 16th sample. */
final class Slices {
    static final int SAMPLES = 16;

    /** Adding this and taking it away leaves nothing so small that a transform could make it denormal. */
    private static final float GRID_MAKER = 1e-9f;

    private Slices() {}

    static boolean isDueAfter(int time) {
        return (time + 1) % SAMPLES == 0;
    }

    /** How many of a job's steps are done once so many samples of its period have passed. */
    static int stepsDone(int steps, int passed, int period) {
        return (int) ((long) steps * passed / period);
    }

    static float onGrid(float sample) {
        return sample + GRID_MAKER - GRID_MAKER;
    }
}
