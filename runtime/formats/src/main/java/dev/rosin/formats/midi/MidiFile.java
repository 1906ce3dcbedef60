package dev.rosin.formats.midi;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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
    private static final int HEADER = tag("MThd");
    private static final int TRACK = tag("MTrk");
    private static final int CHUNK_HEAD = 8;
    private static final int HEADER_LENGTH = 6;

    /** How far into a file its header may lie, behind a RIFF or MacBinary wrapper. */
    private static final int LONGEST_WRAPPER = 4096;

    private final String name;
    private final int division;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final IntStream.Builder messages = IntStream.builder();
    private final List<TempoMap.Change> changes = new ArrayList<>(List.of(TempoMap.START));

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
        int start = IntStream.rangeClosed(0, Math.min(LONGEST_WRAPPER, content.length - CHUNK_HEAD - HEADER_LENGTH))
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
        while (bytes.remaining() >= CHUNK_HEAD) {
            boolean isTrack = bytes.getInt(bytes.position()) == TRACK;
            long stated = Integer.toUnsignedLong(bytes.getInt(bytes.position() + 4));
            ByteBuffer chunk = chunk(bytes);
            if (isTrack) {
                if (tracks.size() == MOST_TRACKS) {
                    throw new Failure(name + ": it has more than the limit of " + MOST_TRACKS + " tracks");
                }
                tracks.add(new Track(chunk, tracks.size() + 1));
                if (stated > chunk.remaining()) {
                    faults.add("track " + tracks.size() + " is cut short");
                }
            }
        }
        int promised = Short.toUnsignedInt(header.getShort(2));
        if (tracks.size() < promised) {
            faults.add("it has " + tracks.size() + " of its " + promised + " tracks");
        }
        Song song = new MidiFile(name, header.getShort(4)).play(tracks, header.getShort(0) == 2);
        tracks.forEach(track -> track.fault().ifPresent(faults::add));
        faults.stream().limit(5).forEach(fault -> warnings.accept(name + ": " + fault + "; using what is there"));
        return song;
    }

    private Song play(List<Track> tracks, boolean inTurn) {
        long end = 0;
        for (List<Track> together : inTurn ? tracks.stream().map(List::of).toList() : List.of(tracks)) {
            for (Track track : together) {
                track.startAt(end);
            }
            merge(together);
            end = together.stream().mapToLong(Track::tick).max().orElse(end);
        }
        return new Song(times.build().toArray(), messages.build().toArray(), new TempoMap(changes), seconds(end));
    }

    private void merge(List<Track> tracks) {
        PriorityQueue<Track> next =
                new PriorityQueue<>(Comparator.comparingLong(Track::tick).thenComparingInt(Track::number));
        tracks.stream().filter(Track::advance).forEach(next::add);
        while (!next.isEmpty()) {
            Track track = next.remove();
            double seconds = seconds(track.tick());
            count(seconds);
            if (track.message() == Track.TEMPO) {
                double beat = division > 0 ? (double) track.tick() / division : tempo().beatAt(seconds);
                changes.add(new TempoMap.Change(seconds, beat, 60e6 / track.microsecondsPerBeat()));
            } else {
                times.add(seconds);
                messages.add(track.message());
            }
            if (track.advance()) {
                next.add(track);
            }
        }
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
        int first = bytes.position() + CHUNK_HEAD;
        int length = (int) Math.min(Integer.toUnsignedLong(bytes.getInt(first - 4)), bytes.limit() - first);
        bytes.position(first + length);
        return bytes.slice(first, length);
    }

    private static int tag(String letters) {
        return ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII)).getInt();
    }
}
