package dev.rosin.app;

import dev.rosin.compiler.Program;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** A patch at each step from its file to its program. */
public record CompiledPatch(PatchFile file, Wiring wiring, Program program) {
    /** Its own name, or else its file's. */
    public String name() {
        return file.patch().name().isEmpty()
                ? file.path().toString()
                : file.patch().name();
    }

    /** Every file that went into it. */
    public Stream<Path> files() {
        return Stream.concat(
                wiring.files().stream(),
                program.blueprint().namedFiles().values().stream().flatMap(Set::stream));
    }
}
