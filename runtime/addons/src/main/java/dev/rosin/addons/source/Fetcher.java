package dev.rosin.addons.source;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.PlainText;
import dev.rosin.io.TempFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;

/** Copies files from sources, over HTTP or from a folder. */
public final class Fetcher {
    /** The user has ended a download. */
    public static final class Cancelled extends Failure {
        Cancelled() {
            super("cancelled; nothing was changed");
        }
    }

    /** How long a server may take over each {@link #LEAST_BYTES}. */
    static final int USUAL_SECONDS = 20;

    private static final int LEAST_BYTES = 16_384;
    private static final int MOST_REDIRECTS = 10;
    private static final int LOOK_MILLISECONDS = 50;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Proxies proxies;
    private final Duration patience;

    /** With the user's own proxy. */
    public Fetcher() {
        this(System.getenv(), Duration.ofSeconds(Integer.getInteger("rosin.download.seconds", USUAL_SECONDS)));
    }

    public Fetcher(Map<String, String> environment, Duration patience) {
        proxies = new Proxies(environment);
        this.patience = patience;
    }

    /** Copies a file that an index lists, and throws a {@link Failure} unless it is as promised. */
    public void fetch(URI source, SourceFile file, Path target, DoublePredicate goesOn) {
        long size = copy(source, file.path(), file.size(), target, done -> goesOn.test(done / (file.size() + 1.0)));
        if (size != file.size()) {
            throw new Failure("the size of " + file.path() + " differs from the " + file.size()
                    + " bytes in the index: it was changed, or only a part of it came");
        }
        if (!SourceFile.hash(target).equalsIgnoreCase(file.sha256())) {
            throw new Failure("the hash of " + file.path() + " differs from the one in the index: it was changed");
        }
    }

    byte[] index(URI source, BooleanSupplier goesOn) {
        try (TempFolder temp = new TempFolder()) {
            Path copy = temp.newFolder().resolve(Index.FILE);
            long most = (long) Index.MOST_MEGABYTES << 20;
            if (copy(source, Index.FILE, most, copy, done -> goesOn.getAsBoolean()) > most) {
                throw new Failure("its index is larger than the limit of " + Index.MOST_MEGABYTES + " MB");
            }
            return InputFiles.bytes(copy, Index.MOST_MEGABYTES);
        }
    }

    /**
     * Copies until the end or just past a limit, and returns how much came. Another thread does the reading, since
     * nothing can interrupt a connection or a file share that hangs.
     */
    private long copy(URI source, String path, long most, Path target, LongPredicate goesOn) {
        AtomicLong count = new AtomicLong();
        FutureTask<Long> work = new FutureTask<>(() -> read(source, path, most, target, count));
        Thread reader = new Thread(work, "rosin-download");
        reader.setDaemon(true);
        reader.start();
        try {
            long steps = 0;
            long since = System.nanoTime();
            while (goesOn.test(count.get())) {
                try {
                    return work.get(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    if (count.get() / LEAST_BYTES > steps) {
                        steps = count.get() / LEAST_BYTES;
                        since = System.nanoTime();
                    } else if (System.nanoTime() - since > patience.toNanos()) {
                        throw new Failure("cannot get " + source.resolve(path) + ": it timed out", notYet);
                    }
                }
            }
            throw new Cancelled();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        } catch (ExecutionException e) {
            throw new Failure(
                    "cannot get " + source.resolve(path) + ": " + inWords(Objects.requireNonNull(e.getCause())), e);
        } finally {
            work.cancel(true);
        }
    }

    private long read(URI source, String path, long most, Path target, AtomicLong count) throws IOException {
        try (InputStream in = source.getScheme().equals("file")
                        ? inFolder(Path.of(source), path)
                        : onServer(source.resolve(path));
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[1 << 16];
            for (int got = in.read(buffer);
                    got >= 0 && count.addAndGet(got) <= most && !Thread.interrupted();
                    got = in.read(buffer)) {
                out.write(buffer, 0, got);
            }
            return count.get();
        }
    }

    private static InputStream inFolder(Path folder, String path) throws IOException {
        Path file = folder.resolve(path).toRealPath();
        if (!file.startsWith(folder.toRealPath()) || !Files.isRegularFile(file)) {
            throw new IOException("the path leaves the source, or is no file");
        }
        return Files.newInputStream(file);
    }

    private InputStream onServer(URI first) throws IOException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = proxies.open(address);
            connection.setInstanceFollowRedirects(false);
            connection.setUseCaches(false);
            connection.setConnectTimeout((int) patience.toMillis());
            connection.setReadTimeout((int) patience.toMillis());
            connection.setRequestProperty("User-Agent", "Rosin");
            connection.setRequestProperty("Accept", "*/*");
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection.getInputStream();
            }
            String next = connection.getHeaderField("Location");
            connection.disconnect();
            if (!REDIRECTS.contains(status) || next == null) {
                throw new IOException(
                        status == HttpURLConnection.HTTP_NOT_FOUND
                                ? "the server has no such file"
                                : "the server answers with the status " + status);
            }
            address = redirected(address, next);
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private static URI redirected(URI from, String location) throws IOException {
        URI to = from.resolve(location.replace(" ", "%20"));
        if (to.getHost() == null
                || !("https".equalsIgnoreCase(to.getScheme())
                        || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
            throw new IOException("the server redirects to " + to + ", which is not followed");
        }
        return to;
    }

    private static String inWords(Throwable fault) {
        if (fault instanceof UnknownHostException) {
            return "the host is not known. Is this computer online?";
        }
        if (fault instanceof SocketTimeoutException) {
            return "it timed out";
        }
        if (fault instanceof ConnectException) {
            return "the server does not answer";
        }
        return fault instanceof NoSuchFileException
                ? "there is no such file"
                : PlainText.line(Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
    }
}
