package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.io.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A user folder, a pack and two compiled programs, as release 0.1.0 (commit 63ca690) made them, on today's
 * installation. The figures are those that the release gave. The programs' sources are in their jar.
 */
class ReleasedTest {
    private static final Path FROZEN = Factory.ROOT.resolve("runtime/integration/src/test/frozen");
    private static final Path ROSIN = Installation.current().folder();
    private static final double PEAK = 0.2955;

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void findHome() {
        home = folder.resolve(".home");
    }

    @Test
    void theUserFolderKeepsItsAddOnsAndItsPatchPlays() throws IOException {
        copyUserFolder();
        assertThat(Launch.of(folder, "add-ons").out())
                .containsPattern("com.acme.fold +1.0.0 +acme +active")
                .containsPattern("com.example.phaser +1.0.0 +example +disabled")
                .containsPattern("acme.folded +subpatch +acme +active");
        assertSoundsAsItDid(home.resolve("patches/mine.rosin"));
    }

    @Test
    void thePackBringsItsBundleToANewUser() {
        assertThat(Launch.of(folder, "install", FROZEN.resolve("mine.rosinpack"))
                        .status())
                .isZero();
        assertSoundsAsItDid(home.resolve("patches/mine/mine.rosin"));
    }

    @Test
    void anEmbeddingProgramRunsOnLibAndTheJvmOptions() throws IOException {
        copyUserFolder();
        assertThat(java(
                        "@" + ROSIN.resolve("bin/jvm.options"),
                        "-cp",
                        classPath(ROSIN + "/lib/*"),
                        "Embedder",
                        home.resolve("patches/mine.rosin").toString()))
                .isEqualTo("440 Hz, peak 39");
    }

    @Test
    void aProgramRunsOnTheKit() {
        assertThat(java("-cp", classPath(ROSIN + "/kit/rosin-api.jar", ROSIN + "/kit/rosin-testkit.jar"), "KitUser"))
                .isEqualTo("2 notes, -3 dB, 1");
    }

    private void assertSoundsAsItDid(Path patch) {
        Launch render = Launch.of(folder, "render", patch, "-o", "out.wav", "--seconds", 1, "--json");
        assertThat(render.err()).isEmpty();
        assertThat(Double.parseDouble(render.field("peak"))).isCloseTo(PEAK, within(0.001));
    }

    private void copyUserFolder() throws IOException {
        Path frozen = FROZEN.resolve("user-folder");
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(frozen.relativize(file)));
            }
        }
    }

    private static String classPath(String... rosin) {
        return FROZEN.resolve("programs.jar") + File.pathSeparator + String.join(File.pathSeparator, rosin);
    }

    private String java(String... arguments) {
        Launch run = Launch.java(folder, List.of(arguments));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().strip();
    }
}
