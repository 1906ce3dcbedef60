package dev.rosin.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchFileTest {
    private static final String CANONICAL = """
            {
              "format": 1,
              "name": "S\u00e4ge \\"1\\" <b>",
              "future": {
                "a": [1, 2.50, null]
              },
              "modules": {
                "Notes": {"type": "scheduler", "at": [40, -12.5], "set": {"voices": 8, "protect": [2, 3]}},
                "voice": {"patch": "parts/voice.rosin", "per-voice": true, "bypass": true, "colour": "red"}
              },
              "cables": [
                {"from": "Notes.gate", "to": "voice.gate"},
                {"from": "Notes.key", "to": "voice.pitch", "amount": 0.25, "scale": "semitones", "tension": 3}
              ],
              "ports": {
                "out": "voice.out",
                "tone": {"to": ["voice.a", "voice.b"], "default": 900}
              }
            }
            """;

    @Test
    void aCanonicalFileIsSavedByteForByteWithTheKeysThatAreNotKnown(@TempDir Path folder) {
        Path file = folder.resolve("a.rosin");
        PatchWriter.save(parse(CANONICAL).patch(), file);
        assertThat(file).hasBinaryContent(CANONICAL.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPatchAsAPersonTypesItIsTheSamePatch() {
        String typed = "// mine\r\n"
                + CANONICAL
                        .replace("\n", "\r\n")
                        .replace("\"amount\": 0.25", "'Amount': \"0,25\" /* quiet */")
                        .replace("\"cables\"", "\"CABLES\"")
                        .replace("3}\r\n", "3},\r\n")
                        .replace("900", "+900.");
        assertThat(parse(typed).patch()).isEqualTo(parse(CANONICAL).patch());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1    | "format": 999     | a.rosin:2:  | newer Rosin
            "voice": {     | "notes": {        | a.rosin:9:  | twice, here and on line 8
            "voice": {     | "my voice": {     | a.rosin:9:  | letters, digits
            "type"         | "tpye"            | a.rosin:8:  | needs either
            [40, -12.5]    | [40]              | a.rosin:8:  | two numbers
            "Notes.gate"   | "Notes"           | a.rosin:12: | module.port
            0.25           | "1,500"           | a.rosin:13: | 1500 or 1.500
            "semitones"    | "octaves"         | a.rosin:13: | it takes semitones
            "format": 1,   | "format": 1       | a.rosin:3:  | expecting comma
            0.25           | 1,500             | a.rosin:13: | 1500 or 1.500
            """)
    void aMistakeIsGivenWithItsLine(String right, String wrong, String place, String cause) {
        assertThatThrownBy(() -> parse(CANONICAL.replace(right, wrong)))
                .isInstanceOf(PatchException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {a: highpass, B: True}           | {"a": "highpass", "B": true}
            {"a": 20 ms, "b": C#4 # sharp @} | {"a": "20 ms", "b": "C#4"}
            {"a": 0,25, "b": [1,500], c: 3/16} | {"a": "0,25", "b": [1, 500], "c": "3/16"}
            {\u00a0"a": 007 /* it's */}\u001a  | {"a": "007"}
            {"a": "C:\\Users\\new\\\\b.wav"}  | {"a": "C:\\\\Users\\\\new\\\\b.wav"}
            {"a": "one\\ntwo \\"// #\\"\t"}  | {"a": "one\\ntwo \\"// #\\"\\t"}
            """)
    void whatCanMeanOnlyOneThingIsRead(String typed, String json) {
        assertThat(JsonWriter.oneLine(new JsonReader("a", typed.replace('@', '\n')).root()))
                .isEqualTo(json);
    }

    @Test
    void aPatchIsReadInItsCodeFenceAndWithAccentsApart() {
        String accented = CANONICAL.replace("\"voice\"", "\"v\u00f6ice\"").replace("\"voice.", "\"v\u00f6ice.");
        assertThat(parse("```json\n" + accented.replace("\u00f6", "o\u0308") + "```\n")
                        .patch())
                .isEqualTo(parse(accented).patch());
    }

    @Test
    void aNearMissOfAKeyIsKeptWithAWarning() {
        PatchFile file = parse(CANONICAL.replace("\"amount\"", "\"amonut\""));
        assertThat(file.warnings()).singleElement().asString().contains("a.rosin:13", "Did you mean \"amount\"?");
        assertThat(PatchWriter.text(file.patch())).contains("\"amonut\": 0.25");
    }

    @Test
    void everyCutOrChangedFileGivesAPatchOrAProblem() {
        Random random = new Random(2);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(CANONICAL);
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    i % 5 == 0 ? text.length() : at + random.nextInt(3),
                    "" + "{}[]\",:.-0e\\ x".charAt(random.nextInt(14)));
            try {
                Patch patch = parse(text.toString()).patch();
                assertThat(parse(PatchWriter.text(patch)).patch()).isEqualTo(patch);
            } catch (PatchException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> parse("{\"a\": ".repeat(100_000))).hasMessageContaining("nested");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            440      | HERTZ     | 440
            A4       | HERTZ     | 440
            Bb2      | HERTZ     | 116.5409
            1,5 kHz  | HERTZ     | 1500
            20 ms    | SECONDS   | 0.02
            0,125    | SECONDS   | 0.125
            -50cents | SEMITONES | -0.5
            3/16     | BEATS     | 0.1875
            25 %     | NUMBER    | 0.25
            1E-3     | NUMBER    | 0.001
            1,500.5  | HERTZ     | 1500.5
            1.500,5  | HERTZ     | 1500.5
            12 000Hz | HERTZ     | 12000
            """)
    void quantitiesAreReadInTheirPortsUnit(String text, Unit unit, double value) {
        assertThat(Quantities.parse(text, unit)).isCloseTo(value, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "-12 dB, false, 0.2511886",
        "+6dB, false, 1.995262",
        "50 %, false, 0.5",
        "2 kHz, false, 2000",
        "20 ms, false, 0.02",
        "7 st, true, 7",
        "50 cents, true, 0.5"
    })
    void anAmountIsAFactorALevelOrADistance(String text, boolean semitones, double amount) {
        assertThat(Quantities.amount(text, semitones)).isCloseTo(amount, withinPercentage(1e-4));
    }

    @Test
    void semitonesOnACableThatMultipliesAreRefused() {
        assertThatThrownBy(() -> Quantities.amount("7 st", false)).hasMessageContaining("\"scale\": \"semitones\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "1e99", "20 Hz", "1/0", "1.2.3", "12,000"})
    void whatIsNoClearQuantityIsRefused(String text) {
        assertThatThrownBy(() -> Quantities.parse(text, Unit.SECONDS))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("'" + text + "'");
    }

    private static PatchFile parse(String text) {
        return PatchFile.parse(Path.of("a.rosin"), text);
    }
}
