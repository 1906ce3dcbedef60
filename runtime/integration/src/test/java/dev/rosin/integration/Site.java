package dev.rosin.integration;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server on loopback that serves a folder, and misbehaves where it is told to. */
final class Site implements AutoCloseable {
    interface Mischief {
        void serve(HttpExchange exchange, byte[] file) throws Exception;
    }

    static final Mischief NONE = (exchange, file) -> {
        exchange.sendResponseHeaders(200, file.length);
        exchange.getResponseBody().write(file);
    };

    final List<String> asked = new CopyOnWriteArrayList<>();
    private final Map<String, Mischief> mischief = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    Site(Path folder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestURI().toString());
                String path = exchange.getRequestURI().getPath();
                Path file = folder.resolve(path.replaceFirst("^/(moved/)?", ""));
                if (path.startsWith("/old/")) {
                    exchange.getResponseHeaders().add("Location", path.replace("/old/", "/moved/"));
                    exchange.sendResponseHeaders(308, -1);
                } else if (Files.isRegularFile(file)) {
                    mischief.getOrDefault(file.getFileName().toString(), NONE)
                            .serve(exchange, Files.readAllBytes(file));
                } else {
                    exchange.sendResponseHeaders(404, -1);
                }
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    void on(String file, Mischief serving) {
        mischief.put(file, serving);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
