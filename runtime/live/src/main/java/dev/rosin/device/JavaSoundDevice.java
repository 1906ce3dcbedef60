package dev.rosin.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.jspecify.annotations.Nullable;

/** Plays through Java Sound, in 16 bits, which is all that every system's line takes. */
final class JavaSoundDevice implements AudioDevice {
    private static final int FRAME_BYTES = 2 * Short.BYTES;

    /** The line holds this many buffers: Java Sound's writes wake too coarsely for fewer. */
    private static final int BUFFERS_IN_LINE = 4;

    /** A line that has taken nothing for this long has vanished without saying so. */
    private static final long STALL_SECONDS = 3;

    private final String name;
    private final AudioSettings settings;
    private final SourceDataLine line;
    private final MidiInputs inputs;
    private final float[][] in;
    private final float[][] out;
    private final ByteBuffer bytes;
    private final AtomicLong underruns = new AtomicLong();
    private volatile long lastWrite = System.nanoTime();
    private volatile @Nullable TargetDataLine microphone;
    private @Nullable AudioThread thread;
    private @Nullable Callback callback;
    private boolean primed;

    private JavaSoundDevice(String name, AudioSettings settings, SourceDataLine line, MidiInputs inputs) {
        this.name = name;
        this.settings = settings;
        this.line = line;
        this.inputs = inputs;
        in = new float[2][settings.buffer()];
        out = new float[2][settings.buffer()];
        bytes = ByteBuffer.allocate(settings.buffer() * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The first output that matches and opens. The system's default is listed first. */
    static Optional<AudioDevice> open(AudioSettings settings, MidiInputs inputs) {
        AudioFormat format = new AudioFormat(settings.rate(), Short.SIZE, 2, true, false);
        for (Mixer.Info mixer : mixers()) {
            if (AudioSettings.matches(mixer.getName(), settings.output())) {
                try {
                    SourceDataLine line = AudioSystem.getSourceDataLine(format, mixer);
                    line.open(format, BUFFERS_IN_LINE * settings.buffer() * FRAME_BYTES);
                    return Optional.of(new JavaSoundDevice(mixer.getName(), settings, line, inputs));
                } catch (LineUnavailableException | IllegalArgumentException busyOrUnsuitable) {
                    // The next one may do.
                }
            }
        }
        return Optional.empty();
    }

    static List<String> outputs() {
        return mixers().stream().map(Mixer.Info::getName).toList();
    }

    private static List<Mixer.Info> mixers() {
        DataLine.Info playback = new DataLine.Info(SourceDataLine.class, null);
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(mixer -> AudioSystem.getMixer(mixer).isLineSupported(playback))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rate() {
        return settings.rate();
    }

    @Override
    public void start(Callback sound) {
        callback = sound;
        lastWrite = System.nanoTime();
        line.start();
        thread = new AudioThread(() -> play(sound));
        thread.start();
    }

    @Override
    public boolean poll() {
        inputs.refresh();
        if (microphone == null && callback != null && callback.listens()) {
            openMicrophone();
        }
        boolean stalled = System.nanoTime() - lastWrite > TimeUnit.SECONDS.toNanos(STALL_SECONDS);
        return thread != null && thread.isAlive() && !stalled;
    }

    @Override
    public long underruns() {
        return underruns.get();
    }

    @Override
    public void close() {
        if (thread != null) {
            thread.stop(line::stop);
        }
        line.close();
        Optional.ofNullable(microphone).ifPresent(TargetDataLine::close);
        inputs.close();
    }

    private boolean play(Callback sound) {
        int frames = settings.buffer();
        listen();
        sound.process(in, out, frames);
        for (int sample = 0; sample < 2 * frames; sample++) {
            int whole = Math.round(out[sample % 2][sample / 2] * -Short.MIN_VALUE);
            bytes.putShort(sample * Short.BYTES, (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, whole)));
        }
        boolean empty = line.available() >= line.getBufferSize();
        if (primed && empty) {
            underruns.incrementAndGet();
        }
        primed = !empty;
        int written = line.write(bytes.array(), 0, bytes.capacity());
        lastWrite = System.nanoTime();
        return written == bytes.capacity();
    }

    /** The input has a clock of its own, so a buffer that is not there yet is silence, and never waited for. */
    private void listen() {
        TargetDataLine source = microphone;
        boolean heard = source != null
                && source.available() >= bytes.capacity()
                && source.read(bytes.array(), 0, bytes.capacity()) == bytes.capacity();
        for (int sample = 0; sample < 2 * settings.buffer(); sample++) {
            in[sample % 2][sample / 2] = heard ? (float) bytes.getShort(sample * Short.BYTES) / -Short.MIN_VALUE : 0;
        }
    }

    private void openMicrophone() {
        try {
            TargetDataLine source = AudioSystem.getTargetDataLine(line.getFormat());
            source.open(line.getFormat(), line.getBufferSize());
            source.start();
            microphone = source;
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException none) {
            // The patch hears silence until there is one.
        }
    }
}
