package dev.rosin.embed;

import dev.rosin.app.HostStates;
import dev.rosin.app.Rosin;
import dev.rosin.compiler.Program;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Quantities;
import dev.rosin.song.Midi;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.WiredMacro;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A patch that plays when it is asked for sound. Any thread may call {@link #send}, {@link #set} and {@link #setMacro}.
 * One thread at a time calls {@link #sendAt}, {@link #setTransport} and {@link #render}, which neither allocate nor
 * block.
 *
 * <p>Whatever is wrong with a patch or a value is a {@link RuntimeException} whose message is fit to show to a user.
 */
public final class Synth implements AutoCloseable {
    private static final int CHUNK = 4096;

    private final Rosin rosin;
    private final HostStates states;
    private final PatchFile file;
    private final HostedEngine engine;
    private final boolean mayLack;
    private final Map<Jack, Adjustment> settings = new LinkedHashMap<>();
    private final float[][] silence = new float[2][CHUNK];
    private final float[][] input = new float[2][CHUNK];
    private final float[][] chunk = new float[2][CHUNK];
    private final float[][] whole = new float[2][];

    /** Whether the host has given anything that has a frame. */
    private volatile boolean timed;

    private Synth(Rosin rosin, int sampleRate, Function<HostStates, HostStates.Restored> source, boolean mayLack) {
        this.rosin = rosin;
        this.mayLack = mayLack;
        states = new HostStates(rosin);
        HostStates.Restored first = source.apply(states);
        file = first.file();
        first.settings().forEach(this::keep);
        engine = new HostedEngine(rosin.newEngine(sampleRate), false);
        apply(first.settings());
        Stream.concat(first.warnings().stream(), engine.problems().stream()).forEach(Synth::warn);
    }

    /**
     * Compiles a patch.
     *
     * @param patch the path of a {@code .rosin} or {@code .rosinpack} file, or the name of a factory patch
     * @param sampleRate from 8,000 to 384,000 Hz
     */
    public static Synth load(String patch, int sampleRate) {
        return start(
                sampleRate,
                rosin -> new Synth(
                        rosin,
                        sampleRate,
                        states -> new HostStates.Restored(rosin.read(Path.of(patch)), List.of(), List.of()),
                        false));
    }

    /**
     * Compiles the patch in a {@link #state}, at any rate. A module that is not installed, or whose file is gone, is
     * silent and gets a warning, and the next state still has all of it.
     */
    public static Synth restore(byte[] state, int sampleRate) {
        return start(sampleRate, rosin -> new Synth(rosin, sampleRate, states -> states.read(state), true));
    }

    /** Takes a MIDI message. It acts within 64 frames of the sound that is rendered next. */
    public void send(int status, int data1, int data2) {
        if ((status & 0xFF) >= Midi.NOTE_OFF) {
            engine.live().send(Midi.pack(status, data1, data2));
        }
    }

    /** Takes a MIDI message for a frame of the next {@link #render}. Send them in the order of their frames. */
    public void sendAt(int frame, int status, int data1, int data2) {
        timed = true;
        if ((status & 0xFF) >= Midi.NOTE_OFF) {
            engine.midi(frame, Midi.pack(status, data1, data2));
        }
    }

    /**
     * Says where the host is at the start of the next {@link #render}. The beat goes on from there by itself.
     *
     * @param tempo in quarter notes a minute
     * @param beat in quarter notes from the start of the song
     * @param playing false stops the patch's own clocks
     */
    public void setTransport(double tempo, double beat, boolean playing) {
        timed = true;
        engine.transport(tempo, beat, playing);
    }

    /** Changes a macro or a setting with no click, as in {@code set("tone.cutoff", "1.2 kHz")}. An option is slow. */
    public synchronized void set(String port, String value) {
        Adjustment change = Adjustment.parse(port + "=" + value);
        List<WiredMacro> macros = engine.macros();
        for (int i = 0; i < macros.size(); i++) {
            macros.get(i).at(engine.release(i)).ifPresent(this::keep);
        }
        try {
            apply(Stream.concat(settings.values().stream(), Stream.of(change)).toList());
        } catch (RuntimeException refused) {
            // The macros that were turned stay where they are.
            apply(List.copyOf(settings.values()));
            throw refused;
        }
        keep(change);
    }

    /** The names of the patch's macros, in order. {@link #setMacro} reaches the first 16, and only those are listed. */
    public List<String> macros() {
        return engine.macros().stream().map(WiredMacro::name).toList();
    }

    /** Where a macro stands, from 0 to 1 over its range. */
    public double macro(int index) {
        WiredMacro macro = engine.macros().get(index);
        float held = engine.held(index);
        return Float.isNaN(held) ? macro.share() : held;
    }

    /** Turns a macro with no click, to from 0 to 1 over its range. It neither allocates nor blocks. */
    public void setMacro(int index, double value) {
        if (!Double.isNaN(value)) {
            engine.hold(Objects.checkIndex(index, HostedEngine.MACROS), (float) value);
        }
    }

    /** Fills the start of two arrays with the next so many frames. */
    public void render(float[] left, float[] right, int frames) {
        render(silence, left, right, frames, left, right);
    }

    /** The same, with sound for the patch's {@code audio-in}. It may be in the arrays that are filled. */
    public void render(float[] inLeft, float[] inRight, float[] left, float[] right, int frames) {
        timed = true;
        render(input, inLeft, inRight, frames, left, right);
    }

    /**
     * By how many frames the sound is late, which is the look-ahead of the output's limiter. It may change at a {@link
     * #set}. Events at a frame, the transport and incoming sound are 64 frames later still from the first buffer on
     * that is no multiple of 64, and for a host that uses them this then counts those too.
     */
    public synchronized int latency() {
        return timed ? engine.latency() : engine.live().latency();
    }

    /**
     * The patch with its subpatches, its settings and up to 8 MB of its samples. It names the rest by path and hash.
     * Every later release can {@link #restore} it.
     */
    public synchronized byte[] state() {
        return states.write(
                file,
                Stream.concat(settings.values().stream(), engine.heldIn(engine.macros()).stream())
                        .toList());
    }

    @Override
    public synchronized void close() {
        engine.close();
        rosin.close();
    }

    private static Synth start(int sampleRate, Function<Rosin, Synth> making) {
        if (!Program.RATES.contains(sampleRate)) {
            throw new IllegalArgumentException("the sample rate must be from " + Quantities.format(Program.RATES));
        }
        Rosin rosin = new Rosin(() -> false, Synth::warn);
        try {
            return making.apply(rosin);
        } catch (RuntimeException e) {
            rosin.close();
            throw e;
        }
    }

    /** The odd chunk comes first, since it decides when all of this call's events take effect. */
    private void render(float[][] in, float[] inLeft, float[] inRight, int frames, float[] left, float[] right) {
        for (int done = 0; done < frames; ) {
            int count = (frames - done - 1) % CHUNK + 1;
            if (in != silence) {
                System.arraycopy(inLeft, done, in[0], 0, count);
                System.arraycopy(inRight, done, in[1], 0, count);
            }
            whole[0] = left;
            whole[1] = right;
            engine.process(in, done == 0 ? whole : chunk, count);
            if (done > 0) {
                System.arraycopy(chunk[0], 0, left, done, count);
                System.arraycopy(chunk[1], 0, right, done, count);
            }
            done += count;
        }
    }

    private void keep(Adjustment setting) {
        settings.remove(setting.port());
        settings.put(setting.port(), setting);
    }

    private void apply(List<Adjustment> adjustments) {
        Wiring wiring = Wiring.of(file, rosin.catalog(), adjustments);
        if (mayLack) {
            engine.live().loadWhatWorks(wiring, Map.of());
        } else {
            engine.live().load(wiring.whole(), Map.of());
        }
    }

    private static void warn(String warning) {
        System.getLogger("dev.rosin").log(System.Logger.Level.WARNING, warning);
    }
}
