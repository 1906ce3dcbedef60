package dev.rosin.engine;

import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;

/**
 * Gives each of a scheduler's planned notes a lane, and turns each event into {@link Orders} for its sample. A new note
 * takes the first lane that is free, which keeps the voices packed into few groups. The thread that renders owns it.
 */
final class Dispatcher {
    /** A turned knob has every voice prepared again at each step, so with more voices the steps are longer. */
    private static final int VOICES_A_FRAME_OF_STEP = 4;

    private static final int LONGEST_TURNING_STEP = 16;

    private final Rows rows;
    private final Seats seats;
    private final ChannelStrips strips;
    private final Knobs knobs;
    private final int notesPerPlan;

    /** The lane that each note was last given. It may have lost it since. */
    private final int[] laneOfNote;

    private final int[] cursors = new int[Machine.PLANNERS];
    private Plan[] plans = Block.NO_PLANS;
    private int turnedUpTo;
    private int newest;

    Dispatcher(Rows rows, ChannelStrips strips, Knobs knobs, int notesPerPlan) {
        this.rows = rows;
        this.strips = strips;
        this.knobs = knobs;
        this.notesPerPlan = notesPerPlan;
        seats = new Seats(rows);
        laneOfNote = new int[Machine.PLANNERS * notesPerPlan];
    }

    /** The lanes as the last block's events left them. */
    Seats seats() {
        return seats;
    }

    /** Deals out a block's events to the shares, which have begun it. */
    void play(Block block, Plan[] blockPlans) {
        plans = blockPlans;
        seats.refresh();
        Arrays.fill(cursors, 0);
        turnedUpTo = 0;
        int control = 0;
        for (int frame = nextFrame(block, control); frame < Plan.FRAMES; frame = nextFrame(block, control)) {
            turnUpTo(frame);
            for (; block.frame(control) == frame; control++) {
                control(block.control(control), frame);
            }
            for (int p = 0; p < plans.length; p++) {
                for (; cursors[p] < plans[p].size() && plans[p].frame(cursors[p]) == frame; cursors[p]++) {
                    apply(plans[p], cursors[p], p * notesPerPlan);
                }
            }
        }
        turnUpTo(Plan.FRAMES);
    }

    void takeOver(Dispatcher old, int songFrame) {
        System.arraycopy(old.laneOfNote, 0, laneOfNote, 0, laneOfNote.length);
        seats.copy(old.seats);
        newest = old.newest;
        for (int row = 0; row < rows.count(); row++) {
            rows.get(row).takeOver(old.rows.get(row), songFrame);
        }
    }

    /** This is no order: by the next block, another planner's notes may have these numbers. */
    void cutNotesOf(int planner) {
        seats.refresh();
        for (int lane = seats.next(0); lane >= 0; lane = seats.next(lane + 1)) {
            if (seats.note(lane) / notesPerPlan == planner) {
                seats.mark(lane, Voice.Status.FADING);
                rows.get(lane / Row.VOICES).fade(lane % Row.VOICES);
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

    private void control(int message, int frame) {
        if (ChannelStrips.heeds(message)) {
            int channel = Midi.channel(message);
            strips.apply(message);
            for (int lane = seats.nextOn(channel, 0); lane >= 0; lane = seats.nextOn(channel, lane + 1)) {
                rows.order(Orders.Kind.AIM, lane, frame, 0, strips.strip(channel));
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
            for (lane = seats.nextOn(detail, 0); lane >= 0; lane = seats.nextOn(detail, lane + 1)) {
                cut(lane, frame);
            }
        } else if (seats.holds(lane, note)) {
            if (kind == Plan.Kind.SET) {
                rows.order(Orders.Kind.SET, lane, frame, detail, Float.floatToRawIntBits(plan.value(event)));
            } else if (kind == Plan.Kind.CUT) {
                cut(lane, frame);
            } else {
                // The end changes no sample, but the voice must have this block's envelope first.
                seats.mark(lane, Voice.Status.RINGING);
                rows.order(Orders.Kind.RING, lane, 0, 0, 0);
            }
        }
    }

    private void start(int note, int channel, int frame) {
        rows.order(Orders.Kind.UNTAP, newest, frame, 0, 0);
        newest = seats.take(note, channel, frame);
        laneOfNote[note] = newest;
        rows.order(Orders.Kind.START, newest, frame, note, strips.strip(channel));
    }

    /** A voice that has not sounded yet just goes. */
    private void cut(int lane, int frame) {
        if (seats.beganAt(lane, frame)) {
            seats.free(lane);
            rows.order(Orders.Kind.FREE, lane, frame, 0, 0);
        } else {
            seats.mark(lane, Voice.Status.FADING);
            rows.order(Orders.Kind.FADE, lane, frame, 0, 0);
        }
    }

    /** All rows read the same parameters, so while a knob turns they go in step, on this thread. */
    private void turnUpTo(int frame) {
        while (knobs.isTurning() && turnedUpTo < frame) {
            for (Share share : rows.shares()) {
                share.carryOutOrders();
            }
            int voices = seats.voices();
            int step = voices == 0 ? Plan.FRAMES : Math.min(LONGEST_TURNING_STEP, 1 + voices / VOICES_A_FRAME_OF_STEP);
            turnedUpTo = Math.min(frame, turnedUpTo + step);
            knobs.moveTo(turnedUpTo);
            for (int index = 0; index < rows.count(); index++) {
                Row row = rows.get(index);
                if (row.live() != 0) {
                    row.changeAll();
                    row.renderUpTo(turnedUpTo, plans);
                }
            }
        }
    }
}
