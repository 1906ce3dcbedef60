package dev.rosin.live;

import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.device.AudioDevice;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.process.StateTransfer;
import dev.rosin.engine.sequencer.Playhead;
import dev.rosin.engine.sequencer.SongCursor;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Prepares every change to what plays, and posts it to the {@link RealtimeRenderer}: a new patch, a turned knob or
 * another song. It has no thread of its own. Any thread but the audio thread may call.
 */
public final class LiveEngine implements AutoCloseable {

    /** Enough of the phrase for the engine itself to be up to speed. */
    private static final long REHEARSAL_MILLISECONDS = 150;

    private final int rate;
    private final LookAheadSettings planning;
    private final Function<Path, Recording> recordings;
    private final RealtimeRenderer renderer;
    private volatile Wiring wiring;
    private volatile Program program;
    private LiveState state;
    private List<float[]> songKnobs = List.of();
    private boolean rehearsed;

    /** Starts with an empty patch and no song. */
    public LiveEngine(int rate, LookAheadSettings planning, Function<Path, Recording> recordings) {
        this.rate = rate;
        this.planning = planning;
        this.recordings = recordings;
        wiring = empty();
        program = Program.compile(wiring, rate, recordings);
        state = new LiveState(
                new PatchProcessor(program, Backend.SCALAR, 0), new Playhead(silence(), 0), List.of(), List.of());
        renderer = new RealtimeRenderer(state);
    }

    /**
     * Makes a patch the one that plays. If only its values differ from the last they are turned, and nothing is
     * compiled. If it cannot be compiled, this throws a {@link Failure} and the last one plays on.
     *
     * @param renamed the new id for each old one that has changed
     */
    public Program load(Wiring next, Map<String, String> renamed) {
        return load(next, renamed, () -> Program.compile(next, rate, recordings));
    }

    /** The same, but a module that cannot be built falls silent, and the rest plays. */
    public Program loadWhatWorks(Wiring next, Map<String, String> renamed) {
        return load(next, renamed, () -> Program.compileWhatWorks(next, rate, recordings));
    }

    /** Ends the patch that plays. */
    public void unload() {
        load(empty(), Map.of());
    }

    private synchronized Program load(Wiring next, Map<String, String> renamed, Supplier<Program> compiler) {
        boolean sameShape = next.hasShapeOf(wiring);
        Program compiled = sameShape ? program : compiler.get();
        if (!sameShape && !compiled.hasGraphOf(state.processor().program())) {
            swap(compiled, renamed);
        }
        KnobValues values = new KnobValues(next, state.processor());
        List<float[]> knobs = values.ofSchedulers();
        renderer.turn(values);
        renderer.setTempo(next.tempo());
        wiring = next;
        program = compiled;
        turnSongKnobs(knobs);
        return compiled;
    }

    /** Plays a song from a time on, with the controllers and held notes that it has by then. */
    public synchronized void play(Song song, double fromSeconds, boolean loop) {
        Timeline timeline = new Timeline(song, rate);
        timeline.loop(loop, 0);
        changeSong(new Playhead(timeline, Math.round(Math.max(0, Math.min(fromSeconds, song.seconds())) * rate)));
    }

    public synchronized void stop() {
        changeSong(new Playhead(silence(), 0));
    }

    /** Has the song repeat, or end after the pass that is being planned. */
    public synchronized void loop(boolean on) {
        long planned = state.playhead().position() + (planning.blocksAhead(rate) + 1L) * Plan.FRAMES;
        state.playhead().timeline().loop(on, planned);
    }

    /** Takes a {@link Midi} message, as if played by hand. Any thread may call it. */
    public void send(int message) {
        renderer.midi().send(message);
    }

    /** Makes the way to pull sound from this engine, for one thread at a time. */
    public AudioDevice.Callback newCallback() {
        return new BlockAdapter(renderer, false);
    }

