package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Bytecode;
import dev.rosin.engine.CodeChoice;
import java.util.Optional;

/** Warms the code that has a voice in each lane. What comes of it is the scheduler's {@link CodeChoice}. */
final class VoiceWarmup extends VectorWarmup {
    /** About twenty seconds of a second voice. A shorter render is over before the JIT could finish. */
    private static final long BLOCKS_WORTH_WARMING = 16_000;

    /** If a whole group seems to cost less than this share of one scalar voice, the scalar code is still waiting. */
    private static final double LEAST_LIKELY_COST = 0.6;

    private final String scheduler;
    private final boolean onDemand;

    /** {@code onDemand} leaves the part alone until it has played enough chords. */
    VoiceWarmup(Program program, String scheduler, SectionCode section, boolean onDemand) {
        super(program, section);
        this.scheduler = scheduler;
        this.onDemand = onDemand;
    }

    @Override
    long demand() {
        return section.spareBlocks() - (onDemand ? BLOCKS_WORTH_WARMING : 0);
    }

    @Override
    Optional<Bytecode> code(int percent) {
        return Optional.of(section.vectorized(percent));
    }

    @Override
    boolean judge(Bytecode code, boolean allocates, double cost) {
        VectorTiming timing = new VectorTiming(section.layout().lanes(), code.methods(), allocates, cost);
        section.choose(
                new CodeChoice(scheduler, timing.inWords(), allocates),
                timing.isUsed() ? new SwitchingCode.Vector(code, cost) : null);
        return allocates || cost > LEAST_LIKELY_COST;
    }
}
