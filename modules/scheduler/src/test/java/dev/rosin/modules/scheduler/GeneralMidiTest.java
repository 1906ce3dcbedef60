package dev.rosin.modules.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.plan.NoteValue;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** General MIDI 1 and 2, GS, XG and the MIDI Tuning Standard. A message is written in hex, without its F0 and F7. */
class GeneralMidiTest {
    private static final String GM1 = "7e 7f 09 01";
    private static final String GM2 = "7e 7f 09 03";
    private static final String GS = "41 10 42 12 40 00 7f 00 41";
    private static final String XG = "43 10 4c 00 00 7e 00";

    /** Half a second, which is a whole number of blocks. */
    private static final long SEEK = 24_000;

    private final Song.Builder song = new Song.Builder();

    /** Each is tried from the start, and after a seek past the message. Key 69 is played on channel 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            master fine tuning   | 7f 7f 04 03 00 60                                     | 69.5
            master coarse tuning | 7f 7f 04 04 00 3d                                     | 66
            GS master tune       | 41 10 42 12 40 00 00 00 04 0c 08 28                   | 69.2
            GS master key shift  | 41 10 42 12 40 00 05 4c 6f                            | 81
            GS key shift         | 41 10 42 12 40 11 16 34 65                            | 57
            GS, another part     | 41 10 42 12 40 12 16 34 64                            | 69
            GS scale tuning      | 41 10 42 12 40 11 48 40 2c 7b                         | 68.8
            XG master tune       | 43 10 4c 00 00 00 00 03 03 08                         | 68.8
            XG transpose         | 43 10 4c 00 00 06 42                                  | 71
            XG note shift        | 43 10 4c 08 00 08 3e                                  | 67
            XG bulk dump         | 43 00 4c 00 02 08 00 07 00 45 2a                      | 74
            XG scale tuning      | 43 10 4c 08 00 4a 72                                  | 69.5
            single note          | 7f 7f 08 02 00 02 45 44 40 00 46 10 00 00             | 68.5
            single note, no change | 7f 7f 08 02 00 01 45 7f 7f 7f                       | 69
            single note, bank    | 7e 7f 08 07 00 00 01 45 30 20 00                      | 48.25
            another program      | 7f 7f 08 02 05 01 45 44 40 00                         | 69
            scale in one byte    | 7e 7f 08 08 00 00 01 40 40 40 40 40 40 40 40 40 0e 40 40 | 68.5
            scale, other channel | 7e 7f 08 08 03 7f 7e 40 40 40 40 40 40 40 40 40 0e 40 40 | 69
            """)
    void aMessageTunesTheNotesThatFollow(String what, String message, double pitch) {
        send(0.1, message).note(0.6, 0.1, 69, 100);
        for (long from : new long[] {0, SEEK}) {
            assertThat(new Transcript(song, from).note(0).pitch(0.6)).isCloseTo(pitch, within(1e-3));
        }
    }

    @Test
    void dumpsTuneEveryKeyOfTheProgramThatAChannelHasChosen() {
        String name = "20 ".repeat(16);
        String quarterTones = IntStream.range(0, 128)
                .mapToObj(key -> "%02x %02x 00 ".formatted(30 + key / 2, key % 2 * 64))
                .collect(Collectors.joining());
        send(0, "7e 7f 08 01 07 " + name + quarterTones + "00");
        send(0, "7e 7f 08 06 02 07 " + name + "20 00 ".repeat(12) + "00");
        parameter(0.1, 1, 3, 7);
        parameter(0.1, 2, 4, 2);
        parameter(0.1, 2, 3, 7);
        IntStream.rangeClosed(1, 3).forEach(channel -> song.note(0.6, 0.1, 61, 100, channel));
        for (long from : new long[] {0, SEEK}) {
            assertThat(pitches(new Transcript(song, from), 0.6))
                    .containsExactly(new double[] {60.5, 60.5, 61}, within(1e-3));
        }
    }

    @Test
    void onlyARealTimeTuningMovesANoteThatSounds() {
        song.note(0, 1, 69, 100);
        send(0.2, "7e 7f 08 07 00 00 01 45 30 00 00");
        send(0.4, "7f 7f 08 07 00 00 01 45 46 00 00");
        send(0.6, "7f 7f 04 04 00 30");
        Transcript.Sung note = new Transcript(song).note(0);
        assertThat(DoubleStream.of(0.3, 0.5, 0.7).map(note::pitch).toArray())
                .containsExactly(new double[] {69, 70, 70}, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {GM1, GM2, GS, XG, "7e 7f 09 02", "41 10 42 12 00 00 7f 00 01"})
    void aResetStopsTheNotesAndForgetsAllThatWasSet(String reset) {
        send(0, "7f 7f 08 02 00 01 3c 30 00 00");
        send(0, "7f 7f 04 04 00 41");
        song.add(0, Midi.PROGRAM, 1, 0)
                .add(0, Midi.BEND, 0, 0)
                .control(0, 74, 0)
                .control(0, 64, 127)
                .control(0, 126, 1);
        song.note(0.1, 1, 50, 100);
        send(0.2, reset).note(0.6, 0.1, 60, 100).note(0.6, 0.1, 64, 100).until(2);
        assertThat(new Transcript(song).keysCut()).containsExactly(51);
        for (long from : new long[] {0, SEEK}) {
            Transcript plans = new Transcript(song, from, "programs=1");
            assertThat(pitches(plans, 0.6)).containsExactly(new double[] {60, 64}, within(1e-3));
            assertThat(plans.notes)
                    .allMatch(note -> note.releaseSeconds() == 0.7 && note.at(NoteValue.TIMBRE, 0.6) == 64 / 127f);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at the start         |     |                            | 0   | 1  | false
            at the start         |     |                            | 0   | 10 | true
            GS part on           | GS  | 41 10 42 12 40 1a 15 02 0f | 0   | 11 | true
            GS part off          | GS  | 41 10 42 12 40 10 15 00 1b | 0   | 10 | false
            GS has no drum bank  | GS  |                            | 127 | 1  | false
            GM1 has no banks     | GM1 |                            | 121 | 10 | true
            GM2 rhythm bank      | GM2 |                            | 120 | 11 | true
            GM2 melody bank      | GM2 |                            | 121 | 10 | false
            GM2 with no reset    |     |                            | 120 | 11 | true
            XG kit               | XG  |                            | 127 | 9  | true
            XG effects kit       | XG  |                            | 126 | 9  | true
            XG voice on 10       | XG  |                            | 0   | 10 | false
            XG with no bank sent | XG  |                            | -1  | 10 | true
            XG part mode         | XG  | 43 10 4c 08 02 07 01       | -2  | 3  | true
            """)
    void aPartIsMadeOneForDrumsOrForMelody(
            String how, String standard, String message, int bank, int channel, boolean drums) {
        if (standard != null) {
            send(0, Map.of("GM1", GM1, "GM2", GM2, "GS", GS, "XG", XG).get(standard));
        }
        if (message != null) {
            send(0.1, message);
        }
        if (bank >= 0) {
            song.add(0.2, Midi.CONTROL + channel - 1, 0, bank);
        }
        if (bank >= -1) {
            // A bank with no program change after it does not count.
            song.add(0.2, Midi.PROGRAM + channel - 1, 0, 0).add(0.3, Midi.CONTROL + channel - 1, 0, drums ? 121 : 120);
        }
        song.note(0.6, 0.1, 42, 100, channel);
        for (long from : new long[] {0, SEEK}) {
            assertThat(new Transcript(song, from, "parts=drums").notes).hasSize(drums ? 1 : 0);
            assertThat(new Transcript(song, from, "parts=melodic").notes).hasSize(drums ? 0 : 1);
            assertThat(new Transcript(song, from).notes).hasSize(1);
        }
    }

    @Test
    void drumsKeepTheirKeysWhenTheSongIsTransposed() {
        send(0, "7f 7f 04 04 00 45").control(0, 126, 1).note(0.1, 0.1, 42, 100, 10);
        assertThat(new Transcript(song, "parts=drums").note(0).key()).isEqualTo(42);
    }

    @Test
    void eachPortHasItsOwnChannelsAndItsOwnReset() {
        song.add(0, Midi.BEND, 0, 0).note(0.6, 0.1, 60, 100);
        send(0.1, "7f 7f 04 04 00 4c");
        song.port(15).note(0.6, 0.1, 60, 100, 16);
        send(0.2, GM1);
        for (long from : new long[] {0, SEEK}) {
            Transcript plans = new Transcript(song, from);
            assertThat(pitches(plans, 0.6)).containsExactly(new double[] {70, 60}, within(1e-3));
            assertThat(plans.notes).extracting(note -> note.channel).containsExactly(0, 255);
        }
    }

    @ParameterizedTest
    @CsvSource({"64, 0.8", "32, 0.2"})
    void portamentoCrossesAnOctaveInATimeThatGrowsWithTheSquareOfItsController(int time, double seconds) {
        song.control(0, 5, time).control(0, 65, 127).note(0, 0.1, 57, 100).note(0.2, 1, 69, 100);
        song.control(1.3, 65, 0).note(1.4, 0.1, 45, 100);
        Transcript plans = new Transcript(song);
        assertThat(plans.note(1).pitch(0.2 + seconds / 2)).isCloseTo(63, within(0.03));
        assertThat(plans.note(1).pitch(0.21 + seconds)).isCloseTo(69, within(1e-3));
        assertThat(plans.note(2).pitch(1.4)).isCloseTo(45, within(1e-3));
    }

    @Test
    void portamentoControlSlidesTheNextNoteFromAKeyOrTakesOverThatKeysNote() {
        song.control(0, 5, 32).control(0, 84, 48).note(0, 0.6, 60, 100).note(0.3, 0.1, 40, 100);
        song.control(0.5, 84, 60).note(0.5, 0.5, 72, 100);
        Transcript plans = new Transcript(song);
        assertThat(plans.notes).hasSize(2);
        assertThat(DoubleStream.of(0.1, 0.3, 0.6, 0.8).map(plans.note(0)::pitch).toArray())
                .containsExactly(new double[] {54, 60, 66, 72}, within(0.03));
        assertThat(plans.note(0).releaseSeconds()).isEqualTo(1);
        assertThat(plans.note(1).pitch(0.3)).isCloseTo(40, within(1e-3));
    }

    @Test
    void monoModeKeepsOneNoteUntilPolyModeAndIsLegatoWithPortamento() {
        song.control(0, 126, 1).note(0.6, 0.3, 60, 100).note(0.7, 0.1, 62, 100);
        song.control(1.5, 65, 127).note(1.5, 0.3, 64, 100).note(1.6, 0.1, 65, 100);
        song.control(2.5, 127, 0).note(2.5, 0.3, 67, 100).note(2.6, 0.1, 69, 100);
        for (long from : new long[] {0, SEEK}) {
            Transcript plans = new Transcript(song, from);
            assertThat(plans.notes).extracting(Transcript.Sung::key).containsExactly(60, 62, 64, 67, 69);
            assertThat(plans.keysCut()).containsExactly(60);
        }
    }

    @Test
    void theSoftPedalSoftensOnlyTheNotesThatStartUnderIt() {
        song.note(0, 1, 60, 127).control(0.1, 67, 127).note(0.2, 1, 62, 127);
        Transcript plans = new Transcript(song);
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.VELOCITY, 0.3))
                .containsExactly(1f, 0.8f);
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.LEVEL, 0.3))
                .containsExactly(1f, 0.8f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"41 10 42 12 40 21 10 4c 43", "43 10 4c 08 00 23 4c"})
    void gsAndXgSetTheBendRange(String message) {
        send(0, message).add(0, Midi.BEND, 0, 0).note(0.1, 0.1, 60, 100);
        assertThat(new Transcript(song).note(0).pitch(0.1)).isCloseTo(48, within(1e-3));
    }

    @Test
    void afterASeekANoteSoundsAsItDoesWhenTheSongIsPlayedFromTheStart() {
        List<String> messages = List.of(
                GM1,
                GM2,
                GS,
                XG,
                "7f 7f 04 03 00 50",
                "7f 7f 04 04 00 42",
                "43 10 4c 08 01 08 3e",
                "7f 7f 08 02 00 01 3c 3b 10 00",
                "7f 7f 08 02 01 01 3c 3d 10 00",
                "43 10 4c 08 00 23 45",
                "43 10 4c 08 01 41 50");
        int[] controllers = {1, 6, 38, 67, 74, 99, 100, 101, 121, 123};
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Song.Builder built = new Song.Builder();
            for (int i = 0; i < 40; i++) {
                double at = i / 100.0;
                int channel = random.nextInt(2);
                int number = controllers[random.nextInt(controllers.length)];
                switch (random.nextInt(6)) {
                    case 0 -> built.exclusive(at, bytes(messages.get(random.nextInt(messages.size()))));
                    case 1 -> built.add(at, Midi.BEND + channel, 0, random.nextInt(128));
                    case 2 ->
                        built.add(at, Midi.CONTROL + channel, 101, 0)
                                .add(at, Midi.CONTROL + channel, 100, random.nextInt(4))
                                .add(at, Midi.CONTROL + channel, 6, random.nextInt(2));
                    default ->
                        built.add(
                                at,
                                Midi.CONTROL + channel,
                                number,
                                random.nextInt(number == 100 || number == 101 ? 3 : 128));
                }
            }
            built.note(0.6, 0.01, 60, 100, 1).note(0.6, 0.01, 60, 100, 2);
            assertThat(new Transcript(built, SEEK).notes.stream().map(note -> note.values))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(new Transcript(built)
                            .notes.stream().map(note -> note.values).toList());
        }
    }

    private Song.Builder send(double at, String hex) {
        return song.exclusive(at, bytes(hex));
    }

    private void parameter(double at, int channel, int number, int value) {
        int control = Midi.CONTROL + channel - 1;
        song.add(at, control, 101, 0).add(at, control, 100, number).add(at, control, 6, value);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static double[] pitches(Transcript plans, double seconds) {
        return plans.notes.stream().mapToDouble(note -> note.pitch(seconds)).toArray();
    }
}
