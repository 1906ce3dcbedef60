package dev.rosin.host;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.apache.felix.fileinstall.internal.FileInstall;
import org.osgi.framework.BundleContext;

/**
 * Felix FileInstall, which tells of a file once it has stopped changing. It is given an installer that claims every
 * file, so that it loads no jar itself: each must stand trial first.
 */
public final class FolderWatch implements ArtifactInstaller, AutoCloseable {
    private static final String PREFIX = "felix.fileinstall.";

    /** A change is told one to two of these after its end. */
    private static final int POLL_MILLISECONDS = 100;

    private final FileInstall fileInstall = new FileInstall();
    private final BundleContext context;
    private final Runnable changed;
    private final AtomicBoolean due = new AtomicBoolean();
    private final ExecutorService notifier = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "rosin-add-ons");
        thread.setDaemon(true);
        return thread;
    });

    /** Settings to watch no file and keep quiet. FileInstall starts with these, which it reads as properties. */
    private static Map<String, String> idle(Path temp) {
        return Map.of(
                PREFIX + "dir", literal(temp),
                PREFIX + "tmpdir", literal(temp),
                PREFIX + "filter", "/",
                PREFIX + "subdir.mode", "skip",
                PREFIX + "disableNio2", "true",
                PREFIX + "noInitialDelay", "true",
                PREFIX + "log.level", "0");
    }

    /**
     * Starts polling, which works on every file system and for a folder that does not exist yet. {@code changed} is
     * called on a thread of its own, once for a burst of changes, and once at the start.
     */
    public FolderWatch(Host host, List<Path> folders, Runnable changed) {
        context = host.context();
        this.changed = changed;
        Path temp = host.temp().newFolder();
        context.registerService(ArtifactInstaller.class, this, null);
        try {
            idle(temp).forEach(System::setProperty);
            fileInstall.start(context);
        } catch (Exception e) {
            throw new IllegalStateException("FileInstall did not start", e);
        } finally {
            idle(temp).keySet().forEach(System::clearProperty);
        }
        for (Path folder : folders) {
            Map<String, String> settings = new HashMap<>(idle(temp));
            settings.put(PREFIX + "dir", literal(folder));
            settings.put(PREFIX + "filter", "[^.].*");
            settings.put(PREFIX + "poll", String.valueOf(POLL_MILLISECONDS));
            if (!Files.isRegularFile(folder)) {
                fileInstall.updated(folder.toString(), settings);
            }
        }
        notifyChange();
    }

    @Override
    public boolean canHandle(File file) {
        return true;
    }

    @Override
    public void install(File file) {
        notifyChange();
    }

    @Override
    public void update(File file) {
        notifyChange();
    }

    @Override
    public void uninstall(File file) {
        notifyChange();
    }

    @Override
    public void close() {
        try {
            fileInstall.stop(context);
        } catch (Exception e) {
            throw new IllegalStateException("FileInstall did not stop", e);
        }
        notifier.shutdownNow();
        try {
            notifier.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void notifyChange() {
        if (!due.getAndSet(true)) {
            notifier.execute(() -> {
                due.set(false);
                changed.run();
            });
        }
    }

    /** FileInstall would take braces and backslashes in a path for variables and escapes. */
    private static String literal(Path path) {
        return path.toAbsolutePath().toString().replace(File.separatorChar, '/').replaceAll("[\\\\{}]", "\\\\$0");
    }
}
