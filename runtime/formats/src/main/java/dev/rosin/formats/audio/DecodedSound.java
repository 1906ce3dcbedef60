package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import java.util.Arrays;
import java.util.Locale;

/** The samples of a compressed stream, whose length is known only at its end. */
final class DecodedSound {
    private final Format format;
    private final float[][] channels;
    private int frames;

    DecodedSound(Format format) {
        this.format = format;
        channels = new float[format.channels()][0];
    }

    int frames() {
        return frames;
    }

    /** Adds so many frames, which start in each channel's array at that channel's index. */
    void add(float[][] samples, int[] starts, int count) {
        int needed = format.admit((long) frames + count);
        for (int channel = 0; channel < channels.length; channel++) {
            if (needed > channels[channel].length) {
                channels[channel] = Arrays.copyOf(channels[channel], Math.min(2 * needed, format.mostFrames()));
            }
            for (int i = 0; i < count; i++) {
                float sample = samples[channel][starts[channel] + i];
                channels[channel][frames + i] = Float.isFinite(sample) ? sample : 0;
            }
        }
        frames = needed;
    }

    /** The warning for a stream that breaks off here. */
    String damage() {
        return String.format(
                Locale.ROOT,
                "the file is damaged or cut short after %.2f s; what comes before is used",
                frames / format.rate());
    }

    /** Those of the frames from one up to another that there are. */
    Recording recording(long from, long to, SamplerMetadata notes) {
        int end = (int) Math.max(0, Math.min(to, frames));
        Arrays.setAll(channels, i -> Arrays.copyOfRange(channels[i], (int) Math.min(from, end), end));
        return notes.on(format, channels);
    }
}
