package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clarinet, the flute and the trumpet, which are pipes that sound by themselves. */
class WindsTest {
    @ParameterizedTest
    @CsvSource({"flute, 60", "flute, 79", "flute, 96", "trumpet, 52", "trumpet, 67", "trumpet, 84", "reed, 58"})
    void aNoteSpeaksInTuneAndIsBrighterWhenBlownHarder(String instrument, int key) {
        Song.Builder song = new Song.Builder().note(0, 0.6, key, 30).note(1, 0.6, key, 120);
        Wave wave = Factory.dry(instrument, song, 1.6).left();
        Wave soft = wave.between(0.25, 0.6);
        Wave loud = wave.from(1.25);

        for (Wave note : List.of(soft, loud)) {
            assertThat(note.spectrum().near(Wave.hertz(key)).cents(Wave.hertz(key)))
                    .isCloseTo(0, within(6.0));
            assertThat(Factory.harmonics(note, key, 1)[0]).isGreaterThan(note.level() - 22);
        }
        assertThat(wave.between(1.15, 1.2).level()).isCloseTo(loud.level(), within(4.0));
        assertThat(loud.level()).isGreaterThan(soft.level() + 5);
        assertThat(Factory.treble(loud, key)).isGreaterThan(Factory.treble(soft, key) + 2);
    }

    @Test
    void theClarinetLacksItsSecondHarmonicButNotTheHigherEvenOnes() {
        double[] levels = Factory.harmonics(
                Factory.dry("reed", Factory.held(58, 120), 0.6).left().from(0.2), 58, 10);

        assertThat(levels[1]).isLessThan(levels[2] - 15);
        assertThat(levels[5] + levels[7] + levels[9]).isGreaterThan(levels[4] + levels[6] + levels[8] - 3 * 12);
    }

    /** The figures are measured in a recording of each, on A4. */
    @ParameterizedTest
    @CsvSource({
        "trumpet, 57, -10.6 -6.6 -3.6 -7.4 -14 -16.4 -20.2 -24.1 -30.2 -32.7",
        "flute, 74, -3.8 -3.1 -13.8 -15.8 -16.9 -26.3 -38.9 -30.3 -42.7 -48.7"
    })
    void theModelAndGeneralMidisHaveTheHarmonicsOfARecording(String instrument, int program, String recorded) {
        double[] theirs =
                Stream.of(recorded.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Song.Builder song =
                new Song.Builder().add(0, Midi.PROGRAM, program - 1, 0).note(0, 2, 69, 100);

        for (String patch : List.of(instrument, "general-midi")) {
            double[] ours =
                    Factory.harmonics(Factory.dry(patch, song, 1.4).left().from(0.4), 69, 10);
            assertThat(Factory.distance(ours, theirs)).as(patch).isLessThan(6);
        }
    }
}
