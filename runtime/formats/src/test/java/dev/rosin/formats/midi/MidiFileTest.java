package dev.rosin.formats.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.io.Failure;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import dev.rosin.song.Song;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MidiFileTest {
    /** A note of one beat, with running status and a note-on of no velocity for its end. */
    private static final String NOTE = "00 903c64 60 3c00";

    private static final String END = "00 ff2f00";

    private final List<String> warnings = new ArrayList<>();

    @Test
    void theTempoMapOfOneTrackTimesTheOthers() {
        Song song = parse(header(1, 2, "0060") + track("60 ff5103 0f4240" + END) + track(NOTE + "60 3e64 60 ff2f00"));
        assertThat(times(song)).containsExactly(0, 0.5, 1.5);
        assertThat(song.seconds()).isEqualTo(2.5);
        assertThat(song.notes()).isEqualTo(2);
        assertThat(song.tempo().at(0.4).tempo()).isEqualTo(120);
        assertThat(song.tempo().at(1.5).beatAt(1.5)).isEqualTo(2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void smpteTimeIgnoresTheTempo() {
        Song song = parse(header(0, 1, "e728") + track("00 ff5103 0f4240" + NOTE + END));
        assertThat(song.time(1)).isEqualTo(96.0 / (25 * 40));
    }

    @Test
    void theTracksOfFormatTwoPlayInTurn() {
        assertThat(times(parse(header(2, 2, "0060") + track(NOTE + END) + track(NOTE + END))))
                .containsExactly(0, 0.5, 0.5, 1);
    }

    @Test
    void whatPlayersPutUpWithIsRead() {
        String riff = "52494646 00000000 524d4944 64617461 00000000";
        String events = "00 903c64 00 ff0101 41 00 f002 7ef7 00 f8 00 f2 0102 8060 3c00 00 c005 00 e00040";
        Song song = parse(riff + header(0, 1, "0060") + "4a756e6b 00000002 0102" + track(events) + "00");
        assertThat(IntStream.range(0, song.size()).map(song::message))
                .containsExactly(
                        Midi.pack(0x90, 60, 100),
                        Midi.pack(0x90, 60, 0),
                        Midi.pack(0xC0, 5, 0),
                        Midi.pack(0xE0, 0, 64));
        assertThat(warnings).containsExactly("a.mid: Rosin leaves out other system-exclusive messages");
    }

    @Test
    void aCutFilePlaysWhatItHasWithAWarning() {
        String whole = (header(1, 2, "0060") + track(NOTE + NOTE + END)).replace(" ", "");
        assertThat(parse(whole.substring(0, whole.length() - 18)).notes()).isEqualTo(1);
        assertThat(warnings)
                .containsExactly(
                        "a.mid: track 1 is cut short; using what is there",
                        "a.mid: it has 1 of its 2 tracks; using what is there");
    }

    @Test
    void whatIsNoSongIsRefusedByName() {
        assertThatThrownBy(() -> parse("")).hasMessage("a.mid: the file is empty");
        assertThatThrownBy(() -> parse("00".repeat(40))).hasMessage("a.mid: this is not a MIDI file");
        assertThatThrownBy(() -> parse(header(0, 1, "0000") + track(END))).hasMessageContaining("header is damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {-9, -4, -1, 1, 3, 8, 20, 40, 100_000})
    void aTrackWhoseLengthIsWrongLosesNothing(int error) {
        String events = NOTE + NOTE + END;
        String wrong = "4d54726b %08x %s".formatted(bytes(events).length + error, events);
        Song song = parse(header(1, 4, "0060") + wrong + track(events) + track(events) + wrong);
        assertThat(song.notes()).isEqualTo(8);
        assertThat(song.size())
                .isEqualTo(parse(header(1, 4, "0060") + track(events).repeat(4)).size());
        assertThat(warnings)
                .isNotEmpty()
                .allMatch(warning -> warning.matches("a.mid: track [14] states a wrong length.*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00 f007 7f7f0401 0020 f7",
                "00 f006 7f7f0401 0020",
                "00 f003 7f7f04 10 f704 010020f7",
                "00 f708 f0 7f7f0401 0020 f7"
            })
    void aSystemExclusiveMessageMayComeInPiecesOrLackItsEnd(String events) {
        Song song = parse(header(0, 1, "0060") + track(events + END));
        assertThat(messages(song)).containsExactly(Setup.MASTER_VOLUME.pack(0x20 << 7));
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsLeftOutIsSaidOnce() {
        String reverb = "00 f00a 41104212 400130 04 0b f7";
        parse(header(0, 1, "0060") + track(reverb + reverb + "00 f004 420102f7 00 b06301" + END));
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("a.mid: Rosin leaves out")
                .containsOnlyOnce("reverb")
                .contains("edits of sounds", "other system-exclusive");
    }

    @Test
    void aResetComesBeforeWhatOtherTracksSetAtItsTick() {
        Song song = parse(header(1, 2, "0060") + track("00 c005" + END) + track("00 f005 7e7f0901f7" + END));
        assertThat(messages(song))
                .containsExactly(Setup.RESET.pack(Setup.Standard.GM1.ordinal()), Midi.pack(0xC0, 5, 0));
    }

    /** A dash is a track that names no port. The first track has only a controller, and the others a note. */
    @ParameterizedTest
    @CsvSource({"- 0 1, 0 0 1", "- 3 3, 0 0 0", "- - 1, 0 0 1", "- 7 2, 0 1 0", "9 0 0, 1 0 0"})
    void thePortsThatHaveNotesAreNumberedFromZero(String named, String expected) {
        String[] ports = named.split(" ", -1);
        String tracks = IntStream.range(0, ports.length)
                .mapToObj(i -> track((ports[i].equals("-") ? "" : "00 ff2101 0" + ports[i])
                        + (i == 0 ? "00 b00740" : "00 903c40")
                        + END))
                .collect(Collectors.joining());
        assertThat(Arrays.stream(messages(parse(header(1, 3, "0060") + tracks)))
                        .mapToObj(message -> "" + Midi.port(message)))
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void anyDamageGivesASongInOrderOrAFailure() {
        byte[] whole = bytes(header(1, 2, "0060") + track("60 ff5103 0f4240" + END) + track(NOTE + NOTE + END));
        Random random = new Random(3);
        int songs = 0;
        for (int i = 0; i < 20_000; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            random.ints(2, 0, damaged.length).forEach(at -> damaged[at] = (byte) random.nextInt());
            try {
                Song song = MidiFile.parse("a.mid", damaged, warning -> {});
                assertThat(DoubleStream.concat(Arrays.stream(times(song)), DoubleStream.of(song.seconds(), 1e15))
                                .toArray())
                        .isSorted();
                songs++;
            } catch (Failure refused) {
                assertThat(refused).hasMessageStartingWith("a.mid: ");
            }
        }
        assertThat(songs).isGreaterThan(10_000);
    }

    private Song parse(String hex) {
        return MidiFile.parse("a.mid", bytes(hex), warnings::add);
    }

    private static double[] times(Song song) {
        return IntStream.range(0, song.size()).mapToDouble(song::time).toArray();
    }

    private static int[] messages(Song song) {
        return IntStream.range(0, song.size()).map(song::message).toArray();
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static String header(int format, int tracks, String division) {
        return "4d546864 00000006 %04x %04x %s".formatted(format, tracks, division);
    }

    private static String track(String events) {
        return "4d54726b %08x %s".formatted(bytes(events).length, events);
    }
}
