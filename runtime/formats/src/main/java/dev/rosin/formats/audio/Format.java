package dev.rosin.formats.audio;

import dev.rosin.io.Failure;

/** The rate and channels that a header states, within the limits that every reader keeps. */
record Format(double rate, int channels) {
    /** Over all channels. That is 256 MB of floats, or 11 minutes of stereo at 48 kHz. */
    static final int MOST_SAMPLES = 1 << 26;

    static final String TOO_LONG = "the sound is longer than the limit of 67 million samples over all its channels"
            + " (11 minutes of stereo at 48 kHz)";

    private static final int MOST_CHANNELS = 64;
    private static final int LOWEST_RATE = 1000;
    private static final int HIGHEST_RATE = 768_000;

    Format {
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new Failure("it states " + channels + " channels, and Rosin reads from 1 to " + MOST_CHANNELS);
        }
        if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE)) {
            throw new Failure("it states a sample rate of " + Math.round(rate) + " Hz, and Rosin reads from "
                    + LOWEST_RATE + " to " + HIGHEST_RATE);
        }
    }

    int mostFrames() {
        return MOST_SAMPLES / channels;
    }

    /** This count of frames, if it is within the limit. */
    int admit(long frames) {
        if (frames > mostFrames()) {
            throw new Failure(TOO_LONG);
        }
        return (int) frames;
    }
}
