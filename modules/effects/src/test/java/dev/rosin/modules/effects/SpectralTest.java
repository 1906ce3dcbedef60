package dev.rosin.modules.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.api.Recording;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralTest {
    @ParameterizedTest
    @ValueSource(doubles = {-24, -12, -5, 0.3, 7, 12, 19})
    void aPitchShifterMovesEachNoteOfAChordAndKeepsItsLevel(double shift) {
        double ratio = Math.pow(2, shift / 12);
        Wave chord = Bench.fed("pitch-shifter", Bench.sines(0.25, 440, 1109, 1976))
                .set("it.shift", shift)
                .render(1.3)
                .left()
                .from(0.3);
        double inNotes = 0;
        for (double hertz : new double[] {440, 1109, 1976}) {
            Spectrum.Partial note = chord.spectrum().near(hertz * ratio);
            assertThat(note.cents(hertz * ratio)).isCloseTo(0, within(0.5));
            assertThat(note.amplitude()).isCloseTo(0.25, withinPercentage(6));
            inNotes += note.amplitude() * note.amplitude() / 2;
        }
        assertThat(inNotes / chord.rms() / chord.rms()).isGreaterThan(0.99);
    }

    @Test
    void aFrozenChordKeepsItsPitchesAndLevelAndHearsNoMore() {
        Wave held = Bench.fed(
                        "freeze",
                        t -> (t < 0.6 ? Bench.sines(0.25, 220, 277) : Bench.sines(0.25, 1000)).applyAsDouble(t))
                .source("pedal", 4, t -> t > 0.5 && t < 3 ? 1 : 0)
                .cable("pedal.out", "it.freeze")
                .set("it.mix", 1)
                .set("it.blur", 0)
                .render(4)
                .left();
        Spectrum late = held.between(2, 3).spectrum();
        for (double hertz : new double[] {220, 277}) {
            assertThat(late.near(hertz).cents(hertz)).isCloseTo(0, within(1.0));
            assertThat(late.near(hertz).amplitude()).isCloseTo(0.25, withinPercentage(5));
        }
        assertThat(late.near(1000).decibels()).isLessThan(-80);
        assertThat(held.from(3.5).spectrum().near(220).decibels()).isLessThan(-70);
    }

    @Test
    void aVocoderPassesTheCarrierOnlyWhereAndWhileTheVoiceSounds() {
        Wave spoken = Bench.fed("vocoder", Bench.during(0, 0.5, Bench.sines(0.3, 1000)))
                .source("carrier", 1, Bench.sines(0.2, 200, 1050, 5000))
                .cable("carrier.out", "it.carrier")
                .set("it.width", 0)
                .render(1)
                .left();
        Spectrum heard = spoken.between(0.1, 0.5).spectrum();
        assertThat(heard.near(1050, 5).decibels()).isGreaterThan(-20);
        assertThat(Math.max(heard.near(200).decibels(), heard.near(5000).decibels()))
                .isLessThan(heard.near(1050, 5).decibels() - 30);
        assertThat(spoken.from(0.8).level()).isLessThan(-100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 48_000, 96_000})
    void aResponseOfFourChannelsIsTrueStereoAtAnyRate(double rate) {
        float[][] paths = new float[4][4800];
        IntStream.range(0, 4).forEach(path -> paths[path][480 * (path + 1)] = 0.1f * (path + 1));
        Take take = Bench.fed("convolver", Bench.CLICK)
                .source("none", 1, t -> 0)
                .cable("none.out", "it.in-right")
                .set("it.file", "room.wav")
                .set("it.normalize", false)
                .set("it.mix", 1)
                .recordings(file -> new Recording(48_000, paths, OptionalDouble.empty(), Optional.empty()))
                .rate(rate)
                .render(0.1);
        assertThat(take.left().between(0.008, 0.012).response(1000)).isCloseTo(-20, within(0.01));
        assertThat(take.right().between(0.018, 0.022).response(1000)).isCloseTo(Wave.decibels(0.2), within(0.01));
        assertThat(take.left().from(0.015).level()).isLessThan(-100);
    }

    @Test
    void withNoFileAConvolverIsAWidePlateThatKeepsTheEnergy() {
        Take take = Bench.fed("convolver", Bench.CLICK).set("it.mix", 1).render(2.6);
        assertThat(take.left().rms() * Math.sqrt(take.left().size())).isCloseTo(1, within(0.03));
        assertThat(Correlation.of(take)).isCloseTo(0, within(0.1));
        assertThat(take.left().from(1).spectrum().centroid())
                .isLessThan(0.8 * take.left().between(0, 0.2).spectrum().centroid());
    }
}
