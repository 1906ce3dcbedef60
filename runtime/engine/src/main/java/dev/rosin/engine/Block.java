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

    /** What a scheduler has in a block in which its notes only go on. */
    public static final Plan[] NO_PLANS = {};

    private static final int MOST_CONTROLS = 4096;

    private final float[][] input = new float[2][Plan.FRAMES];
    private final int[] frames = new int[MOST_CONTROLS];
    private final int[] controls = new int[MOST_CONTROLS];
    private int count;
    private int eventless;
    private long start;
    private double beat;
    private boolean running = true;
    private double tempo = TempoMap.USUAL;

    /** Starts the block, with no controls, at the count of frames that the processor has rendered. */
    public void begin(long startFrame) {
        start = startFrame;
        count = 0;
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
    }

    /** The same for a block through which the beat stands still. */
    public void holdBeat(double heldBeat, double beatsPerMinute) {
        setBeat(heldBeat, beatsPerMinute);
        running = false;
    }

    public boolean isBeatRunning() {
        return running;
    }

    /** The incoming sound's left and right, to be filled. */
    public float[][] input() {
        return input;
    }

    public boolean hasRoom() {
        return count < MOST_CONTROLS;
    }

    /**
     * Notes a message at a frame of this block, if it is a controller, a reset or the master volume. Messages at one
     * frame keep their order.
     */
    public void add(int frame, int message) {
        boolean heeded = Midi.command(message) == Midi.CONTROL
                || Setup.RESET.matches(message)
                || Setup.MASTER_VOLUME.matches(message);
        if (heeded && hasRoom()) {
            int at = count++;
            for (; at > 0 && frames[at - 1] > frame; at--) {
                frames[at] = frames[at - 1];
                controls[at] = controls[at - 1];
            }
            frames[at] = frame;
            controls[at] = message;
        }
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

    public int controls() {
        return count;
    }

    /** A control's frame, or the block's end once they have run out. */
    public int frame(int control) {
        return control < count ? frames[control] : Plan.FRAMES;
    }

    public int control(int control) {
        return controls[control];
    }
}
