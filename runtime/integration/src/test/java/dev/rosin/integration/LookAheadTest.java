package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.live.LookAheadSettings;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookAheadTest {
    @ParameterizedTest
    @CsvSource({"0, 64", "0.02, 100", "1, 256", "0.1, 17"})
    void aSongPlayedLiveGivesTheSamplesOfItsRenderWheneverThePlannerRuns(double delay, int buffer) {
        Random random = new Random(buffer);
        Song.Builder builder = new Song.Builder();
        for (int i = 0; i < 40; i++) {
            builder.note(random.nextDouble(0.4), random.nextDouble(0.2), random.nextInt(40, 80), random.nextInt(1, 128))
                    .control(random.nextDouble(0.5), i % 2 == 0 ? 7 : 64, random.nextInt(128));
        }
        Song song = builder.build();
        try (LiveRig live = new LiveRig(LiveRig.LEAD, new LookAheadSettings(delay, false))) {
            Take render = new Rig().play(live.engine.processor().program().fixed(), song, 0.7);
            live.engine.play(song, 0, false);
            Wave heard = live.pull(0.7, buffer, () -> {
                for (int slices = random.nextInt(-8, 4); slices > 0; slices--) {
                    live.engine.planAhead();
                }
            });
            assertThat(render.stolen()).isPositive();
            assertThat(heard.samples()).isEqualTo(render.left().samples());
        }
    }

    @Test
    void aKeyPlayedByHandDoesNotWaitOutTheSongsDelay() {
        try (LiveRig live = new LiveRig(LiveRig.LEAD, new LookAheadSettings(1, false))) {
            live.engine.play(new Song.Builder().note(2, 1, 60, 100).build(), 0, false);
            assertThat(live.pull(0.1, 64, live::planAhead).peak()).isZero();
            live.press(69);
            assertThat(live.pull(64.0 / LiveRig.RATE).peak()).isPositive();
        }
    }

    @Test
    void aTimedKeyStartsAtItsOwnSample() {
        try (LiveRig live = new LiveRig(LiveRig.LEAD.replace("\"amp.out\"", "\"notes.gate\""))) {
            live.callback.midi(77, Midi.pack(Midi.NOTE_ON, 60, 100));
            Wave gate = live.pull(0.01, 128, () -> {});
            assertThat(gate.get(76)).isZero();
            assertThat(gate.get(77)).isPositive();
        }
    }

    @Test
    void volumeMovedByHandActsOnNotesThatAreAlreadyPlanned() {
        Song song = new Song.Builder().note(0.1, 0.3, 60, 100).build();
        try (LiveRig live = new LiveRig(LiveRig.LEAD, new LookAheadSettings(1, false))) {
            Wave usual =
                    new Rig().play(live.engine.processor().program(), song, 0.3).left();
            live.engine.play(song, 0, false);
            live.pull(0.04, 64, live::planAhead);
            live.engine.send(Midi.pack(Midi.CONTROL, 7, 50));
            assertThat(live.pull(0.26).from(0.16).level() - usual.from(0.2).level())
                    .isCloseTo(40 * Math.log10(0.5), within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLateNoteIsPlayedOrSkippedAndALateNoteOffIsNeverLost(boolean skip) {
        try (LiveRig live = new LiveRig(LiveRig.LEAD, new LookAheadSettings(0.05, skip))) {
            live.engine.play(
                    new Song.Builder()
                            .note(0, 0.1, 60, 100)
                            .note(0.2, 0.1, 62, 100)
                            .build(),
                    0,
                    false);
            Wave sound = live.pull(0.3);
            assertThat(sound.between(0, 0.1).peak()).isPositive();
            assertThat(sound.between(0.15, 0.2).peak()).isZero();
            assertThat(sound.from(0.2).peak() == 0).isEqualTo(skip);
        }
    }

    @Test
    void seekingFindsTheNotesThatAreHeldByThenAndALoopRepeats() {
        try (LiveRig live = new LiveRig(LiveRig.LEAD)) {
            live.engine.play(new Song.Builder().note(0, 0.2, 60, 100).until(0.4).build(), 0.1, true);
            Wave sound = live.pull(0.5);
            assertThat(sound.between(0.01, 0.09).level()).isGreaterThan(-30);
            assertThat(sound.between(0.15, 0.3).peak()).isZero();
            assertThat(sound.from(0.31).level()).isGreaterThan(-30);
        }
    }

    @Test
    void theTempoFollowsAJitteryMidiClock() {
        String patch = """
                {"modules": {"time": {"type": "transport"}, "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "time.tempo", "to": "out.left"}]}
                """;
        Random random = new Random(1);
        try (LiveRig live = new LiveRig(patch)) {
            assertThat(live.pull(0.02).at(0.01)).isEqualTo(120);
            // One tick in each 960 frames is 125 beats a minute.
            Wave tempo = live.pull(2, 960, () -> live.callback.midi(random.nextInt(96), Midi.pack(0xF8, 0, 0)));
            assertThat(tempo.from(1).mean()).isCloseTo(125, within(0.1));
            assertThat(tempo.from(1).peak()).isLessThan(125.6);
        }
    }
}
