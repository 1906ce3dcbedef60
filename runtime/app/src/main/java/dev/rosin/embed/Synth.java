package dev.rosin.embed;

import dev.rosin.app.Rosin;
import dev.rosin.compiler.Program;
import dev.rosin.device.AudioDevice;
import dev.rosin.live.LiveEngine;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Quantities;
import dev.rosin.song.Midi;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A patch that plays when it is asked for sound. Any thread may call {@link #send} and {@link #set}. One thread at a
 * time calls {@link #render}, which neither allocates nor blocks.
 *
 * <p>Whatever is wrong with a patch or a value is a {@link RuntimeException} whose message is fit to show to a user.
 */
public final class Synth implements AutoCloseable {
    private static final int CHUNK = 4096;

    private final Rosin rosin;
    private final PatchFile file;
    private final LiveEngine engine;
    private final AudioDevice.Callback callback;
    private final Map<Jack, Adjustment> settings = new LinkedHashMap<>();
    private final float[][] silence = new float[2][CHUNK];
    private final float[][] chunk = new float[2][CHUNK];

    private Synth(Rosin rosin, Path patch, int sampleRate) {
        this.rosin = rosin;
        file = rosin.read(patch);
        engine = rosin.newEngine(sampleRate);
        callback = engine.newCallback();
        apply(List.of());
    }

    /**
     * Compiles a patch.
     *
     * @param patch the path of a {@code .rosin} or {@code .rosinpack} file, or the name of a factory patch
     * @param sampleRate from 8,000 to 384,000 Hz
     */
    public static Synth load(String patch, int sampleRate) {
        if (!Program.RATES.contains(sampleRate)) {
            throw new IllegalArgumentException("the sample rate must be from " + Quantities.format(Program.RATES));
        }
        Rosin rosin = new Rosin(() -> false, Synth::warn);
        try {
            return new Synth(rosin, Path.of(patch), sampleRate);
        } catch (RuntimeException e) {
            rosin.close();
            throw e;
        }
    }

    /** Takes a MIDI message. It acts within 64 frames of the sound that is rendered next. */
    public void send(int status, int data1, int data2) {
        if ((status & 0xFF) >= Midi.NOTE_OFF) {
            engine.send(Midi.pack(status, data1, data2));
        }
    }

    /** Changes a macro or a setting with no click, as in {@code set("tone.cutoff", "1.2 kHz")}. An option is slow. */
    public synchronized void set(String port, String value) {
        Adjustment change = Adjustment.parse(port + "=" + value);
        apply(Stream.concat(settings.values().stream(), Stream.of(change)).toList());
        settings.remove(change.port());
        settings.put(change.port(), change);
    }

    /** Fills the start of two arrays with the next so many frames. */
    public void render(float[] left, float[] right, int frames) {
        for (int done = 0; done < frames; done += CHUNK) {
            int count = Math.min(CHUNK, frames - done);
            callback.process(silence, chunk, count);
            System.arraycopy(chunk[0], 0, left, done, count);
            System.arraycopy(chunk[1], 0, right, done, count);
        }
    }

    /**
     * By how many frames the sound is late, which is the look-ahead of the output's limiter. It may change at a {@link
     * #set}.
     */
    public synchronized int latency() {
        return engine.latency();
    }

    @Override
    public synchronized void close() {
        engine.close();
        rosin.close();
    }

    private void apply(List<Adjustment> adjustments) {
        engine.load(Wiring.of(file, rosin.catalog(), adjustments).whole(), Map.of());
    }

    private static void warn(String warning) {
        System.getLogger("dev.rosin").log(System.Logger.Level.WARNING, warning);
    }
}
