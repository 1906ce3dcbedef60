package dev.rosin.engine.voices;

import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.engine.Block;
import dev.rosin.engine.ParameterSmoother;
import dev.rosin.engine.mixing.ChannelStrips;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Gives each of a scheduler's planned notes a lane, and turns each event into a command in the {@link CommandQueue} of
 * that lane's job. A new note takes the first lane that is free, which keeps the voices packed into few groups. The
 * thread that renders owns it.
 */
final class VoiceAllocator {
    /** A knob or a wheel has every voice prepared again at each step, so with more voices the steps are longer. */
    private static final int VOICES_A_FRAME_OF_STEP = 4;

    private static final int LONGEST_STEP = 16;

    private final VoiceRows rows;
    private final LaneTable lanes;
    private final ChannelStrips strips;
    private final ParameterSmoother knobs;
    private final int notesPerPlan;

    /** The slots that the voices read. Any other needs no steps. */
    private final BitSet read = new BitSet();

    /** The lane that each note was last given. It may have lost it since. */
    private final int[] laneOfNote;

    private final int[] cursors = new int[Block.PLANNERS];
    private Plan[] plans = Block.NO_PLANS;
    private int turnedUpTo;
    private int newest;

    VoiceAllocator(VoiceRows rows, ChannelStrips strips, ParameterSmoother knobs, VoiceRow.Shared shared) {
        this.rows = rows;
        this.strips = strips;
        this.knobs = knobs;
        notesPerPlan = shared.notesPerPlan();
        shared.layout().graph().nodes().stream()
                .filter(node -> node.kind() == Kind.NOTE)
                .forEach(node -> read.set(node.detail()));
        lanes = new LaneTable(rows);
        laneOfNote = new int[Block.PLANNERS * notesPerPlan];
    }

    /** The lanes as the last block's events left them. */
    LaneTable lanes() {
        return lanes;
    }

    /** The lane of the last note that started. */
    int newest() {
        return newest;
    }

    /** Deals out a block's events to the jobs, which have begun it. */
    void play(Block block, Plan[] blockPlans) {
        plans = blockPlans;
        lanes.refresh();
        Arrays.fill(cursors, 0);
        turnedUpTo = 0;
        int control = 0;
        for (int frame = nextFrame(block, control); frame < Plan.FRAMES; frame = nextFrame(block, control)) {
            turnUpTo(frame);
            for (; block.frame(control) == frame; control++) {
                control(block.control(control), block.start(), frame);
            }
            for (int p = 0; p < plans.length; p++) {
                for (; cursors[p] < plans[p].size() && plans[p].frame(cursors[p]) == frame; cursors[p]++) {
                    apply(plans[p], cursors[p], p * notesPerPlan);
                }
            }
        }
        turnUpTo(Plan.FRAMES);
    }

    void takeOver(VoiceAllocator old, int songFrame) {
        System.arraycopy(old.laneOfNote, 0, laneOfNote, 0, laneOfNote.length);
        lanes.copy(old.lanes);
        newest = old.newest;
        for (int row = 0; row < rows.count(); row++) {
            rows.get(row).takeOver(old.rows.get(row), songFrame);
        }
    }

    /** This is no command: by the next block, another planner's notes may have these numbers. */
    void cutNotesOf(int planner) {
        lanes.refresh();
        for (int lane = lanes.next(0); lane >= 0; lane = lanes.next(lane + 1)) {
            if (lanes.note(lane) / notesPerPlan == planner && !lanes.isFading(lane)) {
                lanes.mark(lane, LaneTable.Status.FADING);
                rows.get(lane / VoiceRow.VOICES).fade(lane % VoiceRow.VOICES);
            }
        }
    }

    private int nextFrame(Block block, int control) {
        int frame = block.frame(control);
        for (int p = 0; p < plans.length; p++) {
            frame = cursors[p] < plans[p].size() ? Math.min(frame, plans[p].frame(cursors[p])) : frame;
        }
        return frame;
    }

