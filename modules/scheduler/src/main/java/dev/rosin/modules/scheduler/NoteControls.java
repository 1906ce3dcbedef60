package dev.rosin.modules.scheduler;

import dev.rosin.plan.NoteValue;
import dev.rosin.song.Controller;
import java.util.List;
import java.util.stream.Stream;

/** What the wheels, pedals and other controllers say to one note. It follows each of them smoothly. */
final class NoteControls {
    /** The values that run from 0 to 1. */
    static final List<NoteValue> VALUES = List.of(
            NoteValue.PRESSURE,
            NoteValue.MODWHEEL,
            NoteValue.TIMBRE,
            NoteValue.EXPRESSION,
            NoteValue.BREATH,
            NoteValue.PEDAL,
            NoteValue.REVERB_SEND,
            NoteValue.CHORUS_SEND);

    /** General MIDI 2 starts each channel with this much reverb. */
    private static final float FIRST_REVERB_SEND = 40 / 127f;

    private final Ramp bend = new Ramp();
    private final Ramp[] ramps = Stream.generate(Ramp::new).limit(VALUES.size()).toArray(Ramp[]::new);
    private final double rate;
    private long started;

    /** What its own channel said when the note last followed that. */
    private double ownBend;

    private float ownPressure;
    private float ownModwheel;
    private float ownTimbre;

    NoteControls(double rate) {
        this.rate = rate;
    }

    /** What is heard at this same frame takes effect at once. */
    void start(long now) {
        started = now;
    }

    boolean startsAt(long time) {
        return time == started;
    }

    /** Sets out for what the note's channel, and under MPE its zone, say now. */
    void hear(Note note, long now) {
        Channel own = note.channel;
        if (note.attached) {
            ownBend = own.transposition();
            ownPressure = own.pressure;
            ownModwheel = own.modwheel;
            ownTimbre = own.timbre;
        }
        move(bend, ownBend + (own.manager == own ? 0 : own.manager.transposition()), now);
        for (int i = 0; i < ramps.length; i++) {
            move(ramps[i], target(VALUES.get(i), note), now);
        }
    }

    /** In semitones. */
    double bendAt(long time) {
        return bend.at(time);
    }

    /** One of the {@link #VALUES}, by its place among them. */
    float at(int index, long time) {
        return (float) ramps[index].at(time);
    }

    boolean isMoving(long time) {
        boolean moving = bend.isMoving(time);
        for (Ramp ramp : ramps) {
            moving |= ramp.isMoving(time);
        }
        return moving;
    }

    private void move(Ramp ramp, double value, long now) {
        if (startsAt(now)) {
            ramp.jump(value, now);
        } else {
            ramp.follow(value, now, rate);
        }
    }

    private float target(NoteValue value, Note note) {
        Channel manager = note.channel.manager;
        float bias = manager == note.channel ? 0 : manager.timbre - Channel.MIDDLE_TIMBRE;
        return switch (value) {
            case PRESSURE -> Math.max(note.keyPressure, Math.max(ownPressure, manager.pressure));
            case MODWHEEL -> Math.max(ownModwheel, manager.modwheel);
            case TIMBRE -> Math.max(0, Math.min(1, ownTimbre + bias));
            case EXPRESSION -> manager.position(Controller.EXPRESSION, 1);
            case BREATH -> manager.position(Controller.BREATH, note.velocity);
            case PEDAL -> manager.position(Controller.SUSTAIN, 0);
            case REVERB_SEND -> manager.position(Controller.REVERB_SEND, FIRST_REVERB_SEND);
            case CHORUS_SEND -> manager.position(Controller.CHORUS_SEND, 0);
            default -> throw new IllegalArgumentException(value.name());
        };
    }
}
