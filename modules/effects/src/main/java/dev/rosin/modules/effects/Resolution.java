package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;

/** How long a spectral effect's window is. A longer one tells close partials apart, and smears attacks. */
enum Resolution {
    SHORT(1024),
    MEDIUM(2048),
    LONG(4096);

    private final int sizeAt48;

    Resolution(int sizeAt48) {
        this.sizeAt48 = sizeAt48;
    }

    /** The power of two that is nearest in time to its size at 48 kHz. */
    int size(Circuit c) {
        return Math.min(32_768, Integer.highestOneBit((int) (Math.sqrt(2) * sizeAt48 * c.sampleRate() / 48_000)));
    }
}
