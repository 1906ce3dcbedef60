package dev.rosin.modules.scheduler;

import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The notes of one part, and all that is written into its plans.
 *
 * <p>When as many notes as the part has voices are held or still have an envelope, a new one steals the note whose
 * planned envelope, times its velocity, is lowest at that very frame. A protected channel's note goes only if there
 * is no other. Of equals, the oldest goes.
 */
final class Notes {
    /** Frames between looks at lingering notes, and in the shortest glide. */
    private static final int TICK = 16;

    /** The most events that one message, the ticks and the end of a block can make for each note. */
    private static final int EVENTS_A_NOTE = 2 * (NoteControls.VALUES.size() + 1) + 4;

    /** The most events that it takes to make room for a new note, start it and see it through the block. */
    private static final int EVENTS_A_START = NoteValue.values().length + EVENTS_A_NOTE;

    /** Ordinals are passed as floats, and wrap while those still count exactly. */
    private static final int ORDINAL_MASK = (1 << 22) - 1;

    private static final double LOG_SEMITONE = StrictMath.log(2) / 12;

    private final Policy policy;
    private final List<NoteQuery> queries;
    private final List<Note> live;
    private final Deque<Note> spare;
    private final Deque<Note> dropped;

    /** What the first so many live notes weigh at this frame. A chord that steals them all weighs each only once. */
    private final double[] weights;

    private int weighed;
    private Plan plan;
    private long blockStart;
    private int frame;
    private int nextTick;
    private boolean ticking;
    private int started;
    private long stolen;

    Notes(Policy policy, Channel anyChannel, List<NoteQuery> queries) {
        this.queries = List.copyOf(queries);
        this.policy = policy;
        int count = Plan.notes(policy);
        live = new ArrayList<>(count);
        weights = new double[count];
        spare = new ArrayDeque<>(count);
        dropped = new ArrayDeque<>(count);
        for (int number = 0; number < count; number++) {
            spare.add(new Note(number, policy, anyChannel));
        }
        plan = new Plan(policy);
    }

    int size() {
        return live.size();
    }

    Note get(int index) {
        return live.get(index);
    }

    long stolen() {
        return stolen;
    }

    /** The frame of song time at which calls take effect. */
    long now() {
        return blockStart + frame;
    }

    void begin(Plan empty) {
        plan = empty;
        frame = 0;
        nextTick = 0;
    }

    boolean hasRoom() {
        return spare.size() >= policy.unison()
                && plan.room() >= EVENTS_A_NOTE * live.size() + (EVENTS_A_START + queries.size()) * policy.unison();
    }

    /** Moves to the frame at which the calls that follow take effect. */
    void moveTo(int to) {
        weighed = to == frame ? weighed : 0;
        for (; nextTick <= to && nextTick < Plan.FRAMES; nextTick += TICK) {
            frame = nextTick;
            if (ticking) {
                tick();
            }
        }
        frame = to;
    }

    void finish() {
        moveTo(Plan.FRAMES - 1);
        weighed = 0;
        for (int i = live.size() - 1; i >= 0; i--) {
            Note note = live.get(i);
            if (note.envelope.isOver()) {
                drop(i, Plan.Kind.END);
            } else {
                note.envelope.finish(plan, note.number);
            }
        }
        while (!dropped.isEmpty()) {
            spare.push(dropped.pop());
        }
        blockStart += Plan.FRAMES;
    }

    /** Starts a held note, stealing one if need be. The caller gives it its pitch. */
    Note start(Channel channel, long strike, Envelope.Shape shape, int leastFrames) {
        if (live.size() >= policy.voices()) {
            steal(strike);
        }
        Note note = spare.pop();
        live.add(note);
        note.channel = channel;
        note.strike = strike;
        note.keyPressure = 0;
        note.attached = true;
        note.held = true;
        note.latched = false;
        note.lingering = false;
        note.earliestRelease = now() + leastFrames;
        note.envelope.start(shape, frame);
        note.controls.start(now());
        Arrays.fill(note.told, Float.NaN);
        plan.add(frame, Plan.Kind.START, note.number, channel.manager.part(), 0);
        tell(note, NoteValue.GATE, 1);
        tell(note, NoteValue.PROGRAM, channel.manager.program + 1);
        tell(note, NoteValue.ORDINAL, (float) (started++ & ORDINAL_MASK));
        return note;
    }

    /** Answers the modules' queries about a note that has just started. */
    void answer(Note note) {
        for (int i = 0; i < queries.size(); i++) {
            plan.add(frame, Plan.Kind.ANSWER, note.number, i, note.channel.answer(queries.get(i), note));
        }
    }

