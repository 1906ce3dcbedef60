package dev.rosin.engine;

import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;

/**
 * Gives each of a scheduler's planned notes a lane, and applies each event at its sample. A new note takes the first
 * lane that is free, which keeps the voices packed into few groups. The thread that renders owns it.
 */
final class Dispatcher {
    private static final double RAMP_SECONDS = 0.004;

    /** A turned knob has every voice prepared again at each step, so with more voices the steps are longer. */
    private static final int VOICES_A_FRAME_OF_STEP = 4;

    private static final int LONGEST_TURNING_STEP = 16;

    private final Row[] rows;
    private final ChannelStrips strips;
    private final Knobs knobs;
    private final int rampBlocks;
    private final int notesPerPlan;

    /** The voice that each note was last given. It may have lost it since. */
    private final int[] voiceOfNote;

    private final int[] cursors = new int[Machine.PLANNERS];
    private Plan[] plans = Block.NO_PLANS;
    private int turnedUpTo;
    private int newest;

    Dispatcher(Row[] rows, Row.Common common, Knobs knobs, double rate) {
        this.rows = rows;
        this.knobs = knobs;
        strips = common.strips();
        notesPerPlan = common.notesPerPlan();
        rampBlocks = (int) Math.ceil(RAMP_SECONDS * rate / Plan.FRAMES) + 1;
        voiceOfNote = new int[Machine.PLANNERS * notesPerPlan];
    }

    /** Plays a block's events. Each row is left at the last one that concerned it. */
    void play(Block block, Plan[] blockPlans) {
        plans = blockPlans;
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
        System.arraycopy(old.voiceOfNote, 0, voiceOfNote, 0, voiceOfNote.length);
        newest = old.newest;
        for (int row = 0; row < rows.length; row++) {
            rows[row].takeOver(old.rows[row], songFrame);
        }
    }

    void cutNotesOf(int planner) {
        for (int v = nextLive(0); v >= 0; v = nextLive(v + 1)) {
            if (voice(v).note() / notesPerPlan == planner) {
                rows[v / Row.VOICES].cut(v % Row.VOICES, rampBlocks);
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
        if (!ChannelStrips.heeds(message)) {
            return;
        }
        int channel = Midi.channel(message);
        // The notes that are waiting to be rendered started before this message.
        for (int v = nextOn(channel, 0); v >= 0; v = nextOn(channel, v + 1)) {
            rowAt(v, frame);
        }
        strips.apply(message);
        for (int v = nextOn(channel, 0); v >= 0; v = nextOn(channel, v + 1)) {
            voice(v).aim(strips, frame, rampBlocks);
        }
    }

    private void apply(Plan plan, int event, int firstNote) {
        Plan.Kind kind = plan.kind(event);
        int frame = plan.frame(event);
        int detail = plan.detail(event);
        int note = firstNote + plan.note(event);
        int v = voiceOfNote[note];
        if (kind == Plan.Kind.START) {
            start(note, detail, frame).follow(plan, plan.note(event));
        } else if (kind == Plan.Kind.SILENCE) {
            for (v = nextOn(detail, 0); v >= 0; v = nextOn(detail, v + 1)) {
                rowAt(v, frame).cut(v % Row.VOICES, rampBlocks);
            }
        } else if (voice(v).status() == Voice.Status.PLANNED && voice(v).note() == note) {
            if (kind == Plan.Kind.SET) {
                rowAt(v, frame).set(v % Row.VOICES, detail, plan.value(event));
            } else if (kind == Plan.Kind.CUT) {
                rowAt(v, frame).cut(v % Row.VOICES, rampBlocks);
            } else {
                // The end changes no sample, but the voice must have this block's envelope first.
                rowAt(v, 0).ring(v % Row.VOICES);
            }
        }
    }

    private Voice start(int note, int channel, int frame) {
        int v = bestLane();
        rowAt(newest, frame).voice(newest % Row.VOICES).setTapped(false);
        rowAt(v, frame).start(v % Row.VOICES, note, channel);
        voice(v).setTapped(true);
        voiceOfNote[note] = v;
        newest = v;
        return voice(v);
    }

    /** The first that is free; or else the quietest that is only ringing out, or the quietest that is fading. */
    private int bestLane() {
        for (int row = 0; row < rows.length; row++) {
            int column = Integer.numberOfTrailingZeros(~rows[row].live());
            if (column < Row.VOICES) {
                return row * Row.VOICES + column;
            }
        }
        int best = 0;
        for (int row = 1; row < rows.length; row++) {
            best = rows[row].leastClaim() < rows[best].leastClaim() ? row : best;
        }
        return best * Row.VOICES + rows[best].weakest();
    }

    /** All rows read the same parameters, so while a knob turns they go in step. */
    private void turnUpTo(int frame) {
        while (knobs.isTurning() && turnedUpTo < frame) {
            int voices = Row.countVoices(rows);
            int step = voices == 0 ? Plan.FRAMES : Math.min(LONGEST_TURNING_STEP, 1 + voices / VOICES_A_FRAME_OF_STEP);
            turnedUpTo = Math.min(frame, turnedUpTo + step);
            knobs.moveTo(turnedUpTo);
            for (Row row : rows) {
                if (row.live() != 0) {
                    row.changeAll();
                    row.renderUpTo(turnedUpTo, plans);
                }
            }
        }
    }

    /** A voice's row, rendered up to a frame. */
    private Row rowAt(int v, int frame) {
        Row row = rows[v / Row.VOICES];
        row.renderUpTo(frame, plans);
        return row;
    }

    private Voice voice(int v) {
        return rows[v / Row.VOICES].voice(v % Row.VOICES);
    }

    private int nextOn(int channel, int from) {
        int v = nextLive(from);
        while (v >= 0 && voice(v).channel() != channel) {
            v = nextLive(v + 1);
        }
        return v;
    }

    /** The first voice from this one on that is not free, or -1. */
    private int nextLive(int from) {
        int wanted = -1 << (from % Row.VOICES);
        for (int row = from / Row.VOICES; row < rows.length; row++, wanted = -1) {
            if ((rows[row].live() & wanted) != 0) {
                return row * Row.VOICES + Integer.numberOfTrailingZeros(rows[row].live() & wanted);
            }
        }
        return -1;
    }
}
