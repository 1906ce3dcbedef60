package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.app.WavRender;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sends of {@code general-midi}, its parts that a song does not use, and the template beside it. */
class GeneralMidiPatchTest {
    private static final int DRUMS = 10;

    private static Song.Builder shortNote(int channel, int controller, int value) {
        return new Song.Builder()
                .add(0, Midi.PROGRAM, 80, 0)
                .add(0, Midi.CONTROL + channel - 1, controller, value)
                .note(0, 0.1, channel == DRUMS ? 42 : 60, 100, channel);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, DRUMS})
    void theSendsAreEachChannelsOwn(int channel) {
        Rig rig = Factory.patch("general-midi");
        Program program = rig.compile();
        double[] tails = IntStream.of(0, 40, 120)
                .mapToDouble(send -> rig.play(
                                program,
                                shortNote(channel, Controller.REVERB_SEND, send)
                                        .add(0, Midi.CONTROL + 1, Controller.REVERB_SEND, 127)
                                        .build(),
                                0.7)
                        .left()
                        .between(0.5, 0.7)
                        .spectrum()
                        .band(100, 20_000))
                .toArray();
        assertThat(tails[0]).isLessThan(tails[1] - 40);
        assertThat(tails[2] - tails[1]).isCloseTo(Wave.decibels(3), within(0.1));

        Wave plain = rig.play(
                        program, shortNote(channel, Controller.CHORUS_SEND, 0).build(), 0.1)
                .left();
        Wave chorused = rig.play(
                        program, shortNote(channel, Controller.CHORUS_SEND, 127).build(), 0.1)
                .left();
        float[] added = chorused.samples();
        IntStream.range(0, added.length).forEach(i -> added[i] -= plain.get(i));
        assertThat(new Wave(added, plain.rate()).level() - plain.level()).isBetween(-9.0, 0.0);
    }

    @Test
    void aPartThatASongDoesNotUseIsNotBuiltAndTheSamplesAreTheSame() {
        Song song = new Song.Builder()
                .add(0, Midi.PROGRAM + 2, 24, 0)
                .add(0.1, Midi.PROGRAM + 1, 40, 0)
                .note(0, 0.2, 60, 100, 2)
                .note(0.15, 0.2, 67, 100, 2)
                .note(0.1, 0.1, 36, 100, DRUMS)
                .build();
        Wiring whole = Wiring.of(
                PatchFile.read(Factory.PATCHES.resolve("general-midi.rosin")),
                new Catalog(ClassPathTypes.listings()),
                List.of());
        Program needed = compile(WavRender.neededFor(song, whole, 48_000));

        assertThat(needed.blueprint().voices())
                .extracting(Voices::id)
                .containsExactlyInAnyOrder("piano/keys/notes", "bowed/notes/notes", "drums/skins/notes");
        assertThat(needed.blueprint().scopes()).doesNotContainKey("plucked/string");
        assertThat(new Rig().play(needed, song, 0.5).right().samples())
                .isEqualTo(new Rig().play(compile(whole), song, 0.5).right().samples());
        assertThat(WavRender.neededFor(new Song.Builder().build(), whole, 48_000))
                .isSameAs(whole);
    }

    private static Program compile(Wiring wiring) {
        return Program.compile(wiring, 48_000, file -> {
            throw new AssertionError("it has no samples");
        });
    }

    @Test
    void theTemplatePlaysASoundFontAndAsksForOneUntilItHasIt(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("mine.sf2"), MultisampleTest.soundFont());
        Launch unset = Launch.of(folder, "render", "templates/soundfont-song", "-o", "out.wav");
        Launch set = Launch.of(
                folder,
                "render",
                "templates/soundfont-song",
                "-o",
                "out.wav",
                "--set",
                "sampler.file=mine.sf2",
                "--json");

        assertThat(unset.status()).isOne();
        assertThat(unset.err()).contains("sampler.file");
        assertThat(set.status()).as(set.err()).isZero();
        assertThat(Double.parseDouble(set.field("peak"))).isBetween(0.05, 0.98);
    }
}
