package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The violin, the viola, the cello and the double bass, as they leave the factory. */
class BowedInstrumentsTest {
    private static final int[] RATES = {44_100, 48_000, 96_000};
    private static final int[] VELOCITIES = {10, 70, 127};

    /** Each rate and velocity takes every so-manieth key, from another start. Set it to 1 for all with all. */
    private static final int STRIDE = Integer.getInteger("rosin.stride", 13);

    /** The time that each note has to itself. */
    private static final double SLOT = 0.32;

    private static final double HELD = 0.3;

    /** The dry sound on the left, and the friction's state on the right. */
    static Rig dry(String instrument) {
        return Factory.patch(instrument)
                .bypass("out")
                .add("slips", "vca")
                .set("slips.gain", Slips.TO_GATE)
                .cable("player.slipping", "slips.in")
                .listen("player.left", "slips.out");
    }

    private static Rig steady(String instrument) {
        return dry(instrument).set("player.vibrato", 0);
    }

    @ParameterizedTest
    @CsvSource({"violin, 55, 96", "viola, 48, 88", "cello, 36, 81", "double-bass, 28, 67"})
    void speaksWithinATenthOfASecondAndInTune(String instrument, int lowest, int highest) {
        SoftAssertions softly = new SoftAssertions();
        int turn = 0;
        for (int rate : RATES) {
            List<int[]> notes = new ArrayList<>();
            for (int velocity : VELOCITIES) {
                int offset = turn++ % STRIDE;
                IntStream.rangeClosed(lowest, highest)
                        .filter(key -> key % STRIDE == offset || (velocity == 127 && (key == lowest || key == highest)))
                        .forEach(key -> notes.add(new int[] {key, velocity}));
            }
            Song.Builder song = new Song.Builder();
            for (int i = 0; i < notes.size(); i++) {
                song.note(i * SLOT, HELD, notes.get(i)[0], notes.get(i)[1])
                        .control(i * SLOT + HELD, Factory.ALL_SOUND_OFF, 0);
            }
            Take take = steady(instrument).rate(rate).play(song.build(), notes.size() * SLOT);
            for (int i = 0; i < notes.size(); i++) {
                String note = "key and velocity " + Arrays.toString(notes.get(i)) + " at " + rate;
                Wave sound = take.left().between(i * SLOT + 0.1, i * SLOT + HELD);
                double hertz = Wave.hertz(notes.get(i)[0]);
                // The lowest strings have not swung six times by then.
                double spoken = Math.max(0.1, 6 / hertz);
                Slips slips = new Slips(take.right().between(i * SLOT + spoken, i * SLOT + HELD), hertz);
                softly.assertThat(slips.isHelmholtz()).as(note).isTrue();
                softly.assertThat(slips.cents()).as(note).isCloseTo(0, within(5.0));
                // A softer stroke is still swelling then.
                softly.assertThat(sound.between(0, 0.05).level())
                        .as(note)
                        .isCloseTo(sound.from(0.1).level(), within(3 + 6 * (127.0 - notes.get(i)[1]) / 117));
            }
        }
        softly.assertAll();
    }

    /** How much of the sound lies above the twelfth harmonic, in decibels. */
    private static double brightness(Wave wave, int key) {
        Spectrum spectrum = wave.spectrum();
        return spectrum.band(12.5 * Wave.hertz(key), 20_000) - spectrum.band(20, 20_000);
    }

    @ParameterizedTest
    @CsvSource({"violin, 69, 40", "violin, 81, 127", "cello, 36, 127", "cello, 50, 70"})
    void pressureSwellsAndBrightensANoteWithoutBreakingIt(String instrument, int key, int velocity) {
        Song.Builder song = Factory.held(key, velocity);
        for (int pressure = 0; pressure <= 127; pressure++) {
            song.add(0.5 + pressure / 600.0, Midi.CHANNEL_PRESSURE, pressure, 0);
        }
        Take take = steady(instrument).play(song.build(), 1.2);
        Wave light = take.left().between(0.2, 0.5);
        Wave heavy = take.left().from(0.9);
        assertThat(heavy.level()).isGreaterThan(light.level() + 1);
        assertThat(brightness(heavy, key)).isGreaterThan(brightness(light, key) + 1);
        assertThat(new Slips(take.right().from(0.1), Wave.hertz(key)).isHelmholtz())
                .isTrue();
        assertThat(new Slips(take.right().from(0.9), Wave.hertz(key)).cents()).isCloseTo(0, within(5.0));
    }

    @Test
    void theModWheelWidensAVibratoThatStaysCentred() {
        Song song = Factory.held(69, 90).control(1, Factory.MOD_WHEEL, 127).build();
        Wave slipping = dry("violin").play(song, 1.7).right();
        assertThat(swing(slipping.between(0, 0.15).from(0.03))).isLessThan(5);
        assertThat(swing(slipping.between(0.6, 1))).isBetween(6.0, 13.0);
        assertThat(swing(slipping.from(1.1))).isBetween(38.0, 50.0);
        Slips wide = new Slips(slipping.between(1.1, 1.1 + 3 / 5.65), 440);
        assertThat(wide.isHelmholtz()).isTrue();
        assertThat(wide.cents()).isCloseTo(0, within(3.0));
    }

    /** Half the range of the pitch, in cents. */
    private static double swing(Wave slipping) {
        DoubleSummaryStatistics cents = IntStream.range(0, (int) (slipping.size() / slipping.rate() * 100) - 3)
                .mapToDouble(i -> new Slips(slipping.between(i / 100.0, (i + 3) / 100.0), 440).cents())
                .summaryStatistics();
        return (cents.getMax() - cents.getMin()) / 2;
    }

    /**
     * A click would be a burst of treble from the string, before the body colours each key its own way, and a break in
     * the tone a dip.
     */
    @ParameterizedTest
    @CsvSource({"violin, 62, 69", "violin, 88, 76", "cello, 43, 50", "cello, 57, 55", "double-bass, 40, 33"})
    void aLegatoSlideNeitherClicksNorBreaks(String instrument, int from, int to) {
        Song song =
                new Song.Builder().note(0, 0.5, from, 90).note(0.4, 1, to, 90).build();
        Take take = steady(instrument)
                .set("player.mode", "legato")
                .set("player.glide", 0.08)
                .play(song, 1);
        Wave before = take.left().between(0.2, 0.4);
        Wave slide = take.left().between(0.4, 0.6);
        Wave after = take.left().from(0.7);
        Wave bare = Factory.patch("parts/bowed-voice")
                .set("notes.mode", "legato")
                .set("notes.glide", 0.08)
                .listen("sum.out")
                .play(song, 1)
                .left();
        assertThat(sharpest(bare.between(0.4, 0.6)))
                .isLessThan(4 + Math.max(sharpest(bare.between(0.2, 0.4)), sharpest(bare.from(0.7))));
        assertThat(slide.levels(0.025).min().orElseThrow()).isGreaterThan(Math.min(before.level(), after.level()) - 9);
        Slips arrived = new Slips(take.right().from(0.58), Wave.hertz(to));
        assertThat(arrived.isHelmholtz()).isTrue();
        assertThat(arrived.cents()).isCloseTo(0, within(5.0));
    }

    private static double sharpest(Wave wave) {
        return wave.click(0) + Wave.decibels(wave.peak());
    }
}
