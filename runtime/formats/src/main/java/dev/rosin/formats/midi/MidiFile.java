package dev.rosin.formats.midi;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.song.Midi;
import dev.rosin.song.Omission;
import dev.rosin.song.Setup;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads standard MIDI files: formats 0, 1 and 2, in beats or SMPTE time, bare or wrapped in RIFF. The JDK's reader
 * refuses many files that players accept, and loses the notes of a cut one without a word.
 */
public final class MidiFile {
    private static final int MOST_MEGABYTES = 16;
    private static final int MOST_TRACKS = 0xFFFF;
    private static final int MOST_EVENTS = 2_000_000;
    private static final int MOST_EVENTS_A_SECOND = 100_000;
    private static final int HEADER = TrackChunks.tag("MThd");
    private static final int HEADER_LENGTH = 6;

    /** How far into a file its header may lie, behind a RIFF or MacBinary wrapper. */
    private static final int LONGEST_WRAPPER = 4096;

    private final String name;
    private final int division;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final IntStream.Builder messages = IntStream.builder();
    private final List<TempoMap.Change> changes = new ArrayList<>(List.of(TempoMap.START));

    private final IntStream.Builder ports = IntStream.builder();

    /** The ports that have notes, each counted from {@link Track#NO_PORT}. */
    private final BitSet sounding = new BitSet();

    private final Set<Omission> omissions = EnumSet.noneOf(Omission.class);
    private int events;
    private double second;
    private int eventsInSecond;

    private MidiFile(String name, int division) {
        this.name = name;
        this.division = division;
    }

    /** Reads a song. A damaged one gives what it has, and a warning. */
    public static Song read(Path file, Consumer<String> warnings) {
        return parse(file.toString(), InputFiles.bytes(file, MOST_MEGABYTES), warnings);
    }

