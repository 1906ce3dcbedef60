package dev.rosin.modules.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import org.junit.jupiter.api.Test;

class VoiceMixTest {
    private static Rig gates() {
        return new Rig()
                .add("notes", "scheduler")
                .add("mix", "voice-mix")
                .cable("notes.gate", "mix.in")
                .listen("mix.left", "mix.right");
    }

    private static double volume(int value) {
        return Math.pow(value / 127.0, 2);
    }

    @Test
    void itSumsTheVoicesAndAddsASingleSignalOnce() {
        Song chord = new Song.Builder()
                .note(0.1, 1, 60, 100)
                .note(0.1, 1, 64, 100)
                .note(0.1, 1, 67, 100)
                .build();
        Take take = gates().source("single", 1, t -> 0.125)
                .cable("single.out", "mix.in")
                .play(chord, 0.3);
        assertThat(take.left().at(0.05)).isEqualTo(0.125f);
        double voices = Math.hypot(take.left().at(0.2) - 0.125, take.right().at(0.2) - 0.125);
        assertThat(voices).isCloseTo(3 * volume(100), within(1e-4));
    }

    @Test
    void eachVoiceHasItsOwnChannelsVolumeExpressionAndPan() {
        Song duet = new Song.Builder()
                .control(0, 10, 0)
                .control(0, 7, 64)
                .control(0.2, 11, 32)
                .add(0, Midi.CONTROL + 1, 10, 127)
                .note(0.01, 1, 60, 100, 1)
                .note(0.01, 1, 60, 100, 2)
                .build();
        Take take = gates().play(duet, 0.3);
        assertThat((double) take.left().at(0.15)).isCloseTo(volume(64), within(1e-4));
        assertThat((double) take.left().at(0.25)).isCloseTo(volume(64) * volume(32), within(1e-4));
        assertThat((double) take.right().at(0.25)).isCloseTo(volume(100), within(1e-4));
    }

    @Test
    void outIsTheMeanOfTheSidesWhereverAVoiceIsPanned() {
        Song song = new Song.Builder().control(0, 10, 20).note(0, 1, 60, 100).build();
        Take sides = gates().play(song, 0.01);
        Rig mean = new Rig()
                .add("notes", "scheduler")
                .add("mix", "voice-mix")
                .cable("notes.gate", "mix.in")
                .listen("mix.out");

        assertThat(mean.play(song, 0.01).left().get(0))
                .isCloseTo((sides.left().get(0) + sides.right().get(0)) / 2, within(1e-6f));
    }
}
