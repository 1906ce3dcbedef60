package dev.rosin.integration;

import com.sun.management.ThreadMXBean;
import dev.rosin.engine.Performance;
import java.lang.management.ManagementFactory;

/** Counts the bytes that the calling thread allocates. */
final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocation() {}

    static long bytesFor(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    static long bytesFor(Performance performance, long frames) {
        long end = performance.frames() + frames;
        return bytesFor(() -> {
            while (performance.frames() < end) {
                performance.next();
            }
        });
    }
}
