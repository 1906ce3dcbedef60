package dev.rosin.benchmarks;

import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.host.Host;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The benchmarks' patches, joined to the installed bundles. */
final class Patches {
    static final Path FOLDER = Path.of(System.getProperty("rosin.root"), "runtime", "benchmarks");
    static final Path SWEPT_SAW = FOLDER.resolve("patches/swept-saw.rosin");
    static final Path MORPHING_TABLE = FOLDER.resolve("patches/morphing-table.rosin");
    static final Path BOWED_STRING = FOLDER.resolve("patches/bowed-string.rosin");

    private static final Host HOST = new Host(Installation.current().services(), Patches::refuse);

    static {
        HOST.installOwn(Installation.current().modules());
    }

    private Patches() {}

    /** Its scheduler must be called notes. */
    static Wiring wire(PatchFile file, int voices) {
        return Wiring.of(file, HOST.catalog(), List.of(Adjustment.parse("notes.voices=" + voices)))
                .whole();
    }

    static Program compile(PatchFile file, int voices) {
        return Program.compile(wire(file, voices), Chords.RATE, recordings()).fixed();
    }

    static Function<Path, Recording> recordings() {
        return new RecordingCache().reader(Patches::refuse);
    }

    /** A clean saw through so many filters in a row, perhaps with the last fed back into the first. */
    static String filters(int count, boolean loop) {
        StringBuilder modules = new StringBuilder();
        StringBuilder cables = new StringBuilder();
        for (int i = 1; i <= count; i++) {
            modules.append("\"f" + i + "\": {\"type\": \"filter\", \"set\": {\"cutoff\": " + (9000 + i) + "}},");
            cables.append("{\"from\": \"f" + (i - 1) + ".out\", \"to\": \"f" + i + ".in\"},");
        }
        if (loop) {
            cables.append("{\"from\": \"f" + count + ".out\", \"to\": \"f1.in\", \"amount\": 0.3},");
        }
        return """
                {"modules": {%s
                  "notes": {"type": "scheduler", "set": {"release": 0.2}}, "core": {"type": "saw-core"},
                  "f0": {"type": "window"}, "vca": {"type": "vca"},
                  "output": {"type": "output", "set": {"safety": false}}},
                 "cables": [%s
                  {"from": "notes.frequency", "to": "core.frequency"}, {"from": "core.out", "to": "f0.saw"},
                  {"from": "f%s.out", "to": "vca.in"}, {"from": "notes.envelope", "to": "vca.gain"},
                  {"from": "vca.out", "to": "output.left", "amount": 0.1}]}
                """.formatted(modules, cables, String.valueOf(count));
    }

    static PatchFile parse(String text) {
        return PatchFile.parse(Path.of("benchmark.rosin"), text);
    }

    private static void refuse(String warning) {
        throw new Failure(warning);
    }
}
