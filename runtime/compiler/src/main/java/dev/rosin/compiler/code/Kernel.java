package dev.rosin.compiler.code;

import java.util.stream.IntStream;

/** One generated method, which is quicker to call than an interface's. It is public only for generated classes. */
public abstract class Kernel {
    protected Kernel() {}

    /**
     * Computes one stage from sample {@code from} up to {@code to}.
     *
     * @param lane the lane of its first voice
     */
    public abstract void run(Workspace workspace, Lanes state, Scratch scratch, int lane, int from, int to);

    /** The wires between stages, constant tables, and room for {@link Repeats} and for gathers and scatters. */
    public static final class Scratch {
        private static final int[] LANE_NUMBERS =
                IntStream.range(0, Layout.MIX_COLUMNS).toArray();

        public final float[] ramps = Ramps.TABLE;
        public final int[] laneNumbers = LANE_NUMBERS;
        public final float[] floats;
        public final int[] ints;
        public final float[] floatRepeats;
        public final int[] intRepeats;
        public final int[] indices = new int[Layout.MIX_COLUMNS];
        public final float[] values = new float[Layout.MIX_COLUMNS];

        Scratch(int floats, int ints, int repeats) {
            this.floats = new float[floats];
            this.ints = new int[ints];
            floatRepeats = new float[repeats];
            intRepeats = new int[repeats];
        }
    }
}
