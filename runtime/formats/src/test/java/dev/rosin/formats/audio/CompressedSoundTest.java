package dev.rosin.formats.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each file is 0.3 s of 440 Hz on the left and 1 kHz on the right, at half of full scale, from oggenc and LAME. Their
 * own decoders, too, give it back with errors of up to 0.016.
 */
class CompressedSoundTest {
    private final List<String> warnings = new ArrayList<>();

    private Recording parse(byte[] content) {
        return AudioFile.parse("sample", content, warnings::add);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tone.ogg", "tone.mp3"})
    void aSoundComesBackInTimeAndAtItsLengthAndLevel(String file) {
        Recording sound = parse(Samples.resource(file));
        assertThat(sound.rate()).isEqualTo(44_100);
        assertThat(sound.frames()).isEqualTo(13_230);
        for (int side = 0; side < 2; side++) {
            float[] samples = sound.channel(side);
            for (int i = 2000; i < 11_000; i++) {
                assertThat((double) samples[i])
                        .isCloseTo(0.5 * Math.sin(2 * Math.PI * (side == 0 ? 440 : 1000) * i / 44_100), within(0.02));
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tone.ogg", "tone.mp3"})
    void aFileThatIsCutShortSaysSo(String file) {
        byte[] whole = Samples.resource(file);
        assertThatThrownBy(() -> parse(Arrays.copyOf(whole, 40)))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("sample: ", "cut short");
        assertThat(parse(Arrays.copyOf(whole, whole.length - 1000)).frames()).isLessThan(13_230);
        assertThat(warnings).singleElement().asString().contains("cut short");
    }

    @Test
    void anOggsLoopIsInItsComments() {
        assertThat(parse(Samples.resource("tone.ogg")).loop()).contains(new Recording.Loop(1000, 5999));
    }

    @Test
    void aWavetablesCycleIsWhatSerumOrSurgeWrote() {
        byte[] serum = Samples.little("clm ", Samples.text("<!>1024 01000000 wavetable"));
        byte[] surge = Samples.little("srge", Samples.hex("01000000 00010000"));
        assertThat(parse(Samples.wav(Samples.fmt(1, 16), serum, Samples.data())).cycle())
                .hasValue(1024);
        assertThat(parse(Samples.wav(Samples.fmt(1, 16), Samples.data(), surge)).cycle())
                .hasValue(256);
        assertThat(parse(Samples.wav(Samples.fmt(1, 16), Samples.data())).cycle())
                .isEmpty();
    }
}
