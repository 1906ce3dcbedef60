package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.engine.Backend;
import dev.rosin.engine.CodeChoice;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.io.Installation;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JIT boxes every vector of a method that is too large for it, and the voice is then a thousand times slower. */
@Tag("slow")
class CliffGuardTest {
    private static final int MOST_CHORDS = 8;

    static Collection<Path> factoryPatches() {
        return Installation.current().factoryPatches().values();
    }

    @ParameterizedTest
    @MethodSource("factoryPatches")
    void onceWarmAFactoryPatchRunsVectorCodeThatAllocatesNothing(Path patch) {
        assumeTrue(VectorApi.widest() > 0, "this processor has no vectors");
        Program program = Rig.of(patch).compile().fixed();
        try (PatchProcessor warming = new PatchProcessor(program, Backend.AUTO, 0)) {

            assertThat(warming.awaitCodeChoices())
                    .hasSameSizeAs(program.blueprint().voices())
                    .noneMatch(CodeChoice::allocates);
            Song.Builder chord = new Song.Builder();
            IntStream.range(0, 64).forEach(note -> chord.note(0.002 * note, 0.1, 36 + note, 100, 1 + note % 10));
            Timeline chords = new Timeline(chord.build(), program.rate());
            chords.loop(true, 0);
            OfflineRenderer renderer = new OfflineRenderer(warming, chords, List.of());
            assertThat(warming.backend()).isEqualTo(Backend.VECTOR);
            // The JVM itself allocates a little on this thread, once, as it loads or compiles a class of the engine.
            assertThat(LongStream.generate(() -> Factory.allocatedFor(renderer, chords.length()))
                            .limit(MOST_CHORDS)
                            .anyMatch(bytes -> bytes == 0))
                    .as("a whole chord, from the first key down to the last up, allocates nothing")
                    .isTrue();
        }
    }
}
