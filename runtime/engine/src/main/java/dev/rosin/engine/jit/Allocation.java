package dev.rosin.engine.jit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that the calling thread allocates. Code that is fit for the audio thread allocates none. */
public final class Allocation {
    private Allocation() {}

    /** It is 0 on a JVM that does not count. */
    public static long bytesFor(Runnable work) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            work.run();
            return 0;
        }
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
