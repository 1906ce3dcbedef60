package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.compiler.Program;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiParser;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine itself takes from MIDI: gains, controllers and the clock. In a render, and live in virtual time. */
class ChannelsTest {
    private static final byte[] QUARTER_VOLUME = HexFormat.of().parseHex("7f7f04010020");
    private static final byte[] GM_ON = HexFormat.of().parseHex("7e7f0901");
    private static final String BEATS = """
            {"modules": {"time": {"type": "transport"}, "out": {"type": "output", "set": {"safety": false}}},
             "cables": [{"from": "time.%s", "to": "out.left"}]}
            """;

    private final Song.Builder song = new Song.Builder();

    @Test
    void masterVolumeFollowsTheSquareLawOnItsOwnPortUntilAReset() {
        song.note(0, 0.25, 60, 100)
                .exclusive(0.1, QUARTER_VOLUME)
                .control(0.2, 7, 5)
                .exclusive(0.3, GM_ON)
                .note(0.4, 1, 60, 100);
        song.port(1).exclusive(0.5, QUARTER_VOLUME).control(0.5, 7, 5);
        Wave gate = new Rig()
                .add("notes", "scheduler")
                .listen("notes.gate")
                .play(song.build(), 0.7)
                .left();
        assertThat(Wave.decibels(gate.at(0.15) / gate.at(0.05))).isCloseTo(40 * Math.log10(32 / 127.0), within(0.01));
        assertThat(List.of(gate.at(0.45), gate.at(0.65))).containsOnly(gate.at(0.05));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "64, 1, 0", "11, 1, 1", "74, 1, 0.5", "7, 1, 0.5", "1, 2, 0.5"})
    void resetAllControllersReachesAMidiCcAsRp015Says(int controller, int resetChannel, double after) {
        song.control(0, controller, 64)
                .add(0.1, Midi.CONTROL + resetChannel - 1, 121, 0)
                .exclusive(0.2, GM_ON);
        Wave out = new Rig()
                .add("cc", "midi-cc")
                .set("cc.controller", controller)
                .set("cc.smoothing", 0)
                .set("cc.initial", 0.25)
                .listen("cc.out")
                .play(song.build(), 0.3)
                .left();
        assertThat((double) out.at(0.15)).isCloseTo(after, within(0.005));
        assertThat(out.at(0.25)).as("after a system reset").isEqualTo(0.25f);
    }

    @Test
    void generalMidiPlaysDrumsOnAnyPartThatIsMadeOneForThem() {
        Song usual = new Song.Builder().note(0.1, 0.1, 42, 100, 10).build();
        song.exclusive(0, HexFormat.of().parseHex("41104212401a15020f")).note(0.1, 0.1, 42, 100, 11);
        Rig rig = Factory.patch("general-midi");
        Program program = rig.compile();
        Wave hat = rig.play(program, usual, 0.2).left();
        assertThat(hat.level()).isGreaterThan(-60);
        assertThat(rig.play(program, song.build(), 0.2).left().samples()).isEqualTo(hat.samples());
    }

    @Test
    void liveTheSameMessagesActAndOutlastAnEditOfTheScheduler() {
        try (LiveRig live = new LiveRig(LiveRig.LEAD)) {
            // An octave down, with a clock's tick in the middle of the message. Then on, on, off, in running status.
            MidiParser cable = new MidiParser(live.engine::send);
            for (byte next : HexFormat.of().parseHex("f07f7f04f8040034f7" + "904564")) {
                cable.accept(next);
            }
            assertThat(live.pull(0.3).spectrum().near(220).decibels()).isGreaterThan(-20);
            live.load(LiveRig.LEAD.replace("\"voices\": 4", "\"voices\": 5"));
            assertThat(live.pull(0.4).from(0.1).spectrum().near(220).decibels()).isGreaterThan(-20);
            IntStream.of(0x45, 0x64).forEach(cable::accept);
            live.pull(0.1);
            IntStream.of(0x45, 0).forEach(cable::accept);
            assertThat(live.pull(0.2).from(0.1).peak()).isLessThan(1e-5);
        }
    }

    @Test
    void aSeekKeepsTheMasterVolumeAndANewSongStartsWithoutIt() {
        song.exclusive(0, QUARTER_VOLUME).note(1, 1, 57, 100);
        try (LiveRig live = new LiveRig(LiveRig.LEAD)) {
            live.engine.play(song.build(), 1.2, false);
            double quiet = live.pull(0.3).from(0.1).level();
            live.engine.play(new Song.Builder().note(0, 1, 57, 100).build(), 0, false);
            assertThat(quiet - live.pull(0.3).from(0.1).level()).isCloseTo(-23.9, within(0.1));
        }
    }

    @Test
    void ofTwoClocksItFollowsOneAndThenTheOtherOnceThatFallsSilent() {
        try (LiveRig live = new LiveRig(BEATS.formatted("tempo"))) {
            Runnable second =
                    () -> IntStream.of(100, 580).forEach(frame -> live.callback.midi(frame, Midi.onPort(2, 0xF8)));
            Wave both = live.pull(2, 960, () -> {
                live.callback.midi(0, Midi.onPort(1, 0xF8));
                second.run();
            });
            assertThat(both.from(1).mean()).isCloseTo(125, within(0.01));
            assertThat(live.pull(2, 960, second).from(1.5).mean()).isCloseTo(250, within(0.01));
        }
    }

    @Test
    void aStopHoldsTheBeatUntilContinueHoweverLongTheClockIsSilent() {
        try (LiveRig live = new LiveRig(BEATS.formatted("gate"))) {
            Runnable tick = () -> live.callback.midi(0, 0xF8);
            live.callback.midi(0, 0xFA);
            assertThat(live.pull(2, 960, tick).rises()).hasSize(5);
            live.callback.midi(0, 0xFC);
            Wave stopped = live.pull(4);
            assertThat(stopped.samples()).containsOnly(stopped.get(0));
            live.callback.midi(0, 0xFB);
            assertThat(live.pull(2, 960, tick).from(0.3).rises()).hasSize(4);
        }
    }
}
