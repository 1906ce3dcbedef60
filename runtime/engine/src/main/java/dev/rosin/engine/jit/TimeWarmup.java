package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;

/** Warms code that has consecutive samples in its lanes, for a section that keeps playing few voices at a time. */
final class TimeWarmup extends VectorWarmup {
    /** A smaller gain may be the noise of measuring. */
    private static final double HIGHEST_COST = 0.92;

    TimeWarmup(Program program, SectionCode section, Variant variant, int lanes) {
        super(program, section, variant, lanes);
    }

    /** If it seems no quicker, its scalar stages may still be waiting for the JIT. */
    @Override
    boolean judge(Measurement found) {
        boolean quicker = !found.allocates()
                && found.cost() <= HIGHEST_COST * found.code().voices();
        adopt(found, quicker);
        return found.allocates() || quicker;
    }
}
