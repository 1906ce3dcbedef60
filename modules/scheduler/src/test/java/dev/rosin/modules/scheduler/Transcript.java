package dev.rosin.modules.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.sequencer.SongCursor;
import dev.rosin.engine.sequencer.SongPlanner;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.plan.EnvelopeSegment;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs a planner with no engine, and keeps all that its plans say about each note. */
final class Transcript {
    static final double RATE = 48_000;

    /** One planned note. Times are frames from the start of the song, and -1 for what has not happened. */
    static final class Sung {
        int channel;
        long start;
        long released = -1;
        long cut = -1;
        long ended = -1;
        float envelopePeak;
        final EnvelopeSegment envelope = new EnvelopeSegment();
        final Map<NoteValue, TreeMap<Long, Float>> values = new EnumMap<>(NoteValue.class);

        float at(NoteValue value, double seconds) {
            return values.get(value).floorEntry(Math.round(seconds * RATE)).getValue();
        }

        int key() {
            return Math.round(values.get(NoteValue.KEY).firstEntry().getValue());
        }

        /** The pitch in equal-tempered keys. */
        double pitch(double seconds) {
            return 69 + Wave.cents(at(NoteValue.FREQUENCY, seconds), 440) / 100;
        }

        double releaseSeconds() {
            return released / RATE;
        }

        boolean isHeldAt(long frame) {
            return start <= frame && (released < 0 || frame < released) && (cut < 0 || frame < cut);
        }
    }

    final List<Sung> notes = new ArrayList<>();
    final Planner planner;

    /** Settings are written {@code port=value}. */
    Transcript(Song.Builder builder, String... settings) {
        this(builder, 0, settings);
    }

    /** The same after a seek to a whole number of blocks. */
    Transcript(Song.Builder builder, long from, String... settings) {
        Rig rig = new Rig().add("notes", "scheduler");
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> rig.set("notes." + pair[0], pair[1]));
        Voices scheduler = rig.compile().blueprint().voices().get(0);
        Song song = builder.build();
        SongPlanner songPlanner = new SongPlanner(scheduler, new SongCursor(new Timeline(song, RATE), from));
        planner = songPlanner.planner();
        Plan plan = new Plan(scheduler.part());
        float[] points = new float[plan.points()];
        Map<Integer, Sung> byNumber = new HashMap<>();
        for (long start = from; start < (song.seconds() + 0.5) * RATE; start += Plan.FRAMES) {
            songPlanner.plan(plan, start, false);
            for (int event = 0; event < plan.size(); event++) {
                assertThat(plan.frame(event)).isBetween(event == 0 ? 0 : plan.frame(event - 1), Plan.FRAMES - 1);
                read(plan, event, start + plan.frame(event), byNumber);
            }
            byNumber.forEach((number, note) -> {
                note.envelope.follow(plan, number, points, 0, 1);
                note.envelopePeak = Math.max(note.envelopePeak, points[points.length - 1]);
            });
            byNumber.values().removeIf(note -> note.cut >= 0 || note.ended >= 0);
        }
    }

    Sung note(int index) {
        return notes.get(index);
    }

    List<Integer> keysCut() {
        return notes.stream().filter(note -> note.cut >= 0).map(Sung::key).toList();
    }

    private void read(Plan plan, int event, long frame, Map<Integer, Sung> byNumber) {
        Sung note = byNumber.get(plan.note(event));
        switch (plan.kind(event)) {
            case START -> {
                assertThat(note).as("a number that is in use").isNull();
                Sung started = new Sung();
                started.start = frame;
                started.channel = plan.detail(event);
                notes.add(started);
                byNumber.put(plan.note(event), started);
            }
            case SET -> {
                NoteValue value = NoteValue.values()[plan.detail(event)];
                note.values.computeIfAbsent(value, first -> new TreeMap<>()).put(frame, plan.value(event));
                note.released = value == NoteValue.GATE && plan.value(event) == 0 ? frame : note.released;
            }
            case RAMP ->
                note.values
                        .get(NoteValue.values()[plan.detail(event)])
                        .put(frame - frame % Plan.FRAMES + Plan.FRAMES, plan.value(event));
            case CUT -> note.cut = frame;
            case END -> note.ended = frame;
            default -> {}
        }
    }
}
