package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.io.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A command that fails or is killed while it writes leaves the old file whole. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell launcher")
class FaultsTest {
    private static final Path CHOIR = Installation.current().folder().resolve("patches/samples/choir.flac");

    /** These commands end before the JIT's best tier would pay. */
    private static final Map<String, String> BRIEF = Map.of("ROSIN_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");

    @TempDir
    Path folder;

    @TempDir
    Path out;

    @Test
    void aFullDiskIsNamedAndLeavesNoDraft() throws IOException {
        Path old = Files.writeString(out.resolve("a.wav"), "old");

        // A limit on the size of files fails a write as a full disk does, and needs no privilege.
        List<String> limited = List.of("sh", "-c", "ulimit -f 64; exec \"$0\" \"$@\"");
        Launch failed = Launch.finish(Launch.through(limited, folder, BRIEF, "render", "lead", "-o", old), folder);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("a.wav: cannot write it");
        assertThat(old).hasContent("old");
        assertThat(out.toFile().list()).containsExactly("a.wav");
    }

    @Test
    void aKilledRenderLeavesTheOldFileAndALaterCommandClearsItsDraft() throws IOException {
        Path old = Files.writeString(out.resolve("a.wav"), "old");
        Process render = Launch.start(folder, BRIEF, "render", "lead", "-o", old, "--seconds", 10_000);
        try {
            Await.until("it has written something", () -> drafts().anyMatch(draft -> draft.length() > 0));
        } finally {
            render.destroyForcibly();
        }
        Launch.finish(render, folder);
        assertThat(old).hasContent("old");

        assertThat(drafts().map(draft -> draft.setLastModified(0))).containsExactly(true);
        assertThat(Launch.finish(
                                Launch.start(folder, BRIEF, "loop", CHOIR, "-o", old, "--set", "Method=mirror"), folder)
                        .out())
                .contains("root 261.");
        assertThat(out.toFile().list()).containsExactly("a.wav");
        Recording looped = AudioFile.read(old, warning -> {});
        assertThat(looped.root().orElseThrow()).isCloseTo(261.63, within(0.6));
        assertThat(looped.loop().orElseThrow().last()).isBetween(looped.frames() - 20, looped.frames() - 1);
    }

    @Test
    void loopingASampleOntoItselfIsRefused() throws IOException {
        Path sample = Files.copy(CHOIR, folder.resolve("a.flac"));
        Path link = Files.createSymbolicLink(folder.resolve("link.wav"), sample);
        assertThat(Launch.of(folder, "loop", sample, "-o", link).err()).contains("also an input");
        assertThat(sample).hasSameBinaryContentAs(CHOIR);
    }

    private Stream<File> drafts() {
        return Stream.of(out.toFile().listFiles()).filter(file -> file.getName().endsWith(".part"));
    }
}
