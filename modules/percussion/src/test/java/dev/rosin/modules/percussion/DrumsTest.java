package dev.rosin.modules.percussion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrumsTest {
    private static Rig struck(String type) {
        return new Rig().add("it", type).set("it.gate", 1).listen("it.out");
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aKickSettlesOnItsPitchAndFallsSixtyDecibelsInItsDecay(double rate) {
        Wave kick = struck("kick")
                .set("it.pitch", 60)
                .set("it.decay", 2)
                .set("it.drive", 0)
                .rate(rate)
                .render(1.5)
                .left();
        assertThat(kick.between(0.3, 1.3).spectrum().near(60).cents(60)).isCloseTo(0, within(1.0));
        assertThat(kick.between(1.3, 1.5).level() - kick.between(0.3, 0.5).level())
                .isCloseTo(-30, within(0.2));
        assertThat(kick.between(0, 0.03).spectrum().centroid()).isGreaterThan(120);
    }

    @Test
    void aKickThatIsStruckWhileItRingsMakesNoStep() {
        Wave kick = struck("kick")
                .set("it.sweep", 0)
                .set("it.click", 0)
                .set("it.drive", 0)
                .source("gate", 1, t -> t % 0.107 < 0.05 ? 1 : 0)
                .cable("gate.out", "it.gate")
                .render(1)
                .left();
        assertThat(kick.click(50)).isLessThan(-35);
        assertThat(kick.peak()).isLessThanOrEqualTo(1);
    }

    @Test
    void aSnaresSkinHasAMembranesModesAndItsWiresAreNoiseAroundTheTone() {
        Spectrum skin = struck("snare")
                .set("it.snap", 0)
                .set("it.decay", 2)
                .set("it.pitch", 200)
                .render(0.6)
                .left()
                .from(0.1)
                .spectrum();
        assertThat(skin.near(319).hertz() / skin.near(200).hertz()).isCloseTo(1.594, within(0.002));
        Spectrum wires = struck("snare")
                .set("it.snap", 1)
                .set("it.decay", 2)
                .render(0.5)
                .left()
                .spectrum();
        assertThat(wires.band(3500, 4500) - wires.band(0, 1000)).isGreaterThan(10);
    }

    @Test
    void aHatIsAllTrebleAndRingsOnlyWhileItIsOpen() {
        Wave hat = struck("hat")
                .source("open", 1, t -> t < 0.3 ? 1 : 0)
                .cable("open.out", "it.open")
                .render(0.6)
                .left();
        assertThat(hat.between(0.2, 0.3).level() - hat.between(0, 0.1).level()).isCloseTo(-60 * 0.2 / 1.2, within(1.0));
        assertThat(hat.from(0.42).level() - hat.between(0.2, 0.3).level()).isLessThan(-60);
        assertThat(hat.between(0, 0.3).spectrum().band(0, 2000)
                        - hat.between(0, 0.3).spectrum().band(5000, 20_000))
                .isLessThan(-25);
    }

    @ParameterizedTest
    @CsvSource({"bar, 2.757", "marimba, 4", "membrane, 1.594", "tube, 3", "glass, 2.828"})
    void aResonatorsSecondModeLiesWhereItsMaterialPutsItAndDiesSooner(String material, double ratio) {
        Wave rung = struck("modal")
                .set("it.material", material)
                .set("it.frequency", 300)
                .set("it.decay", 6)
                .set("it.damping", 1)
                .render(1)
                .left();
        Spectrum early = rung.between(0, 0.5).spectrum();
        Spectrum late = rung.from(0.5).spectrum();
        assertThat(early.near(300 * ratio).cents(300 * ratio)).isCloseTo(0, within(1.0));
        assertThat(late.near(300).decibels() - early.near(300).decibels()).isCloseTo(-5, within(0.1));
        assertThat(late.near(300 * ratio).decibels() - early.near(300 * ratio).decibels())
                .isCloseTo(-5 * ratio, within(0.1));
    }

    @Test
    void aStringThatIsStruckInTheMiddleHasNoOctave() {
        Spectrum rung = struck("modal")
                .set("it.material", "string")
                .set("it.position", 0.5)
                .render(0.5)
                .left()
                .spectrum();
        assertThat(rung.near(880).decibels()).isLessThan(rung.near(1320).decibels() - 60);
    }
}
