package dev.rosin.modules.scheduler;

import dev.rosin.api.Knob;
import dev.rosin.plan.NoteValue;
import dev.rosin.song.Setup;

/** Decides what keys and pedals do to notes: which start, which slide, which are held and which are let go. */
final class Keyboard {
    /** However soon it is let go, a note lasts for its attack within these bounds. So one of no length still sounds. */
    private static final double SHORTEST_SECONDS = 0.002;

    private static final double LONGEST_FORCED_SECONDS = 0.01;

    /** The time of an octave's slide with controller 5 at 64. It grows with the square of the controller. */
    private static final double PORTAMENTO_SECONDS = 0.8;

    /** What the soft pedal leaves of a note's velocity, and of its level too, which every patch heeds. */
    private static final float SOFT_SHARE = 0.8f;

    private final Policy policy;
    private final Pitches pitches;
    private final Notes notes;
    private final float[] knobs = new float[NoteScheduler.KNOBS.size()];
    private final Envelope.Shape shape = new Envelope.Shape();
    private long strikes;

    Keyboard(Policy policy, Pitches pitches, Notes notes) {
        this.pitches = pitches;
        this.policy = policy;
        this.notes = notes;
        for (int knob = 0; knob < knobs.length; knob++) {
            turn(knob, (float) NoteScheduler.KNOBS.get(knob).range().initial());
        }
    }

    void turn(int knob, float value) {
        knobs[knob] = value;
        shape.set(
                frames(NoteScheduler.ATTACK),
                frames(NoteScheduler.DECAY),
                knob(NoteScheduler.SUSTAIN),
                frames(NoteScheduler.RELEASE),
                policy.envelopeStep());
    }

    /** How many note-ons it has played. */
    long strikes() {
        return strikes;
    }

    void press(Channel channel, int key, int velocity) {
        int sounding = pitches.shifted(channel, key);
        boolean plays = policy.plays(channel, key) && !Double.isNaN(pitches.of(channel, sounding));
        int source = policy.isMelodic() ? channel.portamentoSource : Channel.NONE;
        channel.portamentoSource = Channel.NONE;
        channel.press(key, notes.now(), plays ? ++strikes : 0);
        NoteScheduler.Mode mode = mode(channel);
        if (!plays
                || (source != Channel.NONE && slideTo(channel, key, source))
                || (mode == NoteScheduler.Mode.LEGATO && slideTo(channel, key, Channel.NONE))) {
            return;
        }
        boolean slides = hasPortamento(channel) || mode != NoteScheduler.Mode.LEGATO;
        double from = slides ? channel.manager.lastPitch : Double.NaN;
        int group = policy.chokeGroups().get(key);
        for (int i = notes.size() - 1; i >= 0; i--) {
            Note other = notes.get(i);
            boolean choked = group != 0 && policy.chokeGroups().get(other.key) == group;
            if (other.channel == channel && (choked || mode != NoteScheduler.Mode.POLY)) {
                // A slide that is under way goes on from where it is.
                double left = other.glide.at(notes.now());
                from = slides && mode != NoteScheduler.Mode.POLY && left != 0 ? other.pitch + left : from;
                notes.cut(i);
            } else if (other.channel == channel && other.key == key && other.held) {
                other.attached = channel.manager == channel;
                notes.release(other);
            }
        }
        strike(
                channel,
                key,
                velocity,
                source == Channel.NONE ? from : pitches.of(channel, pitches.shifted(channel, source)),
                source != Channel.NONE);
    }

    void lift(Channel channel, int key) {
        if (channel.lift(key, notes.now())) {
            if (mode(channel) != NoteScheduler.Mode.POLY && channel.latestKey() != Channel.NONE) {
                slideTo(channel, channel.latestKey(), Channel.NONE);
            }
            settle();
        }
    }

