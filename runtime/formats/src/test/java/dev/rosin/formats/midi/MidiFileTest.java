package dev.rosin.formats.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.io.Failure;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
        assertThat(warnings).isEmpty();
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
