package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The stages of one rate, compiled, with the scratch memory between them. */
final class Pipeline {
    private final Kernel[][] steps;
    private final Kernel.Scratch scratch;

    private Pipeline(Kernel[][] steps, int floats, int ints) {
        this.steps = steps;
        scratch = new Kernel.Scratch(floats, ints);
    }

    static Pipeline compile(Layout layout, Rate rate, Dialect dialect) {
        int rows = rate == Rate.SAMPLE ? layout.timing().samples() + 1 : 1;
        return compile(layout, new Stages(layout, rate, dialect), rows * dialect.width());
    }

    /** The sample loop of one voice, if any of it gains by going along time. */
    static Optional<Pipeline> alongTime(Layout layout, VectorDialect dialect) {
        return Optional.of(new Stages(layout, dialect))
                .filter(stages -> stages.all().stream().anyMatch(Stages.Stage::alongTime))
                .map(stages -> compile(layout, stages, layout.timing().samples() + 1));
    }

    private static Pipeline compile(Layout layout, Stages stages, int wireLength) {
        List<List<Kernel>> steps = new ArrayList<>();
        for (Stages.Stage stage : stages.all()) {
            if (stage.pace() != Stages.Pace.FURTHER_TURN) {
                steps.add(new ArrayList<>());
            }
            KernelWriter writer = stage.alongTime()
                    ? new TimeKernelWriter(layout, stages, stage, wireLength)
                    : new KernelWriter(layout, stages, stage, wireLength);
            steps.get(steps.size() - 1).add(Kernels.load(writer.write()));
        }
        return new Pipeline(
                steps.stream().map(step -> step.toArray(Kernel[]::new)).toArray(Kernel[][]::new),
                stages.wireCount(Type.FLOAT) * wireLength,
                stages.wireCount(Type.INT) * wireLength);
    }

    Pipeline copy() {
        return new Pipeline(steps, scratch.floats.length, scratch.ints.length);
    }

    int methods() {
        return Arrays.stream(steps).mapToInt(step -> step.length).sum();
    }

    /** A call for no samples reaches every kernel, since the JIT counts it. */
    void run(Workspace workspace, Lanes state, int lane, int from, int to) {
        for (Kernel[] step : steps) {
            if (step.length == 1) {
                step[0].run(workspace, state, scratch, lane, from, to);
                continue;
            }
            int sample = from;
            do {
                for (Kernel kernel : step) {
                    kernel.run(workspace, state, scratch, lane, sample, Math.min(sample + 1, to));
                }
            } while (++sample < to);
        }
    }
}
