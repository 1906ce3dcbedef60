package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.engine.Backend;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No controller, bend or pressure is heard as steps. */
class SmoothingTest {
    /** A wheel that reports 50 times a second. */
    private static final double REPORTS = 0.02;

    /** A tone whose level follows an output of the scheduler or of a midi-cc, or else only its channel's gain. */
    @ParameterizedTest
    @CsvSource({
        "176, 7, notes.gate", "176, 10, notes.gate", "176, 11, notes.expression", "176, 1, notes.modwheel",
        "176, 2, notes.breath", "176, 64, notes.pedal", "176, 74, notes.timbre", "176, 91, notes.reverb-send",
        "176, 93, notes.chorus-send", "208, 0, notes.pressure", "176, 1, wheel.out"
    })
    void aControllerThatSweepsLeavesNoSidebands(int status, int controller, String follower) {
        Song.Builder song = Factory.held(81, 100);
        for (int step = 0; step <= 30; step++) {
            int value = 7 + 4 * step;
            song.add(
                    step * REPORTS,
                    status,
                    status == Midi.CONTROL ? controller : value,
                    status == Midi.CONTROL ? value : 0);
        }
        Spectrum spectrum = new Rig()
                .add("notes", "scheduler")
                .add("wheel", "midi-cc")
                .add("tone", "fbfm")
                .add("amp", "vca")
                .cable("notes.frequency", "tone.frequency")
                .cable("tone.out", "amp.in")
                .cable(follower, "amp.gain")
                .listen("amp.out")
                .play(song.build(), 0.6)
                .left()
                .from(0.1)
                .spectrum();

        assertThat(spectrum.band(880 + 35, 20_000) - spectrum.band(860, 900)).isLessThan(-58);
    }

    private static Song bends() {
        Song.Builder song = Factory.held(57, 100);
        IntStream.range(0, 26).forEach(step -> song.add(1 + step * REPORTS, Midi.BEND, 0, 64 + 5 * step / 2));
        return song.add(1.8, Midi.BEND, 0, 64).build();
    }

    /** The peak of the sixth difference, which passes only the top octave, against the level. */
    private static double crackle(Wave wave) {
        float[] samples = wave.samples();
        for (int order = 1; order <= 6; order++) {
            for (int i = 0; i < samples.length - order; i++) {
                samples[i] = (samples[i + 1] - samples[i]) / 2;
            }
        }
        return Wave.decibels(new Wave(Arrays.copyOf(samples, samples.length - 6), wave.rate()).peak()) - wave.level();
    }

    @Test
    void aBentStringDoesNotCrackleThoughTheWheelSpringsBackAndEveryEngineAgrees() {
        Rig rig = Factory.patch("steel-string").bypass("hall");
        Wave wave = rig.play(bends(), 2).left();

        assertThat(crackle(wave.between(1, 1.6))).isLessThan(-55);
        assertThat(crackle(wave.from(1.79))).isLessThan(-55);
        assertThat(wave.between(1.55, 1.8).spectrum().near(Wave.hertz(59)).cents(220))
                .isCloseTo(194, within(2.0));
        assertThat(rig.engine(Backend.INTERPRETER, 0).play(bends(), 2).left().samples())
                .isEqualTo(wave.samples());
    }

    @Test
    void norDoesAStringThatGlides() {
        Wave wave = Factory.patch("steel-string")
                .bypass("hall")
                .set("notes.mode", "legato")
                .set("notes.glide", 0.1)
                .play(Factory.held(57, 100).note(1, 1, 62, 100).build(), 1.2)
                .left();

        assertThat(crackle(wave.from(0.99))).isLessThan(-50);
    }

    @Test
    void whatComesWithANoteActsAtOnceAndUntouchedControllersRestWhereGeneralMidiHasThem() {
        Song song = Factory.held(69, 64)
                .add(0, Midi.PROGRAM, 40, 0)
                .add(0, Midi.BEND, 0, 0)
                .build();
        Map<String, Double> first = Map.of(
                "frequency",
                Wave.hertz(67),
                "expression",
                1.0,
                "breath",
                64 / 127.0,
                "pedal",
                0.0,
                "reverb-send",
                40 / 127.0,
                "chorus-send",
                0.0,
                "program",
                1.0);

        first.forEach((output, value) -> {
            Take take = new Rig()
                    .add("notes", "scheduler")
                    .listen("notes." + output, "notes.gate")
                    .play(song, 0.001);
            assertThat((double) take.left().get(0) / take.right().get(0))
                    .as(output)
                    .isCloseTo(value, within(1e-3));
        });
    }
}
