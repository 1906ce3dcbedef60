package dev.rosin.modules.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.plan.NoteValue;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MidiTest {
    private final Song.Builder song = new Song.Builder();

    @ParameterizedTest
    @ValueSource(strings = {"poly", "mono", "legato"})
    void theSustainPedalHoldsANoteUntilItRises(String mode) {
        song.control(0, 64, 127).note(0.1, 0.1, 60, 100).control(0.5, 64, 0).until(1);
        assertThat(plans("mode=" + mode).note(0).releaseSeconds()).isEqualTo(0.5);
    }

    @Test
    void theSostenutoHoldsOnlyTheKeysThatWereDown() {
        song.note(0, 0.2, 48, 100)
                .control(0.1, 66, 127)
                .note(0.15, 0.15, 60, 100)
                .control(0.2, 66, 100)
                .control(0.6, 66, 0)
                .until(1);
        assertThat(plans().notes).extracting(Transcript.Sung::releaseSeconds).containsExactly(0.6, 0.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on, on, off                         | 0.5   | -1  | 0.5
            the first off at the second strike  | 0.2   | 0.8 | 0.8
            the first off 30 ms late            | 0.23  | 0.8 | 0.8
            the first off 31 ms late            | 0.231 | 0.8 | 0.231
            """)
    void aNoteOffSoonAfterANewStrikeEndsTheOlderNoteAndALaterOneEndsTheKey(
            String how, double firstOff, double secondOff, double end) {
        song.add(0, Midi.NOTE_ON, 60, 100).add(0.2, Midi.NOTE_ON, 60, 100).add(firstOff, Midi.NOTE_OFF, 60, 0);
        if (secondOff > 0) {
            song.add(secondOff, Midi.NOTE_OFF, 60, 0);
        }
        song.note(1, 0.1, 60, 100).until(2);
        assertThat(plans().notes).extracting(Transcript.Sung::releaseSeconds).containsExactly(0.2, end, 1.1);
    }

    @Test
    void twoTracksThatDoubleAShortNoteLetItGoTogether() {
        song.note(0, 0.02, 60, 100).note(0, 0.02, 60, 100).until(1);
        assertThat(plans().note(1).releaseSeconds()).isEqualTo(0.02);
    }

    @Test
    void bendFollowsItsRangeAndTuningAddsToIt() {
        song.note(0, 1, 60, 100).add(0.1, Midi.BEND, 0, 0);
        parameter(0.2, 1, 0, 12, 50).add(0.3, Midi.BEND, 127, 127).add(0.4, Midi.BEND, 0, 64);
        parameter(0.5, 1, 1, 96, 0);
        parameter(0.6, 1, 2, 61, 0).control(0.7, 99, 1).control(0.7, 6, 0);
        Transcript.Sung note = plans().note(0);
        assertThat(IntStream.rangeClosed(0, 7)
                        .mapToDouble(tenth -> note.pitch(tenth / 10.0 + 0.015))
                        .toArray())
                .containsExactly(new double[] {60, 58, 47.5, 72.5, 60, 60.5, 57.5, 57.5}, within(1e-4));
    }

    @Test
    void pressureComesFromTheChannelOrFromOneKey() {
        song.note(0, 1, 60, 100)
                .note(0, 1, 64, 100)
                .add(0.1, Midi.KEY_PRESSURE, 64, 127)
                .add(0.2, Midi.CHANNEL_PRESSURE, 64, 0);
        Transcript plans = plans();
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.PRESSURE, 0.15))
                .containsExactly(0f, 1f);
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.PRESSURE, 0.25))
                .containsExactly(64 / 127f, 1f);
    }

    @Test
    void aPartTakesOnlyItsChannelsProgramsAndKeys() {
        song.add(0, Midi.PROGRAM + 1, 40, 0)
                .note(0.1, 0.3, 60, 100, 2)
                .note(0.1, 0.1, 20, 100, 2)
                .note(0.1, 0.1, 61, 100, 3)
                .add(0.2, Midi.PROGRAM + 1, 0, 0)
                .note(0.3, 0.1, 62, 100, 2)
                .add(0, Midi.PROGRAM, 40, 0)
                .note(0.1, 0.1, 63, 100)
                .until(1);
        Transcript plans = plans("channels=2-3", "programs=41", "keys=36-96");
        assertThat(plans.notes).extracting(Transcript.Sung::key).containsExactly(60);
        assertThat(plans.note(0).releaseSeconds()).isEqualTo(0.4);
        assertThat(plans.planner.notes()).isEqualTo(1);
    }

    @Test
    void allNotesOffHeedsThePedalAndAllSoundOffDoesNot() {
        song.note(0, 1, 60, 100)
                .control(0.1, 123, 0)
                .control(0.2, 64, 127)
                .note(0.2, 1, 62, 100)
                .control(0.3, 123, 0)
                .control(0.4, 120, 0);
        Transcript plans = plans();
        assertThat(plans.note(0).releaseSeconds()).isEqualTo(0.1);
        assertThat(List.of(plans.note(1).released, plans.note(1).cut)).containsExactly(-1L, 19_200L);
    }

    @Test
    void resettingControllersCentresTheWheelsAndLiftsThePedals() {
        song.control(0, 64, 127)
                .control(0, 1, 127)
                .add(0, Midi.BEND, 0, 0)
                .note(0, 0.1, 60, 100)
                .control(0.3, 121, 0)
                .until(1);
        Transcript.Sung note = plans().note(0);
        assertThat(List.of(note.at(NoteValue.MODWHEEL, 0.2), note.at(NoteValue.MODWHEEL, 0.315)))
                .containsExactly(1f, 0f);
        assertThat(note.pitch(0.315)).isCloseTo(60, within(1e-4));
        assertThat(note.releaseSeconds()).isEqualTo(0.3);
    }

    @Test
    void resettingControllersLeavesTheTimbreAndTheBendRange() {
        parameter(0, 1, 0, 12, 0).control(0, 74, 20).control(0, 67, 127).control(0.1, 121, 0);
        song.add(0.2, Midi.BEND, 0, 0).note(0.3, 0.1, 60, 127);
        Transcript.Sung note = plans().note(0);
        assertThat(note.at(NoteValue.TIMBRE, 0.3)).isEqualTo(20 / 127f);
        assertThat(note.at(NoteValue.VELOCITY, 0.3)).isEqualTo(1);
        assertThat(note.pitch(0.3)).isCloseTo(48, within(1e-4));
    }

    @Test
    void legatoSlidesOneNoteToEachKeyAndBack() {
        song.note(0, 1, 60, 100).note(0.2, 0.3, 72, 100).note(1.5, 0.2, 48, 100);
        Transcript plans = plans("mode=legato", "glide=0.1");
        assertThat(plans.notes).hasSize(2);
        assertThat(DoubleStream.of(0.1, 0.252, 0.31, 0.552, 0.7)
                        .map(plans.note(0)::pitch)
                        .toArray())
                .containsExactly(new double[] {60, 66.24, 72, 65.76, 60}, within(0.05));
        assertThat(plans.note(1).pitch(1.5)).isCloseTo(48, within(1e-4));
    }

    @Test
    void monoStartsANewNoteForEachKeyAndGlidesFromTheLast() {
        song.note(0, 0.5, 60, 100).note(0.2, 0.6, 72, 100);
        Transcript plans = plans("mode=mono", "glide=0.1");
        assertThat(plans.keysCut()).containsExactly(60);
        assertThat(plans.note(1).pitch(0.252)).isCloseTo(66.24, within(0.05));
        assertThat(plans.note(1).releaseSeconds()).isEqualTo(0.8);
        assertThat(plans.planner.stolen()).isZero();
    }

    @Test
    void aMonoGlideThatIsInterruptedGoesOnFromWhereItIs() {
        song.note(0, 0.45, 48, 100).note(0.4, 0.3, 72, 100).note(0.6, 2, 69, 100);
        Transcript plans = plans("mode=mono", "glide=1");
        assertThat(plans.note(2).pitch(0.6)).isCloseTo(48 + 0.2 * 24, within(0.02));
    }

    @Test
    void aUnisonIsDetunedAndSpreadEvenlyAtTheSamePower() {
        song.note(0, 1, 60, 100).note(0.5, 1, 62, 1);
        Transcript plans = plans("unison=3", "voices=3", "detune=0.2", "spread=1");
        List<Transcript.Sung> first = plans.notes.subList(0, 3);
        assertThat(first.stream().mapToDouble(note -> note.pitch(0)).toArray())
                .containsExactly(new double[] {59.8, 60, 60.2}, within(1e-4));
        assertThat(first).extracting(note -> note.at(NoteValue.SPREAD, 0)).containsExactly(-1f, 0f, 1f);
        assertThat(first).allMatch(note -> note.at(NoteValue.LEVEL, 0) == (float) Math.sqrt(1 / 3.0));
        assertThat(plans.keysCut()).containsExactly(60, 60, 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"42 44 46; 80 81", "[42, 44, 46], [80, 81]"})
    void keysOfAChokeGroupCutEachOther(String groups) {
        song.note(0, 1, 46, 100)
                .note(0, 1, 80, 100)
                .note(0, 1, 36, 100)
                .note(0.2, 1, 42, 100)
                .note(0.2, 1, 38, 100);
        assertThat(plans("choke=" + groups).keysCut()).containsExactly(46);
    }

    @Test
    void underMpeEachNoteHasItsOwnExpressionAndTheFirstChannelActsOnAll() {
        song.note(0, 0.5, 60, 100, 2)
                .note(0, 1, 64, 100, 3)
                .add(0.1, Midi.BEND + 1, 0, 32)
                .add(0.1, Midi.CONTROL + 2, 74, 127)
                .add(0.2, Midi.BEND, 0, 0)
                .control(0.3, 64, 127)
                .add(0.6, Midi.BEND + 1, 0, 64)
                .control(0.8, 64, 0);
        parameter(0.9, 5, 0, 24, 0).add(0.9, Midi.BEND + 2, 0, 0);
        Transcript plans = plans("mpe=true");
        assertThat(plans.notes).extracting(note -> Math.round(note.pitch(0.15))).containsExactly(36L, 64L);
        assertThat(plans.notes).extracting(note -> Math.round(note.pitch(0.7))).containsExactly(34L, 62L);
        assertThat(Math.round(plans.note(1).pitch(0.95))).isEqualTo(38);
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.TIMBRE, 0.15))
                .containsExactly(64 / 127f, 1f);
        assertThat(plans.note(0).releaseSeconds()).isEqualTo(0.8);
        assertThat(plans.notes).allMatch(note -> note.channel == 0);
    }

    @Test
    void underMpeANoteThatWasLetGoKeepsWhatItsChannelLastSaid() {
        song.control(0, 64, 127).add(0, Midi.BEND + 1, 0, 32).note(0.1, 0.1, 60, 100, 2);
        song.add(0.3, Midi.BEND + 1, 0, 96)
                .add(0.3, Midi.CHANNEL_PRESSURE + 1, 127, 0)
                .note(0.35, 0.5, 60, 100, 2);
        song.add(0.4, Midi.BEND, 0, 0).until(1);
        Transcript plans = plans("mpe=true", "release=5");
        assertThat(plans.notes).extracting(note -> Math.round(note.pitch(0.5))).containsExactly(34L, 82L);
        assertThat(plans.notes)
                .extracting(note -> note.at(NoteValue.PRESSURE, 0.5))
                .containsExactly(0f, 1f);
    }

    @Test
    void underMpeTheManagersTimbreShiftsEveryNotes() {
        song.add(0, Midi.CONTROL + 1, 74, 30)
                .note(0, 1, 60, 100, 2)
                .control(0.2, 74, 84)
                .control(0.4, 74, 0);
        Transcript.Sung note = plans("mpe=true").note(0);
        assertThat(note.at(NoteValue.TIMBRE, 0.3)).isCloseTo(50 / 127f, within(1e-6f));
        assertThat(note.at(NoteValue.TIMBRE, 0.5)).isZero();
    }

    @Test
    void aChangeOfZoneStopsTheNotesOfTheChannelsThatItMoves() {
        song.note(0, 1, 60, 100, 2)
                .note(0, 1, 64, 100, 9)
                .add(0, Midi.BEND + 8, 0, 0)
                .note(0.5, 0.1, 67, 100, 9);
        parameter(0.2, 1, 6, 3, 0);
        Transcript plans = plans("mpe=true");
        assertThat(plans.keysCut()).containsExactly(64);
        assertThat(plans.note(2).pitch(0.5)).isCloseTo(67, within(1e-4));
    }

    @Test
    void theEndOfASongLetsGoOfKeysAndPedals() {
        song.add(0, Midi.NOTE_ON, 60, 100)
                .control(0.1, 66, 127)
                .control(0.1, 64, 127)
                .until(0.5);
        assertThat(plans().note(0).releaseSeconds()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "envelope-step=12, 'one of 1, 2, 4, 8, 16, 32, 64'",
        "oversample=3, 'one of 1, 2, 4'",
        "choke=hat, 'hat'",
        "voices=2e9, 1 to 1024"
    })
    void anOptionThatCannotBeUsedIsNamedWithItsCure(String setting, String cure) {
        assertThatThrownBy(() -> plans(setting)).hasMessageContainingAll("notes." + setting.split("=")[0], cure);
    }

    private Song.Builder parameter(double at, int channel, int number, int high, int low) {
        int control = Midi.CONTROL + channel - 1;
        return song.add(at, control, 101, 0)
                .add(at, control, 100, number)
                .add(at, control, 6, high)
                .add(at, control, 38, low);
    }

    private Transcript plans(String... settings) {
        return new Transcript(song, settings);
    }
}
