package dev.rosin.compiler.code;

import dev.rosin.plan.Plan;
import java.util.stream.IntStream;

/** One generated method, which is quicker to call than an interface's. It is public only for generated classes. */
public abstract class Kernel {
    protected Kernel() {}

    /**
     * Computes one stage from sample {@code from} up to {@code to}.
     *
     * @param lane the voice's lane, or 0 for code that has a voice in each lane
     */
    public abstract void run(Workspace workspace, Lanes state, Scratch scratch, int lane, int from, int to);

    /** The wires between stages, and room for the indices and values of a gather or a scatter. */
    public static final class Scratch {
        /** Each lane's own number. Nothing writes to it. */
        public static final int[] LANE_NUMBERS =
                IntStream.range(0, Layout.MIX_COLUMNS).toArray();

        /** The samples of a block at the highest oversampling. */
        static final int LONGEST_RAMP = 4 * Plan.FRAMES;

        /**
         * So many samples of the ramp of each period: 1, 2, 4 and so on. Converting a count instead would make each
         * sample wait for the one before, on JDK 17.
         */
        @SuppressWarnings("MutablePublicArray") // Only generated code sees it.
        public static final float[] RAMPS = new float[(Integer.numberOfTrailingZeros(LONGEST_RAMP) + 1) * LONGEST_RAMP];

        static {
            for (int i = 0; i < RAMPS.length; i++) {
                int period = 1 << (i / LONGEST_RAMP);
                RAMPS[i] = (float) (i % period) / period;
            }
        }

        public final float[] floats;
        public final int[] ints;
        public final int[] indices = new int[Layout.MIX_COLUMNS];
        public final float[] values = new float[Layout.MIX_COLUMNS];

        Scratch(int floats, int ints) {
            this.floats = new float[floats];
            this.ints = new int[ints];
        }
    }
}
