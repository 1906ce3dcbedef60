package dev.rosin.host;

import dev.rosin.api.SettingException;
import dev.rosin.io.Failure;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs one bundle's code on other threads, and gives up waiting for it. A thread cannot be stopped, so while one that
 * was given up is still running, no more of that bundle's code is called.
 */
public final class Watchdog {
    /** How long an activator, a constructor or a {@code build} may take, unless the property says otherwise. */
    public static final int USUAL_SECONDS = 10;

    public static final String PROPERTY = "rosin.bundle.seconds";

    private volatile @Nullable Thread stuck;

    public static int seconds() {
        return Math.max(1, Integer.getInteger(PROPERTY, USUAL_SECONDS));
    }

    /**
     * What a step returns.
     *
     * @param what such as "its activator"
     * @throws SettingException if the step does
     * @throws Failure if it throws anything else, or takes too long
     */
    <T> T call(String what, Callable<T> step) {
        Thread earlier = stuck;
        if (earlier != null && earlier.isAlive()) {
            throw new Failure("an earlier call has never returned; update the bundle, or start Rosin again");
        }
        FutureTask<T> task = new FutureTask<>(step);
        Thread thread = new Thread(task, "rosin-bundle");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(seconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof SettingException setting) {
                throw setting;
            }
            throw e.getCause() instanceof Failure failure
                    ? failure
                    : new Failure(what + " failed: " + Diagnosis.of(e), e);
        } catch (TimeoutException e) {
            stuck = thread;

            thread.interrupt();
            throw new Failure(what + " did not return within " + seconds() + " s", e);
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new Failure(what + " was interrupted", e);
        }
    }
}
