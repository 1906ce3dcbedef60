package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Rate;
import dev.rosin.compiler.graph.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The stages of one rate, compiled, with the scratch memory between them. */
final class Pipeline {
    private final Kernel[][] steps;
    private final Kernel.Scratch scratch;

    private Pipeline(Kernel[][] steps, int floats, int ints) {
        this.steps = steps;
        scratch = new Kernel.Scratch(floats, ints);
    }

    static Pipeline compile(Layout layout, Rate rate, Dialect dialect) {
        Stages stages = new Stages(layout, rate, dialect);
        int wireLength = (rate == Rate.SAMPLE ? layout.timing().samples() + 1 : 1) * dialect.width();

        List<List<Kernel>> steps = new ArrayList<>();
        for (Stages.Stage stage : stages.all()) {
            if (stage.pace() != Stages.Pace.FURTHER_TURN) {
                steps.add(new ArrayList<>());
            }
            byte[] bytecode = new KernelWriter(layout, stages, stage, dialect, wireLength).write();
            steps.get(steps.size() - 1).add(Kernels.load(bytecode));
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
