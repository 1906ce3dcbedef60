package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.embed.Synth;
import dev.rosin.engine.jit.Allocation;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Java host gives a {@link Synth} beside notes: frames, sound, a transport and macros. */
class SynthHostingTest {
    private static final int RATE = 48_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {64, 100, 5000})
    void notesBendsAndPressureOnTheirOwnChannelsAreExactToTheSample(int size) {
        int[][] events = {
            {1001, 0x91, 57, 100},
            {1777, 0x92, 64, 70},
            {3003, 0xE1, 0, 90},
            {4999, 0xD2, 80, 0},
            {5000, 0xB0, 1, 99},
            {7013, 0x81, 57, 0}
        };
        int frames = 10_000;
        float[] ours = new float[frames];
        int late;
        try (Synth synth = Synth.load("lead", RATE)) {
            float[] buffer = new float[size];
            for (int start = 0; start < frames; start += size) {
                for (int[] event : events) {
                    if (event[0] >= start && event[0] < start + size) {
                        synth.sendAt(event[0] - start, event[1], event[2], event[3]);
                    }
                }
                synth.render(buffer, new float[size], size);
                System.arraycopy(buffer, 0, ours, start, Math.min(size, frames - start));
            }
            late = synth.latency();
        }

        // A buffer that is no whole number of blocks makes every event one block late.
        int waited = size % 64 == 0 ? 0 : 64;
        Song.Builder song = new Song.Builder().until(1);
        Stream.of(events).forEach(event -> song.add((event[0] + waited) / (double) RATE, event[1], event[2], event[3]));
        Wave due = Factory.patch("lead").play(song.build(), 0.25).left();
        assertThat(due.peak()).isGreaterThan(0.01);
        assertThat(IntStream.range(late, frames).filter(i -> ours[i] != due.get(i - late + waited)))
                .isEmpty();
    }

    @Test
    void incomingSoundComesOutAfterTheLatencyEvenInPlace() throws IOException {
        try (Synth synth = heard("audio-in", "left")) {
            float[] sound = new float[9001];
            sound[4321] = 0.5f;
            synth.render(sound, new float[sound.length], sound, new float[sound.length], sound.length);

            assertThat(synth.latency()).isEqualTo(64);
            assertThat(IntStream.range(0, sound.length).filter(i -> sound[i] != 0))
                    .containsExactly(4321 + 64);
        }
    }

    @Test
    void theBeatFollowsALoopAndAChangeOfTempoToTheSample() throws IOException {
        try (Synth synth = heard("transport", "beat")) {
            float[] before = pull(synth, 120, 7, true, 1000);
            float[] after = pull(synth, 90, 4, true, 1000);

            assertThat(before[999]).isCloseTo(7 + (999 - 64) / 24_000f, within(1e-6f));
            assertThat(after[63]).isCloseTo(7 + 999 / 24_000f, within(1e-6f));
            assertThat(after[64]).isEqualTo(4);
            assertThat(after[999]).isCloseTo(4 + (999 - 64) / 32_000f, within(1e-6f));
        }
    }

    @Test
    void aHostsRoundingNeverTurnsTheBeatBack() throws IOException {
        try (Synth synth = heard("transport", "beat")) {
            float last = -1;
            for (int frame = 0; frame < 6400; frame += 64) {
                float[] beats = pull(synth, 120, Math.floor(frame / 24_000.0 * 960) / 960, true, 64);
                assertThat(beats[0]).isGreaterThan(last).isCloseTo(frame / 24_000f, within(1e-6f));
                last = beats[63];
            }
        }
    }

    @Test
    void aStoppedHostAndACountInCloseTheGate() throws IOException {
        try (Synth synth = heard("transport", "gate")) {
            assertThat(pull(synth, 120, 0, false, 640)).containsOnly(0);
            float[] gate = pull(synth, 120, -100 / 24_000.0, true, 640);
            assertThat(IntStream.range(0, 640).filter(i -> gate[i] > 0).toArray())
                    .isEqualTo(IntStream.range(100, 640).toArray());
        }
    }

    @Test
    void everyMacroOfAPatchSoundsAsItsSettingDoesAndIsSaved() {
        try (Synth turned = Synth.load("warm-pad", RATE);
                Synth set = Synth.load("warm-pad", RATE)) {
            for (int macro = 0; macro < turned.macros().size(); macro++) {
                turned.setMacro(macro, 0.25);
            }
            try (Synth restored = Synth.restore(turned.state(), RATE)) {
                assertThat(restored.macros()).isEqualTo(turned.macros()).hasSizeGreaterThan(3);
                assertThat(restored.macro(1)).isCloseTo(0.25, within(1e-6));
                float[] ours = note(turned);
                float[] due = note(restored);
                float[] unturned = note(set);
                assertThat(distance(ours, due)).isLessThan(0.01 * distance(unturned, due));
            }
        }
    }

    @Test
    void theLastToTurnAMacroHasTheSay() {
        try (Synth synth = Synth.load("lead", RATE)) {
            synth.setMacro(0, 1);
            synth.setMacro(1, 0.75);
            synth.set(synth.macros().get(0), "0");

            assertThat(synth.macro(0)).isZero();
            assertThat(synth.macro(1)).isCloseTo(0.75, within(1e-6));
        }
    }

    @Test
    void aRefusedSettingLeavesATurnedMacroWhereItIs() {
        try (Synth synth = Synth.load("lead", RATE)) {
            synth.setMacro(1, 0.75);

            assertThatThrownBy(() -> synth.set("nothing.here", "1")).hasMessageContaining("nothing");

            assertThat(synth.macro(1)).isCloseTo(0.75, within(1e-6));
        }
    }

    @Test
    void allThatAHostDoesForABufferAllocatesNothing() {
        try (Synth synth = Synth.load("lead", RATE)) {
            float[] left = new float[100];
            float[] right = new float[100];
            Runnable buffers = () -> {
                for (int i = 0; i < 200; i++) {
                    for (int macro = 0; macro < 6; macro++) {
                        synth.setMacro(macro, i / 200.0);
                    }
                    synth.setTransport(100 + i, i, true);
                    synth.sendAt(7, 0x90, 60, i % 2 * 100);
                    synth.render(left, right, left, right, left.length);
                }
            };
            buffers.run();
            Await.until("a round allocates nothing", () -> Allocation.bytesFor(buffers) == 0);
        }
    }

    private Synth heard(String type, String output) throws IOException {
        return Synth.load(
                Files.writeString(folder.resolve("it.rosin"), """
                {"modules": {"it": {"type": "%s"}, "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "it.%s", "to": "out.left"}]}""".formatted(type, output))
                        .toString(),
                RATE);
    }

    private static float[] pull(Synth synth, double tempo, double beat, boolean playing, int frames) {
        float[] left = new float[frames];
        synth.setTransport(tempo, beat, playing);
        synth.render(left, new float[frames], frames);
        return left;
    }

    /** It starts once every knob has arrived. */
    private static float[] note(Synth synth) {
        float[] left = new float[RATE / 2];
        synth.sendAt(RATE / 10, 0x90, 57, 100);
        synth.render(left, new float[left.length], left.length);
        return left;
    }

    private static double distance(float[] one, float[] other) {
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .sum());
    }
}
