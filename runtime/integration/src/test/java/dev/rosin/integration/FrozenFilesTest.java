package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.addons.pack.Pack;
import dev.rosin.compiler.Program;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files from the first release, which every later one must open and play. Never change them. A sound may be refined, so
 * it is held to its level and brightness, not to its bytes.
 */
class FrozenFilesTest {
    private static final Path FROZEN = Path.of(System.getProperty("rosin.root"), "runtime/integration/src/test/frozen");

    @TempDir
    static Path home;

    private static Computer computer;

    @BeforeAll
    static void installTheFirstApisBundle() {
        computer = new Computer(home);
        computer.install(FROZEN.resolve("phaser-1.0.0.jar"));
    }

    @AfterAll
    static void stop() {
        computer.close();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            every-key.rosin,  -21.0, 1176
            elements.rosin,   -18.6, 3007
            shared.rosinpack, -18.1, 421
            """)
    void itSoundsAsItDid(String name, double decibels, double centroid) {
        Path file = FROZEN.resolve(name);
        if (Pack.is(file)) {
            assertThat(computer.addOns.missing(Pack.open(file))).isEmpty();
            file = Pack.open(file).unpack(home);
        }
        Wiring wiring = computer.wire(PatchFile.read(file)).whole();
        Program program = Program.compile(wiring, 48_000, new RecordingCache().reader(computer.warnings::add));
        Take take =
                new Rig().play(program, new Song.Builder().note(0, 1, 57, 100).build(), 1);
        Wave steady = take.left().from(0.3);
        assertThat(steady.level()).isCloseTo(decibels, within(1.0));
        assertThat(steady.spectrum().centroid()).isCloseTo(centroid, withinPercentage(10));
        assertThat(wiring.warnings()).isEmpty();
        assertThat(take.warnings()).isEmpty();
        assertThat(computer.warnings).isEmpty();
    }
}