    /** Plans each scheduler's next block if it is within the control delay, and returns whether any was. */
    public boolean planAhead() {
        boolean planned = false;
        for (LookAhead song : renderer.state().lookAheads()) {
            planned |= song.planAhead();
        }
        return planned;
    }

    /** The processor that plays, or that is about to. */
    public synchronized PatchProcessor processor() {
        return state.processor();
    }

    /** By how many frames its sound is late. */
    public int latency() {
        return program.blueprint().latency();
    }

    @Override
    public synchronized void close() {
        state.processor().close();
    }

    /** The patch that was loaded last. */
    Wiring wiring() {
        return wiring;
    }

    Program program() {
        return program;
    }

    int rate() {
        return rate;
    }

    RealtimeRenderer renderer() {
        return renderer;
    }

    private void swap(Program compiled, Map<String, String> renamed) {
        rehearse(compiled);
        // A program that is refused must leave the old one as it is.
        PatchProcessor.checkMemory(compiled);
        // The old processor plays on, but its warming would keep the JIT from the new one's code.
        state.processor().close();
        PatchProcessor processor = PatchProcessor.realTime(compiled, renderer.voices());
        StateTransfer transfer = new StateTransfer(state.processor(), processor, renamed);
        List<Voices> before = state.processor().program().blueprint().voices();
        List<LookAhead> lookAheads = new ArrayList<>();
        List<LivePlanner> livePlanners = new ArrayList<>();
        for (Voices scheduler : compiled.blueprint().voices()) {
            int kept = IntStream.range(0, before.size())
                    .filter(i -> transfer.continues(before.get(i), scheduler))
                    .findFirst()
                    .orElse(-1);
            lookAheads.add(
                    kept < 0
                            ? lookAhead(scheduler, state.playhead())
                            : state.lookAheads().get(kept));
            livePlanners.add(
                    kept < 0
                            ? new LivePlanner(scheduler, renderer.midi())
                            : state.livePlanners().get(kept));
        }
        state = new LiveState(processor, state.playhead(), lookAheads, livePlanners);
        renderer.swap(state, transfer);
    }

    private void changeSong(Playhead playhead) {
        List<LookAhead> lookAheads = state.processor().program().blueprint().voices().stream()
                .map(scheduler -> lookAhead(scheduler, playhead))
                .toList();
        state = new LiveState(state.processor(), playhead, lookAheads, state.livePlanners());
        turnSongKnobs(songKnobs);
        for (LookAhead song : lookAheads) {
            song.startAt(playhead.position());
            while (song.planAhead()) {
                Thread.onSpinWait();
            }
        }
        renderer.changeSong(state);
    }

    private void turnSongKnobs(List<float[]> knobs) {
        songKnobs = knobs;
        for (int i = 0; i < knobs.size(); i++) {
            state.lookAheads().get(i).turn(knobs.get(i));
        }
    }

    private LookAhead lookAhead(Voices scheduler, Playhead playhead) {
        return new LookAhead(scheduler, new SongCursor(playhead.timeline(), playhead.position()), planning, rate);
    }

    /** The first patch plays a phrase to nobody, so that the audio thread meets no class that is not loaded yet. */
    private void rehearse(Program compiled) {
        if (rehearsed) {
            return;
        }
        rehearsed = true;
        try (PatchProcessor processor = PatchProcessor.rehearsing(compiled)) {
            OfflineRenderer offline = new OfflineRenderer(processor, Song.phrase(), List.of());
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(REHEARSAL_MILLISECONDS);
            while (System.nanoTime() < deadline && offline.frames() < 4L * rate) {
                offline.next();
            }
        }
    }

    private Timeline silence() {
        return new Timeline(new Song.Builder().build(), rate);
    }

    private static Wiring empty() {
        return Wiring.of(PatchFile.parse(Path.of(""), "{\"modules\": {}}"), new Catalog(List.of()), List.of());
    }
}
