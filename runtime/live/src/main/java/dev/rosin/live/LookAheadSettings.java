package dev.rosin.live;

import dev.rosin.plan.Plan;

/**
 * How a song is planned.
 *
 * @param delaySeconds how far ahead, on a thread of its own; with 0 the audio thread plans each block as it is due
 * @param skipLate whether note-ons whose block was not planned in time are left out, instead of planned at once
 */
public record LookAheadSettings(double delaySeconds, boolean skipLate) {
    public static final LookAheadSettings USUAL = new LookAheadSettings(0.1, false);

    int blocksAhead(double rate) {
        return (int) Math.ceil(delaySeconds * rate / Plan.FRAMES);
    }
}
