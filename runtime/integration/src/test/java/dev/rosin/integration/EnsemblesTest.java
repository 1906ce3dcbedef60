package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EnsemblesTest {
    private static final int PROGRAMS = 128;
    private static final int FAMILY = 8;
    private static final int DRUMS = 10;
    private static final double SLOT = 0.45;

    private static Take everyProgram;

    /** Plays middle C with each program in turn, going round the channels, and then a kick and a snare. */
    @BeforeAll
    static void playEveryProgram() {
        Song.Builder song = new Song.Builder();
        for (int program = 0; program < PROGRAMS; program++) {
            int channel = (DRUMS + program % 15) % 16;
            song.add(program * SLOT, Midi.PROGRAM + channel, program, 0)
                    .note(program * SLOT, 0.42, 60, 100, channel + 1)
                    .add(program * SLOT + 0.43, Midi.CONTROL + channel, Factory.ALL_SOUND_OFF, 0);
        }
        song.note(PROGRAMS * SLOT, 0, 36, 100, DRUMS).note((PROGRAMS + 1) * SLOT, 0, 38, 100, DRUMS);
        everyProgram =
                Factory.patch("general-midi").bypass("hall").rate(24_000).play(song.build(), (PROGRAMS + 2) * SLOT);
    }

    /** Programs count from 1. */
    private static Wave program(int number) {
        return everyProgram.left().between((number - 1) * SLOT, (number - 1) * SLOT + 0.42);
    }

    private static double loudest(int number) {
        return program(number).levels(0.2).max().orElseThrow();
    }

    @Test
    void eachProgramIsTakenByOnePartAndAllAreInBalance() {
        assertThat(everyProgram.notes()).isEqualTo(PROGRAMS + 2);
        assertThat(everyProgram.warnings()).isEmpty();
        for (int number = 1; number <= PROGRAMS + 2; number++) {
            // The reverse cymbal has only begun to swell.
            assertThat(loudest(number) - loudest(1))
                    .as("program %d", number)
                    .isBetween(number == 120 ? -20.0 : -7.0, 4.0);
        }
    }

    /** The ensembles detune their second operator by up to 13 cents. */
    @Test
    void allButThePercussionAndTheEffectsAreInTune() {
        double hertz = Wave.hertz(60);
        for (int number = 1; number <= 14 * FAMILY; number++) {
            Spectrum.Partial fundamental = program(number).spectrum().near(hertz, 100);
            assertThat(fundamental.cents(hertz)).as("program %d", number).isCloseTo(0, within(13.0));
            assertThat(fundamental.decibels())
                    .as("program %d", number)
                    .isGreaterThan(program(number).level() - 20);
        }
    }

    @Test
    void struckNotesFadeAndPadsSwell() {
        for (int struck : new int[] {1, 5, 10, 13, 25, 33, 46, 48, 105, 115}) {
            assertThat(growth(struck)).as("program %d", struck).isLessThan(-2);
        }
        for (int slow : new int[] {49, 53, 90}) {
            assertThat(growth(slow)).as("program %d", slow).isGreaterThan(2);
        }
    }

    /** Two programs are one sound if their spectra over time, with their levels taken out, are within 3 dB. */
    @Test
    void nearlyEveryProgramIsASoundOfItsOwn() {
        List<double[]> sounds = new ArrayList<>();
        for (int number = 1; number <= PROGRAMS; number++) {
            double[] mark = mark(program(number));
            if (sounds.stream().allMatch(other -> Factory.distance(mark, other) > 3)) {
                sounds.add(mark);
            }
        }

        assertThat(sounds).hasSizeGreaterThanOrEqualTo(110);
    }

    private static double[] mark(Wave note) {
        double[] edges = DoubleStream.of(0.2, 0.75, 1.5, 2.5, 3.5, 4.5, 6.5, 9.5, 14.5, 22.5, 40.5)
                .map(harmonic -> harmonic * Wave.hertz(60))
                .toArray();
        double[] levels = Stream.of(note.between(0, 0.15), note.from(0.2))
                .map(Wave::spectrum)
                .flatMapToDouble(spectrum ->
                        IntStream.range(1, edges.length).mapToDouble(i -> spectrum.band(edges[i - 1], edges[i])))
                .toArray();
        double floor = DoubleStream.of(levels).max().orElseThrow() - 50;
        return DoubleStream.of(levels).map(level -> Math.max(level, floor)).toArray();
    }

    private static double growth(int number) {
        return program(number).from(0.32).level()
                - program(number).between(0, 0.1).level();
    }

    @Test
    void theFamiliesSoundDifferent() {
        double[] centroids = IntStream.range(0, PROGRAMS / FAMILY)
                .mapToDouble(family -> program(family * FAMILY + 1).spectrum().centroid())
                .toArray();
        assertThat(centroids).doesNotHaveDuplicates();
        assertThat(program(57).spectrum().centroid())
                .isGreaterThan(1.5 * program(61).spectrum().centroid());
        Spectrum clarinet = program(72).spectrum();
        assertThat(clarinet.near(Wave.hertz(72)).decibels())
                .isLessThan(clarinet.near(3 * Wave.hertz(60)).decibels() - 20);
    }

    @Test
    void theQuartetSitsFromLeftToRightOnChannelsOneToFourAndIsInBalance() {
        int[][] scales = {{67, 69, 72, 76}, {60, 64, 67, 69}, {53, 55, 59, 62}, {41, 45, 48, 52}, {60}};
        Song.Builder song = new Song.Builder();
        for (int seat = 0; seat < scales.length; seat++) {
            for (int i = 0; i < scales[seat].length; i++) {
                song.note(seat + 0.2 * i, 0.2, scales[seat][i], 90, seat + 1);
            }
        }
        Take take = Factory.patch("string-quartet").bypass("hall").play(song.build(), 4.1);
        assertThat(take.notes()).isEqualTo(16);
        double[] lefts = take.left().levels(1).toArray();
        double[] rights = take.right().levels(1).toArray();
        double[] sides = IntStream.range(0, 4)
                .mapToDouble(seat -> rights[seat] - lefts[seat])
                .toArray();
        assertThat(sides).isSorted();
        assertThat(sides[0]).isLessThan(-4);
        assertThat(sides[3]).isGreaterThan(4);
        DoubleSummaryStatistics levels = IntStream.range(0, 4)
                .mapToDouble(seat -> Wave.decibels(Math.hypot(
                        take.left().between(seat, seat + 1).rms(),
                        take.right().between(seat, seat + 1).rms())))
                .summaryStatistics();
        assertThat(levels.getMax() - levels.getMin()).isLessThan(3);
    }
}
