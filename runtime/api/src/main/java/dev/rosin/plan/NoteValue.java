package dev.rosin.plan;

import dev.rosin.api.Signal;
import dev.rosin.term.Term;

/** What a plan tells each voice. These change only at events, so work on them stays out of the sample loop. */
public enum NoteValue {
    /** In hertz, with bend, tuning and glide. */
    FREQUENCY,
    GATE,
    VELOCITY,
    KEY,
    PRESSURE,
    MODWHEEL,
    TIMBRE,
    EXPRESSION,
    BREATH,
    PEDAL,
    REVERB_SEND,
    CHORUS_SEND,
    /** The program that it started with, from 1. */
    PROGRAM,
    /** The note's place in the song, which seeds its noise. */
    ORDINAL,
    /** Where the note sits beside its channel's pan, from -1 to 1. */
    SPREAD,
    /** The note's own share of the mix. */
    LEVEL;

    /** This value, for a scheduler to write to an output. */
    public Signal signal() {
        return Term.real(this);
    }

    /** The planned envelope, interpolated, for a scheduler to write to an output. */
    public static Signal envelope() {
        return Term.real(Curve.ENVELOPE);
    }

    /** What a plan gives as a run of values. */
    public enum Curve {
        ENVELOPE
    }
}
