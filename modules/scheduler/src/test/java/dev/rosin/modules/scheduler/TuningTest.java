package dev.rosin.modules.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Part;
import dev.rosin.song.Song;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void whatFollowsAValueIsARemarkAndEveryLegalNumberIsRead(String charset) throws IOException {
        String scale = "! x.scl\r\n\u00e0 5\r\n 5\r\n!\r\n9/8 ! near 294.3 Hz\r\n-30.5cents\r\n386. third\r\n"
                + "30000000000000000000001/20000000000000000000000\r\n2\r\n";
        Path file = Files.writeString(folder.resolve("x.scl"), scale, Charset.forName(charset));
        List<Double> pitches = Tuning.pitches(Optional.of(file), Optional.empty(), warning -> {});
        assertThat(IntStream.of(55, 60, 61, 62, 63, 64, 65)
                        .mapToDouble(pitches::get)
                        .toArray())
                .containsExactly(new double[] {48, 60, 62.0391, 59.695, 63.86, 67.0196, 72}, within(1e-4));
    }

    @Test
    void aMappingSetsTheReferenceAndLeavesKeysSilent() throws IOException {
        Path scale = Files.writeString(folder.resolve("x.scl"), "\n3\n5/4\n3/2\n2/1\n");
        Path mapping = Files.writeString(folder.resolve("x.kbm"), "4\n58\n70\n60\n62\n330.0\n3\n0\nx\n2\n");
        Song.Builder song = new Song.Builder();
        IntStream.of(56, 58, 60, 61, 62, 63, 64).forEach(key -> song.note(0, 0.1, key, 100));
        Transcript plans = new Transcript(song, "tuning=" + scale, "mapping=" + mapping);
        assertThat(plans.notes)
                .extracting(note -> note.key() + " " + Math.round(note.at(NoteValue.FREQUENCY, 0)))
                .containsExactly("58 165", "60 220", "62 330", "64 440");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            386 cents     | 63.86   |
            386c ! third  | 63.86   |
            386 Cent      | 63.86   |
            5/4 cents off | 63.8631 |
            2 C           | 72      |
            2 centre      | 72      |
            386           | 163.1095 | x.scl:3: '386' is read as the ratio 386/1. For cents, write 386.0
            5/4;3/2       | 63.8631 | x.scl:4: this line and any after it are left out
            5/4;by me     | 63.8631 |
            """)
    void aSlipInAScaleIsReadAsItWasMeantOrIsNamed(String lines, double pitch, String warning) throws IOException {
        Path file = Files.writeString(folder.resolve("x.scl"), "a\n1\n" + lines.replace(';', '\n'));
        List<Part.Warning> warnings = new ArrayList<>();
        assertThat(Tuning.pitches(Optional.of(file), Optional.empty(), warnings::add)
                        .get(61))
                .isCloseTo(pitch, within(1e-3));
        assertThat(warnings)
                .hasSize(warning == null ? 0 : 1)
                .allMatch(said -> said.message().contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"432.5", "432,5", "432.5Hz", "432,50 Hz ! Verdi"})
    void aReferenceFrequencyIsReadAsPeopleWriteIt(String hertz) throws IOException {
        Path mapping = Files.writeString(folder.resolve("x.kbm"), "0\n0\n127\n60\n69\n" + hertz + "\n12\n");
        assertThat(new Transcript(new Song.Builder().note(0, 0.1, 69, 100), "mapping=" + mapping)
                        .note(0)
                        .at(NoteValue.FREQUENCY, 0))
                .isCloseTo(432.5f, within(1e-3f));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a;2;3/2;386,3 | x.scl:4: '386,3' is neither",
                "a;3;3/2 | ends before note 2 of 3",
                "a;1;1/0 | x.scl:3:",
                "a;many | x.scl:2: 'many'"
            })
    void aFaultIsGivenWithItsLine(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("x.scl"), lines.replace(';', '\n'));
        assertThatThrownBy(() -> new Transcript(new Song.Builder(), "tuning=" + file))
                .hasMessageContainingAll("notes.tuning", message);
    }
}
