package dev.rosin.device;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A thread that repeats one step until it is stopped, for devices that do not bring their own. */
final class AudioThread {
    private final Thread thread;
    private volatile boolean running = true;

    /** The step returns whether to go on. */
    AudioThread(BooleanSupplier step) {
        thread = new Thread(
                () -> {
                    while (running && step.getAsBoolean()) {
                        Thread.onSpinWait();
                    }
                },
                "rosin-audio");
        thread.setDaemon(true);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Where the system heeds it, this is the thread that must not wait.
    void start() {
        thread.setPriority(Thread.MAX_PRIORITY);
        thread.start();
    }

    boolean isAlive() {
        return thread.isAlive();
    }

    /** Waits for the step to end. {@code unblock} makes one that waits for a device return. */
    void stop(Runnable unblock) {
        running = false;
        unblock.run();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
