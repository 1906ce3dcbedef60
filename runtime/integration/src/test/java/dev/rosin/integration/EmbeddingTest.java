package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.embed.Synth;
import dev.rosin.io.Installation;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingTest {
    @Test
    void theExampleInTheManualRunsAgainstTheInstalledJars(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("rosin.root"), "docs", "embedding.md"));
        Path source = Files.writeString(folder.resolve("OneNote.java"), page.split("```java|```")[1]);
        Launch run = Launch.java(folder, List.of("-cp", Installation.current().folder() + "/lib/*", source.toString()));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Math.abs(Float.parseFloat(run.out()))).isStrictlyBetween(0f, 1f);
    }

    @Test
    void aNoteIsInTuneAndABadValueChangesNothing() {
        float[] left = new float[22_050];
        try (Synth synth = Synth.load("lead", 44_100)) {
            assertThatThrownBy(() -> synth.set("tone.cutof", "1")).hasMessageContaining("cutoff");
            assertThat(synth.latency()).as("1.4 ms").isEqualTo(61);
            synth.send(0x90, 57, 100);
            synth.render(left, new float[left.length], left.length);
        }
        Spectrum.Partial partial = new Wave(left, 44_100).spectrum().near(220);
        assertThat(partial.decibels()).isGreaterThan(-40);
        assertThat(partial.cents(220)).isCloseTo(0, within(10.0));
    }
}