    /** Moves the notes that sound on a port to what its tunings now say. */
    void retune(MidiPort port) {
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            double pitch = note.channel.port == port ? pitches.of(note.channel, note.soundingKey) : Double.NaN;
            if (!Double.isNaN(pitch)) {
                notes.retune(note, pitch);
            }
        }
    }

    /** The sostenuto pedal keeps the notes whose keys are down as it goes down. */
    void sostenuto(Channel channel, boolean down) {
        for (int i = 0; down != channel.sostenuto && i < notes.size(); i++) {
            Note note = notes.get(i);
            if (note.channel.follows(channel)) {
                note.latched = down && note.channel.isDown(note.key);
            }
        }
        channel.sostenuto = down;
        settle();
    }

    /** Releases every note that nothing holds any more. */
    void settle() {
        for (int i = 0; i < notes.size(); i++) {
            Note note = notes.get(i);
            Channel channel = note.channel;
            // Under MPE a channel is soon given to another note.
            note.attached &= channel.manager == channel || channel.isDown(note.key);
            if (note.held
                    && !channel.isDown(note.key)
                    && !channel.sustain
                    && !channel.manager.sustain
                    && !note.latched) {
                notes.release(note);
            }
        }
    }

    /** {@code from} is the pitch to slide from, or NaN. */
    private void strike(Channel channel, int key, int velocity, double from, boolean portamento) {
        int sounding = pitches.shifted(channel, key);
        double pitch = pitches.of(channel, sounding);
        float softness = channel.soft || channel.manager.soft ? SOFT_SHARE : 1;
        double leastFrames = Math.max(
                SHORTEST_SECONDS * policy.rate(),
                Math.min(shape.attackFrames(), LONGEST_FORCED_SECONDS * policy.rate()));
        int unison = policy.unison();
        for (int voice = 0; voice < unison; voice++) {
            double place = unison == 1 ? 0 : 2.0 * voice / (unison - 1) - 1;
            Note note = notes.start(channel, strikes, shape, (int) leastFrames);
            note.key = key;
            note.soundingKey = sounding;
            note.velocity = velocity / 127f * softness;
            notes.answer(note);
            note.detune = place * knob(NoteScheduler.DETUNE);
            notes.slide(note, from, pitch, slideFrames(channel, pitch - from, portamento));
            notes.tell(note, NoteValue.SPREAD, (float) (place * knob(NoteScheduler.SPREAD)));
            notes.tell(note, NoteValue.LEVEL, (float) (softness / Math.sqrt(unison)));
            notes.tell(note, NoteValue.VELOCITY, note.velocity);
        }
        channel.manager.lastPitch = pitch;
    }

    /**
     * Moves a channel's held notes to another key, and returns whether it has any. A source names the only key to move.
     */
    private boolean slideTo(Channel channel, int key, int source) {
        int sounding = pitches.shifted(channel, key);
        double pitch = pitches.of(channel, sounding);
        boolean found = false;
        for (int i = 0; i < notes.size() && !Double.isNaN(pitch); i++) {
            Note note = notes.get(i);
            if (note.channel == channel && note.held && (source == Channel.NONE || note.key == source)) {
                found = true;
                note.attached = true;
                if (note.key != key) {
                    double from = note.pitch + note.glide.at(notes.now());
                    note.key = key;
                    note.soundingKey = sounding;
                    channel.manager.lastPitch = pitch;
                    notes.slide(note, from, pitch, slideFrames(channel, pitch - from, source != Channel.NONE));
                }
            }
        }
        return found;
    }

    /** MIDI can make a channel of a polyphonic patch monophonic. With portamento it is then legato, as in GS and XG. */
    private NoteScheduler.Mode mode(Channel channel) {
        if (policy.mode() != NoteScheduler.Mode.POLY || !channel.mono || !policy.isMelodic()) {
            return policy.mode();
        }
        return hasPortamento(channel) ? NoteScheduler.Mode.LEGATO : NoteScheduler.Mode.MONO;
    }

    private boolean hasPortamento(Channel channel) {
        return channel.manager.portamento && policy.isMelodic();
    }

    /** MIDI's portamento has a speed, and the knob a time. A pedal with no time set leaves it to the knob. */
    private double slideFrames(Channel channel, double semitones, boolean asked) {
        double time = channel.manager.portamentoTime / 64.0;
        return (asked || hasPortamento(channel)) && time > 0
                ? PORTAMENTO_SECONDS * time * time * Math.abs(semitones) / Setup.PITCH_CLASSES * policy.rate()
                : frames(NoteScheduler.GLIDE);
    }

    private double knob(Knob knob) {
        return knobs[NoteScheduler.KNOBS.indexOf(knob)];
    }

    private double frames(Knob seconds) {
        return knob(seconds) * policy.rate();
    }
}
