package dev.rosin.addons.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.io.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
    /** In a zip's table of contents: the mark of an entry, and where its unpacked size is. */
    private static final String ENTRY_MARK = "PK\1\2";

    private static final int SIZE_OFFSET = 24;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"../evil", "a/../../evil", "..\\evil", "/tmp/evil", "\\\\host\\evil", "C:evil", ".. /evil"})
    void anEntryThatPointsOutsideIsRefused(String name) {
        assertThatThrownBy(() -> open(zip(UTF_8, "a.rosin", name))).hasMessageContainingAll(name, "outside the pack");
    }

    @Test
    void aFolderThatWasZippedByHandIsAPack() throws IOException {
        byte[] zip = zip(
                Charset.forName("IBM437"),
                "./song/",
                "./song\\Lead.ROSIN",
                "song/parts/voice.rosin",
                "song/flute..wav",
                "song/bundles/fold.jar",
                "song/.DS_Store",
                "__MACOSX/song/._Lead.ROSIN");
        Path patch = open(zip).unpack(folder);
        assertThat(patch).isEqualTo(folder.resolve("my/Lead.ROSIN")).hasContent("./song\\Lead.ROSIN");
        assertThat(folder.resolve("my").toFile().list()).containsExactlyInAnyOrder("Lead.ROSIN", "parts", "flute..wav");
        assertThat(open(zip(Charset.forName("IBM437"), "fl\u00f6te.rosin")).contents())
                .containsExactly("fl\u00f6te.rosin");
    }

    @Test
    void itNeedsOnePatchAndEachNameOnce() {
        assertThatThrownBy(() -> open(zip(UTF_8))).hasMessageContaining("has 0");
        assertThatThrownBy(() -> open(zip(UTF_8, "a.rosin", "b.rosin"))).hasMessageContaining("has 2");
        assertThatThrownBy(() -> open(zip(UTF_8, "a.rosin", "x.wav", "X.WAV"))).hasMessageContaining("twice");
    }

    @Test
    void aPackPastItsLimitsIsRefusedBeforeAnythingIsUnpacked() throws IOException {
        byte[] huge = zip(UTF_8, "a.rosin");
        stateSize(huge, (Pack.MOST_MEGABYTES << 20) + 1);
        assertThatThrownBy(() -> open(huge)).hasMessageContaining("at most 2048 MB");
        String[] many = IntStream.rangeClosed(0, Pack.MOST_ENTRIES)
                .mapToObj(i -> i + ".wav")
                .toArray(String[]::new);
        assertThatThrownBy(() -> open(zip(UTF_8, many))).hasMessageContaining("at most 10000 files");
    }

    @Test
    void anEntryThatIsLargerThanItSaysLeavesNothingBehind() throws IOException {
        byte[] lying = zip(UTF_8, "a.rosin");
        stateSize(lying, 2);
        assertThatThrownBy(() -> open(lying).unpack(folder)).hasMessageContaining("damaged");
        assertThat(folder.toFile().list()).containsExactly("my.rosinpack");
    }

    @Test
    void aCutPackIsRefusedAndAChangedByteNeverGivesAnotherPatch() throws IOException {
        byte[] whole = zip(UTF_8, "a.rosin");
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> open(cut)).isInstanceOf(Failure.class).hasMessageContaining("my.rosinpack");
            byte[] changed = whole.clone();
            changed[at] ^= 0x21;
            try {
                assertThat(open(changed).unpack(folder.resolve("at" + at))).hasContent("a.rosin");
            } catch (Failure refusal) {
                assertThat(refusal).hasMessageContaining("my.rosinpack");
            }
        }
    }

    @Test
    void unpackingAgainReusesWhatIsTheSameAndNeverOverwritesAnEdit() throws IOException {
        Pack pack = open(zip(UTF_8, "a.rosin"));
        Path first = pack.unpack(folder);
        assertThat(pack.unpack(folder)).isEqualTo(first);
        Files.writeString(first, "edited");
        assertThat(pack.unpack(folder)).isEqualTo(folder.resolve("my 2/a.rosin"));
        assertThat(first).hasContent("edited");
    }

    private Pack open(byte[] zip) throws IOException {
        Path file = folder.resolve("my.rosinpack");
        Files.deleteIfExists(file);
        return Pack.open(Files.write(file, zip));
    }

    private static void stateSize(byte[] zip, int size) {
        int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf(ENTRY_MARK);
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + SIZE_OFFSET, size);
    }

    /** Each entry holds its own name. */
    private static byte[] zip(Charset names, String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(entry.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
