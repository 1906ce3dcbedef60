package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Controller;
import dev.rosin.song.Song;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.DoubleSummaryStatistics;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes a bowed note sound played. docs/bowing.md has the figures beside those of recordings. */
class BowStrokeTest {
    private static final double SLOT = 1.5;
    private static final int STROKES = 3;

    private static Wave strokes(String instrument, int key, int... velocities) {
        Song.Builder song = new Song.Builder();
        for (int i = 0; i < velocities.length; i++) {
            song.note(i * SLOT, SLOT - 0.05, key, velocities[i])
                    .control((i + 1) * SLOT - 0.04, Factory.ALL_SOUND_OFF, 0);
        }
        return Factory.dry(instrument, song, velocities.length * SLOT).left();
    }

    private static Wave stroke(Wave strokes, int index) {
        return strokes.between(index * SLOT, (index + 1) * SLOT - 0.05);
    }

    private static long hundredthsToSwell(Wave stroke) {
        double steady = stroke.from(0.5).level();
        return 1 + stroke.levels(0.01).takeWhile(level -> level < steady - 3).count();
    }

    @ParameterizedTest
    @CsvSource({"violin, 59", "cello, 57"})
    void aHarderStrokeIsLouderBrighterAndTwiceAsQuick(String instrument, int key) {
        Wave both = strokes(instrument, key, 30, 120);
        Wave soft = stroke(both, 0);
        Wave loud = stroke(both, 1);

        assertThat(loud.from(0.5).level() - soft.from(0.5).level()).isBetween(12.0, 20.0);
        assertThat(Factory.treble(loud.from(0.5), key)).isGreaterThan(Factory.treble(soft.from(0.5), key) + 6);
        assertThat(hundredthsToSwell(soft)).isGreaterThanOrEqualTo(2 * hundredthsToSwell(loud));
    }

