package dev.rosin.live;

import dev.rosin.engine.Block;
import dev.rosin.engine.TimedMessages;
import dev.rosin.engine.mixing.ChannelStrips;
import dev.rosin.engine.process.StateTransfer;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the audio thread runs: it takes changes that are ready, and renders the next block. It does not allocate, lock
 * or wait. Changes are made by the {@link LiveEngine}.
 */
final class RealtimeRenderer {
    private static final double CROSSFADE_SECONDS = 0.01;
    private static final double FADE_OUT_SECONDS = 0.05;

    /** One block in so many is timed, since the clock is slow to read. A prime keeps out of step with transforms. */
    private static final int BLOCKS_A_TIMING = 7;

    /** The share of a timed block in the load that is shown. */
    private static final float LOAD_SMOOTHING = 0.035f;

    /** For each port, what gives a new song the volumes and pans that it expects. */
    private static final int[][] START_CONTROLS = IntStream.range(0, Midi.PORTS)
            .mapToObj(ChannelStrips::resetMessages)
            .toArray(int[][]::new);

    private final double rate;
    private final int crossfadeBlocks;
    private final Queue<Runnable> changes = new ConcurrentLinkedQueue<>();
    private final LiveMidi midi;
    private final SentMidi midiOut = new SentMidi();
    private final MidiClock clock;
    private final OwnTempo ownTempo;
    private final HostClock hostClock;
    private final HeldMacros held = new HeldMacros();
    private final TimedMessages played = new TimedMessages();
    private final NoteCounts counts = new NoteCounts();
    private final Block block = new Block();
    private final AtomicLong swaps = new AtomicLong();
    private volatile LiveState state;
    private @Nullable LiveState leaving;
    private @Nullable KnobValues knobs;
    private int fadedBlocks;
    private boolean newSong;
    private boolean songCut;
    private long frames;
    private float level = 1;
    private volatile boolean fadingOut;
    private volatile boolean faded;
    private volatile float load;
    private final AtomicInteger voices = new AtomicInteger();

    /** It starts with a state that has no scheduler. */
    RealtimeRenderer(LiveState first) {
        state = first;
        rate = first.processor().program().rate();
        crossfadeBlocks = (int) Math.ceil(CROSSFADE_SECONDS * rate / Plan.FRAMES);
        midi = new LiveMidi(rate);
        clock = new MidiClock(rate);
        ownTempo = new OwnTempo(rate);
        hostClock = new HostClock(rate);
    }

    /** Replaces the processor. The new one takes over the state, and fades in. */
    void swap(LiveState next, StateTransfer transfer) {
        changes.add(() -> {
            transfer.run(frames);
            if (frames > 0) {
                leaving = state;
                fadedBlocks = 0;
                swaps.incrementAndGet();
            }
            state = next;
        });
    }

    /** Replaces the song, and fades out the notes of the old one. */
    void changeSong(LiveState next) {
        changes.add(() -> {
            next.processor().cutNotesOf(LiveState.SONG);
            newSong = frames > 0;
            songCut |= state.playhead().timeline().length() > 0;
            ownTempo.rewind();
            state = next;
        });
    }

    void turn(KnobValues values) {
        changes.add(() -> {
            knobs = values;
            values.turn(state, held);
        });
    }

    void fadeOut() {
        fadingOut = true;
    }

    /** Sets the tempo for when no song or MIDI clock gives one. */
    void setTempo(double tempo) {
        changes.add(() -> ownTempo.change(tempo, state.playhead().position()));
    }

    void setStopped(boolean on) {
        changes.add(() -> block.setStopped(on));
    }

    /** The messages of the last block, with {@link Block#LET_GO} where a song was stopped, or at a panic. */
    TimedMessages played() {
        return played;
    }

    /** The incoming sound of the next block, to be filled. */
    float[][] input() {
        return block.input();
    }

    /** Makes the next block ready to render. It fails only while another thread is in the middle of planning it. */
    boolean prepare() {
        for (Runnable change; leaving == null && (change = changes.poll()) != null; ) {
            change.run();
        }
        if (knobs != null && knobs.isFor(state) && held.takeMoved()) {
            knobs.turn(state, held);
        }
        state.join();
        return state.catchUp() && (leaving == null || leaving.catchUp());
    }

    /** Renders the block that was prepared. Its left and right are good until the next call. */
    float[][] render() {
        boolean timed = frames % (BLOCKS_A_TIMING * Plan.FRAMES) == 0;
        long began = timed ? System.nanoTime() : 0;
        LiveState now = state;
        long position = now.playhead().position();
        gatherControls(now);
        float[][] sound = now.render(block, position, frames, counts);
        midiOut.hear(frames, now.processor().notes().takeMidiOut());
        if (leaving != null) {
            crossfade(leaving.render(block, position, frames, counts), sound);
            leaving = ++fadedBlocks == crossfadeBlocks ? null : leaving;
        }
        if (fadingOut) {
            fade(sound);
        }
        frames += Plan.FRAMES;
        voices.setRelease(now.processor().liveVoices());
        if (timed) {
            float share = (float) ((System.nanoTime() - began) * rate / (1e9 * Plan.FRAMES));
            float before = load;
            load = before + LOAD_SMOOTHING * (share - before);
        }
        return sound;
    }

    LiveState state() {
        return state;
    }

    /** By how many frames the patch that plays is late. */
    int latency() {
        return state.processor().program().blueprint().latency();
    }

    LiveMidi midi() {
        return midi;
    }

    HostClock hostClock() {
        return hostClock;
    }

    HeldMacros held() {
        return held;
    }

    SentMidi midiOut() {
        return midiOut;
    }

    NoteCounts counts() {
        return counts;
    }

    long swaps() {
        return swaps.get();
    }

    float load() {
        return load;
    }

    int voices() {
        return voices.get();
    }

    boolean hasFadedOut() {
        return faded;
    }

    private void gatherControls(LiveState now) {
        block.begin(frames);
        for (int port = 0; newSong && port < now.playhead().timeline().song().ports(); port++) {
            for (int message : START_CONTROLS[port]) {
                block.add(0, message);
            }
        }
        newSong = false;
        long position = now.playhead().position();
        now.playhead().play(block);
        if (midi.collect(frames, block, clock)) {
            now.processor().cutNotesOf(LiveState.SONG);
            clock.release();
            songCut = true;
        }
        if (now.playhead().timeline().length() == 0) {
            ownTempo.lead(block, position);
            clock.lead(block, frames);
            hostClock.lead(block, frames);
        }
        played.clear();
        if (songCut) {
            played.add(0, Block.LET_GO);
            songCut = false;
        }
        for (int i = 0; i < block.messages().size(); i++) {
            played.add(block.messages().frame(i), block.messages().message(i));
        }
    }

    private void crossfade(float[][] from, float[][] to) {
        for (int side = 0; side < to.length; side++) {
            for (int i = 0; i < Plan.FRAMES; i++) {
                float share = (float) (fadedBlocks * Plan.FRAMES + i + 1) / (crossfadeBlocks * Plan.FRAMES);
                to[side][i] = from[side][i] + (to[side][i] - from[side][i]) * share;
            }
        }
    }

    private void fade(float[][] sound) {
        for (int i = 0; i < Plan.FRAMES; i++) {
            level = Math.max(0, level - (float) (1 / (FADE_OUT_SECONDS * rate)));
            sound[0][i] *= level;
            sound[1][i] *= level;
        }
        faded = level == 0;
    }
}
