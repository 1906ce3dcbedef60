package dev.rosin.modules.loopcrossfader;

import static dev.rosin.modules.loopcrossfader.Tones.cycle;
import static dev.rosin.modules.loopcrossfader.Tones.looped;
import static dev.rosin.modules.loopcrossfader.Tones.sine;
import static dev.rosin.modules.loopcrossfader.Tones.stating;
import static dev.rosin.modules.loopcrossfader.Tones.twiceRound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.patch.Quantities;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is taken from the options, what from the file, and what is found. */
class RecipeTest {
    private static final Recording SINE = Tones.of(1, t -> 0.5 * sine(200, t));

    @ParameterizedTest
    @CsvSource({"27.5, 8000", "110, 44100", "443.6, 22050", "1760, 96000", "3520, 44100"})
    void theRootIsFoundEvenWhenTheOctaveIsLouder(double hertz, double rate) {
        Recording tone = Tones.at(
                rate, 0.7, t -> 0.1 + 0.15 * sine(hertz, t) + 0.4 * sine(2 * hertz, t) + 0.15 * sine(3 * hertz, t));
        assertThat(Wave.cents(looped(tone).root().orElseThrow(), hertz)).isCloseTo(0, within(1.0));
    }

    @Test
    void aSoundWithNoPitchHasItsRootOnMiddleC() {
        Random random = new Random(1);
        assertThat(looped(Tones.of(0.5, t -> random.nextGaussian() / 8)).root().orElseThrow())
                .isCloseTo(Wave.hertz(60), within(0.001));
    }

    @Test
    void theLoopIsFoundBetweenTheAttackAndTheRelease() {
        Recording note = Tones.of(
                2.5, t -> 0.5 * sine(200, t) * Math.max(0, Math.min(Math.min(1, (t - 0.3) / 0.2), (2 - t) / 0.2)));
        Recording looped = looped(note);
        Wave loop = cycle(looped);
        assertThat(loop.size() / Tones.RATE).isBetween(0.55, 0.75);
        assertThat(loop.level()).isCloseTo(-9.03, within(0.3));
        assertThat(Tones.swing(loop)).isLessThan(0.3);
    }

    @Test
    void oneEndIsFoundWhenOnlyTheOtherIsSet() {
        Recording.Loop late = looped(SINE, "start=0.5").loop().orElseThrow();
        assertThat(2 * late.first() - late.last() - 1).isEqualTo(16_000);
        assertThat(looped(SINE, "end=0.5").loop().orElseThrow().last()).isBetween(14_000, 16_000);
    }

    @Test
    void theFilesOwnRootAndLoopAreTaken() {
        Recording looped = looped(stating(SINE, 202, 8000, 15_999));
        assertThat(looped.root()).hasValue(202);
        assertThat(looped.loop()).contains(new Recording.Loop(8000, 15_999));
        assertThat(cycle(looped).samples()).isEqualTo(Arrays.copyOfRange(SINE.channel(0), 8000, 16_000));
    }

    @ParameterizedTest
    @CsvSource({"2048, 55", "2048, 440", "2048, 3520", "4096, 440"})
    void aLongSingleCycleIsInTune(int frames, double hertz) {
        Recording cycle = Tones.at(44_100, frames / 44_100.0, t -> 0.5 * sine(44_100.0 / frames, t));

        Spectrum heard = Tones.play(cycle, 1, "frequency=" + hertz).spectrum();

        assertThat(heard.near(hertz).cents(hertz)).isCloseTo(0, within(0.1));
        assertThat(heard.near(hertz).decibels()).isCloseTo(-6, within(0.5));
    }

    @Test
    void aLoopLateInALongRecordingSoundsWhatIsThere() {
        Recording tenMinutes = Tones.at(16_000, 600, t -> t < 299 || t > 303 ? 0 : 0.5 * sine(200, t));

        Wave heard = Tones.play(tenMinutes, 3, "start=300", "end=301", "root=200", "frequency=200");

        assertThat(heard.level()).isCloseTo(-9, within(0.5));
    }

