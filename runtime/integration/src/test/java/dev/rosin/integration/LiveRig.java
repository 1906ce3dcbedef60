package dev.rosin.integration;

import dev.rosin.device.AudioDevice;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A live engine in virtual time: the test is its audio device, and edits its patch as text. */
final class LiveRig implements AutoCloseable {
    static final int RATE = 48_000;

    /** A saw through a filter. {@link #edit} replaces the marks. */
    static final String LEAD = """
            {"modules": {
              "notes": {"type": "scheduler", "set": {"voices": 4, "attack": 0.002, "sustain": 1, "release": 0.01}},
              "saw": {"type": "saw-core"},
              "tone": {"type": "filter", "set": {"cutoff": 500}},
              "amp": {"type": "vca"}, /*modules*/
              "out": {"type": "output", "set": {"safety": false}}},
             "cables": [ /*cables*/
              {"from": "notes.frequency", "to": "saw.frequency"},
              {"from": "saw.out", "to": "tone.in"},
              {"from": "tone.out", "to": "amp.in"},
              {"from": "notes.envelope", "to": "amp.gain"},
              {"from": "amp.out", "to": "out.left"}]}
            """;

    final LiveEngine engine;
    final AudioDevice.Callback callback;

    LiveRig(String patch, LookAheadSettings planning) {
        engine = new LiveEngine(RATE, planning, new RecordingCache().reader(warning -> {}));
        callback = engine.newCallback();
        load(patch);
    }

    LiveRig(String patch) {
        this(patch, LookAheadSettings.USUAL);
    }

    /** The patch with a silent oscillator added to its output: another graph, and the same sound. */
    static String edit(String patch) {
        return patch.replace("/*modules*/", "\"idle\": {\"type\": \"lfo\"},")
                .replace("/*cables*/", "{\"from\": \"idle.out\", \"to\": \"out.left\", \"amount\": 0},");
    }

    static PatchFile file(String patch) {
        return PatchFile.parse(Path.of("live.rosin"), patch);
    }

    static Wiring wire(PatchFile file) {
        return Wiring.of(file, new Catalog(ClassPathTypes.listings()), List.of())
                .whole();
    }

    void load(String patch) {
        engine.load(wire(file(patch)), Map.of());
    }

    void press(int key) {
        engine.send(Midi.pack(Midi.NOTE_ON, key, 100));
    }

    Wave pull(double seconds) {
        return pull(seconds, Plan.FRAMES, () -> {});
    }

    /** The left side of the next so many seconds, in buffers of a size, with something done before each. */
    Wave pull(double seconds, int buffer, Runnable before) {
        float[] left = new float[(int) Math.round(seconds * RATE)];
        float[][] in = new float[2][buffer];
        float[][] out = new float[2][buffer];
        for (int at = 0; at < left.length; at += buffer) {
            int count = Math.min(buffer, left.length - at);
            before.run();
            callback.process(in, out, count);
            System.arraycopy(out[0], 0, left, at, count);
        }
        return new Wave(left, RATE);
    }

    void planAhead() {
        while (engine.planAhead()) {
            Thread.onSpinWait();
        }
    }

    @Override
    public void close() {
        engine.close();
    }
}
