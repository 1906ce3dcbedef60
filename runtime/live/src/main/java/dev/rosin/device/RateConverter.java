package dev.rosin.device;

import dev.rosin.api.Resampler;

/**
 * Serves a device that runs at another rate than the patch, in both directions. The patch, its song and a recording go
 * on as they were, for about a millisecond more of latency. The audio thread owns it.
 */
final class RateConverter {
    private static final int PIECE = 1024;

    private final AudioDevice.Callback patch;

    /** The patch's frames for each of the device's. */
    private final double step;

    private final Line outgoing;
    private final Line incoming;
    private final float[][] patchIn;
    private final float[][] patchOut;

    RateConverter(AudioDevice.Callback patch, int patchRate, int deviceRate) {
        this.patch = patch;
        step = (double) patchRate / deviceRate;
        int mostPatchFrames = (int) Math.ceil(PIECE * step) + 2;
        patchIn = new float[2][mostPatchFrames];
        patchOut = new float[2][mostPatchFrames];
        outgoing = new Line(step, mostPatchFrames);
        incoming = new Line(1 / step, PIECE);
    }

    void midi(int frame, int message) {
        patch.midi((int) (frame * step), message);
    }

    void process(float[][] in, float[][] out, int frames) {
        for (int done = 0; done < frames; done += PIECE) {
            int count = Math.min(PIECE, frames - done);
            int needed = outgoing.lacksFor(count);
            incoming.write(in, done, count);
            incoming.read(patchIn, 0, needed);
            patch.process(patchIn, patchOut, needed);
            outgoing.write(patchOut, 0, needed);
            outgoing.read(out, done, count);
        }
    }

    /** Stereo sound that is written at one rate and read at another. */
    private static final class Line {
        /** More than the resampler reaches to either side, when it keeps the whole band. */
        private static final int REACH = 48;

        private final Resampler resampler;
        private final double stride;
        private final int reach;
        private final int lead;
        private final float[][] samples;
        private double position;
        private int filled;

        /** {@code stride} is the frames that are written for each one that is read. */
        Line(double stride, int mostWritten) {
            this.stride = stride;
            resampler = new Resampler(Math.min(1, 1 / stride));
            reach = (int) Math.ceil(REACH * Math.max(1, stride));
            lead = reach + (int) Math.ceil(stride) + 1;
            samples = new float[2][reach + 2 * lead + mostWritten];
            position = reach;
            filled = reach + lead;
            // It makes its kernels at their first use.
            for (int phase = 0; phase < PIECE; phase++) {
                resampler.at(samples[0], (double) phase / PIECE);
            }
        }

        /** How many frames must be written before so many are read, to stay as far ahead as at the start. */
        int lacksFor(int frames) {
            return (int) (position + frames * stride) + lead - filled;
        }

        void write(float[][] from, int first, int frames) {
            for (int side = 0; side < samples.length; side++) {
                System.arraycopy(from[side], first, samples[side], filled, frames);
            }
            filled += frames;
        }

        void read(float[][] to, int first, int frames) {
            for (int side = 0; side < samples.length; side++) {
                for (int i = 0; i < frames; i++) {
                    to[side][first + i] = resampler.at(samples[side], position + i * stride);
                }
            }
            position += frames * stride;
            int past = (int) position - reach;
            for (float[] side : samples) {
                System.arraycopy(side, past, side, 0, filled - past);
            }
            position -= past;
            filled -= past;
        }
    }
}
