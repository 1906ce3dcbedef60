package dev.rosin.modules.samplers;

/** A number that says how a zone is played, in SFZ's units. Each has the opcode that sets it, and a default. */
enum Trait {
    /** In decibels. */
    VOLUME("volume", 0),
    /** In percent, as are the pan, the sustain and the velocity's effect. */
    AMPLITUDE("amplitude", 100),
    PAN("pan", 0),
    VELOCITY_TRACK("amp_veltrack", 100),
    /** In cents, as is the step from key to key. */
    TUNE("tune", 0),
    KEY_TRACK("pitch_keytrack", 100),
    ROOT("pitch_keycenter", 60),
    /** In seconds: before the sample starts, and before its envelope does. */
    DELAY("delay", 0),
    ENVELOPE_DELAY("ampeg_delay", 0),
    ATTACK("ampeg_attack", 0),
    HOLD("ampeg_hold", 0),
    /** The decay and the release are the seconds in which the level falls by {@link #FALL} decibels. */
    DECAY("ampeg_decay", 0),
    SUSTAIN("ampeg_sustain", 100),
    RELEASE("ampeg_release", 0),
    /** The decibels that a release sample loses for each second that the key was down. */
    RELEASE_LOSS("rt_decay", 0),
    /** Only a SoundFont has these: the octaves by which each key above middle C shortens the hold and the decay. */
    HOLD_BY_KEY("", 0),
    DECAY_BY_KEY("", 0);

    /** Nine time constants. */
    static final double FALL = 78.2;

    final String opcode;
    final double initial;

    Trait(String opcode, double initial) {
        this.opcode = opcode;
        this.initial = initial;
    }
}
