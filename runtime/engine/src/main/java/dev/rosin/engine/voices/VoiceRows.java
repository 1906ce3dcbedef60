package dev.rosin.engine.voices;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Workspace;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A pool's rows, dealt out to its jobs. */
final class VoiceRows {
    /** Each run of this many rows is dealt out to two jobs. Summing a job costs half as much as a cheap row. */
    private static final int ROWS_A_PAIR = 16;

    private final VoiceJob[] jobs;
    private final int count;

    VoiceRows(int count, VoiceRow.Shared shared, Workspace workspace, Supplier<Code> code) {
        this.count = count;
        int[] sizes = new int[Math.max(jobOf(count - 1), jobOf(Math.max(0, count - 2))) + 1];
        IntStream.range(0, count).forEach(row -> sizes[jobOf(row)]++);
        jobs = Arrays.stream(sizes)
                .mapToObj(size -> new VoiceJob(shared, workspace, code.get(), size))
                .toArray(VoiceJob[]::new);
    }

    /** The most that one job has, of so many rows. */
    static int mostInAJob(int count) {
        return placeOf(Math.min(count, ROWS_A_PAIR) - 1) + 1;
    }

    int count() {
        return count;
    }

    VoiceRow get(int row) {
        return jobs[jobOf(row)].row(placeOf(row));
    }

    VoiceJob[] jobs() {
        return jobs;
    }

    /** Leaves a command with the job that has a lane. Lanes are numbered through the rows. */
    void command(CommandQueue.Kind kind, int lane, int frame, int detail, long value) {
        int row = lane / VoiceRow.VOICES;
        jobs[jobOf(row)].command(kind, placeOf(row), lane % VoiceRow.VOICES, frame, detail, value);
    }

    private static int jobOf(int row) {
        return row / ROWS_A_PAIR * 2 + row % 2;
    }

    private static int placeOf(int row) {
        return row % ROWS_A_PAIR / 2;
    }
}
