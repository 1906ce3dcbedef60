package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.Type;
import java.util.ArrayList;
import java.util.List;

/** The stages of one rate, compiled, with the scratch memory between them. */
final class Pipeline {
    /** Stages that take turns, sample by sample. */
    private static final class Turns extends Kernel {
        private final Kernel[] kernels;

        Turns(List<Kernel> kernels) {
            this.kernels = kernels.toArray(Kernel[]::new);
        }

        /** A call for no samples reaches every kernel, since the JIT counts it. */
        @Override
        public void run(Workspace workspace, Lanes state, Scratch scratch, int lane, int from, int to) {
            int sample = from;
            do {
                for (Kernel kernel : kernels) {
                    kernel.run(workspace, state, scratch, lane, sample, Math.min(sample + 1, to));
                }
            } while (++sample < to);
        }
    }

    private final Kernel[] steps;
    private final int methods;
    private final Kernel.Scratch scratch;

    private Pipeline(Kernel[] steps, int methods, Kernel.Scratch scratch) {
        this.steps = steps;
        this.methods = methods;
        this.scratch = scratch;
    }

    static Pipeline compile(Layout layout, Stages stages) {
        int repeats = 0;
        List<List<Kernel>> steps = new ArrayList<>();
        for (Stages.Stage stage : stages.all()) {
            if (stage.pace() != Stages.Pace.FURTHER_TURN) {
                steps.add(new ArrayList<>());
            }
            KernelWriter writer = stage.alongTime()
                    ? new TimeKernelWriter(layout, stages, stage)
                    : new KernelWriter(layout, stages, stage);
            steps.get(steps.size() - 1).add(writer.write());
            repeats = Math.max(repeats, writer.repeatedElements());
        }
        int length = stages.wireLength();
        return new Pipeline(
                steps.stream()
                        .map(step -> step.size() == 1 ? step.get(0) : new Turns(step))
                        .toArray(Kernel[]::new),
                stages.all().size(),
                new Kernel.Scratch(
                        stages.wireCount(Type.FLOAT) * length, stages.wireCount(Type.INT) * length, repeats));
    }

    /** One kernel that needs no wires. */
    static Pipeline of(Kernel kernel) {
        return new Pipeline(new Kernel[] {kernel}, 1, new Kernel.Scratch(0, 0, 0));
    }

    Pipeline copy() {
        return new Pipeline(
                steps,
                methods,
                new Kernel.Scratch(scratch.floats.length, scratch.ints.length, scratch.floatRepeats.length));
    }

    int methods() {
        return methods;
    }

    void run(Workspace workspace, Lanes state, int lane, int from, int to) {
        for (Kernel step : steps) {
            step.run(workspace, state, scratch, lane, from, to);
        }
    }
}
