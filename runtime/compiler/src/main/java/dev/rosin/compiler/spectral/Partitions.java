package dev.rosin.compiler.spectral;

import java.util.Arrays;

/**
 * A stretch of an impulse response that starts two blocks in, convolved by overlap-save in partitions of one block.
 * During each block it transforms the two before, multiplies and transforms back, for the block after. Immutable.
 */
final class Partitions {
    /** So many bins are multiplied in about the time of one step of a transform. */
    private static final int BINS_A_STEP = 4;

    private final int block;
    private final int count;
    private final RealFft fft;
    private final float[] spectra;

    // Where its state lies: the number of the newest spectrum, two blocks of output, the sum, and the spectra.
    private final int newest;
    private final int outputs;
    private final int sum;
    private final int history;

    // The step at which each part of a block's work begins, after the first, which fetches the sound.
    private final int transforming;
    private final int multiplying;
    private final int transformingBack;
    private final int keeping;

    Partitions(float[] taps, int block, int offset) {
        this.block = block;
        count = (taps.length + block - 1) / block;
        fft = RealFft.of(2 * block);
        spectra = new float[count * 2 * block];
        for (int tap = 0; tap < taps.length; tap++) {
            spectra[tap / block * 2 * block + fft.place(tap % block)] = Slices.onGrid(taps[tap] / block);
        }
        for (int partition = 0; partition < count; partition++) {
            fft.forward(spectra, partition * 2 * block, 0, fft.steps());
        }
        newest = offset;
        outputs = newest + 1;
        sum = outputs + 2 * block;
        history = sum + 2 * block;
        transforming = 2 * block;
        multiplying = transforming + fft.steps();
        transformingBack = multiplying + count * block / BINS_A_STEP;
        keeping = transformingBack + fft.steps();
    }

    /** The floats of its state. */
    int size() {
        return history + spectra.length - newest;
    }

    /** What it adds to the sample at a time. */
    float output(float[] memory, int state, int time) {
        return memory[state + outputs + (time & (2 * block - 1))];
    }

    /** Does the slice of its work that is due after the sample at a time. The sound is a ring, by the time. */
    void work(float[] memory, int state, int sound, int soundLength, int time) {
        int passed = (time & (block - 1)) + 1;
        int began = time + 1 - passed;
        int from = Slices.stepsDone(keeping + block, passed - Slices.SAMPLES, block);
        int to = Slices.stepsDone(keeping + block, passed, block);
        int latest = (int) memory[state + newest];
        int spectrum = state + history + latest * 2 * block;
        for (int i = from; i < Math.min(to, transforming); i++) {
            memory[spectrum + fft.place(i)] = memory[sound + ((began - 2 * block + i) & (soundLength - 1))];
        }
        fft.forward(memory, spectrum, from - transforming, to - transforming);
        int lastBin = (Math.min(to, transformingBack) - multiplying) * BINS_A_STEP;
        for (int bin = Math.max(from - multiplying, 0) * BINS_A_STEP; bin < lastBin; ) {
            int partition = bin / block;
            int end = Math.min(lastBin, (partition + 1) * block);
            int earlier = state + history + Math.floorMod(latest - partition, count) * 2 * block;
            multiply(memory, state + sum, earlier, partition, bin % block, end - partition * block);
            bin = end;
        }
        fft.inverse(memory, state + sum, from - transformingBack, to - transformingBack);
        for (int i = Math.max(from - keeping, 0); i < to - keeping; i++) {
            memory[state + outputs + ((began + block + i) & (2 * block - 1))] =
                    memory[state + sum + fft.place(block + i)];
        }
        if (passed == block) {
            memory[state + newest] = (latest + 1) % count;
        }
    }

    /** Adds some bins of one partition's product to the sum, which the first partition starts afresh. */
    private void multiply(float[] memory, int total, int sound, int partition, int fromBin, int toBin) {
        int taps = partition * 2 * block;
        if (partition == 0) {
            Arrays.fill(memory, total + 2 * fromBin, total + 2 * toBin, 0);
        }
        if (fromBin == 0) {
            memory[total] += memory[sound] * spectra[taps];
            memory[total + 1] += memory[sound + 1] * spectra[taps + 1];
        }
        for (int i = 2 * Math.max(fromBin, 1); i < 2 * toBin; i += 2) {
            float real = memory[sound + i];
            float imaginary = memory[sound + i + 1];
            memory[total + i] += real * spectra[taps + i] - imaginary * spectra[taps + i + 1];
            memory[total + i + 1] += real * spectra[taps + i + 1] + imaginary * spectra[taps + i];
        }
    }
}
