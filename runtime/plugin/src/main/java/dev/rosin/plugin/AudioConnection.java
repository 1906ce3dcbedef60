package dev.rosin.plugin;

import dev.rosin.live.HostedEngine;
import dev.rosin.song.MidiParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Renders the buffers that one instance asks for, on the thread that calls {@link #serve}. Between reading a request
 * and writing its answer it neither allocates nor waits. The native Protocol.hpp lays a request out.
 */
final class AudioConnection {
    private static final int MOST_FRAMES = 4096;
    private static final int MOST_EVENT_BYTES = 1 << 16;

    private static final int FRAMES = 0;
    private static final int EVENT_BYTES = 4;
    private static final int FLAGS = 8;
    private static final int MOVED = 12;
    private static final int TEMPO = 16;
    private static final int BEAT = 24;
    private static final int SHARES = 32;
    private static final int SOUND = SHARES + Float.BYTES * HostedEngine.MACROS;

    private static final int RESTART = 1;
    private static final int PLAYING = 2;

    private final SocketChannel channel;
    private final HostedEngine engine;
    private final ByteBuffer request = direct(SOUND + 2 * Float.BYTES * MOST_FRAMES + MOST_EVENT_BYTES);
    private final ByteBuffer answer = direct(Integer.BYTES + 2 * Float.BYTES * MOST_FRAMES);
    private final FloatBuffer incoming = request.asFloatBuffer();
    private final FloatBuffer outgoing = answer.asFloatBuffer();
    private final float[][] in = new float[2][MOST_FRAMES];
    private final float[][] out = new float[2][MOST_FRAMES];
    private final MidiParser parser;
    private int eventFrame;

    AudioConnection(SocketChannel channel, HostedEngine engine) {
        this.channel = channel;
        this.engine = engine;
        parser = new MidiParser(message -> engine.midi(eventFrame, message));
    }

    /** Returns when the plug-in hangs up. */
    void serve() throws IOException {
        Message.of(Message.Kind.AUDIO, threadId()).write(channel);
        while (receive()) {
            render();
            while (answer.hasRemaining()) {
                channel.write(answer);
            }
        }
    }

    private boolean receive() throws IOException {
        request.clear();
        while (request.position() < SOUND || request.position() < eventsStart() + request.getInt(EVENT_BYTES)) {
            if (channel.read(request) <= 0) {
                return false;
            }
        }
        return true;
    }

    private void render() {
        int frames = request.getInt(FRAMES);
        int flags = request.getInt(FLAGS);
        if ((flags & RESTART) != 0) {
            engine.restart();
        }
        for (int moved = request.getInt(MOVED); moved != 0; moved &= moved - 1) {
            int macro = Integer.numberOfTrailingZeros(moved);
            engine.hold(macro, request.getFloat(SHARES + Float.BYTES * macro));
        }
        engine.transport(request.getDouble(TEMPO), request.getDouble(BEAT), (flags & PLAYING) != 0);
        // An event is its frame, its length and its bytes.
        for (int at = eventsStart(); at < request.position(); ) {
            eventFrame = request.getInt(at);
            int end = at + 2 * Integer.BYTES + request.getInt(at + Integer.BYTES);
            for (at += 2 * Integer.BYTES; at < end; at++) {
                parser.accept(request.get(at));
            }
        }
        for (int side = 0; side < in.length; side++) {
            incoming.get(SOUND / Float.BYTES + side * frames, in[side], 0, frames);
        }
        engine.process(in, out, frames);
        answer.clear().putInt(0, engine.latency()).limit(Integer.BYTES + 2 * Float.BYTES * frames);
        for (int side = 0; side < out.length; side++) {
            outgoing.put(1 + side * frames, out[side], 0, frames);
        }
    }

    private int eventsStart() {
        return SOUND + 2 * Float.BYTES * request.getInt(FRAMES);
    }

    /** With it the plug-in gives this thread the priority of the host's own. It is 0 on any system but Linux. */
    private static int threadId() {
        try {
            return Integer.parseInt(String.valueOf(
                    Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName()));
        } catch (IOException | NumberFormatException notLinux) {
            return 0;
        }
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
