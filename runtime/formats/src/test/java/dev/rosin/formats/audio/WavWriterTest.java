package dev.rosin.formats.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavWriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"16, 0040 00c0 ff7f 0080", "24, 000040 0000c0 ffff7f 000080", "32, 0000003f 000000bf 00000040 000000c0"
    })
    void anotherReaderFindsTheSamplesThatWereKept(int bits, String expected) throws Exception {
        Path file = folder.resolve("a.wav");
        try (WavWriter wav = new WavWriter(file, 44_100, 2, bits)) {
            wav.write(new float[][] {{0.5f, 2, 0.1f}, {-0.5f, -2, 0.1f}}, 3);
            wav.keepOnly(2);
            assertThat(file).doesNotExist();
            wav.finish();
        }
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().getSampleRate()).isEqualTo(44_100);
            assertThat(in.getFrameLength()).isEqualTo(2);
            assertThat(HexFormat.of().formatHex(in.readAllBytes())).isEqualTo(expected.replace(" ", ""));
        }
    }

    @Test
    void pastFourGigabytesTheHeaderIsRf64AndAsLong() {
        try (WavWriter wav = new WavWriter(folder.resolve("a.wav"), 48_000, 2, 24)) {
            int length = wav.header(0, 0).remaining();
            long frames = 1_000_000_000L;
            ByteBuffer header = wav.header(frames, length + 6 * frames);
            assertThat(header.remaining()).isEqualTo(length);
            assertThat(new String(header.array(), 0, 16, StandardCharsets.ISO_8859_1))
                    .isEqualTo("RF64\u00ff\u00ff\u00ff\u00ffWAVEds64");
            assertThat(List.of(header.getLong(20), header.getLong(28), header.getLong(36)))
                    .containsExactly(length + 6 * frames - 8, 6 * frames, frames);
        }
    }

    @Test
    void aTakeThatIsNeverFinishedStillPlays() throws Exception {
        int frames = 1_000_000;
        try (WavWriter wav = WavWriter.forTake(folder.resolve("take.wav"), 48_000, 16)) {
            for (int at = 0; at < frames; at += 1000) {
                wav.write(new float[2][1000], 1000);
            }
        }
        try (AudioInputStream in = AudioSystem.getAudioInputStream(
                folder.resolve("take (unfinished).wav").toFile())) {
            assertThat(in.getFrameLength()).isBetween(frames - 48_000L, (long) frames);
            assertThat(in.readAllBytes()).hasSize(4 * (int) in.getFrameLength());
        }
    }
}