    @Test
    void aFilesLoopThatClicksIsMended() {
        assertThat(twiceRound(looped(stating(SINE, 200, 8000, 16_039)), 0).click(200))
                .isLessThan(-70);
    }

    @Test
    void aFilesRootCountsInAnyOctaveButNotOnAnotherNoteAndTheOptionWins() {
        assertThat(looped(stating(SINE, 100, 8000, 15_999)).root()).hasValue(100);
        assertThat(looped(stating(SINE, 349, 8000, 15_999)).root().orElseThrow())
                .isCloseTo(200, within(0.1));
        assertThat(looped(stating(SINE, 200, 8000, 15_999), "root=349").root()).hasValue(349);
    }

    @Test
    void aSingleCycleIsItsOwnLoop() {
        Recording looped = looped(Tones.of(0.01, t -> 200 * t - 1));
        assertThat(looped.loop()).contains(new Recording.Loop(0, 319));
        assertThat(looped.root().orElseThrow()).isCloseTo(100, within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "end=3 | end | 3.000 s is past the end of the recording, which lasts 1.000 s",
                "start=1 | start | past the end",
                "end=0 | end | must end at least 32 frames after its start",
                "sequence=0.5-0.2 | sequence | from 0.500 s to 0.200 s",
                "sequence=0.1-0.2 twice | sequence | '0.1-0.2 twice' is not a loop such as",
                "sequence=0.1-0.2 x0 | sequence | is not a loop such as",
                "sequence=0.1-0.2 hold, 0.3-0.4 | sequence | only the last loop can hold",
                "sequence=0-1 x999999, 0-1 | sequence | the limit at this file's rate is 125.000 s"
            })
    void aSettingThatCannotBeUsedIsRefused(String setting, String port, String words) {
        assertThatThrownBy(() -> looped(SINE, setting))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        SettingException.class, e -> assertThat(e.port()).isEqualTo(port));
    }

    @Test
    void silenceACrumbAndTooManyLoopsAreRefused() {
        assertThatThrownBy(() -> looped(Tones.of(1, t -> 0))).hasMessageContaining("silent");
        assertThatThrownBy(() -> looped(Tones.of(0.0001, t -> 1))).hasMessageContaining("3 frames, too few");
        assertThatThrownBy(() -> looped(SINE, "sequence=" + "0-1,".repeat(65))).hasMessageContaining("limit is 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2-0.6 x4", "200-600 ms \u00D7 4", " .2 s to 0.6S*4;", "200ms\u20130.6 X4 Mirror"})
    void aStepIsReadAsPeopleTypeIt(String typed) {
        assertThat(Step.parseAll(typed, Method.MIRROR)).containsExactly(new Step(0.2, 0.6, 4, Method.MIRROR));
    }

    @Test
    void anyScrapOfSoundGivesAFiniteLoopOrARefusal() {
        Random random = new Random(2);
        int made = 0;
        for (int i = 0; i < 60; i++) {
            double seconds = 0.002 * Math.pow(300, random.nextDouble());
            double hertz = 10 * Math.pow(400, random.nextDouble());
            double from = seconds * random.nextDouble() * random.nextInt(2);
            double decay = random.nextInt(3) * random.nextGaussian() * 10 / seconds;
            Recording scrap =
                    Tones.at(8000, seconds, t -> t < from ? 0 : Math.min(1, Math.exp(decay * t)) * sine(hertz, t));
            String span = Quantities.plain(from / 2) + "-" + Quantities.plain(seconds);
            String[] settings = {
                "", "start=" + from, "end=" + seconds / 2, "sequence=" + span + " x2, " + span + " meet"
            };
            try {
                Recording looped = looped(scrap, "method=" + Method.values()[i % 3], settings[i % 4]);
                assertThat(looped.peak()).isBetween(0f, 100f);
                assertThat(looped.root().orElseThrow()).isBetween(8.0, 8000.0);
                made++;
            } catch (SettingException refusal) {
                assertThat(refusal).hasMessageMatching(".*(frames|silent|past the end).*");
            }
        }
        assertThat(made).isGreaterThan(40);
    }
}
