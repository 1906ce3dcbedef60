package dev.rosin.compiler.spectral;

import dev.rosin.api.Table;
import dev.rosin.compiler.graph.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Convolution with no latency, after Gardner (1995). The first taps are summed directly, and the rest in
 * {@link Partitions} of growing size, each of which has a whole block's time for its work. The graph writes a sample at
 * {@link #IN}; the routine leaves at {@link #TAIL} what all samples so far add to the next. Immutable.
 */
public final class Convolution implements Routine {
    public static final int IN = 0;
    public static final int TAIL = 1;

    private static final int TIME = 2;
    private static final int DIRECT_TAPS = 64;

    /** The latest samples, twice over, so that they can be read in a row. */
    private static final int RECENT = 3;

    private static final int SOUND = RECENT + 2 * DIRECT_TAPS;
    private static final int GROWTH = 8;
    private static final int LARGEST_BLOCK = 16_384;
    private static final Map<Table, Convolution> BY_RESPONSE = new WeakHashMap<>();

    /** The first taps, the last of them first. */
    private final float[] direct = new float[DIRECT_TAPS];

    private final Partitions[] levels;
    private final int soundLength;
    private final int size;

    private Convolution(float[] response) {
        for (int tap = 1; tap < Math.min(response.length, DIRECT_TAPS); tap++) {
            direct[DIRECT_TAPS - tap] = Slices.onGrid(response[tap]);
        }
        List<Partitions> all = new ArrayList<>();
        int end = 0;
        int largest = DIRECT_TAPS;
        for (int block = DIRECT_TAPS / 2; 2 * block < response.length && block <= LARGEST_BLOCK; block *= GROWTH) {
            int last = block == LARGEST_BLOCK ? response.length : Math.min(response.length, 2 * GROWTH * block);
            all.add(new Partitions(Arrays.copyOfRange(response, 2 * block, last), block, end));
            end += all.get(all.size() - 1).size();
            largest = block;
        }
        levels = all.toArray(Partitions[]::new);
        soundLength = 4 * largest;
        size = SOUND + soundLength + end;
    }

    /** The routine for all but a response's first tap. One table gives one routine. */
    public static synchronized Convolution of(Table response) {
        return BY_RESPONSE.computeIfAbsent(response, table -> new Convolution(table.toArray()));
    }

    public int bufferSize() {
        return size;
    }

    @Override
    public void run(float[] memory, int first) {
        int time = (int) memory[first + TIME];
        float sample = Slices.onGrid(memory[first + IN]);
        int newest = first + RECENT + time % DIRECT_TAPS;
        memory[newest] = sample;
        memory[newest + DIRECT_TAPS] = sample;
        memory[first + SOUND + time] = sample;
        float tail = directSum(memory, newest + 1);
        int next = (time + 1) & (soundLength - 1);
        int state = first + SOUND + soundLength;
        for (Partitions level : levels) {
            if (Slices.isDueAfter(time)) {
                level.work(memory, state, first + SOUND, soundLength, time);
            }
            tail += level.output(memory, state, next);
        }
        memory[first + TAIL] = tail;
        memory[first + TIME] = next;
    }

    /** Four sums, so that one addition need not wait for another. */
    private float directSum(float[] memory, int oldest) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        for (int i = 0; i < DIRECT_TAPS; i += 4) {
            a += direct[i] * memory[oldest + i];
            b += direct[i + 1] * memory[oldest + i + 1];
            c += direct[i + 2] * memory[oldest + i + 2];
            d += direct[i + 3] * memory[oldest + i + 3];
        }
        return (a + b) + (c + d);
    }
}
