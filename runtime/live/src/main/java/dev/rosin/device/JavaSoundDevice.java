package dev.rosin.device;

import com.sun.jna.Callback;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * Plays through Java Sound, in 16 bits, which is all that every system's line takes. A line that keeps running dry is
 * opened again at twice the size.
 */
final class JavaSoundDevice implements AudioDevice {
    /** Gives a line that is not open yet. */
    interface Lines<L> {
        L get(AudioFormat format) throws LineUnavailableException;
    }

    private static final int FRAME_BYTES = 2 * Short.BYTES;

    /** At first the line holds this many buffers: Java Sound's writes wake too coarsely for fewer. */
    private static final int BUFFERS_IN_LINE = 4;

    /** It grows after so many underruns within so many polls, which is ten seconds, while it is shorter than this. */
    private static final int UNDERRUNS_TO_GROW = 3;

    private static final int POLLS_REMEMBERED = 20;
    private static final double LONGEST_GROWN_SECONDS = 0.15;

    /** A line that has taken nothing for this long has vanished without saying so. */
    private static final long STALL_SECONDS = 3;

    private final String name;
    private final AudioSettings settings;
    private final Lines<SourceDataLine> lines;
    private final Consumer<String> notices;
    private final MidiInputs inputs;
    private final float[][] in;
    private final float[][] out;
    private final ByteBuffer bytes;
    private final AtomicLong underruns = new AtomicLong();
    private volatile long lastWrite = System.nanoTime();
    private volatile @Nullable Microphone microphone;
    private SourceDataLine line;
    private int lineFrames;

    /** The count of underruns at each of the last polls since the line was opened. */
    private final Deque<Long> recentUnderruns = new ArrayDeque<>();

    private @Nullable AudioThread thread;
    private @Nullable Callback callback;
    private boolean primed;

    JavaSoundDevice(
            String name,
            AudioSettings settings,
            Lines<SourceDataLine> lines,
            MidiInputs inputs,
            Consumer<String> notices)
            throws LineUnavailableException {
        this.name = name;
        this.settings = settings;
        this.lines = lines;
        this.inputs = inputs;
        this.notices = notices;
        in = new float[2][settings.buffer()];
        out = new float[2][settings.buffer()];
        bytes = ByteBuffer.allocate(settings.buffer() * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        lineFrames = BUFFERS_IN_LINE * settings.buffer();
        line = openLine(lines, settings.rate(), lineFrames);
    }

    /** The first output that matches and opens. The system's default is listed first. */
    static Optional<AudioDevice> open(AudioSettings settings, MidiInputs inputs, Consumer<String> notices) {
        for (Mixer.Info mixer : mixers()) {
            if (AudioSettings.matches(mixer.getName(), settings.output())) {
                try {
                    return Optional.of(new JavaSoundDevice(
                            mixer.getName(),
                            settings,
                            format -> AudioSystem.getSourceDataLine(format, mixer),
                            inputs,
                            notices));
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
            microphone = Microphone.open(AudioSystem::getTargetDataLine, settings, lineFrames)
                    .orElse(null);
        }
        recentUnderruns.add(underruns.get());
        long lately = underruns.get() - recentUnderruns.element();
        if (recentUnderruns.size() > POLLS_REMEMBERED) {
            recentUnderruns.remove();
        }
        if (callback != null && lately >= UNDERRUNS_TO_GROW && lineFrames < LONGEST_GROWN_SECONDS * settings.rate()) {
            grow(callback);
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
        closeLine();
        Optional.ofNullable(microphone).ifPresent(Microphone::close);
        inputs.close();
    }

    private static SourceDataLine openLine(Lines<SourceDataLine> lines, int rate, int frames)
            throws LineUnavailableException {
        AudioFormat format = new AudioFormat(rate, Short.SIZE, 2, true, false);
        SourceDataLine line = lines.get(format);
        line.open(format, frames * FRAME_BYTES);
        return line;
    }

    private void closeLine() {
        if (thread != null) {
            thread.stop(line::stop);
        }
        line.close();
    }

    private void grow(Callback sound) {
        closeLine();
        lineFrames *= 2;
        recentUnderruns.clear();
        primed = false;
        // The input's line must be as long, or it would overflow between two reads.
        Optional.ofNullable(microphone).ifPresent(Microphone::close);
        microphone = null;
        try {
            line = openLine(lines, settings.rate(), lineFrames);
            start(sound);
            notices.accept("the sound kept breaking up, so its buffer is now "
                    + Math.round(1000.0 * lineFrames / settings.rate()) + " ms");
        } catch (LineUnavailableException | IllegalArgumentException gone) {
            // Its thread has ended, so the poll reports it.
        }
    }

    private boolean play(Callback sound) {
        int frames = settings.buffer();
        Microphone source = microphone;
        if (source != null) {
            source.read(in);
        }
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
}
