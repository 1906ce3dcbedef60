package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.engine.CodeChoice;

/** Warms code that has a voice in each lane. What comes of it is the scheduler's {@link CodeChoice}. */
final class VoiceWarmup extends VectorWarmup {
    /** If a whole group seems to cost less than this share of one scalar voice, the scalar code is still waiting. */
    private static final double LEAST_LIKELY_COST = 0.6;

    private final String scheduler;

    VoiceWarmup(Program program, SectionCode section, boolean steady, String scheduler) {
        super(
                program,
                section,
                new Variant(Variant.Fill.VOICES, steady),
                section.layout().lanes());
        this.scheduler = scheduler;
    }

    @Override
    boolean judge(Measurement found) {
        VectorTiming timing =
                new VectorTiming(section.layout().lanes(), found.code().methods(), found.allocates(), found.cost());
        adopt(found, timing.isUsed());
        if (!variant.steady() || section.choice().isEmpty()) {
            section.explain(new CodeChoice(scheduler, timing.inWords(), found.allocates()));
        }
        return found.allocates() || found.cost() > LEAST_LIKELY_COST;
    }
}
