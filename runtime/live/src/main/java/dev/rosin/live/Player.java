package dev.rosin.live;

import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.device.AudioSettings;
import dev.rosin.device.DeviceSupervisor;
import dev.rosin.device.Devices;
import dev.rosin.device.HostDevice;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.Gauges;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.process.RenderReport;
import dev.rosin.engine.process.StopCondition;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import dev.rosin.song.Omission;
import dev.rosin.song.Song;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays patches live on a device, with the threads that this takes. Every method may be called from any thread. Only
 * the constructor, {@link #load}, {@link #record} and {@link #close} do slow work; the rest post it and return.
 *
 * <p>To use other devices or another rate, close it and make a new one.
 */
public final class Player implements AutoCloseable {
    /** Hears what happens, on the player's own threads. */
    public interface Listener {
        /** A submitted patch plays now. Its program may be an earlier one, if only values have changed. */
        default void compiled(PatchFile file, Wiring wiring, Program program) {}

        /** A submitted patch cannot play, and the last good one plays on. A {@link PatchException} has the places. */
        default void failed(PatchFile file, Failure why) {}

        /** Something to tell the musician: a device came or went, or a signal ran away. */
        default void notice(String message) {}

        /** A channel message that came from a MIDI input or from {@link #send}. */
        default void midi(int status, int data1, int data2) {}
    }

    /**
     * How things stand.
     *
     * @param load the share of real time that rendering takes
     * @param songSeconds the time within the song, which passes its length once it is over; 0 with no song
     */
    public record Status(
            float load,
            int voices,
            Backend engine,
            int lanes,
            long underruns,
            long swaps,
            String device,
            int rate,
            double songSeconds) {}

    private static final long NEWS_MILLISECONDS = 20;
    private static final long DEVICE_MILLISECONDS = 500;
    private static final long PLANNING_NANOSECONDS = 2_000_000;

    private final Listener listener;
    private final DeviceSupervisor devices;
    private final LiveEngine engine;
    private final PatchLoader patches;
    private final RealtimeRenderer renderer;
    private final BlockAdapter adapter;
    private final MasterFader master;
    private final boolean ownsEngine;
    private final ExecutorService editing = Executors.newSingleThreadExecutor(task -> daemon(task, "rosin-compiler"));
    private final ScheduledExecutorService timers =
            Executors.newScheduledThreadPool(2, task -> daemon(task, "rosin-timer"));
    private final Thread planner = daemon(this::planAhead, "rosin-planner");
    private volatile @Nullable Recorder recorder;
    private volatile @Nullable LiveTake take;
    private final Preview preview = new Preview();
    private final ScopeBuffer heard = new ScopeBuffer();
    private final ScopeBuffer tapped = new ScopeBuffer();

    /** The warnings that were given, each with the count of swaps, so that a lasting fault is told once. */
    private final Set<String> told = new HashSet<>();

    private final Set<Omission> omissions = EnumSet.noneOf(Omission.class);

    /**
     * Opens a device, and stays silent until {@link #start}.
     *
     * @param wire joins a patch to the module types; it is called for each edit, off the audio thread
     * @param mayWait whether to go on with the null device while there is no other, instead of throwing a {@link
     *     Failure}
     */
    public Player(
            AudioSettings audio,
            boolean mayWait,
            LookAheadSettings planning,
            Function<PatchFile, Wiring> wire,
            Function<Path, Recording> recordings,
            Listener listener) {
        this.listener = listener;
        devices =
                new DeviceSupervisor(new Devices(this::send, listener::notice)::open, audio, mayWait, listener::notice);
        engine = new LiveEngine(devices.rate(), planning, recordings);
        patches = new PatchLoader(engine, wire, listener);
        renderer = engine.renderer();
        master = new MasterFader(devices.rate());
        adapter = new BlockAdapter(renderer, false);
        ownsEngine = true;
        adapter.onBlock(this::finish);
    }

    /** Joins an engine that plays inside a host, and that plays on when this is closed. */
    public Player(HostedEngine hosted, Function<PatchFile, Wiring> wire, Listener listener) {
        this.listener = listener;
        engine = hosted.live();
        patches = new PatchLoader(engine, wire, listener);
        devices = DeviceSupervisor.of(new HostDevice(engine.rate()), listener::notice);
        renderer = engine.renderer();
        master = new MasterFader(devices.rate());
        adapter = hosted.adapter();
        ownsEngine = false;
        adapter.onBlock(this::finish);
    }

    /** Starts the sound, once all that was asked for so far is done. */
    @SuppressWarnings("FutureReturnValueIgnored") // These run until they are shut down.
    public void start() {
        editing.execute(() -> {
            planner.start();
            devices.start(adapter);
            timers.scheduleWithFixedDelay(devices::poll, 0, DEVICE_MILLISECONDS, TimeUnit.MILLISECONDS);
            timers.scheduleWithFixedDelay(this::passOnNews, 0, NEWS_MILLISECONDS, TimeUnit.MILLISECONDS);
        });
    }

    /** Makes a patch the one that plays, and waits for it. It throws a {@link Failure} and tells no listener. */
    public Program load(PatchFile file) {
        try {
            return CompletableFuture.supplyAsync(() -> patches.load(file), editing)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public void submit(PatchFile file) {
        submit(file, Map.of());
    }

    /**
     * Makes a patch the one that plays, with no click. Of a burst of edits only the last is compiled.
     *
     * @param renamed the new id for each module that has another since the last call, so that it keeps its state. A
     *     module that moves into a subpatch becomes {@code subpatch/id}.
     */
    public void submit(PatchFile file, Map<String, String> renamed) {
        patches.edit(file, renamed);
        editing.execute(patches::compilePending);
    }

    /**
     * As {@link #submit}, for a patch that is no edit of the one that plays. That one ends, even if this cannot play.
     */
    public void replace(PatchFile file) {
        patches.replace(file);
        editing.execute(patches::compilePending);
    }

    /** Whether any patch plays. */
    public boolean hasPatch() {
        return patches.hasPatch();
    }

    /** Shows an output, or none, in {@link #tapped}. Of a per-voice output, the newest voice is shown. */
    public void tap(Optional<Jack> output) {
        patches.tap(output);
        editing.execute(patches::reload);
    }

    /** The last so many samples of the tapped output; at most 32,768. */
    public float[] tapped(int count) {
        return tapped.latest(count);
    }

    /** The same for the left of what is heard. */
    public float[] heard(int count) {
        return heard.latest(count);
    }

    /** From the next edit on, watches the ports of the patch whose modules' ids start with a path. */
    public void gauge(String path) {
        patches.gauge(path);
    }

    /** What those ports have carried since the last call. One thread calls it. */
    public List<Gauges.Reading> readings() {
        return renderer.state().processor().gauges().take();
    }

    public Preview preview() {
        return preview;
    }

    public MasterFader master() {
        return master;
    }

    /** Starts to record what is played, whatever the master volume. {@link LiveTake} explains the parameters. */
    public LiveTake startTake(ObjIntConsumer<float[][]> sink, MidiOutput notes) {
        LiveTake fresh = new LiveTake(sink, notes, devices.rate(), renderer.latency());
        take = fresh;
        return fresh;
    }

    /** Stops the patch's own clocks, or lets them run. */
    public void setStopped(boolean on) {
        editing.execute(() -> renderer.setStopped(on));
    }

    /** Takes a MIDI message, as if played by hand. */
    public void send(int status, int data1, int data2) {
        if (status >= Midi.NOTE_OFF) {
            send(Midi.pack(status, data1, data2));
        }
    }

    /** Sends the patch's MIDI out to an output from now on. Call it once, and close the output after this player. */
    public void sendMidiTo(MidiOutput output) {
        renderer.midiOut().start(output, devices.rate(), listener::notice);
    }

    /** Fades out every voice, and lets go of the keys and pedals. */
    public void panic() {
        renderer.midi().panic();
    }

    /** Plays a song from a time on. Call it again to seek. */
    public void play(Song song, double fromSeconds, boolean loop) {
        editing.execute(() -> engine.play(song, fromSeconds, loop));
    }

    /** Stops the song. */
    public void stop() {
        editing.execute(engine::stop);
    }

    public void loop(boolean on) {
        editing.execute(() -> engine.loop(on));
    }

    public Status status() {
        LiveState state = renderer.state();
        Timeline timeline = state.playhead().timeline();
        return new Status(
                renderer.load(),
                renderer.voices(),
                state.processor().backend(),
                state.processor().lanes(),
                devices.underruns() + adapter.gaps(),
                renderer.swaps(),
                devices.name(),
                devices.rate(),
                timeline.length() == 0 ? 0 : timeline.seconds(state.playhead().position()));
    }

    /**
     * Starts the sound, and returns when it reaches an ending or has {@linkplain #fadeOut faded out}.
     *
     * @param sink takes what is played on this thread, as left and right with a count of frames; or null
     */
    public RenderReport record(StopCondition stop, @Nullable ObjIntConsumer<float[][]> sink) {
        Recorder taking = new Recorder(stop, renderer, sink, devices.rate());
        recorder = taking;
        start();
        while (!taking.isOver() && devices.fault().isEmpty()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(NEWS_MILLISECONDS));
            taking.drain();
        }
        taking.drain();
        Status status = status();
        double seconds = (double) stop.frames() / status.rate();
        return new RenderReport(
                renderer.counts().notes(),
                renderer.counts().stolen(),
                seconds,
                stop.peak(),
                status.engine(),
                status.lanes(),
                taking.warnings());
    }

    /** What has ended a {@link #record} early, if anything has. It is a fault of Rosin's own. */
    public Optional<Throwable> fault() {
        return devices.fault();
    }

    /** Takes the sound down to silence, for good. */
    public void fadeOut() {
        renderer.fadeOut();
    }

    @Override
    public void close() {
        editing.shutdownNow();
        try {
            editing.awaitTermination(DEVICE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        timers.shutdown();
        planner.interrupt();
        devices.close();
        renderer.midiOut().stop();
        if (ownsEngine) {
            engine.close();
        } else {
            adapter.onBlock(block -> {});
            engine.stop();
            renderer.setStopped(false);
        }
    }

    /** The last that happens to a block, on the audio thread. */
    private void finish(float[][] block) {
        PatchProcessor processor = renderer.state().processor();
        heard.add(block[0]);
        tapped.add(processor.tap());
        processor.gauges().note();
        Recorder listening = recorder;
        if (listening != null) {
            listening.hear(block);
        }
        LiveTake taking = take;
        if (taking != null) {
            taking.hear(block, renderer.played());
        }
        if (preview.mixInto(block)) {
            master.mute(false);
        }
        master.apply(block, renderer.played());
    }

    private void send(int message) {
        renderer.midi().send(message);
    }

    private void planAhead() {
        while (!Thread.currentThread().isInterrupted()) {
            if (!engine.planAhead()) {
                LockSupport.parkNanos(PLANNING_NANOSECONDS);
            }
        }
    }

    private void passOn(int message) {
        Omission.in(message)
                .filter(omissions::add)
                .ifPresent(first -> listener.notice("of what comes in by MIDI, " + Omission.inWords(Set.of(first))));
        if (Midi.isChannelMessage(message)) {
            listener.midi(Midi.status(message), Midi.data1(message), Midi.data2(message));
        }
    }

    private void passOnNews() {
        renderer.midi().echoTo(this::passOn);
        for (String warning : renderer.state().processor().takeWarnings()) {
            if (told.add(renderer.swaps() + warning)) {
                listener.notice(warning);
            }
        }
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
