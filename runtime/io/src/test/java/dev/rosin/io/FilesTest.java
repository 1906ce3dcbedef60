package dev.rosin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void textIsReadInWhateverFormItWasSaved(String charset, boolean marked) {
        String text = "{\"name\": \"S\u00e4ge \u20ac\"}";
        assertThat(InputFiles.decode(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))))
                .isEqualTo(text);
    }

    @Test
    void whatCannotBeReadIsNamedWithItsCause() throws IOException {
        Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
        assertThatThrownBy(() -> InputFiles.bytes(large, 1)).hasMessageContainingAll("large", "1 MB");
        assertThatThrownBy(() -> InputFiles.bytes(folder.resolve("gone"), 1))
                .hasMessageContainingAll("gone", "no such file");
        assertThatThrownBy(() -> InputFiles.bytes(folder, 1)).hasMessageContaining("a folder");
    }

    @Test
    void anAbandonedDraftLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("song.wav"), "old");
        try (Draft draft = new Draft(file)) {
            draft.write(ByteBuffer.wrap(new byte[100]), 0);
            assertThat(file).hasContent("old");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("song.wav");
    }

    @Test
    void aLastingDraftThatCannotTakeItsNameIsKeptAndSaysWhere() throws IOException {
        Path file = folder.resolve("take.wav");
        Files.writeString(folder.resolve("take (unfinished).wav"), "an earlier one");
        try (Draft draft = Draft.lasting(file)) {
            draft.write(ByteBuffer.wrap("music".getBytes(StandardCharsets.UTF_8)), 0);
            Files.createDirectories(file.resolve("in the way"));

            assertThatThrownBy(draft::commit)
                    .hasMessageContaining("kept in " + folder.resolve("take (unfinished 2).wav"));
        }
        assertThat(folder.resolve("take (unfinished 2).wav")).hasContent("music");
        assertThat(folder.resolve("take (unfinished).wav")).hasContent("an earlier one");
    }

    @ParameterizedTest
    @CsvSource({
        "AUX, _AUX",
        "nul.wav, _nul.wav",
        "Com1 .tar.gz, _Com1 .tar.gz",
        "auxiliary.wav, auxiliary.wav",
        "a:b?., a_b_",
        ".hidden, hidden",
        "'..', _"
    })
    void aPortableNameIsOneThatWindowsAllows(String name, String portable) {
        assertThat(FileNames.portable(name)).isEqualTo(portable);
    }

    @Test
    void onWindowsEachNameOfAPathIsMadeOneThatItAllows() {
        assertThat(FileNames.forWindows("../aux/./con.wav")).isEqualTo("../_aux/./_con.wav");
    }

    @Test
    void aPathMayStepOutOfAFolderThatIsNotThereYet() throws IOException {
        Path sample = Files.writeString(folder.resolve("pad.wav"), "");

        assertThat(TypedPath.resolve(folder.resolve("home/patches"), "../../pad.wav"))
                .isEqualTo(sample);
    }

    @Test
    void savingThroughALinkChangesItsTarget() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        Draft.save(link, "new".getBytes(StandardCharsets.UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamed() {
        assertThatThrownBy(() -> new Draft(folder.resolve("nowhere/out.wav")))
                .hasMessageContainingAll("out.wav", "no such file or folder");
        assertThatThrownBy(() -> new Draft(folder)).hasMessageContaining("a folder");
    }

    @Test
    void aStrayByteDoesNotSpoilTheRestOfAFileInUtf8() {
        assertThat(InputFiles.decode(new byte[] {'a', (byte) 0xC3, (byte) 0xA4, (byte) 0xE9, 'b', (byte) 0xE4}))
                .isEqualTo("a\u00e4\u00e9b\u00e4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"my takes\\n\u00e4.wav", "my takes\n\u00e4.wav", "My Takes/N\u00c4.WAV", " my takes/na\u0308.wav"
            })
    void aPathIsFoundAsAnySystemSpellsIt(String typed) throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "this locale has no accents in file names");
        Files.writeString(Files.createDirectory(folder.resolve("my takes")).resolve("n\u00e4.wav"), "found");
        assertThat(TypedPath.resolve(folder, typed)).hasContent("found");
    }

    @Test
    void aPathWithNoMatchOrTwoStaysAsItWasTyped() throws IOException {
        Files.writeString(folder.resolve("take.wav"), "one");
        assumeTrue(Files.notExists(folder.resolve("TAKE.wav")), "this file system ignores letter case");
        assertThat(TypedPath.resolve(folder, "Take.wav")).hasContent("one");
        Files.writeString(folder.resolve("TAKE.wav"), "other");
        assertThat(TypedPath.resolve(folder, "Take.wav")).isEqualTo(folder.resolve("Take.wav"));
        assertThat(TypedPath.resolve(folder, "a\\b\tc")).isEqualTo(folder.resolve("a/b/tc"));
    }

    @Test
    void aDraftThatIsOldButWhoseProgramRunsIsLeftAlone() {
        try (Draft first = new Draft(folder.resolve("a"))) {
            assertThat(folder.toFile().listFiles()[0].setLastModified(0)).isTrue();
            Draft.save(folder.resolve("b"), new byte[1]);
            first.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aReadOnlyFolderIsNamedAndItsFileKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.rosin"), "old");
        try {
            assumeTrue(folder.toFile().setReadOnly() && !Files.isWritable(folder), "this user may write anywhere");
            assertThatThrownBy(() -> Draft.save(file, new byte[1]))
                    .hasMessageContainingAll("a.rosin", "permission denied");
            assertThat(file).hasContent("old");
        } finally {
            folder.toFile().setWritable(true);
        }
    }
}
