package dev.rosin.song;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** {@link Midi} messages in time order, with a tempo map and a length. Immutable. */
public final class Song {
    private final double[] times;
    private final int[] messages;
    private final TempoMap tempo;
    private final double seconds;
    private final int ports;

    public Song(double[] times, int[] messages, TempoMap tempo, double seconds) {
        this.times = times;
        this.messages = messages;
        this.tempo = tempo;
        this.seconds = seconds;
        ports = 1 + Arrays.stream(messages).map(Midi::port).max().orElse(0);
    }

    /** A few seconds that show a patch off: a rising figure, and then a chord. */
    public static Song phrase() {
        Builder phrase = new Builder();
        int[] figure = {48, 55, 60, 63, 67, 70};
        for (int i = 0; i < figure.length; i++) {
            phrase.note(0.3 * i, 0.28, figure[i], 70 + 8 * i);
        }
        for (int key : new int[] {48, 60, 67, 72}) {
            phrase.note(0.3 * figure.length, 1.7, key, 96);
        }
        return phrase.build();
    }

    /** The same messages at the same times, over a beat of one tempo. */
    public Song inTempo(double beatsPerMinute) {
        return new Song(times, messages, new TempoMap(List.of(new TempoMap.Change(0, 0, beatsPerMinute))), seconds);
    }

    /** How many messages it has. */
    public int size() {
        return messages.length;
    }

    /** A message's time, in seconds. */
    public double time(int index) {
        return times[index];
    }

    public int message(int index) {
        return messages[index];
    }

    public TempoMap tempo() {
        return tempo;
    }

    /** Its length, to the last End of Track. */
    public double seconds() {
        return seconds;
    }

    /** How many ports its messages are on. */
    public int ports() {
        return ports;
    }

    public long notes() {
        return Arrays.stream(messages).filter(Midi::isNoteOn).count();
    }

    /** Writes a song in code. Messages at one time keep their order. */
    public static final class Builder {
        private record Event(double time, int message) {}

        private final List<Event> events = new ArrayList<>();
        private final List<TempoMap.Change> tempos = new ArrayList<>(List.of(TempoMap.START));
        private double end;
        private int port;

        public Builder add(double seconds, int status, int data1, int data2) {
            events.add(new Event(seconds, Midi.onPort(port, Midi.pack(status, data1, data2))));
            return until(seconds);
        }

        /** A system-exclusive message, given as the bytes between its F0 and its F7. */
        public Builder exclusive(double seconds, byte[] body) {
            SysexDecoder decoder =
                    new SysexDecoder(message -> events.add(new Event(seconds, Midi.onPort(port, message))));
            decoder.accept(SysexDecoder.START);
            for (byte next : body) {
                decoder.accept(next);
            }
            decoder.finish();
            return until(seconds);
        }

        /** Puts all that is added from now on on a port, from 0 to 15. */
        public Builder port(int number) {
            port = Objects.checkIndex(number, Midi.PORTS);
            return this;
        }

        /** A note on channel 1. */
        public Builder note(double start, double length, int key, int velocity) {
            return note(start, length, key, velocity, 1);
        }

        /** A note on a channel from 1 to 16. */
        public Builder note(double start, double length, int key, int velocity, int channel) {
            return add(start, Midi.NOTE_ON + channel - 1, key, velocity)
                    .add(start + length, Midi.NOTE_OFF + channel - 1, key, 0);
        }

        /** A controller on channel 1. */
        public Builder control(double seconds, int number, int value) {
            return add(seconds, Midi.CONTROL, number, value);
        }

        /** Sets the beats a minute from a time on, which is no earlier than that of the call before. */
        public Builder tempo(double seconds, double tempo) {
            tempos.add(
                    new TempoMap.Change(seconds, tempos.get(tempos.size() - 1).beatAt(seconds), tempo));
            return this;
        }

        /** Makes the song last at least this long. */
        public Builder until(double seconds) {
            end = Math.max(end, seconds);
            return this;
        }

        public Song build() {
            List<Event> sorted = events.stream()
                    .sorted(Comparator.comparingDouble(Event::time))
                    .toList();
            return new Song(
                    sorted.stream().mapToDouble(Event::time).toArray(),
                    sorted.stream().mapToInt(Event::message).toArray(),
                    new TempoMap(tempos),
                    end);
        }
    }
}
