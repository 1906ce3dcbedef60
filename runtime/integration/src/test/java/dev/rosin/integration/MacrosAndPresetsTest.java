package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.formats.audio.AudioFile;
import dev.rosin.patch.PatchFile;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Exported;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MacrosAndPresetsTest {
    private static final Catalog TYPES = new Catalog(ClassPathTypes.listings());
    private static final String PATCH = """
            {"presets": {"Wide Open": {"a.resonance": 0.1, "tone": 1, "steps.steps": ["C4", 5]},
              "Lost": {"gone.knob": 1},
                         "Filed": {"loop.file": "a.wav"}},
             "modules": {"a": {"type": "filter"}, "b": {"type": "filter"}, "steps": {"type": "sequencer"},
                         "loop": {"type": "wavetable"}},
             "ports": {"tone": {"to": ["a.cutoff", "a.resonance", "b.cutoff"],
               "unit": "number", "min": 0, "max": 1, "default": 0.5,
               "ranges": {"a.cutoff": [100, "10 kHz"], "A.Resonance": [0.2, 0.6], "b.cutoff": [800, 200]}}}}""";

    @TempDir
    Path folder;

    private PatchFile file(String text) {
        return PatchFile.parse(folder.resolve("mine.rosin"), text);
    }

    private static Object setting(Wiring wiring, String id, String port) {
        return wiring.instances().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow()
                .settings()
                .get(port)
                .value();
    }

    @Test
    void aMacroTurnsEachKnobOverItsOwnRangeAndPitchesInEqualRatios() {
        Wiring wiring = Wiring.of(file(PATCH), TYPES, List.of());
        assertThat((Double) setting(wiring, "a", "cutoff")).isCloseTo(1000, within(1e-9));
        assertThat((Double) setting(wiring, "a", "resonance")).isCloseTo(0.4, within(1e-9));
        assertThat((Double) setting(wiring, "b", "cutoff")).isCloseTo(400, within(1e-9));
        assertThat((Double) Exported.of(file(PATCH), TYPES).get(0).initial().orElseThrow())
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aSettingBeatsAPresetWhichBeatsTheDefault() {
        List<Adjustment> adjustments = new ArrayList<>(Adjustment.ofPreset(file(PATCH), "wide open"));
        adjustments.add(Adjustment.parse("b.cutoff=50"));
        Wiring wiring = Wiring.of(file(PATCH), TYPES, adjustments);
        assertThat(setting(wiring, "a", "cutoff")).isEqualTo(10_000.0);
        assertThat(setting(wiring, "a", "resonance"))
                .as("a port beats a macro, in either order")
                .isEqualTo(0.1);
        assertThat(setting(wiring, "b", "cutoff")).isEqualTo(50.0);
        assertThat(setting(wiring, "steps", "steps")).isEqualTo(List.of(3.0, 5.0));
    }

    @Test
    void aCableIntoAMacroMovesEachKnobOverAsMuchOfItsRange() throws IOException {
        Files.writeString(folder.resolve("inner.rosin"), PATCH);
        Wiring wiring = Wiring.of(file("""
                {"modules": {"x": {"patch": "inner.rosin"}, "lfo": {"type": "lfo"}},
                 "cables": [{"from": "lfo.out", "to": "x.tone", "amount": 0.5}]}"""), TYPES, List.of());
        assertThat(wiring.wires())
                .extracting(wire -> Math.round(100 * wire.amount()), Wire::semitones)
                .containsExactly(tuple(3986L, true), tuple(20L, false), tuple(-1200L, true));
    }

    @Test
    void faultsAreNamedWithTheirLines() {
        PatchFile file = file(PATCH);
        assertThatThrownBy(() -> Adjustment.ofPreset(file, "Shut"))
                .hasMessageContainingAll("mine.rosin:1", "'Shut'", "Wide Open, Lost");
        assertThatThrownBy(() -> Wiring.of(file, TYPES, Adjustment.ofPreset(file, "Lost")))
                .hasMessageContaining("mine.rosin:2: there is no module 'gone'");
        assertThatThrownBy(() -> Wiring.of(file, TYPES, Adjustment.ofPreset(file, "Filed")))
                .hasMessageContaining("mine.rosin:3: loop.file: a preset cannot name a file");
        assertThatThrownBy(() -> Wiring.of(file, TYPES, List.of(Adjustment.parse("tonne=1"))))
                .hasMessageContainingAll("no macro 'tonne'", "'tone'");
        assertThatThrownBy(() -> Wiring.of(file(PATCH.replace("[800, 200]", "800")), TYPES, List.of()))
                .hasMessageContaining("the range of b.cutoff takes two numbers");
        assertThatThrownBy(() -> Wiring.of(file(PATCH.replace("\"b.cutoff\": [", "\"c.cutoff\": [")), TYPES, List.of()))
                .hasMessageContaining("'c.cutoff', which is not among");
    }

    @Test
    void aRenderWithNoSongHasThePatchesTempoAndAClockTakesOne() throws IOException {
        String clock = """
                {"tempo": %s, "modules": {"clock": {"type": "clock", "set": {%s}}, "out": {"type": "output"}},
                 "cables": [{"from": "clock.gate", "to": "out.left", "amount": 0.5}]}""";
        Files.writeString(folder.resolve("own.rosin"), clock.formatted("\"90 BPM\"", "\"beats\": 1"));
        Files.writeString(folder.resolve("free.rosin"), clock.formatted("\"brisk\"", "\"rate\": \"90 bpm\""));
        assertThat(Launch.of(folder, "render", "own.rosin", "-o", "own.wav", "--seconds", "1")
                        .err())
                .isEmpty();
        assertThat(Launch.of(folder, "render", "free.rosin", "-o", "free.wav", "--seconds", "1")
                        .err())
                .contains("\"tempo\" has no effect");
        for (String name : List.of("own.wav", "free.wav")) {
            Wave pulses =
                    new Wave(AudioFile.read(folder.resolve(name), warning -> {}).channel(0), 48_000);
            assertThat(pulses.at(0.668) - pulses.at(0.665)).as(name).isCloseTo(0.5f, within(0.05f));
        }
    }
}
