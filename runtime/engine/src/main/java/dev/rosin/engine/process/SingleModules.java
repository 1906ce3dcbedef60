package dev.rosin.engine.process;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.engine.ParameterSmoother;
import dev.rosin.engine.RunawayLog;
import dev.rosin.engine.SectionProcessor;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/** Plays a section of modules that exist once. */
final class SingleModules implements SectionProcessor {
    /** Frames between the steps of a knob that is being turned. */
    private static final int TURNING_STEP = 2;

    private final Layout layout;
    private final ParameterSmoother knobs;
    private final Workspace workspace;
    private final Code code;
    private final Lanes state;
    private final RunawayLog runaways;

    SingleModules(Layout layout, Code code, Workspace workspace, ParameterSmoother knobs) {
        this.layout = layout;
        this.code = code;
        this.workspace = workspace;
        this.knobs = knobs;
        state = layout.newLanes(0);
        runaways = new RunawayLog(layout, RunawayLog.sourceOf(layout.graph(), Kind.SEND));
        reset(0);
        code.prepare(workspace, state, 0);
    }

    void render() {
        int step = knobs.isTurning() ? TURNING_STEP : Plan.FRAMES;
        for (int frame = 0; frame < Plan.FRAMES; frame += step) {
            if (knobs.isTurning()) {
                knobs.moveTo(frame + step);
                code.prepare(workspace, state, 0);
            }
            code.run(workspace, state, 1, frame, frame + step);
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Lanes> groups() {
        return List.of(state);
    }

    @Override
    public void read(int[] slots, float[] values) {
        state.read(0, slots, values);
    }

    boolean isFinite() {
        return state.isFinite(0);
    }

    void noteRunaway() {
        runaways.note(state, 0);
    }

    void reset(int songFrame) {
        state.reset(0, songFrame);
        Arrays.fill(state.rings, 0);
    }

    @Override
    public List<String> takeRunaways() {
        return runaways.take();
    }
}
