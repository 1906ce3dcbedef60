package dev.rosin.editor;

import dev.rosin.compiler.Program;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What the tests edit. */
public final class Patches {
    public static final Catalog TYPES = new Catalog(ClassPathTypes.listings());
    public static final Path FACTORY = Path.of(System.getProperty("rosin.root"), "patches");
    public static final Path SHEET = Path.of("/songs/voice.rosin").toAbsolutePath();

    /** In canonical form. */
    public static final String VOICE = """
            {
              "format": 1,
              "name": "Voice",
              "modules": {
                "notes": {"type": "scheduler", "at": [40, 40], "set": {"release": 0.01}},
                "saw": {"type": "saw-core", "at": [320, 40]},
                "tone": {"type": "filter", "at": [600, 40], "set": {"cutoff": 2000}},
                "amp": {"type": "vca", "at": [600, 300]},
                "out": {"type": "output", "at": [880, 300]}
              },
              "cables": [
                {"from": "notes.frequency", "to": "saw.frequency"},
                {"from": "saw.out", "to": "tone.in"},
                {"from": "tone.out", "to": "amp.in"},
                {"from": "notes.envelope", "to": "amp.gain"},
                {"from": "amp.out", "to": "out.left", "amount": 0.25}
              ]
            }
            """;

    private Patches() {}

    public static Patch parse(String text) {
        return PatchFile.parse(SHEET, text).patch();
    }

    public static Document document(String text) {
        Project read = Project.of(SHEET, parse(text));
        return new Document(TYPES, read.with(SHEET, Placing.tidy(read.patch(SHEET), new Faces(TYPES, read, SHEET))));
    }

    public static List<String> cables(Patch patch) {
        return patch.cables().stream()
                .map(cable -> cable.from() + " " + cable.to())
                .toList();
    }

    public static Program compile(Wiring wiring) {
        return Program.compile(wiring, 48_000, new RecordingCache().reader(warning -> {}));
    }

    /** The left of the first blocks of a note. */
    public static float[] sound(PatchFile file) {
        int blocks = 30;
        try (PatchProcessor machine =
                new PatchProcessor(compile(Wiring.of(file, TYPES, List.of()).whole()), Backend.INTERPRETER, 0)) {
            OfflineRenderer performance = new OfflineRenderer(
                    machine, new Song.Builder().note(0, 1, 60, 100).build(), List.of());
            float[] samples = new float[blocks * Plan.FRAMES];
            for (int block = 0; block < blocks; block++) {
                System.arraycopy(performance.next()[0], 0, samples, block * Plan.FRAMES, Plan.FRAMES);
            }
            return samples;
        }
    }

    /** Writes a second of 300 Hz to a WAV file, and returns that. */
    static Path writeTone(Path file) {
        float[] tone = new float[48_000];
        IntStream.range(0, tone.length)
                .forEach(i -> tone[i] = (float) (0.5 * Math.sin(2 * Math.PI * 300 * i / tone.length)));
        try (WavWriter wav = new WavWriter(file, tone.length, 1, 16)) {
            wav.write(new float[][] {tone}, tone.length);
            wav.finish();
        }
        return file;
    }
}
