package dev.rosin.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The sound in an audio file, as floats. Immutable. */
public final class Recording {
    /** A loop, from its first frame to its last, inclusive. */
    public record Loop(int first, int last) {}

    private final double rate;
    private final float[][] channels;
    private final OptionalDouble root;
    private final Optional<Loop> loop;
    private final OptionalInt cycle;

    /** Takes over the arrays, one for each channel and all of one length; the caller must not change them later. */
    public Recording(double rate, float[][] channels, OptionalDouble root, Optional<Loop> loop) {
        this(rate, channels, root, loop, OptionalInt.empty());
    }

    private Recording(double rate, float[][] channels, OptionalDouble root, Optional<Loop> loop, OptionalInt cycle) {
        this.cycle = cycle;
        this.rate = rate;
        this.channels = channels.clone();
        this.root = root;
        this.loop = loop;
    }

    /** Frames a second. */
    public double rate() {
        return rate;
    }

    public int channels() {
        return channels.length;
    }

    public int frames() {
        return channels[0].length;
    }

    /** A copy of one channel's samples. */
    public float[] channel(int index) {
        return channels[index].clone();
    }

    /** A copy of one channel's samples, from one frame up to another. */
    public float[] channel(int index, int from, int to) {
        Objects.checkFromToIndex(from, to, frames());
        return Arrays.copyOfRange(channels[index], from, to);
    }

    /** The largest magnitude in any channel. */
    public float peak() {
        float peak = 0;
        for (float[] channel : channels) {
            for (float sample : channel) {
                peak = Math.max(peak, Math.abs(sample));
            }
        }
        return peak;
    }

    /** The pitch that the file states, in hertz. */
    public OptionalDouble root() {
        return root;
    }

    /** The loop that the file states. */
    public Optional<Loop> loop() {
        return loop;
    }

    /** The frames in each cycle, if the file says that it is a wavetable. */
    public OptionalInt cycle() {
        return cycle;
    }

    /** The same sound as a wavetable. */
    public Recording withCycle(int frames) {
        return new Recording(rate, channels, root, loop, OptionalInt.of(frames));
    }
}
