package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Routine;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.plan.Plan;

/** What all groups of a program share while a block is rendered. Generated code reads its fields. One thread's. */
public final class Workspace {
    public final float[] parameters;
    public final float[][] tables;

    /** For each buffer that has one. */
    public final Routine[] routines;

    /** A block of frames for each bus. */
    public final float[] buses;

    /** The floats of the mixes. */
    public final float[] mixColumns;

    final Mixes mixes;

    /** The song time of the block's first frame. It wraps, as the positions in delay lines do. */
    public int frame;

    /** One for another thread, with the same parameters, tables and buses, and mixes of its own. */
    public Workspace(Workspace shared, int mixSamples) {
        parameters = shared.parameters;
        tables = shared.tables;
        routines = shared.routines;
        buses = shared.buses;
        mixes = new Mixes(mixSamples);
        mixColumns = mixes.columns;
    }

    public Workspace(Stores stores, int buses, int mixSamples) {
        parameters = new float[stores.parameters().size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = stores.parameters().get(i).value();
        }
        tables = stores.tables().toArray(float[][]::new);
        routines = new Routine[stores.buffers().size()];
        for (int i = 0; i < routines.length; i++) {
            int buffer = i;
            stores.buffers().get(i).routine().ifPresent(routine -> routines[buffer] = routine);
        }
        this.buses = new float[buses * Plan.FRAMES];
        mixes = new Mixes(mixSamples);
        mixColumns = mixes.columns;
    }

    /**
     * Fills an array with each mix of the running section in turn, summed over its voices, and starts the next block.
     *
     * @param anyGroup of that section
     */
    public void takeMixes(Lanes anyGroup, float[] sum) {
        mixes.take(this, anyGroup, sum);
    }
}
