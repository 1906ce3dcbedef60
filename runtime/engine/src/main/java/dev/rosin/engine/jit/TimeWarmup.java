package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Bytecode;
import java.util.Optional;

/** Warms the code that has consecutive samples in its lanes, for a section that keeps playing one voice at a time. */
final class TimeWarmup extends VectorWarmup {
    /** About five seconds of one voice, so that a patch is left alone while it is being edited. */
    private static final long BLOCKS_LIVE = 4000;

    /** In a render the JIT competes with the work, and this code repays it only over minutes of sound. */
    private static final long BLOCKS_IN_A_RENDER = 150_000;

    /** A smaller gain may be the noise of measuring. */
    private static final double HIGHEST_COST = 0.92;

    private final int lanes;
    private final boolean rendering;

    TimeWarmup(Program program, SectionCode section, int lanes, boolean rendering) {
        super(program, section);
        this.lanes = lanes;
        this.rendering = rendering;
    }

    @Override
    long demand() {
        return section.plainBlocks() - (rendering ? BLOCKS_IN_A_RENDER : BLOCKS_LIVE);
    }

    @Override
    Optional<Bytecode> code(int percent) {
        return section.alongTime(lanes, percent);
    }

    /** If it seems no quicker, its scalar stages may still be waiting for the JIT. */
    @Override
    boolean judge(Bytecode code, boolean allocates, double cost) {
        boolean quicker = !allocates && cost <= HIGHEST_COST;
        section.useAlongTime(quicker ? new SwitchingCode.Vector(code, cost) : null);
        return allocates || quicker;
    }
}
