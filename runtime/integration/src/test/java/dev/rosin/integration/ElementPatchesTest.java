package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each of the patches that show off an element is for. */
class ElementPatchesTest {
    private static Wave dry(String name, String effect, Song.Builder song, double seconds) {
        return Factory.patch(name).bypass(effect).play(song.build(), seconds).left();
    }

    @ParameterizedTest
    @CsvSource({"50, 30", "62, 127", "77, 80", "89, 110"})
    void theReedIsInTuneAndHasOddHarmonics(int key, int velocity) {
        double hertz = Wave.hertz(key);
        Spectrum spectrum =
                dry("reed", "hall", Factory.held(key, velocity), 0.5).from(0.15).spectrum();
        double fundamental = spectrum.near(hertz).decibels();
        assertThat(spectrum.near(hertz).cents(hertz)).isCloseTo(0, within(5.0));
        assertThat(spectrum.near(3 * hertz).decibels() - fundamental).isBetween(-16.0, -5.0);
        assertThat(spectrum.near(2 * hertz).decibels() - fundamental).isLessThan(-25);
    }

    @Test
    void theSteelStringIsStiffAndThePalmMutesIt() {
        Wave wave = dry("steel-string", "hall", Factory.held(45, 110).control(0.6, Factory.MOD_WHEEL, 127), 1.1);
        Spectrum spectrum = wave.between(0.05, 0.6).spectrum();
        assertThat(spectrum.near(110).cents(110)).isCloseTo(0, within(1.0));
        assertThat(spectrum.near(880).cents(880)).isCloseTo(Wave.cents(Math.sqrt(1.0128 / 1.0002), 1), within(1.5));
        assertThat(wave.between(0.5, 0.6).level())
                .isGreaterThan(wave.between(0.1, 0.2).level() - 10);
        assertThat(wave.from(1).level()).isLessThan(wave.between(0.5, 0.6).level() - 25);
    }

    @Test
    void theSyncSweepFallsWhileItsPitchStays() {
        Wave wave = dry("sync-sweep", "echo", Factory.held(57, 127), 3);
        Spectrum settled = wave.from(2.6).spectrum();
        assertThat(wave.between(0.02, 0.08).spectrum().near(1000, 3000).hertz()).isGreaterThan(1200);
        assertThat(settled.near(1000, 3000).hertz()).isLessThan(500);
        assertThat(settled.near(220).cents(220)).isCloseTo(0, within(1.0));
    }

    @Test
    void theSyncedOperatorKeepsItsVowelAcrossKeysAndTheWheelMovesIt() {
        double low = vowel(Factory.held(36, 80));
        assertThat(Wave.cents(vowel(Factory.held(48, 80)), low)).isCloseTo(0, within(400.0));
        assertThat(Wave.cents(vowel(Factory.held(36, 80).control(0, Factory.MOD_WHEEL, 127)), low))
                .isCloseTo(1500, within(200.0));
    }

    private static double vowel(Song.Builder song) {
        return dry("sync-fm", "hall", song, 0.8)
                .from(0.63)
                .spectrum()
                .near(1000, 2400)
                .hertz();
    }

    @Test
    void theFmPianoBarksWhenStruckHardAndItsTineDiesFirst() {
        Wave hard = dry("fm-piano", "hall", Factory.held(57, 127), 1.2);
        Spectrum struck = hard.between(0, 0.15).spectrum();
        Spectrum late = hard.from(1.05).spectrum();
        assertThat(struck.centroid())
                .isGreaterThan(2
                        * dry("fm-piano", "hall", Factory.held(57, 30), 0.15)
                                .spectrum()
                                .centroid());
        assertThat(late.band(3000, 3500)).isLessThan(struck.band(3000, 3500) - 40);
        assertThat(late.band(100, 1000)).isGreaterThan(struck.band(100, 1000) - 10);
    }

    @ParameterizedTest
    @CsvSource({"sync-fm, hall, mouth.depth, 0", "sync-sweep, echo, sweep.sustain, 1"})
    void syncHardlyAliasesWithEverythingTurnedUp(String patch, String effect, String steadier, double value) {
        Song song = Factory.held(81, 127)
                .control(0, Factory.MOD_WHEEL, 127)
                .add(0, Midi.CHANNEL_PRESSURE, 127, 0)
                .build();
        Wave wave = Factory.patch(patch)
                .bypass(effect)
                .set(steadier, value)
                .play(song, 0.6)
                .left();

        assertThat(wave.from(0.2).spectrum().alias(880)).isLessThan(-58);
    }

    @Test
    void theSideTapsLeaveTheOctaveUntilTheWheelLiftsTheFinger() {
        double[] touched = Factory.harmonics(
                dry("harmonics", "hall", Factory.held(52, 100), 0.8).from(0.3), 52, 2);
        double[] open = Factory.harmonics(
                dry("harmonics", "hall", Factory.held(52, 100).control(0, Factory.MOD_WHEEL, 127), 0.8)
                        .from(0.3),
                52,
                2);

        assertThat(touched[0]).isLessThan(touched[1] - 40);
        assertThat(open[0]).isGreaterThan(open[1] - 10);
    }

    @ParameterizedTest
    @CsvSource({"40, 15, 25", "127, 100, 200"})
    void theWireIsStifferTheHarderItIsStruck(int velocity, double least, double most) {
        Spectrum spectrum =
                dry("struck-wire", "hall", Factory.held(48, velocity), 0.6).spectrum();
        double hertz = Wave.hertz(48);

        assertThat(spectrum.near(hertz).cents(hertz)).isCloseTo(0, within(2.0));
        assertThat(spectrum.near(6.3 * hertz, 120).cents(6 * hertz)).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"55, 50, -2, 2", "55, 127, -25, -6", "88, 127, -4, 4"})
    void theHurdyGurdysHysteresisFlattensOnlyHardLowNotes(int key, int velocity, double least, double most) {
        Wave wave = dry("hurdy-gurdy", "hall", Factory.held(key, velocity), 0.8).from(0.2);

        assertThat(wave.spectrum().near(Wave.hertz(key)).cents(Wave.hertz(key))).isBetween(least, most);
    }

    @Test
    void theWheelStepsThroughSixWindowsThatEachSoundTheirOwnWay() {
        Song.Builder song = new Song.Builder();
        IntStream.range(0, 6)
                .forEach(i -> song.control(0.5 * i, Factory.MOD_WHEEL, 127 * i / 5)
                        .note(0.5 * i, 0.4, 48, 100)
                        .control(0.5 * i + 0.45, Factory.ALL_SOUND_OFF, 0));
        Wave wave = dry("window-shapes", "hall", song, 3);
        List<double[]> spectra = IntStream.range(0, 6)
                .mapToObj(i -> Factory.harmonics(wave.between(0.5 * i + 0.1, 0.5 * i + 0.4), 48, 60))
                .toList();

        for (int i = 1; i < spectra.size(); i++) {
            assertThat(Factory.distance(spectra.get(i), spectra.get(i - 1)))
                    .as("window %d", i + 1)
                    .isGreaterThan(2);
        }
    }
}
