package dev.rosin.modules.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.plan.NoteValue;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No order of events leaves a note stuck, cuts a key that is still down, or loses an attack. */
class AnyOrderTest {
    private static final int KEYS = 4;

    /** Longer than a note can linger, so that each burst of events has settled before the next. */
    private static final double BURST_SECONDS = 0.02;

    private static final int[] CONTROLS = {64, 64, 64, 66, 66, 1, 121, 123, 120};

    /** What a player's hands and feet are doing on one channel. */
    private static final class Hands {
        final int[] presses = new int[KEYS];
        boolean sustain;
        boolean sostenuto;

        /** When each key was last struck. A note-off within 30 ms of that is for an older note, if there is one. */
        final long[] struck = new long[KEYS];

        void press(int key, double time) {
            presses[key] = (isFresh(key, time) ? presses[key] : Math.min(presses[key], 1)) + 1;
            struck[key] = Math.round(time * Transcript.RATE);
        }

        void lift(int key, double time) {
            presses[key] = isFresh(key, time) ? Math.max(0, presses[key] - 1) : 0;
        }

        private boolean isFresh(int key, double time) {
            return Math.round(time * Transcript.RATE) - struck[key] <= 1440;
        }

        void control(int number, boolean on) {
            sustain = number == 64 ? on : sustain && number != 121;
            sostenuto = number == 66 ? on : sostenuto && number != 121;
            if (number == 120 || number == 123) {
                Arrays.fill(presses, 0);
            }
        }

        Set<Integer> down() {
            return IntStream.range(0, KEYS)
                    .filter(key -> presses[key] > 0)
                    .boxed()
                    .collect(Collectors.toSet());
        }
    }

    private record Moment(long frame, int channel, Set<Integer> down, boolean pedalled) {}

    @ParameterizedTest
    @CsvSource({"poly, 1", "poly, 2", "poly, 3", "mono, 4", "mono, 5", "legato, 6", "legato, 7"})
    void heldNotesFollowTheHands(String mode, long seed) {
        Random random = new Random(seed);
        Song.Builder song = new Song.Builder();
        List<Hands> channels = List.of(new Hands(), new Hands());
        List<Moment> moments = new ArrayList<>();
        for (int burst = 0; burst < 400; burst++) {
            double time = burst * BURST_SECONDS;
            for (int event = random.nextInt(6); event > 0; event--) {
                time += random.nextInt(3) * 0.0004;
                int channel = random.nextInt(channels.size());
                act(random, song, time, channel, channels.get(channel));
            }
            for (int channel = 0; channel < channels.size(); channel++) {
                Hands hands = channels.get(channel);
                long frame = Math.round((burst + 0.9) * BURST_SECONDS * Transcript.RATE);
                moments.add(new Moment(frame, channel, hands.down(), hands.sustain || hands.sostenuto));
            }
        }
        song.until(400 * BURST_SECONDS);
        Transcript plans =
                new Transcript(song, "mode=" + mode, "voices=64", "attack=0.002", "release=0.01", "glide=0.003");

        assertThat(plans.planner.notes()).isEqualTo(song.build().notes()).isGreaterThan(200);
        assertThat(plans.notes).as("all end").allMatch(note -> note.ended >= 0 || note.cut >= 0);
        assertThat(plans.notes).as("attacks").allMatch(note -> note.cut >= 0 || note.released - note.start >= 96);
        assertThat(plans.notes).as("peaks").allMatch(note -> note.cut >= 0 || note.envelopePeak > 0.3);
        if (!mode.equals("legato")) {
            assertThat(plans.notes).hasSize((int) plans.planner.notes());
        }
        moments.forEach(moment -> check(moment, plans, mode.equals("poly")));
    }

    private static void act(Random random, Song.Builder song, double time, int channel, Hands hands) {
        int key = random.nextInt(KEYS);
        int kind = random.nextInt(10);
        if (kind < 3) {
            song.add(time, Midi.NOTE_ON + channel, key, 1 + random.nextInt(127));
            hands.press(key, time);
        } else if (kind < 8) {
            song.add(time, (random.nextBoolean() ? Midi.NOTE_OFF : Midi.NOTE_ON) + channel, key, 0);
            hands.lift(key, time);
        } else {
            int number = CONTROLS[random.nextInt(CONTROLS.length)];
            boolean on = random.nextInt(3) == 0;
            song.add(time, Midi.CONTROL + channel, number, on ? 127 : 0);
            hands.control(number, on);
        }
    }

    private static void check(Moment moment, Transcript plans, boolean poly) {
        List<Integer> held = plans.notes.stream()
                .filter(note -> note.channel == moment.channel() && note.isHeldAt(moment.frame()))
                .map(note -> Math.round(note.at(NoteValue.KEY, moment.frame() / Transcript.RATE)))
                .toList();
        if (poly) {
            assertThat(held.containsAll(moment.down()))
                    .as("a key is cut at %s", moment)
                    .isTrue();
        } else if (!moment.down().isEmpty()) {
            assertThat(held).as("one key sounds at %s", moment).singleElement().isIn(moment.down());
        }
        assertThat(moment.pedalled() || moment.down().containsAll(held))
                .as("a note is stuck at %s", moment)
                .isTrue();
    }
}
