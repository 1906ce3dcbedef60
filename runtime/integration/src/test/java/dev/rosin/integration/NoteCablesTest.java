package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.engine.Backend;
import dev.rosin.engine.jit.Allocation;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.formats.midi.MidiWriter;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.PlayedNote;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notes by cable: into a scheduler's voices, through edits while they sound, and out as MIDI. */
class NoteCablesTest {
    /** Keys through a transposer into sines. {@link LiveRig#edit} replaces the marks. */
    private static final String SHIFTED = """
            {"modules": {
              "keys": {"type": "midi-in"},
              "up": {"type": "chord", "set": {"intervals": [12]}},
              "notes": {"type": "scheduler", "set": {"attack": 0.002, "release": 0.01}},
              "op": {"type": "oscillator", "set": {"wave": "sine"}},
              "amp": {"type": "vca"}, "send": {"type": "midi-out"},
              "mix": {"type": "voice-mix"}, "room": {"type": "convolver"},
              "high": {"type": "pitch-shifter"}, /*modules*/
              "out": {"type": "output", "set": {"safety": false}}},
             "cables": [ /*cables*/
              {"from": "keys.notes", "to": "up.notes"},
              {"from": "up.played", "to": "notes.notes"},
              {"from": "up.played", "to": "send.notes"},
              {"from": "notes.frequency", "to": "op.frequency"},
              {"from": "op.out", "to": "amp.in"},
              {"from": "notes.envelope", "to": "amp.gain"},
              {"from": "amp.out", "to": "mix.in"},
              {"from": "mix.left", "to": "room.in"},
              {"from": "room.left", "to": "high.in"},
              {"from": "mix.left", "to": "out.left"}]}
            """;

    private static final String IN_A_ROOM =
            SHIFTED.replace("\"mix.left\", \"to\": \"out", "\"high.out\", \"to\": \"out");

    @TempDir
    Path folder;

