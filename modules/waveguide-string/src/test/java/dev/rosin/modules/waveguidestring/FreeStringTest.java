package dev.rosin.modules.waveguidestring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FreeStringTest {
    private static Rig struck(double hertz) {
        return new Rig()
                .source("hammer", 0.001, t -> t == 0 ? 1 : 0)
                .add("string", "waveguide-string")
                .set("string.frequency", hertz)
                .set("string.decay", 6)
                .set("string.brightness", 1)
                .set("string.position", 0.07)
                .cable("hammer.out", "string.excite");
    }

    private static Wave out(Rig rig, double seconds) {
        return rig.listen("string.out").render(seconds).left();
    }

    /** The time in which a partial would fall by 60 dB. */
    private static double decay(Wave wave, double hertz) {
        double early = wave.between(0, 0.2).spectrum().near(hertz).decibels();
        return 60 * 0.1 / (early - wave.between(0.1, 0.3).spectrum().near(hertz).decibels());
    }

    private static double stretched(double hertz, int k, double stiffness) {
        return k * hertz * Math.sqrt((1 + stiffness * k * k) / (1 + stiffness));
    }

    /** The sum of the samples around an index, and their centre of gravity. */
    private record Echo(double size, double time) {
        static Echo near(Wave wave, int index) {
            double size = IntStream.range(index - 12, index + 12)
                    .mapToDouble(wave::get)
                    .sum();
            double moment = IntStream.range(index - 12, index + 12)
                    .mapToDouble(i -> i * (double) wave.get(i))
                    .sum();
            return new Echo(size, moment / size);
        }
    }

    @Test
    void eachSideReturnsTheWaveUpsideDown() {
        Take take = struck(100)
                .set("string.position", 0.21)
                .set("string.decay", 60)
                .listen("string.velocity", "string.out")
                .render(0.011);
        Echo bridge = Echo.near(take.left(), 101);
        Echo nut = Echo.near(take.left(), 379);
        assertThat(bridge.time()).isCloseTo(0.21 * 480, within(0.01));
        assertThat(nut.time()).isCloseTo(0.79 * 480, within(0.01));
        assertThat(new double[] {
                    bridge.size(), nut.size(), Echo.near(take.left(), 480).size()
                })
                .containsExactly(new double[] {-1, -1, 2}, within(0.01));
        // The excitation is in the output at once, but the velocity knows only the past.
        assertThat(take.left().get(0)).isZero();
        assertThat(take.right().get(0)).isOne();
        assertThat(take.right().at(379 / 48_000.0)).isCloseTo(take.left().get(379), within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({
        "27.5, 44100, 0, 0.5, 0.01",
        "110, 96000, 0.3, 0.02, 0",
        "440, 48000, 0, 0.13, 0.001",
        "1318.5, 44100, 0.5, 0.3, 0.0003",
        "2093, 96000, 1, 0.07, 0.01",
        "4186, 44100, 0.2, 0.5, 0",
        "4186, 44100, 1, 0.02, 0"
    })
    void isInTuneWhateverItsFiltersDelay(double hertz, int rate, double brightness, double position, double stiffness) {
        Rig rig = struck(hertz).rate(rate).set("string.brightness", brightness);
        rig.set("string.position", position).set("string.stiffness", stiffness);
        assertThat(out(rig, 0.7).spectrum().near(hertz, 100).cents(hertz)).isCloseTo(0, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"82.4, 1, 0", "440, 0.5, 1", "440, 8, 0.3", "2093, 2, 0"})
    void decayIsTheFundamentalsT60(double hertz, double seconds, double brightness) {
        Rig rig = struck(hertz).set("string.decay", seconds).set("string.brightness", brightness);
        assertThat(decay(out(rig, 0.3), hertz)).isCloseTo(seconds, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"1, 48000, 6", "0.5, 44100, 2.55", "0.5, 96000, 2.55", "0.2, 48000, 0.61"})
    void lessBrightnessShortensTheFifthPartial(double brightness, int rate, double seconds) {
        Rig rig = struck(220).rate(rate).set("string.brightness", brightness);
        assertThat(decay(out(rig, 0.3), 1100)).isCloseTo(seconds, withinPercentage(4));
    }

    @Test
    void aPartialWithANodeAtThePlayingPointIsMissingAtTheBridge() {
        Spectrum spectrum = struck(200)
                .set("string.position", 0.25)
                .listen("string.bridge")
                .render(0.3)
                .left()
                .spectrum();
        assertThat(spectrum.near(800).decibels()).isLessThan(spectrum.near(600).decibels() - 40);
    }

    @Test
    void thePatentsStringHasItsThirdPartialAt600Point3() {
        Spectrum spectrum =
                out(struck(200).set("string.stiffness", 1.25e-4), 0.5).spectrum();
        assertThat(spectrum.near(600).hertz()).isCloseTo(600.3, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"55, 0.0001, 4, 10", "110, 0.0003, 4, 8", "440, 0.0003, 4, 8", "110, 0.001, 16, 8"})
    void stiffnessStretchesThePartials(double hertz, double stiffness, int sections, int last) {
        Rig rig = struck(hertz).set("string.stiffness", stiffness).set("string.sections", sections);
        Spectrum spectrum = out(rig, 0.5).spectrum();
        for (int k = 1; k <= last; k++) {
            double wanted = stretched(hertz, k, stiffness);
            assertThat(spectrum.near(wanted).cents(wanted)).as("partial " + k).isCloseTo(0, within(3.0));
        }
    }

    @Test
    void forceRaisesTheStiffness() {
        Rig rig = struck(220).set("string.stiffness", 1e-4).set("string.force", 2);
        double wanted = stretched(220, 6, 3e-4);
        assertThat(out(rig, 0.5).spectrum().near(wanted).cents(wanted)).isCloseTo(0, within(1.0));
    }

    /** Heard at the playing point, a side loop's round trip ends once from each side, and so is twice its weight. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0.004, 0", "0.004, 1"})
    void tapKClosesALoopOfAPeriodOverKLessItsStretch(double stiffness, double force) {
        Rig rig = struck(40).set("string.taps", 3).set("string.colour", 0.1).set("string.decay", 60);
        Wave wave = out(rig.set("string.stiffness", stiffness).set("string.force", force), 0.02);
        for (int k = 2; k <= 3; k++) {
            double roundTrip = 48_000 / stretched(40, k, stiffness * (1 + force));
            Echo echo = Echo.near(wave, (int) roundTrip);
            assertThat(echo.time()).isCloseTo(roundTrip, within(0.05));
            assertThat(echo.size()).isCloseTo(2 * (k == 2 ? 0.06 : 0.04), within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 0.05", "3, 0.05", "4, 0.05", "8, 0.05", "4, 0.2"})
    void colourDampsTheNoteButLeavesItInTune(int taps, double colour) {
        Wave wave = out(struck(65.4).set("string.taps", taps).set("string.colour", colour), 0.5);
        assertThat(wave.spectrum().near(65.4, 100).cents(65.4)).isCloseTo(0, within(1.0));
        assertThat(decay(wave, 65.4)).isLessThan(2);
    }

    @Test
    void theSecondTapSparesTheEvenPartials() {
        Wave wave = out(struck(110).set("string.colour", 0.05), 0.3);
        assertThat(decay(wave, 220)).isGreaterThan(5);
        assertThat(decay(wave, 330)).isLessThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.3})
    void vibratoMovesThePitchBySemitones(double semitones) {
        Spectrum spectrum =
                out(struck(440).set("string.vibrato", semitones), 0.3).spectrum();
        assertThat(spectrum.near(440, 150).cents(440)).isCloseTo(100 * semitones, within(0.2));
    }

    /** A string that holds only its fundamental shows any click as a departure from a sine. */
    @ParameterizedTest
    @ValueSource(doubles = {7, -7})
    void aSlideDoesNotClick(double semitones) {
        Rig rig = new Rig()
                .source("drive", 0.3, t -> t > 0.2 ? 0 : Math.pow(Math.sin(5 * Math.PI * t), 4) * Math.sin(1382.3 * t))
                .source("finger", 0.5, t -> Math.max(0, Math.min(1, (t - 0.3) / 0.1)))
                .add("string", "waveguide-string")
                .set("string.decay", 6)
                .cable("drive.out", "string.excite")
                .transpose("finger.out", "string.frequency", semitones);
        Wave wave = out(rig, 0.8);
        assertThat(wave.between(0.29, 0.45).click(220)).isLessThan(-50);
        double end = 220 * Math.pow(2, semitones / 12);
        assertThat(wave.from(0.45).spectrum().near(end).cents(end)).isCloseTo(0, within(0.1));
    }

    @Test
    void aShareOfTheWaveThatIsTakenAtTheBridgeIsLostInEachPeriod() {
        Wave wave = new Rig()
                .source("tap", 0.01, t -> t == 0 ? 1 : 0)
                .add("string", "waveguide-string")
                .set("string.frequency", 200)
                .set("string.decay", 60)
                .cable("tap.out", "string.excite")
                .cable("string.bridge", "string.at-bridge", -0.02)
                .listen("string.bridge")
                .render(0.7)
                .left();
        double fallen = wave.from(0.5).spectrum().near(200).decibels()
                - wave.between(0, 0.2).spectrum().near(200).decibels();

        assertThat(fallen).isCloseTo(100 * Wave.decibels(0.98) - 0.5, within(0.1));
    }
}
