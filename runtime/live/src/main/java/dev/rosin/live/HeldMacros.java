package dev.rosin.live;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The macros that a host has turned, each as a share of its range. They beat the patch's own values until they are
 * released. Any thread may call, and nothing here allocates or waits.
 */
final class HeldMacros {
    private static final int FREE = Float.floatToRawIntBits(Float.NaN);

    private final AtomicIntegerArray shares = new AtomicIntegerArray(HostedEngine.MACROS);
    private final AtomicBoolean moved = new AtomicBoolean();

    HeldMacros() {
        for (int macro = 0; macro < shares.length(); macro++) {
            shares.set(macro, FREE);
        }
    }

    void hold(int macro, float share) {
        shares.set(macro, Float.floatToRawIntBits(Math.max(0, Math.min(1, share))));
        moved.set(true);
    }

    /** Where a macro is held, or NaN. */
    float share(int macro) {
        return Float.intBitsToFloat(shares.get(macro));
    }

    /** Lets go of a macro, and returns where it was held. Its knobs stay there until a patch is loaded. */
    float release(int macro) {
        return Float.intBitsToFloat(shares.getAndSet(macro, FREE));
    }

    /** Whether any has been turned since the last call. */
    boolean takeMoved() {
        return moved.get() && moved.getAndSet(false);
    }
}
