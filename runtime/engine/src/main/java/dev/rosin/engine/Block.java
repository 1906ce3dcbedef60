package dev.rosin.engine;

import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import dev.rosin.song.TempoMap;

/** All that comes into a processor for one block, beside the plans. It is reused, by the thread that renders. */
public final class Block {
    /** The most blocks that voices are rendered for at once: one, and the eventless ones after it. */
    public static final int LONGEST_BATCH = 64;

    /** How many planners a scheduler can have at once: one for the song, and one for keys played by hand. */
    public static final int PLANNERS = 2;

    /** The message that lets go of all keys and pedals, as the end of a song does. No other is 0. */
    public static final int LET_GO = 0;

    /** What a scheduler has in a block in which its notes only go on. */
    public static final Plan[] NO_PLANS = {};

    private final float[][] input = new float[2][Plan.FRAMES];
    private final TimedMessages controls = new TimedMessages();
    private final TimedMessages messages = new TimedMessages();
    private int eventless;
    private long start;
    private double beat;
    private boolean running = true;
    private boolean stopped;
    private double tempo = TempoMap.USUAL;
    private boolean paused;
    private int changeFrame = Plan.FRAMES;
    private double laterBeat;
    private double laterTempo;
    private boolean laterPaused;

    /** Starts the block, with no controls, at the count of frames that the processor has rendered. */
    public void begin(long startFrame) {
        start = startFrame;
        controls.clear();
        messages.clear();
        eventless = 0;
    }

    /** Promises that so many blocks after this one will have no control and no plan, and that no knob will turn. */
    public void setEventlessBlocks(int blocks) {
        eventless = blocks;
    }

    public void setBeat(double startBeat, double beatsPerMinute) {
        beat = startBeat;
        tempo = beatsPerMinute;
        running = true;
        paused = false;
        changeFrame = Plan.FRAMES;
    }

    /** Stops the patch's own clocks until the beat is set again. */
    public void pause() {
        paused = true;
    }

    /** Has the beat go on from another place at a frame of this block, as at the end of a host's loop. */
    public void changeBeat(int frame, double newBeat, double beatsPerMinute, boolean pausing) {
        changeFrame = frame;
        laterBeat = newBeat;
        laterTempo = beatsPerMinute;
        laterPaused = pausing;
    }

    /** The same for a block through which the beat stands still. */
    public void holdBeat(double heldBeat, double beatsPerMinute) {
        setBeat(heldBeat, beatsPerMinute);
        running = false;
    }

    public double beatAt(int frame, double rate) {
        return frame < changeFrame
                ? beat + (running ? frame * tempo / (60 * rate) : 0)
                : laterBeat + (frame - changeFrame) * laterTempo / (60 * rate);
    }

    public double tempoAt(int frame) {
        return frame < changeFrame ? tempo : laterTempo;
    }

    /** Stops the patch's own clocks, or lets them run, from this block on. The beat is not held by that. */
    public void setStopped(boolean on) {
        stopped = on;
    }

    public boolean isStoppedAt(int frame) {
        return stopped || (frame < changeFrame ? paused : laterPaused);
    }

    /** The incoming sound's left and right, to be filled. */
    public float[][] input() {
        return input;
    }

    public boolean hasRoom() {
        return messages.hasRoom();
    }

    /** Notes a message at a frame of this block. Messages at one frame keep their order. */
    public void add(int frame, int message) {
        messages.add(frame, message);
        if (message == LET_GO) {
            return;
        }
        if (Midi.command(message) == Midi.CONTROL
                || Setup.RESET.matches(message)
                || Setup.MASTER_VOLUME.matches(message)) {
            controls.add(frame, message);
        }
    }

    /** All its messages, for the notes that go by cable. {@link #LET_GO} may be among them. */
    public TimedMessages messages() {
        return messages;
    }

    public long start() {
        return start;
    }

    public int eventlessBlocks() {
        return eventless;
    }

    public double beat() {
        return beat;
    }

    public double tempo() {
        return tempo;
    }

    /** How many of its messages are controllers, resets or the master volume. */
    public int controls() {
        return controls.size();
    }

    /** A control's frame, or the block's end once they have run out. */
    public int frame(int control) {
        return controls.frame(control);
    }

    public int control(int control) {
        return controls.message(control);
    }
}
