package dev.rosin.compiler.build;

import dev.rosin.api.IntSignal;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Signal;

/**
 * A note event as the number that a cable carries, so that notes are compiled like any signal. 0 is no event. A start
 * is its channel, key and velocity in 8, 7 and 7 bits, which a float holds exactly. An end is that with no velocity,
 * and all its bits inverted.
 */
public final class NoteCode {
    private static final int SEVEN_BITS = 0x7F;
    private static final int KEY_SHIFT = 7;
    private static final int CHANNEL_SHIFT = 14;
    private static final int HIGHEST_CHANNEL = 255;

    private NoteCode() {}

    /** A start or, with a velocity of 0, an end. The channel is counted through all ports. */
    public static int of(int channel, int key, int velocity) {
        int bits = channel << CHANNEL_SHIFT | key << KEY_SHIFT | velocity;
        return velocity > 0 ? bits : ~bits;
    }

    public static int channel(int code) {
        return (Math.max(code, ~code) >> CHANNEL_SHIFT) & HIGHEST_CHANNEL;
    }

    public static int key(int code) {
        return (Math.max(code, ~code) >> KEY_SHIFT) & SEVEN_BITS;
    }

    /** It is 0 for an end. */
    public static int velocity(int code) {
        return Math.max(code, 0) & SEVEN_BITS;
    }

    static Signal of(NoteEvent event) {
        IntSignal bits = event.channel()
                .clamp(0, HIGHEST_CHANNEL)
                .shiftLeft(CHANNEL_SHIFT)
                .or(event.key().shiftLeft(KEY_SHIFT));
        IntSignal start = bits.or(event.velocity().times(SEVEN_BITS).toInt().clamp(1, SEVEN_BITS));
        IntSignal none = IntSignal.of(0);
        IntSignal code = event.starts().select(start, event.ends().select(inverted(bits), none));
        return event.key().and(~SEVEN_BITS).equalTo(0).select(code, none).toFloat();
    }

    static NoteEvent event(Signal carried) {
        IntSignal code = carried.toInt();
        IntSignal bits = code.max(inverted(code));
        return new NoteEvent(
                code.atLeast(1),
                code.lessThan(0),
                bits.shiftRight(KEY_SHIFT).and(SEVEN_BITS),
                bits.and(SEVEN_BITS).toFloat().over(Signal.of(SEVEN_BITS)),
                bits.shiftRight(CHANNEL_SHIFT));
    }

    private static IntSignal inverted(IntSignal bits) {
        return bits.xor(IntSignal.of(-1));
    }
}
