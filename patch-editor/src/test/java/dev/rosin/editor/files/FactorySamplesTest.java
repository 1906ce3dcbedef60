package dev.rosin.editor.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.Patches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactorySamplesTest {
    private static final Path SAMPLES = Patches.FACTORY.resolve("samples");

    @TempDir
    Path folder;

    private List<String> places() {
        Map<Path, Path> moves = new HashMap<>();
        FactorySamples.place(
                List.of(SAMPLES.resolve("glass.flac"), SAMPLES.resolve("glass-and-voices.sfz")),
                folder,
                new Places(Patches.FACTORY, folder),
                moves);
        return moves.values().stream()
                .map(place -> folder.relativize(place).toString().replace('\\', '/'))
                .sorted()
                .toList();
    }

    @Test
    void anInstrumentTakesItsSamplesAlongAndOverwritesNoneOfTheUsers() throws IOException {
        assertThat(places()).containsExactly("choir.flac", "glass-and-voices.sfz", "glass.flac");
        Files.writeString(folder.resolve("choir.flac"), "mine");
        assertThat(places()).containsExactly("2/choir.flac", "2/glass-and-voices.sfz", "2/glass.flac");
    }

    @Test
    void anInstrumentOutOfAPluginsStateKeepsItsFolders() throws IOException {
        Path own = Files.createDirectories(folder.resolve("states/state/files/harp-sfz/samples"))
                .getParent();
        Path instrument = Files.writeString(own.resolve("harp.sfz"), "<control> default_path=samples/");
        Path sample = Files.writeString(own.resolve("samples/c 4.wav"), "");
        Map<Path, Path> moves = new HashMap<>();

        FactorySamples.place(
                List.of(instrument),
                folder,
                new Places(Patches.FACTORY, folder, Optional.of(folder.resolve("states"))),
                moves);

        assertThat(moves)
                .isEqualTo(Map.of(
                        instrument,
                        folder.resolve("harp-sfz/harp.sfz"),
                        sample,
                        folder.resolve("harp-sfz/samples/c 4.wav")));
    }
}
