package dev.rosin.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/** The system's audio input, through Java Sound. The audio thread reads it. */
final class Microphone implements AutoCloseable {
    private final TargetDataLine line;
    private final int channels;
    private final ByteBuffer bytes;

    private Microphone(TargetDataLine line, int channels, int frames) {
        this.line = line;
        this.channels = channels;
        bytes = ByteBuffer.allocate(frames * channels * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Opens it in stereo or, as most microphones are, in mono.
     */
    static Optional<Microphone> open(
            JavaSoundDevice.Lines<TargetDataLine> lines, AudioSettings settings, int lineFrames) {
        for (int channels = 2; channels >= 1; channels--) {
            try {
                AudioFormat format = new AudioFormat(settings.rate(), Short.SIZE, channels, true, false);
                TargetDataLine line = lines.get(format);
                line.open(format, lineFrames * format.getFrameSize());
                line.start();
                return Optional.of(new Microphone(line, channels, settings.buffer()));
            } catch (LineUnavailableException | IllegalArgumentException | SecurityException none) {
                // The patch hears silence until there is one.
            }
        }
        return Optional.empty();
    }

    /**
     * Fills a buffer's left and right. It has a clock of its own, so what is not there yet is silence, and not waited
     * for.
     */
    void read(float[][] in) {
        boolean heard = line.available() >= bytes.capacity()
                && line.read(bytes.array(), 0, bytes.capacity()) == bytes.capacity();
        for (int side = 0; side < in.length; side++) {
            for (int frame = 0; frame < in[side].length; frame++) {
                int at = (frame * channels + side % channels) * Short.BYTES;
                in[side][frame] = heard ? (float) bytes.getShort(at) / -Short.MIN_VALUE : 0;
            }
        }
    }

    @Override
    public void close() {
        line.close();
    }
}