    private static Rig cabled(Rig rig) {
        return rig.add("keys", "midi-in").cable("keys.notes", "notes.notes");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETER", "SCALAR"})
    void aCableFromMidiInGivesTheSamplesOfNoCableWithBendPedalAndAll(Backend engine) {
        Song song = new Song.Builder()
                .note(0.0101, 0.1, 60, 90)
                .note(0.0101, 0.2, 64, 50)
                .note(0.05, 0.02, 67, 127, 2)
                .control(0.06, 64, 127)
                .add(0.15, Midi.BEND, 0, 100)
                .control(0.3, 64, 0)
                .note(0.31, 9, 72, 100)
                .build();
        Take plain = Factory.patch("lead").play(song, 0.5);
        Take cabled = cabled(Factory.patch("lead")).engine(engine, 0).play(song, 0.5);
        assertThat(cabled.left().samples()).isEqualTo(plain.left().samples());
        assertThat(cabled.notes()).isEqualTo(4);
    }

    @Test
    void cablesIntoOnePortMergeAndASharedKeyLastsUntilItsLastEnd() {
        Rig rig = new Rig()
                .add("keys", "midi-in")
                .add("up", "transpose")
                .set("up.shift", 7)
                .cable("keys.notes", "up.notes")
                .listenToNotes("keys.notes")
                .listenToNotes("up.played");
        assertThat(rig.notes(
                        new Song.Builder()
                                .note(0, 0.5, 60, 100)
                                .note(0.1, 0.1, 67, 50)
                                .build(),
                        1))
                .extracting(PlayedNote::key, PlayedNote::start, PlayedNote::end)
                .containsExactlyInAnyOrder(
                        tuple(60, 0.0, 0.5), tuple(67, 0.0, 0.1), tuple(67, 0.1, 0.5), tuple(74, 0.1, 0.2));
    }

    @Test
    void voicesCanPlayOtherVoicesAndThemselves() {
        Rig rig = new Rig()
                .add("first", "scheduler")
                .add("second", "scheduler")
                .add("sum", "voice-mix")
                .add("maker", "note-maker")
                .cable("first.gate", "sum.in", 2)
                .cable("sum.left", "maker.gate")
                .cable("maker.notes", "second.notes")
                .listen("second.gate");
        Song song = new Song.Builder().note(0.1, 0.1, 60, 100).build();
        Wave second = rig.play(song, 0.3).left();
        assertThat(second.between(0, 0.1).peak()).isZero();
        assertThat(second.at(0.1)).isCloseTo(0.438f, within(0.001f));
        Rig loop = new Rig()
                .add("notes", "scheduler")
                .add("sum", "voice-mix")
                .add("not", "logic")
                .add("maker", "note-maker")
                .cable("notes.gate", "sum.in", 2)
                .cable("sum.left", "not.a")
                .cable("not.not", "maker.gate")
                .cable("maker.notes", "notes.notes")
                .listen("sum.left");
        assertThat(loop.play(song, 0.09).notes()).isGreaterThan(10);
    }

    @Test
    void notesAndSignalsDoNotJoinAndTheMessageHasTheCure() {
        assertThatThrownBy(Factory.patch("lead").add("keys", "midi-in").cable("keys.notes", "out.left")::compile)
                .hasMessageContaining("A scheduler turns notes into signals");
        assertThatThrownBy(Factory.patch("lead").add("lfo2", "lfo").cable("lfo2.out", "notes.notes")::compile)
                .hasMessageContaining("A note-maker turns signals into notes");
        assertThatThrownBy(Factory.patch("lead").add("maker", "note-maker").cable("notes.gate", "maker.gate")::compile)
                .hasMessageContaining("Sum the voices first");
        assertThatThrownBy(Factory.patch("lead").set("notes.notes", 60)::compile)
                .hasMessageContaining("takes note cables");
    }

    @Test
    void aSubpatchCarriesNotesAlsoWhenItIsBypassed() throws IOException {
        Files.writeString(folder.resolve("octave.rosin"), """
                {"modules": {"up": {"type": "transpose", "set": {"shift": 12}}},
                 "ports": {"in": "up.notes", "out": "up.played"}}""");
        Path patch = Files.writeString(
                folder.resolve("outer.rosin"), "{\"modules\": {\"it\": {\"patch\": \"octave.rosin\"}}}");
        Song song = new Song.Builder().note(0, 0.1, 60, 100).build();
        assertThat(Rig.of(patch).keys("it.in").listenToNotes("it.out").notes(song, 1))
                .extracting(PlayedNote::key)
                .containsExactly(72);
        assertThat(Rig.of(patch)
                        .bypass("it")
                        .keys("it.in")
                        .listenToNotes("it.out")
                        .notes(song, 1))
                .extracting(PlayedNote::key)
                .containsExactly(60);
    }

    @Test
    void anEditElsewhereLeavesNotesBuffersAndTransformsExactlyAsTheyWere() {
        List<Wave> takes = new ArrayList<>();
        for (String next : List.of(IN_A_ROOM, LiveRig.edit(IN_A_ROOM))) {
            try (LiveRig live = new LiveRig(IN_A_ROOM)) {
                live.press(57);
                live.pull(0.2);
                live.load(next);
                live.engine.send(Midi.pack(Midi.NOTE_OFF, 57, 0));
                takes.add(live.pull(0.4));
            }
        }
        assertThat(takes.get(0).from(0.3).level()).isGreaterThan(-60);
        assertThat(takes.get(1).samples()).containsExactly(takes.get(0).samples(), within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [12] | [7] | 330
            "type": "chord", | "type": "chord", "bypass": true, | 220
            "from": "up.played", "to": "notes | "from": "keys.notes", "to": "notes | 220
            {"from": "up.played", "to": "notes.notes"}, | /**/ | 220
            """)
    void anEditOfTheNotesWayPlaysHeldKeysAnewAndLeavesNoneHanging(String before, String after, double hertz) {
        try (LiveRig live = new LiveRig(SHIFTED)) {
            live.press(57);
            assertThat(live.pull(0.2).spectrum().near(440).decibels()).isGreaterThan(-10);
            live.load(SHIFTED.replace(before, after));
            Spectrum edited = live.pull(0.4).from(0.1).spectrum();
            assertThat(edited.near(hertz).decibels()).isGreaterThan(-10);
            assertThat(edited.near(440).decibels()).isLessThan(-90);
            live.engine.send(Midi.pack(Midi.NOTE_OFF, 57, 0));
            assertThat(live.pull(0.2).from(0.1).peak()).isZero();
        }
    }

    @Test
    void stoppingASongEndsItsNotesAndTheAudioThreadAllocatesNothing() {
        float[][] in = new float[2][LiveRig.RATE / 10];
        float[][] out = new float[2][LiveRig.RATE / 10];
        long[] allocated = new long[8];
        try (LiveRig live = new LiveRig(IN_A_ROOM)) {
            for (int pass = 0; pass < allocated.length; pass++) {
                live.load(IN_A_ROOM.replace("[12]", "[" + pass + ", 12]"));
                live.engine.play(Song.phrase(), 1.9, true);
                allocated[pass] = Allocation.bytesFor(() -> live.callback.process(in, out, out[0].length));
            }
            assertThat(live.engine.processor().liveVoices()).isPositive();
            live.engine.stop();
            live.pull(0.2);
            assertThat(live.engine.processor().liveVoices()).isZero();
        }
        assertThat(allocated).containsSequence(0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"render -o out.wav", "play --audio null"})
    @DisabledOnOs(OS.WINDOWS)
    void theNotesThatAreSentBecomeAMidiFile(String command) throws IOException {
        Files.writeString(folder.resolve("shifted.rosin"), SHIFTED);
        MidiWriter song = new MidiWriter(
                folder.resolve("song.mid"),
                new Song.Builder().tempo(0, 90).build().tempo());
        song.send(0.25, Midi.pack(Midi.NOTE_ON + 2, 60, 99));
        song.until(0.5);
        song.close();
        Launch run = Launch.of(folder, (Object[]) (command + " shifted.rosin song.mid --midi-out sent.mid").split(" "));
        assertThat(run.status()).as(run.err()).isZero();
        Song sent = MidiFile.read(folder.resolve("sent.mid"), warning -> {});
        assertThat(IntStream.range(0, sent.size()).map(sent::message))
                .containsExactly(Midi.pack(Midi.NOTE_ON + 2, 72, 99), Midi.pack(Midi.NOTE_OFF + 2, 72, 0));
        assertThat(new double[] {sent.time(0), sent.time(1), sent.tempo().at(0).tempo()})
                .containsExactly(new double[] {0.25, 0.5, 90}, within(0.001));
    }
}
