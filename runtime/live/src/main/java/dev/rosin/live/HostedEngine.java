package dev.rosin.live;

import dev.rosin.patch.Problem;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.WiredMacro;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An engine inside a host, which pulls its sound, and gives it events, a transport and turns of its macros. The methods
 * from {@link #midi} to {@link #process} are for the host's audio thread, and neither allocate nor wait.
 */
public final class HostedEngine implements AutoCloseable {
    /** A host can turn the first so many of a patch's macros. */
    public static final int MACROS = 16;

    private final LiveEngine engine;
    private final RealtimeRenderer renderer;
    private final BlockAdapter adapter;
    private double tempo;
    private double beat;
    private boolean playing;

    /** {@code steady} makes all wait for one block from the start, so that no buffer's size changes the latency. */
    public HostedEngine(LiveEngine engine, boolean steady) {
        this.engine = engine;
        renderer = engine.renderer();
        adapter = new BlockAdapter(renderer, steady);
    }

    /** Takes a {@link Midi} message at a frame of the next buffer. They come in the order of their frames. */
    public void midi(int frame, int message) {
        adapter.midi(frame, message);
    }

    /** Says where the host is at the start of the next buffer. One that is no tempo or no place is passed over. */
    public void transport(double beatsPerMinute, double startBeat, boolean running) {
        tempo = Double.isFinite(beatsPerMinute + startBeat) ? beatsPerMinute : 0;
        beat = startBeat;
        playing = running;
    }

    /** Holds a macro at a share of its range, whatever the patch says, until it is released. Any thread may call it. */
    public void hold(int macro, float share) {
        renderer.held().hold(macro, share);
    }

    /** Ends the notes and the tails of effects. */
    public void restart() {
        renderer.midi().panic();
        renderer.state().processor().restartSingles();
    }

    /** Fills the left and right of {@code out} from those of {@code in}. */
    public void process(float[][] in, float[][] out, int frames) {
        if (tempo > 0) {
            renderer.hostClock().hear(adapter.startOf(frames), frames, tempo, beat, playing);
            tempo = 0;
        }
        adapter.process(in, out, frames);
    }

    /** By how many frames the sound is late: the patch's own latency, and any wait for a whole block. */
    public int latency() {
        return adapter.delay() + engine.latency();
    }

    public LiveEngine live() {
        return engine;
    }

    /** The macros that a host can turn, as the patch that was loaded last sets them. */
    public List<WiredMacro> macros() {
        List<WiredMacro> all = engine.wiring().macros();
        return all.subList(0, Math.min(MACROS, all.size()));
    }

    /** The share of its range at which a macro is held, or NaN. */
    public float held(int macro) {
        return renderer.held().share(macro);
    }

    /** Lets go of a macro, and returns where it was held, or NaN. It stays there until a patch is loaded. */
    public float release(int macro) {
        return renderer.held().release(macro);
    }

    /** The settings that put a patch's macros where the host holds them. */
    public List<Adjustment> heldIn(List<WiredMacro> macros) {
        return IntStream.range(0, Math.min(MACROS, macros.size()))
                .boxed()
                .flatMap(macro -> macros.get(macro).at(held(macro)).stream())
                .toList();
    }

    public void releaseAll() {
        IntStream.range(0, MACROS).forEach(this::release);
    }

    /** What is silent in the patch that was loaded last, because it is missing or cannot be built. */
    public List<String> problems() {
        return Stream.concat(engine.wiring().missing().stream(), engine.program().blueprint().faults().stream())
                .map(Problem::message)
                .toList();
    }

    /** The warnings about signals that have run away since the last call. */
    public List<String> takeWarnings() {
        return renderer.state().processor().takeWarnings();
    }

    @Override
    public void close() {
        engine.close();
    }

    BlockAdapter adapter() {
        return adapter;
    }
}
