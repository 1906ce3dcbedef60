package dev.rosin.plugin;

import dev.rosin.app.Rosin;
import dev.rosin.compiler.Program;
import dev.rosin.io.Failure;
import dev.rosin.patch.Quantities;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The process that plays all of one host's instances. It listens on a Unix-domain socket in a folder that only its user
 * can enter. Each connection has a thread, so instances render in parallel when the host calls them so.
 */
public final class PluginServer implements AutoCloseable {
    /** The socket's name in the folder. */
    public static final String SOCKET = "socket";

    /** A host that has let go of its last instance often makes another at once. */
    private static final Duration LINGER = Duration.ofSeconds(10);

    /** A project's instances all connect at once. */
    private static final int MOST_WAITING = 256;

    private static final Duration CLOSING = Duration.ofSeconds(5);
    private static final long NANOSECONDS_BETWEEN_LOOKS = 100_000_000;

    private final Rosin rosin;
    private final Path folder;
    private final ServerSocketChannel listener;
    private final Map<Integer, PluginInstance> instances = new ConcurrentHashMap<>();
    private final Set<SocketChannel> connections = ConcurrentHashMap.newKeySet();
    private final AtomicInteger numbers = new AtomicInteger();

    /** Starts to listen. It throws a {@link Failure} if anyone else could enter the folder. */
    public PluginServer(Rosin rosin, Path folder) {
        this.rosin = rosin;
        this.folder = folder;
        try {
            if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null
                    && !PosixFilePermissions.toString(Files.getPosixFilePermissions(folder))
                            .endsWith("------")) {
                throw new Failure(folder + ": other users can enter this folder, so Rosin will not listen there");
            }
            Files.deleteIfExists(folder.resolve(SOCKET));
            listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                    .bind(UnixDomainSocketAddress.of(folder.resolve(SOCKET)), MOST_WAITING);
        } catch (IOException e) {
            throw Failure.cannot("listen in", folder, e);
        }
        daemon(this::accept, "rosin-plugin").start();
    }

    /** Returns once the host has ended, or has had no instance for a while. */
    public void awaitEnd(BooleanSupplier hostRuns) {
        for (long used = System.nanoTime(); hostRuns.getAsBoolean() && System.nanoTime() - used < LINGER.toNanos(); ) {
            LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS);
            used = connections.isEmpty() ? used : System.nanoTime();
        }
    }

    /** Ends the instances, which keep their unsaved work, and removes what was made for the host. */
    @Override
    public void close() {
        // The socket goes first. A host that cannot reach it starts another Rosin, which makes its own.
        Stream.of(folder.resolve(SOCKET), folder.resolve("log"), folder)
                .forEach(path -> path.toFile().delete());
        Stream.concat(Stream.of(listener), connections.stream()).forEach(PluginServer::hangUp);
        long deadline = System.nanoTime() + CLOSING.toNanos();
        while (!connections.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS / 10);
        }
    }

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    private void accept() {
        try {
            while (listener.isOpen()) {
                SocketChannel channel = listener.accept();
                connections.add(channel);
                daemon(() -> serve(channel), "rosin-connection").start();
            }
        } catch (IOException closed) {
            // Either this is the end, or the plug-in will find that nothing answers, and start afresh.
        }
    }

    /** After a fault the connection ends, and the plug-in makes a new instance from its last state. */
    private void serve(SocketChannel channel) {
        try (channel) {
            Message first = Message.read(channel);
            int number = first.body().getInt();
            PluginInstance numbered = instances.get(number);
            if (first.kind() == Message.Kind.OPEN) {
                open(channel, number, first);
            } else if (first.kind() == Message.Kind.AUDIO && numbered != null) {
                Thread.currentThread().setName("rosin-audio");
                new AudioConnection(channel, numbered.engine()).serve();
            }
        } catch (IOException hungUp) {
            // That is how an instance ends.
        } finally {
            connections.remove(channel);
        }
    }

    private void open(SocketChannel channel, int rate, Message first) throws IOException {
        if (!Program.RATES.contains(rate)) {
            Message.of(Message.Kind.REFUSED, "The sample rate must be from " + Quantities.format(Program.RATES))
                    .write(channel);
            return;
        }
        int number = numbers.incrementAndGet();
        PluginInstance instance = new PluginInstance(rosin, channel, rate);
        instances.put(number, instance);
        try {
            instance.serve(number, first);
        } finally {
            instances.remove(number);
        }
    }

    private static void hangUp(Channel channel) {
        try {
            channel.close();
        } catch (IOException gone) {
            // It is closed either way.
        }
    }
}