    /** Sends a note towards a pitch from another, in so many frames. With none to come from, it is there at once. */
    void slide(Note note, double from, double to, double frames) {
        boolean glides = frames >= TICK && !Double.isNaN(from);
        note.glide.set(glides ? from - to : 0, 0, now(), now() + (glides ? Math.round(frames) : 0));
        retune(note, to);
    }

    /** Gives a note another pitch at once. What is left of its glide goes on from there. */
    void retune(Note note, double pitch) {
        note.pitch = pitch;
        note.controls.hear(note, now());
        tell(note, NoteValue.FREQUENCY, hertz(note, now()));
        tell(note, NoteValue.KEY, note.soundingKey);
        update(note);
    }

    /** Tells the plan whatever has changed on a note's channel. */
    void update(Note note) {
        note.controls.hear(note, now());
        if (note.controls.startsAt(now())) {
            tellControls(note, Plan.Kind.SET, now());
        }
        rampOn(note);
    }

    void tell(Note note, NoteValue what, float value) {
        tell(note, Plan.Kind.SET, what, value);
    }

    void release(Note note) {
        note.held = false;
        note.lingering = now() < note.earliestRelease;
        ticking |= note.lingering;
        if (!note.lingering) {
            advance(note);
            note.envelope.release();
            weighed = 0;
            tell(note, NoteValue.GATE, 0);
        }
    }

    /** Fades a note out at once. Later notes move down by one index. */
    void cut(int index) {
        drop(index, Plan.Kind.CUT);
    }

    /** Fades out the voices of a channel that ring on with no note. */
    void silence(Channel channel) {
        plan.add(frame, Plan.Kind.SILENCE, 0, channel.part(), 0);
    }

    private void tick() {
        ticking = false;
        for (int i = 0; i < live.size(); i++) {
            Note note = live.get(i);
            if (isMoving(note)) {
                rampOn(note);
            }
            if (note.lingering) {
                release(note);
            }
        }
    }

    /** Sends a note's pitch and controllers to where they are at the end of this block. */
    private void rampOn(Note note) {
        tellControls(note, Plan.Kind.RAMP, blockStart + Plan.FRAMES);
        ticking |= isMoving(note);
    }

    private boolean isMoving(Note note) {
        return note.glide.isMoving(now()) || note.controls.isMoving(now());
    }

    private void tellControls(Note note, Plan.Kind how, long time) {
        tell(note, how, NoteValue.FREQUENCY, hertz(note, time));
        for (int i = 0; i < NoteControls.VALUES.size(); i++) {
            tell(note, how, NoteControls.VALUES.get(i), note.controls.at(i, time));
        }
    }

    private void tell(Note note, Plan.Kind how, NoteValue what, float value) {
        if (note.told[what.ordinal()] != value) {
            note.told[what.ordinal()] = value;
            plan.add(frame, how, note.number, what.ordinal(), value);
        }
    }

    private static float hertz(Note note, long time) {
        double key = note.pitch + note.detune + note.glide.at(time) + note.controls.bendAt(time);
        return (float) (440 * StrictMath.exp((Math.max(-256, Math.min(256, key)) - 69) * LOG_SEMITONE));
    }

    private void steal(long newStrike) {
        for (; weighed < live.size(); weighed++) {
            Note note = live.get(weighed);
            advance(note);
            if (note.envelope.isOver()) {
                drop(weighed, Plan.Kind.END);
                return;
            }
            // A weight is at most 1, so adding 2 puts a protected note behind all others.
            weights[weighed] =
                    note.envelope.promise() * note.velocity + (policy.protect().get(note.channel.number) ? 2 : 0);
        }
        int older = live.size();
        while (live.get(older - 1).strike == newStrike) {
            older--;
        }
        int victim = 0;
        double least = weights[0];
        for (int i = 1; i < older; i++) {
            if (weights[i] < least) {
                least = weights[i];
                victim = i;
            }
        }
        stolen++;
        cut(victim);
    }

    private void advance(Note note) {
        note.envelope.advance(frame, plan.envelopes(), note.number * plan.points());
    }

    /** Its number stays taken until the block ends, because its envelope is in this plan. */
    private void drop(int index, Plan.Kind how) {
        Note note = live.remove(index);
        if (index < weighed) {
            weighed--;
            System.arraycopy(weights, index + 1, weights, index, weighed - index);
        }
        note.envelope.finish(plan, note.number);
        plan.add(frame, how, note.number, 0, 0);
        dropped.push(note);
    }
}
