package dev.rosin.modules.scheduler;

import dev.rosin.plan.NoteValue;

/** One planned voice. Notes are made once and reused. */
final class Note {
    /** Its number in plans. */
    final int number;

    final Envelope envelope;
    final NoteControls controls;

    /** What its plan last said for each {@link NoteValue}. */
    final float[] told = new float[NoteValue.values().length];

    Channel channel;

    /** The key that was pressed, and the one that sounds after the key shifts. */
    int key;

    int soundingKey;
    float velocity;
    float keyPressure;

    /** Whether it still follows its own channel. Under MPE it stops when its key goes up. */
    boolean attached;

    /** Which note-on made it. The voices of a unison share this. */
    long strike;

    /** Whether a key or a pedal holds it, and whether that pedal is the sostenuto. */
    boolean held;

    boolean latched;

    /** Whether it was let go so soon that its release must wait for {@link #earliestRelease}, in song time. */
    boolean lingering;

    long earliestRelease;

    /** In equal-tempered keys: where it is going, and its offset within a unison. */
    double pitch;

    double detune;

    /** How far it still is from its pitch. */
    final Ramp glide = new Ramp();

    Note(int number, Policy policy, Channel channel) {
        this.number = number;
        this.channel = channel;
        envelope = new Envelope(policy.envelopeStep());
        controls = new NoteControls(policy.rate());
    }
}