    static Song parse(String name, byte[] content, Consumer<String> warnings) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        int start = IntStream.rangeClosed(
                        0, Math.min(LONGEST_WRAPPER, content.length - TrackChunks.HEAD - HEADER_LENGTH))
                .filter(at -> bytes.getInt(at) == HEADER)
                .findFirst()
                .orElseThrow(() -> new Failure(
                        name + (content.length == 0 ? ": the file is empty" : ": this is not a MIDI file")));
        bytes.position(start);
        ByteBuffer header = chunk(bytes);
        if (header.remaining() < HEADER_LENGTH || (header.getShort(4) & (header.get(4) < 0 ? 0xFF : 0xFFFF)) == 0) {
            throw new Failure(name + ": the MIDI header is damaged: it gives no length for a tick");
        }
        List<Track> tracks = new ArrayList<>();
        Set<String> faults = new LinkedHashSet<>();
        TrackChunks chunks = new TrackChunks(bytes, faults::add);
        for (Optional<ByteBuffer> next = chunks.next(1); next.isPresent(); next = chunks.next(tracks.size() + 1)) {
            if (tracks.size() == MOST_TRACKS) {
                throw new Failure(name + ": it has more than the limit of " + MOST_TRACKS + " tracks");
            }
            tracks.add(new Track(next.get(), tracks.size() + 1));
        }
        int promised = Short.toUnsignedInt(header.getShort(2));
        if (tracks.size() < promised) {
            faults.add("it has " + tracks.size() + " of its " + promised + " tracks");
        }
        MidiFile reader = new MidiFile(name, header.getShort(4));
        Song song = reader.play(tracks, header.getShort(0) == 2, warnings);
        tracks.forEach(track -> track.fault().ifPresent(faults::add));
        faults.stream().limit(5).forEach(fault -> warnings.accept(name + ": " + fault + "; using what is there"));
        if (!reader.omissions.isEmpty()) {
            warnings.accept(name + ": " + Omission.inWords(reader.omissions));
        }
        return song;
    }

    private Song play(List<Track> tracks, boolean inTurn, Consumer<String> warnings) {
        long end = 0;
        for (List<Track> together : inTurn ? tracks.stream().map(List::of).toList() : List.of(tracks)) {
            for (Track track : together) {
                track.startAt(end);
            }
            merge(together);
            end = together.stream().mapToLong(Track::tick).max().orElse(end);
        }
        return new Song(times.build().toArray(), onTheirPorts(warnings), new TempoMap(changes), seconds(end));
    }

    private void merge(List<Track> tracks) {
        // A reset is meant to come before what the other tracks set at its tick.
        PriorityQueue<Track> next = new PriorityQueue<>(Comparator.comparingLong(Track::tick)
                .thenComparing(track -> track.message() == Track.TEMPO || !Setup.RESET.matches(track.message()))
                .thenComparingInt(Track::number));
        tracks.stream().filter(Track::advance).forEach(next::add);
        while (!next.isEmpty()) {
            Track track = next.remove();
            double seconds = seconds(track.tick());
            count(seconds);
            if (track.message() == Track.TEMPO) {
                double beat = division > 0 ? (double) track.tick() / division : tempo().beatAt(seconds);
                changes.add(new TempoMap.Change(seconds, beat, 60e6 / track.microsecondsPerBeat()));
            } else {
                add(seconds, track.message(), track.port());
            }
            if (track.advance()) {
                next.add(track);
            }
        }
    }

    private void add(double seconds, int message, int port) {
        Omission.in(message).ifPresent(omissions::add);
        if (!Setup.LEFT_OUT.matches(message)) {
            times.add(seconds);
            messages.add(message);
            ports.add(port);
            if (Midi.isNoteOn(message)) {
                sounding.set(port - Track.NO_PORT);
            }
        }
    }

    /**
     * Numbers the ports that have notes from 0. A track that names none is on port 0 if such tracks have notes, and
     * else on the first port that has. What is sent to a port with no notes still reaches a midi-cc, on a port of its
     * own.
     */
    private int[] onTheirPorts(Consumer<String> warnings) {
        int unnamed = sounding.get(0) ? 0 : Math.max(0, sounding.nextSetBit(1) - 1);
        int[] named =
                sounding.stream().map(bit -> bit == 0 ? 0 : bit - 1).distinct().toArray();
        if (named.length > Midi.PORTS) {
            warnings.accept(
                    name + ": it has " + named.length + " ports, so some share the " + Midi.PORTS + " that there are");
        }
        int[] all = messages.build().toArray();
        int[] stated = ports.build().toArray();
        for (int i = 0; i < all.length; i++) {
            int rank = Arrays.binarySearch(named, stated[i] == Track.NO_PORT ? unnamed : stated[i]);
            all[i] = Midi.onPort((rank < 0 ? named.length : rank) % Midi.PORTS, all[i]);
        }
        return all;
    }

    private void count(double seconds) {
        eventsInSecond = Math.floor(seconds) == second ? eventsInSecond + 1 : 1;
        second = Math.floor(seconds);
        if (++events > MOST_EVENTS) {
            throw new Failure(name + ": it has more than the limit of " + MOST_EVENTS + " events");
        }
        if (eventsInSecond > MOST_EVENTS_A_SECOND) {
            throw new Failure(name + ": at " + (long) second + " s it has more than the limit of "
                    + MOST_EVENTS_A_SECOND + " events a second");
        }
    }

    /** A positive division is ticks a beat. A negative one is frames a second and ticks a frame, whatever the tempo. */
    private double seconds(long tick) {
        if (division > 0) {
            return tempo().secondsAt((double) tick / division);
        }
        int frames = -(division >> 8);
        return tick / ((frames == 29 ? 30_000.0 / 1001 : frames) * (division & 0xFF));
    }

    private TempoMap.Change tempo() {
        return changes.get(changes.size() - 1);
    }

    /** Takes the chunk at the buffer's position, or as much of it as there is. */
    private static ByteBuffer chunk(ByteBuffer bytes) {
        int first = bytes.position() + TrackChunks.HEAD;
        int length = (int) Math.min(Integer.toUnsignedLong(bytes.getInt(first - 4)), bytes.limit() - first);
        bytes.position(first + length);
        return bytes.slice(first, length);
    }
}
