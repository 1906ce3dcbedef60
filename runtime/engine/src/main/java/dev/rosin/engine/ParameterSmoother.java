package dev.rosin.engine;

import dev.rosin.plan.Plan;

/** Moves parameters to new values along a line, so that turning one makes no click. The thread that renders owns it. */
public final class ParameterSmoother {
    private static final double SECONDS = 0.02;

    private final float[] parameters;
    private final float[] from;
    private final float[] to;
    private final int[] turning;
    private final int blocks;
    private int count;
    private int blocksDone;

    public ParameterSmoother(float[] parameters, double rate) {
        this.parameters = parameters;
        from = new float[parameters.length];
        to = new float[parameters.length];
        turning = new int[parameters.length];
        blocks = (int) Math.ceil(SECONDS * rate / Plan.FRAMES);
    }

    /** Call it between blocks. */
    public void turn(float[] values) {
        count = 0;
        blocksDone = 0;
        for (int i = 0; i < parameters.length; i++) {
            if (values[i] != parameters[i]) {
                from[count] = parameters[i];
                to[count] = values[i];
                turning[count++] = i;
            }
        }
    }

    public boolean isTurning() {
        return count > 0;
    }

    /** Sets the parameters as they are at a frame of this block. Each section goes through the block for itself. */
    public void moveTo(int frame) {
        float passed = (float) (blocksDone * Plan.FRAMES + frame) / (blocks * Plan.FRAMES);
        for (int i = 0; i < count; i++) {
            parameters[turning[i]] = passed >= 1 ? to[i] : from[i] + (to[i] - from[i]) * passed;
        }
    }

    public void finishBlock() {
        if (isTurning()) {
            moveTo(Plan.FRAMES);
            count = ++blocksDone == blocks ? 0 : count;
        }
    }
}
