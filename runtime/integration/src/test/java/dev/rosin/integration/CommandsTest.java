package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.io.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built distribution, started as a user would start it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell launcher")
class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void withNoCommandAndNoDisplayItRendersTheDemoAndPrintsNoNoise() {
        Launch demo = Launch.of(folder);
        assertThat(demo.status()).isZero();
        assertThat(demo.out()).contains("rosin-demo.wav");
        assertThat(demo.err()).isEmpty();
        assertThat(folder.resolve("rosin-demo.wav").toFile().length()).isGreaterThan(4_000_000);
    }

    @Test
    void renderReportsAsJsonAndTheVectorEngineGivesTheInterpretersBytes() throws IOException {
        Launch vector = Launch.of(
                folder,
                "render",
                "LEAD",
                "-o",
                "a b.wav",
                "--seconds",
                "0,5",
                "--engine",
                "vector",
                "--lanes",
                4,
                "--rate",
                "44.1k",
                "--json");
        Launch.of(
                folder,
                "render",
                "lead",
                "-o",
                "oracle.wav",
                "--seconds",
                0.5,
                "--engine",
                "interpreter",
                "--rate",
                44_100);
        assertThat(vector.err()).isEmpty();
        assertThat(Stream.of("notes", "seconds", "engine", "lanes").map(vector::field))
                .containsExactly("2", "0.5", "vector", "4");
        assertThat(Files.mismatch(folder.resolve("a b.wav"), folder.resolve("oracle.wav")))
                .isEqualTo(-1);
    }

    @Test
    void aBadPatchIsNamedWithStatusOneAndTheOldOutputStaysWhole() throws IOException {
        Files.writeString(
                folder.resolve("bad.rosin"),
                "{\"modules\": {\n\"saw\": {\"type\": \"saw-core\", \"set\": {\"frequncy\": 1}}}}");
        Path old = Files.writeString(folder.resolve("out.wav"), "old");
        Launch failed = Launch.of(folder, "render", "bad.rosin", "-o", "out.wav");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .isEqualTo("rosin: bad.rosin:2: module 'saw' (saw-core) has no port 'frequncy'."
                        + " Did you mean 'frequency'?\n");
        assertThat(old).hasContent("old");

        Launch checked = Launch.of(folder, "check", "bad", "lead");
        assertThat(checked.status()).isEqualTo(1);
        assertThat(checked.out()).startsWith("lead: ok");
    }

    @Test
    void anOutputThatIsAnInputIsRefused() throws IOException {
        Path song = Files.copy(Installation.current().demoSong(), folder.resolve("song.mid"));
        assertThat(Launch.of(folder, "render", "lead", song, "-o", "./song.mid").err())
                .contains("also an input");
        assertThat(song).hasSameBinaryContentAs(Installation.current().demoSong());
    }

    @ParameterizedTest
    @CsvSource({
        "ROSIN_JAVA_OPTIONS, -Duser.language=ar -Duser.country=EG",
        "ROSIN_JAVA_OPTIONS, -Duser.language=tr -Duser.country=TR",
        "LC_ALL, xx_XX.UTF-8"
    })
    void anyLocaleRendersToAnAccentedName(String variable, String value) {
        // The shell makes the name, since this JVM's own locale may lack the letter.
        List<String> shell = List.of(
                "sh",
                "-c",
                "name=$(printf 'm\\303\\272sica.wav') && \"$@\" -o \"$name\" && test -s \"$name\" && rm \"$name\"",
                "-");

        Launch render = Launch.finish(
                Launch.through(shell, folder, Map.of(variable, value), "render", "lead", "--seconds", 0.1, "--json"),
                folder);

        assertThat(render.status()).as(render.err()).isZero();
        assertThat(render.field("seconds")).isEqualTo("0.1");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itPlaysWhereTheBestCollectorCannotStart() {
        List<String> shell = List.of("sh", "-c", "ulimit -v 8000000 && \"$@\"", "-");

        Launch play = Launch.finish(
                Launch.through(
                        shell,
                        folder,
                        Map.of("MALLOC_ARENA_MAX", "2"),
                        "--debug",
                        "--safe",
                        "play",
                        "lead",
                        "--audio",
                        "null",
                        "--seconds",
                        0.1),
                folder);

        assertThat(play.status()).as(play.toString()).isZero();
    }

    @Test
    void devicesAreListedWhereNoNativeCodeCanBeUnpacked() {
        Launch devices = Launch.finish(
                Launch.start(folder, Map.of("ROSIN_JAVA_OPTIONS", "-Djna.nounpack=true"), "devices"), folder);

        assertThat(devices.status()).as(devices.err()).isZero();
        assertThat(devices.out()).contains("JACK");
    }

    @Test
    void anEmptySamplerFailsARenderAndIsSilentAloneLive() throws IOException {
        Files.writeString(folder.resolve("a.rosin"), """
                {"modules": {"idle": {"type": "loop-crossfader"}, "saw": {"type": "saw-core"},
                  "out": {"type": "output"}},
                 "cables": [{"from": "saw.out", "to": "out.left"}]}""");

        Launch play = Launch.of(folder, "play", "a.rosin", "--audio", "null", "--seconds", 0.2, "--json");

        assertThat(play.err()).contains("idle", "that module is silent");
        assertThat(Double.parseDouble(play.field("peak"))).isGreaterThan(0.1);
        for (Launch refused :
                List.of(Launch.of(folder, "check", "a.rosin"), Launch.of(folder, "render", "a.rosin", "-o", "a.wav"))) {
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("idle");
        }
    }

    @Test
    void wrongUsageHasStatusTwoAndHelpHasExamples() {
        Launch wrong = Launch.of(folder, "render", "lead", "-o", "a.wav", "--bits", 12);
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("16, 24, 32", "rosin render --help");
        assertThat(Launch.of(folder, "render", "--help").out()).contains("Examples:", "rosin render lead song.mid");
        assertThat(Launch.of(folder, "--version").out()).matches("Rosin \\d+\\.\\d+\\.\\d+ on Java .*\n");
    }

    @Test
    void explainShowsScopesCostsAndInsertedDelays() throws IOException {
        Files.writeString(folder.resolve("loop.rosin"), """
                {"modules": {"notes": {"type": "scheduler"}, "loop": {"type": "vca"}, "out": {"type": "output"}},
                 "cables": [{"from": "notes.gate", "to": "loop.in"}, {"from": "loop.out", "to": "loop.in"},
                            {"from": "loop.out", "to": "out.left"}]}""");
        assertThat(Launch.of(folder, "explain", "--quick", "loop.rosin").out())
                .containsPattern("(?s)In each voice of 'notes'.*loop +vca +[1-9].*Once:.*out +output")
                .contains("1 sample on the cable from loop.out to loop.in");
    }

    @Test
    void anOldJavaGetsOneSentence() throws IOException {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\necho 'java version \"1.8.0_392\"' >&2\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Launch old = Launch.finish(
                Launch.start(folder, Map.of("JAVA_HOME", folder.resolve("old").toString())), folder);
        assertThat(old.status()).isEqualTo(1);
        assertThat(old.err()).hasLineCount(1).contains("version 8", "17 to 25");
    }
}
