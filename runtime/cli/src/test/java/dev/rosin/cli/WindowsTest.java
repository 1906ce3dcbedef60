package dev.rosin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs on Windows, as far as any system can try it. */
class WindowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "a b c" d  e       | a b c,d,e
            "ab\\"c" "\\\\" d     | ab"c,\\,d
            a\\\\\\b d"e f"g h   | a\\\\\\b,de fg,h
            a\\\\\\"b c d        | a\\"b,c,d
            a\\\\\\\\"b c" d e    | a\\\\b c,d,e
            a"b"" c d          | ab" c d
            -o "" \u97f3.wav   | -o,,\u97f3.wav
            """)
    void aCommandLineIsSplitByMicrosoftsRules(String line, String words) {
        assertThat(WindowsArguments.split(line)).containsExactly(words.split(",", -1));
    }

    @Test
    void wildcardsAreFilledUnlessQuotedOrUnmatched() throws IOException {
        for (String name : List.of("b.WAV", "a (1).wav", "c.mid")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(WindowsArguments.split("%1$s/*.wav \"%1$s/*.mid\" %1$s/?.flac".formatted(folder)))
                .containsExactly(folder + "/a (1).wav", folder + "/b.WAV", folder + "/*.mid", folder + "/?.flac");
    }

    @Test
    void aConsoleGetsItsOwnCodePageAndEscapesForWhatThatLacks() throws IOException {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (ConsoleWriter writer = new ConsoleWriter(console, Charset.forName("IBM850"))) {
            writer.write("\u00e4\u97f3");
        }

        assertThat(console.toByteArray()).containsExactly(0x84, '\\', 'u', '9', '7', 'f', '3');
    }
}
