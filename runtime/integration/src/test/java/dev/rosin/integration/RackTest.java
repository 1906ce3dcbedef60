package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Spectrum;
import dev.rosin.wiring.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds of the built-in types together. */
class RackTest {
    private static final Catalog TYPES = new Catalog(ClassPathTypes.listings());

    @ParameterizedTest
    @CsvSource({
        "osc, oscillator",
        "vco, oscillator",
        "VCF, filter",
        "lowpass, ladder",
        "sampler, multisample",
        "keyboard, midi-in",
        "arp, arpeggiator",
        "bit crusher, crusher"
    })
    void aMusiciansWordFindsItsTypeAmongTheFirst(String word, String type) {
        assertThat(TYPES.search(word).stream()
                        .limit(4)
                        .map(listing -> listing.declaration().type()))
                .contains(type);
    }

    @Test
    void eachHasOtherWordsAndAPatchThatUsesOneIsToldTheName() {
        assertThat(TYPES.listings())
                .allSatisfy(
                        listing -> assertThat(listing.declaration().aliases()).isNotEmpty());
        assertThat(TYPES.lacks("arp")).endsWith("Did you mean 'arpeggiator'?");
    }

    @ParameterizedTest
    @CsvSource({
        "eq, gain, 12",
        "compressor, makeup, 12",
        "limiter, gain, 5",
        "width, spread, 1",
        "phaser, centre, 300",
        "formant, vowel, 0.3",
        "sallen-key, drive, -12",
        "ring-modulator, mix, 0",
        "low-pass-gate, level, 0.3"
    })
    void aKnobThatIsTurnedWhileItSoundsMakesNoStep(String type, String knob, double value) {
        String patch = """
                {"modules": {"sine": {"type": "fbfm", "set": {"frequency": 440}}, "it": {"type": "%s", "set": {%s}},
                  "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "sine.out", "to": "it.in", "amount": 0.2}, {"from": "it.%s", "to": "out.left"}]}
                """;
        String output = type.equals("width") ? "left" : "out";
        try (LiveRig live = new LiveRig(patch.formatted(type, "", output))) {
            live.pull(0.3);
            live.load(patch.formatted(type, "\"" + knob + "\": " + value, output));
            Spectrum turning = live.pull(0.04).spectrum();
            assertThat(turning.band(3000, 20_000) - turning.band(20, 3000)).isLessThan(-60);
        }
    }
}
