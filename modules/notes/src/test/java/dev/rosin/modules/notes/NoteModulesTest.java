package dev.rosin.modules.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Song;
import dev.rosin.testkit.PlayedNote;
import dev.rosin.testkit.Rig;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteModulesTest {
    private static Rig through(String type) {
        return new Rig().add("it", type).keys("it.notes").listenToNotes("it.played");
    }

    private static Song held(double seconds, int... keys) {
        Song.Builder song = new Song.Builder();
        IntStream.of(keys).forEach(key -> song.note(0, seconds, key, key));
        return song.until(5).build();
    }

    private static String keys(List<PlayedNote> notes) {
        return notes.stream().map(note -> String.valueOf(note.key())).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "up, 1, 60 64 67 60 64 67 60 64",
        "down, 2, 79 76 72 67 64 60 79 76",
        "up-down, 1, 60 64 67 64 60 64 67 64",
        "up-down, 2, 60 64 67 72 76 79 76 72",
        "played, 2, 67 60 64 79 72 76 67 60"
    })
    void anArpeggioTakesItsOrderOnTheBeat(String order, int octaves, String due) {
        List<PlayedNote> notes = through("arpeggiator")
                .set("it.order", order)
                .set("it.octaves", octaves)
                .notes(held(0.99, 67, 60, 64), 2);
        assertThat(keys(notes)).isEqualTo(due);
        for (int step = 0; step < notes.size(); step++) {
            assertThat(notes.get(step).start()).isCloseTo(step / 8.0, within(1e-4));
            assertThat(notes.get(step).end()).isCloseTo((step + 0.5) / 8, within(1e-4));
            assertThat((notes.get(step).key() - notes.get(step).velocity()) % 12)
                    .isZero();
        }
    }

    @Test
    void aRandomArpeggioFavoursNoKeyHoweverTheyAreSpaced() {
        List<PlayedNote> notes = through("arpeggiator")
                .set("it.order", "random")
                .set("it.step", 1 / 48.0)
                .notes(held(4.9, 1, 2, 127), 5);
        assertThat(notes.stream()
                        .collect(Collectors.groupingBy(PlayedNote::key, Collectors.counting()))
                        .values())
                .hasSize(3)
                .allMatch(count -> count > 125 && count < 190);
    }

    @Test
    void anArpeggioFollowsTheTempoOrAClockAndTakesALateKey() {
        Song late = new Song.Builder()
                .tempo(0, 60)
                .note(0.05, 0.5, 60, 100)
                .until(2)
                .build();
        assertThat(through("arpeggiator").notes(late, 1).stream()
                        .mapToDouble(PlayedNote::start)
                        .toArray())
                .containsExactly(new double[] {0.05, 0.25, 0.5}, within(1e-4));
        Rig clocked = through("arpeggiator")
                .source("clock", 1, t -> t > 0.3 && t < 0.37 ? 1 : 0)
                .cable("clock.out", "it.clock");
        assertThat(clocked.notes(late, 1))
                .singleElement()
                .satisfies(note -> assertThat(note.end() - note.start()).isCloseTo(0.07, within(1e-4)));
    }

    @Test
    void aChordsNotesStartAndEndOnTheKeysOwnSamples() {
        List<PlayedNote> notes = through("chord")
                .set("it.inversion", 1)
                .notes(new Song.Builder().note(0.1, 0.2, 60, 90, 3).build(), 1);
        assertThat(notes)
                .containsExactly(
                        new PlayedNote(0.1, 0.3, 72, 90, 3),
                        new PlayedNote(0.1, 0.3, 64, 90, 3),
                        new PlayedNote(0.1, 0.3, 67, 90, 3));
    }

    @Test
    void aScalePullsEachKeyToItsNearestNote() {
        Song.Builder run = new Song.Builder();
        IntStream.range(0, 12).forEach(i -> run.note(0.01 * i, 0.005, 62 + i, 100));
        assertThat(keys(through("scale")
                        .set("it.root", 2)
                        .set("it.scale", "minor-pentatonic")
                        .notes(run.build(), 1)))
                .isEqualTo("62 62 65 65 65 67 67 69 69 72 72 72");
    }

    @Test
    void aNoteEndsOnTheKeyOnWhichItStartedHoweverTheShiftMoves() {
        List<PlayedNote> notes = through("transpose")
                .source("turn", 1, t -> t < 0.1 ? 12 : -5)
                .cable("turn.out", "it.shift")
                .set("it.velocity", 0.5)
                .notes(held(0.2, 60, 120), 1);
        assertThat(notes).containsExactly(new PlayedNote(0, 0.2, 72, 30, 1));
    }

    @Test
    void aNoteMakerReadsItsKeyAsTheGateOpensOrInLegatoWheneverItMoves() {
        Rig maker = new Rig()
                .add("it", "note-maker")
                .source("gate", 1, t -> t >= 0.1 && t < 0.5 ? 1 : 0)
                .source("key", 1, t -> t < 0.3 ? 60.4 : 62)
                .cable("gate.out", "it.gate")
                .cable("key.out", "it.key")
                .listenToNotes("it.notes");
        assertThat(maker.notes(held(0), 1)).containsExactly(new PlayedNote(0.1, 0.5, 60, 102, 1));
        assertThat(maker.set("it.legato", true).notes(held(0), 1))
                .containsExactly(new PlayedNote(0.1, 0.3, 60, 102, 1), new PlayedNote(0.3, 0.5, 62, 102, 1));
    }

    @Test
    void midiComesInByChannelAndKeyAndGoesOutOnAnother() {
        Song song = new Song.Builder()
                .note(0, 9, 40, 100, 2)
                .note(0, 9, 70, 100, 2)
                .note(0, 9, 41, 100, 3)
                .add(0.5, 0xB1, 123, 0)
                .build();
        Rig rig = new Rig()
                .add("in", "midi-in")
                .set("in.channels", 2)
                .set("in.keys", "0-59")
                .add("out", "midi-out")
                .set("out.channel", 16)
                .cable("in.notes", "out.notes");
        assertThat(rig.notes(song, 1)).containsExactly(new PlayedNote(0, 0.5, 40, 100, 16));
    }
}
