package dev.rosin.modules.samplers;

import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.api.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Lays an instrument's samples end to end in one table, which all its voices share. */
final class SampleStore {
    /** Over all samples and channels: 4 GB as floats. */
    static final int MOST_SAMPLES = 1 << 30;

    /** Silence between two channels, for a cubic to reach into. */
    private static final int GAP = 2;

    /** Where the two sides of a sample start in the table. One that is mono has both in one place. */
    record Sample(int left, int right, int frames, double rate) {}

    private record Run(int start, int frames, Supplier<float[]> samples) {}

    private final List<Run> runs = new ArrayList<>();
    private int size = GAP;

    /** Makes room for a channel, which is read when the table is made, and gives its place. */
    int add(int frames, Supplier<float[]> samples) {
        if (frames > MOST_SAMPLES - size) {
            throw new SettingException(
                    Multisample.FILE, "its samples are more than the limit of " + MOST_SAMPLES + " in all");
        }
        runs.add(new Run(size, frames, samples));
        size += frames + GAP;
        return size - frames - GAP;
    }

    Sample add(Recording sound) {
        int left = add(sound.frames(), () -> sound.channel(0));
        return new Sample(
                left,
                sound.channels() > 1 ? add(sound.frames(), () -> sound.channel(1)) : left,
                sound.frames(),
                sound.rate());
    }

    /** Only one channel at a time is in memory beside the table. */
    Table table() {
        Iterator<Run> rest = runs.iterator();
        return Table.of(size, new IntToDoubleFunction() {
            private float[] samples = {};
            private int start;
            private int next = GAP;

            @Override
            public double applyAsDouble(int index) {
                if (index == next && rest.hasNext()) {
                    Run run = rest.next();
                    samples = run.samples().get();
                    start = run.start();
                    next = start + run.frames() + GAP;
                }
                return index - start < samples.length ? samples[index - start] : 0;
            }
        });
    }
}