    /** The thirds of an octave that hold a harmonic, from 160 Hz to 12.7 kHz, as measured in a recording of each. */
    @ParameterizedTest
    @CsvSource({
        "violin, 59, -14.1 -0.6 -13.8 -35 -15 -23.8 -30.9 -29.3 -36.2 -36.2 -42 -46.5 -51.2 -60.1",
        "cello, 57, -0.2 -19.8 -29.8 -26.2 -27.6 -36.3 -21.1 -23.1 -26.2 -24.6 -32.4 -39.3 -31.9 -40.8 -43.7"
    })
    void harmonicsDriftStrokesDifferAndTheBodyIsTheRecordedOnes(String instrument, int key, String recorded) {
        Wave all = strokes(instrument, key, 90, 90, 90);
        double[][][] frames = new double[STROKES][6][];
        for (int i = 0; i < STROKES; i++) {
            for (int frame = 0; frame < frames[i].length; frame++) {
                double[] levels =
                        Factory.harmonics(stroke(all, i).between(0.3 + 0.1 * frame, 0.9 + 0.1 * frame), key, 12);
                double mean = DoubleStream.of(levels).average().orElseThrow();
                frames[i][frame] =
                        DoubleStream.of(levels).map(level -> level - mean).toArray();
            }
            double[] theirs = Stream.of(recorded.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(Factory.distance(thirds(stroke(all, i).from(0.3), key), theirs))
                    .isLessThan(4);
        }

        assertThat(meanSpread(STROKES, (stroke, k) -> Stream.of(frames[stroke]).mapToDouble(levels -> levels[k])))
                .as("drift in a stroke")
                .isBetween(0.5, 3.0);
        assertThat(meanSpread(6, (frame, k) -> Stream.of(frames).mapToDouble(stroke -> stroke[frame][k])))
                .as("difference between strokes")
                .isBetween(0.5, 3.0);
    }

    /** The mean standard deviation of so many series for each of twelve harmonics. */
    private static double meanSpread(int count, BiFunction<Integer, Integer, DoubleStream> series) {
        return IntStream.range(0, 12 * count)
                .mapToDouble(i -> {
                    double mean = series.apply(i / 12, i % 12).average().orElseThrow();
                    return Math.sqrt(series.apply(i / 12, i % 12)
                            .map(x -> (x - mean) * (x - mean))
                            .average()
                            .orElseThrow());
                })
                .average()
                .orElseThrow();
    }

    private static double[] thirds(Wave wave, int key) {
        Spectrum spectrum = wave.spectrum();
        double third = Math.cbrt(2);
        return IntStream.range(-8, 11)
                .mapToDouble(band -> 1000 * Math.pow(third, band - 0.5))
                .filter(low -> Math.ceil(low / Wave.hertz(key)) * Wave.hertz(key) < low * third)
                .map(low -> spectrum.band(low, low * third))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {Controller.BREATH, Controller.EXPRESSION})
    void aControllerMovesTheBowThroughANoteWithoutBreakingIt(int controller) {
        Song.Builder song = new Song.Builder().control(0, controller, 30).note(0.001, 2, 57, 120);
        IntStream.rangeClosed(1, 19).forEach(step -> song.control(0.5 + 0.02 * step, controller, 30 + 5 * step));
        Take take = BowedInstrumentsTest.dry("cello").play(song.build(), 1.3);

        assertThat(take.left().from(1).level())
                .isGreaterThan(take.left().between(0.25, 0.5).level() + 10);
        assertThat(Factory.treble(take.left().from(1), 57))
                .isGreaterThan(Factory.treble(take.left().between(0.25, 0.5), 57) + 4);
        assertThat(new Slips(take.right().from(0.9), 220).isHelmholtz()).isTrue();
    }

    @Test
    void theStringRingsOnWhenTheBowLiftsAndItsTrebleDiesFirst() {
        Take take = Factory.dry("cello", new Song.Builder().note(0, 0.6, 48, 100), 1.1);
        Wave bowed = take.left().between(0.3, 0.6);
        Wave free = take.left().from(0.85);

        assertThat(free.level() - bowed.level()).isBetween(-25.0, -6.0);
        assertThat(Factory.treble(free, 48)).isLessThan(Factory.treble(bowed, 48) - 20);
        assertThat(free.spectrum().near(Wave.hertz(60)).cents(Wave.hertz(60))).isCloseTo(0, within(15.0));
    }

    @Test
    void theViolinIsEvenOverItsKeysAndHasTwoSides() {
        Song.Builder song = new Song.Builder();
        IntStream.rangeClosed(55, 96)
                .forEach(key -> song.note((key - 55) * 0.25, 0.24, key, 100)
                        .control((key - 54) * 0.25 - 0.009, Factory.ALL_SOUND_OFF, 0));
        Take take = Factory.dry("violin", song, 10.5);
        DoubleSummaryStatistics levels = take.left().levels(0.25).summaryStatistics();
        float[] side = take.left().samples();
        IntStream.range(0, side.length).forEach(i -> side[i] -= take.right().get(i));

        assertThat(levels.getMax() - levels.getMin()).isLessThan(8);
        assertThat(new Wave(side, 48_000).level() - take.left().level()).isBetween(-10.0, 0.0);
    }

    @Test
    void aTremoloComesAndGoesWhereAHeldSectionIsSmooth() {
        assertThat(flutter("tremolo-strings")).isGreaterThan(1.5 * flutter("string-ensemble"));
    }

    /** The mean change in level from one fiftieth of a second to the next. */
    private static double flutter(String patch) {
        double[] levels = Factory.dry(patch, Factory.held(69, 90), 1.2)
                .left()
                .from(0.4)
                .levels(0.02)
                .toArray();
        return IntStream.range(1, levels.length)
                .mapToDouble(i -> Math.abs(levels[i] - levels[i - 1]))
                .average()
                .orElseThrow();
    }

    @Test
    void aPizzicatoIsInTuneAndDiesWhileItsKeyIsHeld() {
        Wave wave = Factory.dry("pizzicato", Factory.held(64, 100), 1).left();

        assertThat(wave.between(0, 0.3).spectrum().near(Wave.hertz(64)).cents(Wave.hertz(64)))
                .isCloseTo(0, within(8.0));
        assertThat(wave.from(0.8).level()).isLessThan(wave.between(0, 0.1).level() - 25);
    }
}