    private void control(int message, long blockStart, int frame) {
        int first = Midi.part(message);
        for (int channel = first, end = first + strips.apply(message, blockStart + frame); channel < end; channel++) {
            int blocks = (int) ((strips.arrival(channel) - blockStart) / Plan.FRAMES);
            for (int lane = lanes.nextOn(channel, 0); lane >= 0; lane = lanes.nextOn(channel, lane + 1)) {
                if (!lanes.isFading(lane)) {
                    rows.command(CommandQueue.Kind.GAIN, lane, frame, blocks, strips.strip(channel));
                }
            }
        }
    }

    private void apply(Plan plan, int event, int firstNote) {
        Plan.Kind kind = plan.kind(event);
        int frame = plan.frame(event);
        int detail = plan.detail(event);
        int note = firstNote + plan.note(event);
        int lane = laneOfNote[note];
        if (kind == Plan.Kind.START) {
            start(note, detail, frame);
        } else if (kind == Plan.Kind.SILENCE) {
            for (lane = lanes.nextOn(detail, 0); lane >= 0; lane = lanes.nextOn(detail, lane + 1)) {
                cut(lane, frame);
            }
        } else if (lanes.holds(lane, note)) {
            long bits = Integer.toUnsignedLong(Float.floatToRawIntBits(plan.value(event)));
            if (kind == Plan.Kind.SET) {
                rows.command(CommandQueue.Kind.SET, lane, frame, detail, bits);
            } else if (kind == Plan.Kind.RAMP) {
                long step = read.get(detail) ? shortestStep() : Plan.FRAMES;
                rows.command(CommandQueue.Kind.RAMP, lane, frame, detail, step << Integer.SIZE | bits);
            } else if (kind == Plan.Kind.ANSWER) {
                rows.command(CommandQueue.Kind.SET, lane, frame, LaneInput.FIRST_ANSWER + detail, bits);
            } else if (kind == Plan.Kind.CUT) {
                cut(lane, frame);
            } else {
                // The end changes no sample, but the voice must have this block's envelope first.
                lanes.mark(lane, LaneTable.Status.RINGING);
                rows.command(CommandQueue.Kind.END, lane, 0, 0, 0);
            }
        }
    }

    private void start(int note, int channel, int frame) {
        rows.command(CommandQueue.Kind.UNTAP, newest, frame, 0, 0);
        newest = lanes.take(note, channel, frame);
        laneOfNote[note] = newest;
        rows.command(CommandQueue.Kind.START, newest, frame, note, strips.strip(channel));
    }

    /** A voice that has not sounded yet just goes. */
    private void cut(int lane, int frame) {
        if (lanes.beganAt(lane, frame)) {
            lanes.free(lane);
            rows.command(CommandQueue.Kind.FREE, lane, frame, 0, 0);
        } else if (!lanes.isFading(lane)) {
            lanes.mark(lane, LaneTable.Status.FADING);
            rows.command(CommandQueue.Kind.FADE, lane, frame, 0, 0);
        }
    }

    /** All rows read the same parameters, so while a knob turns they go in step, on this thread. */
    private void turnUpTo(int frame) {
        while (knobs.isTurning() && turnedUpTo < frame) {
            for (VoiceJob job : rows.jobs()) {
                job.runCommands();
            }
            turnedUpTo = Math.min(frame, turnedUpTo + shortestStep());
            knobs.moveTo(turnedUpTo);
            for (int index = 0; index < rows.count(); index++) {
                VoiceRow row = rows.get(index);
                if (row.live() != 0) {
                    row.changeAll();
                    row.renderUpTo(turnedUpTo, plans);
                }
            }
        }
    }

    private int shortestStep() {
        int voices = lanes.voices();
        return voices == 0 ? Plan.FRAMES : Math.min(LONGEST_STEP, 1 + voices / VOICES_A_FRAME_OF_STEP);
    }
}
