package dev.rosin.engine.voices;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.engine.RunawayLog;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * Sixteen voices, one for each column of a mix, in as many groups as the lanes make that. It renders on only as far as
 * it is told, so an event stops no other row. One thread at a time uses it.
 */
final class VoiceRow {
    static final int VOICES = Layout.MIX_COLUMNS;

    /**
     * What the rows of a pool have in common.
     *
     * @param holdBlocks how long a released voice must be silent
     * @param fadeBlocks how long a stolen voice takes to fade
     * @param longestBatch the most blocks that are rendered at once
     */
    record Shared(
            Layout layout, RunawayLog runaways, int holdBlocks, int fadeBlocks, int notesPerPlan, int longestBatch) {}

    /** A voice that is leaving is checked in every block. One that is held can wait for this many frames. */
    private static final int FRAMES_BETWEEN_INSPECTIONS = 8 * Plan.FRAMES;

    private final Shared shared;
    private final Workspace workspace;
    private final Code code;
    private final int lanes;
    private final int oversampling;
    private final Lanes[] groups;
    private final Voice[] voices = new Voice[VOICES];
    private final RowEnvelopes envelopes;

    /** A bit for each voice that is not free, that needs preparing, and that starts at the frame it has reached. */
    private int live;

    private int changed;
    private int fresh;

    /** A bit for each voice that has had a value on a ramp in this block. */
    private int ramping;

    /** A bit for each voice whose gains may be on their way. */
    private int gliding;

    /** A bit for each voice that has been released or is fading. */
    private int leaving;

    /** The frame that it has reached, or -1 before it has begun the block. */
    private int rendered = -1;

    VoiceRow(Shared shared, Workspace workspace, Code code) {
        this.shared = shared;
        this.workspace = workspace;
        this.code = code;
        Layout layout = shared.layout();
        lanes = layout.lanes();
        oversampling = layout.timing().oversampling();
        groups = new Lanes[VOICES / lanes];
        Arrays.setAll(groups, group -> layout.newLanes(group * lanes));
        Arrays.setAll(voices, v -> new Voice(groups[v / lanes], v % lanes));
        envelopes = new RowEnvelopes(groups, shared);
    }

    Voice voice(int column) {
        return voices[column];
    }

    void read(int column, int[] slots, float[] values) {
        groups[column / lanes].read(column % lanes, slots, values);
    }

    List<Lanes> groups() {
        return List.of(groups);
    }

    /** A bit for each voice that is not free. */
    int live() {
        return live;
    }

    /** The same for the lanes of one of its groups. */
    int liveLanes(int group) {
        return (live >> (group * lanes)) & ((1 << lanes) - 1);
    }

    /** Whether {@link #finish} has anything to do. */
    boolean isBusy() {
        return live != 0 || rendered >= 0;
    }

    /** Takes the notes of the same row in another program. */
    void takeOver(VoiceRow old, int songFrame) {
        live = old.live;
        changed = live;
        gliding = old.gliding;
        leaving = old.leaving;
        envelopes.takeOver(old.envelopes);
        for (int rest = live; rest != 0; rest &= rest - 1) {
            first(rest).takeOver(old.first(rest), songFrame);
        }
    }

    /** Starts a note at the frame that it has reached. The tap hears it. */
    void start(int column, int note, long strip, Plan[] plans) {
        voices[column].start(strip, workspace.frame + rendered);
        envelopes.start(column, note, plans);
        live |= 1 << column;
        changed |= 1 << column;
        fresh |= 1 << column;
        leaving &= ~(1 << column);
    }

    /** Moves a voice to the gains of a channel strip, from the frame that it has reached, in so many blocks. */
    void rampTo(int column, long strip, int blocks) {
        voices[column].rampTo(strip, rendered, blocks);
        gliding |= 1 << column;
    }

    /** Moves a note value to a target by the end of the block, in steps of no fewer than so many frames. */
    void ramp(int column, int noteValue, float target, int shortestStep) {
        voices[column].ramps().start(noteValue, target, rendered, shortestStep);
        ramping |= 1 << column;
    }

    void set(int column, int noteValue, float value) {
        voices[column].set(noteValue, value);
        changed |= 1 << column;
        if (noteValue == NoteValue.GATE.ordinal() && value == 0) {
            leaving |= 1 << column;
        }
    }

    /** Has every voice prepared again, because a knob has moved. */
    void changeAll() {
        changed = live;
    }

    /** A voice's envelope has ended, and it rings on until it is silent. */
    void end(int column) {
        envelopes.end(column);
        leaving |= 1 << column;
    }

    /** Fades a voice out, from the frame that it has reached. */
    void fade(int column) {
        end(column);
        voices[column].fade(Math.max(rendered, 0), shared.fadeBlocks());
        gliding |= 1 << column;
    }

    void free(int column) {
        voices[column].free();
        live &= ~(1 << column);
    }

    /** Begins the block, if it has not, and renders up to a frame of it. */
    void renderUpTo(int frame, Plan[] plans) {
        if (rendered < 0) {
            envelopes.begin(live, plans);
            rendered = 0;
        }
        while (rendered < frame) {
            int until = Math.min(frame, stepRamps());
            prepare();
            for (int group = 0; group < groups.length; group++) {
                int wanted = liveLanes(group);
                if (wanted != 0) {
                    code.run(workspace, groups[group], wanted, rendered * oversampling, until * oversampling);
                }
            }
            rendered = until;
        }
    }

    /** Completes the block and frees the voices that are over. */
    void finish(Plan[] plans) {
        renderUpTo(Plan.FRAMES, plans);
        checkVoices();
        moveGains();
        ramping = 0;
        rendered = -1;
    }

    /** Takes the steps that are due at the frame that it has reached, and returns the frame of the next. */
    private int stepRamps() {
        int next = Plan.FRAMES;
        for (int rest = ramping & live; rest != 0; rest &= rest - 1) {
            ValueRamps ramps = first(rest).ramps();
            if (ramps.due() == rendered) {
                ramps.step();
                changed |= Integer.lowestOneBit(rest);
            }
            next = Math.min(next, ramps.due());
        }
        return next;
    }

    private void prepare() {
        for (int rest = changed & live; rest != 0; rest &= rest - 1) {
            int column = Integer.numberOfTrailingZeros(rest);
            code.prepare(workspace, groups[column / lanes], column % lanes);
            if ((fresh & (1 << column)) != 0) {
                voices[column].applyFirstGains();
            }
        }
        changed = 0;
        fresh = 0;
    }

    private void checkVoices() {
        boolean inspect = workspace.frame % FRAMES_BETWEEN_INSPECTIONS == 0;
        for (int rest = inspect ? live : live & leaving; rest != 0; rest &= rest - 1) {
            Voice voice = first(rest);
            float peak = voice.takePeak();
            if (!(peak < LaneInput.RUNAWAY) || (inspect && !voice.isFinite())) {
                voice.restart(shared.runaways(), workspace.frame + Plan.FRAMES);
                peak = 0;
            }
            if (voice.countSilence(peak) > shared.holdBlocks()) {
                free(Integer.numberOfTrailingZeros(rest));
            }
        }
    }

    private void moveGains() {
        for (int rest = gliding & live; rest != 0; rest &= rest - 1) {
            Voice voice = first(rest);
            if (!voice.moveGains()) {
                gliding &= ~Integer.lowestOneBit(rest);
                if (voice.isFading()) {
                    free(Integer.numberOfTrailingZeros(rest));
                }
            }
        }
    }

    private Voice first(int columns) {
        return voices[Integer.numberOfTrailingZeros(columns)];
    }
}
