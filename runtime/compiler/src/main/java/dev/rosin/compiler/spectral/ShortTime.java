package dev.rosin.compiler.spectral;

import dev.rosin.api.IntSignal;
import dev.rosin.compiler.graph.Routine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The two routines of a short-time transform, and where they keep things in their buffers. The graph counts the time,
 * up to twice the size, and writes it at {@link #TIME}. A frame is transformed in the hop after its last sample, goes
 * through the graph in the next, and is transformed back in the third. Immutable.
 */
public final class ShortTime {
    public static final int OVERLAP = 4;
    public static final int TIME = 0;

    /** A ring of twice the size, by the time: the sound that comes in, or that goes out. */
    public static final int SOUND = 1;

    private static final int FRAMES = 4;

    /** What the squares of overlapping Hann windows add up to. */
    private static final float WINDOW_POWER = 1.5f;

    private static final Map<Integer, ShortTime> BY_SIZE = new ConcurrentHashMap<>();

    private final int size;
    private final int hop;
    private final RealFft fft;
    private final float[] window;
    private final Routine analysis = this::analyse;
    private final Routine synthesis = this::synthesize;

    private ShortTime(int size) {
        this.size = size;
        hop = size / OVERLAP;
        fft = RealFft.of(size);
        window = new float[size];
        for (int i = 0; i < size; i++) {
            window[i] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / size));
        }
    }

    public static ShortTime of(int size) {
        return BY_SIZE.computeIfAbsent(size, ShortTime::new);
    }

    /** Fills the frame of the present hop from the sound before it. */
    public Routine analysis() {
        return analysis;
    }

    /** Adds the frame of the hop before to the sound, from the next hop on. */
    public Routine synthesis() {
        return synthesis;
    }

    public int bufferSize() {
        return SOUND + (2 + FRAMES) * size;
    }

    /** Where the spectrum of a hop with some number lies. */
    public IntSignal frame(IntSignal number) {
        return number.and(FRAMES - 1).times(size).plus(SOUND + 2 * size);
    }

    private int frame(int number) {
        return (number & (FRAMES - 1)) * size + SOUND + 2 * size;
    }

    private void analyse(float[] memory, int first) {
        int time = (int) memory[first + TIME];
        if (!Slices.isDueAfter(time)) {
            return;
        }
        int from = stepsDone(time % hop + 1 - Slices.SAMPLES);
        int to = stepsDone(time % hop + 1);
        int frame = first + frame(time / hop);
        int start = time / hop * hop - size;
        for (int i = from; i < Math.min(to, size); i++) {
            float sample = memory[first + SOUND + ((start + i) & (2 * size - 1))];
            memory[frame + fft.place(centred(i))] = Slices.onGrid(sample) * window[i] * (4f / size);
        }
        fft.forward(memory, frame, from - size, to - size);
        if (time % hop == hop - 1) {
            memory[frame + 1] = 0;
        }
    }

    private void synthesize(float[] memory, int first) {
        int time = (int) memory[first + TIME];
        if (!Slices.isDueAfter(time)) {
            return;
        }
        int from = stepsDone(time % hop + 1 - Slices.SAMPLES);
        int to = stepsDone(time % hop + 1);
        int frame = first + frame(time / hop - 1);
        if (from == 0) {
            memory[frame + 1] = 0;
        }
        fft.inverse(memory, frame, from, to);
        int start = (time / hop + 1) * hop;
        for (int i = Math.max(from - fft.steps(), 0); i < to - fft.steps(); i++) {
            int place = first + SOUND + ((start + i) & (2 * size - 1));
            float earlier = i < size - hop ? memory[place] : 0;
            memory[place] = earlier + memory[frame + fft.place(centred(i))] * window[i] * (0.5f / WINDOW_POWER);
        }
    }

    private int stepsDone(int passed) {
        return Slices.stepsDone(size + fft.steps(), passed, hop);
    }

    /** The window's centre goes first, so that the bins of one partial are in phase. */
    private int centred(int sample) {
        return sample ^ (size / 2);
    }
}
