package dev.rosin.device;

import com.sun.jna.Callback;
import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A client of a JACK or PipeWire server, at whatever rate and buffer that has from moment to moment. */
final class JackDevice implements AudioDevice {
    static final String NAME = "JACK";

    /** A larger buffer is served in pieces. */
    private static final int PIECE = 4096;

    /** More than a callback takes on a busy machine. */
    private static final long CALLBACK_MILLISECONDS = 300;

    private final JackClient client;
    private final JackClient.Port[] outputs;
    private final JackClient.Port input;
    private final JackMidi midi;
    private final MidiInputs systemInputs;
    private final JackConnections connections;
    private final float[] mono = new float[PIECE];
    private final float[][] in = {mono, mono};
    private final float[][] out = new float[2][PIECE];
    private final AtomicLong underruns = new AtomicLong();

    /** They are held here, since a callback is otherwise collected. */
    private final List<com.sun.jna.Callback> listeners = new ArrayList<>();

    private volatile @Nullable JackLatency latency;
    private volatile int rate;
    private volatile boolean alive = true;

    private JackDevice(
            JackClient client,
            String wantedMidi,
            MidiInputs systemInputs,
            JackConnections connections,
            Consumer<String> notices) {
        this.client = client;
        this.systemInputs = systemInputs;
        this.connections = connections;
        rate = LibJack.jackGetSampleRate(client.handle());
        outputs = new JackClient.Port[] {
            client.register("out_left", LibJack.AUDIO, LibJack.OUTPUT),
            client.register("out_right", LibJack.AUDIO, LibJack.OUTPUT)
        };
        input = client.register("in", LibJack.AUDIO, LibJack.INPUT);
        midi = new JackMidi(client, wantedMidi, notices);
    }

    /** Joins a running server. {@code systemInputs} serve while that has no MIDI source which is wanted. */
    static Optional<AudioDevice> open(
            String wantedMidi, MidiInputs systemInputs, JackConnections connections, Consumer<String> notices) {
        return JackClient.join("rosin").map(client -> {
            try {
                return new JackDevice(client, wantedMidi, systemInputs, connections, notices);
            } catch (Failure e) {
                client.close();
                throw e;
            }
        });
    }

    static List<String> describe() {
        List<String> lines = new ArrayList<>();
        JackClient.join("rosin-devices").ifPresent(client -> {
            try (client) {
                lines.add("a server at " + LibJack.jackGetSampleRate(client.handle()) + " Hz, with buffers of "
                        + LibJack.jackGetBufferSize(client.handle()) + " frames");
                client.ports(LibJack.MIDI, LibJack.OUTPUT).forEach(port -> lines.add("MIDI from " + port));
            }
        });
        return lines;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public void start(Callback callback) {
        LibJack.FramesListener process = (frames, argument) -> {
            process(callback, frames);
            return 0;
        };
        LibJack.FramesListener rateChange = (hertz, argument) -> {
            rate = hertz;
            callback.setDeviceRate(hertz);
            return 0;
        };
        LibJack.XrunListener xrun = argument -> {
            underruns.incrementAndGet();
            return 0;
        };
        NativeNames.Listener shutdown = () -> alive = false;
        listeners.addAll(List.of(process, rateChange, xrun, shutdown));
        // Otherwise JNA would join the thread to the JVM anew for each buffer.
        Native.setCallbackThreadInitializer(process, new CallbackThreadInitializer(true, false, "rosin-audio"));
        LibJack.jackSetProcessCallback(client.handle(), process, null);
        LibJack.jackSetSampleRateCallback(client.handle(), rateChange, null);
        LibJack.jackSetXrunCallback(client.handle(), xrun, null);
        LibJack.jackOnShutdown(client.handle(), shutdown, null);
        latency = new JackLatency(client, List.of(input, midi.port()), List.of(outputs), callback::latency);
        LibJack.jackSetLatencyCallback(client.handle(), latency, null);
        alive = LibJack.jackActivate(client.handle()) == 0;
        connections.restart();
        updateConnections();
        if (client.connections(outputs[0]).isEmpty()) {
            List<String> speakers = client.ports(LibJack.AUDIO, LibJack.INPUT | LibJack.PHYSICAL);
            for (int side = 0; side < Math.min(outputs.length, speakers.size()); side++) {
                client.connect(outputs[side], speakers.get(side));
            }
        }
    }

    @Override
    public boolean poll() {
        if (alive) {
            // A server that has the keyboards would otherwise give each note a second time.
            if (midi.poll()) {
                systemInputs.close();
            } else {
                systemInputs.refresh();
            }
            updateConnections();
            Optional.ofNullable(latency).ifPresent(JackLatency::poll);
        }
        return alive;
    }

    @Override
    public long underruns() {
        return underruns.get();
    }

    @Override
    public void close() {
        if (!alive) {
            letCallbacksReturn();
        }
        client.close();
        systemInputs.close();
    }

    /**
     * Closing cancels JACK's threads wherever they are. One that is still in the JVM, telling of the server's end,
     * would hang or crash it.
     */
    private static void letCallbacksReturn() {
        try {
            Thread.sleep(CALLBACK_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void updateConnections() {
        connections.update(client, List.of(outputs[0], outputs[1], input, midi.port()));
    }

    private void process(Callback callback, int frames) {
        midi.read(callback, frames);
        for (int done = 0; done < frames; done += PIECE) {
            int count = Math.min(PIECE, frames - done);
            long offset = (long) done * Float.BYTES;
            LibJack.jackPortGetBuffer(input.handle(), frames).read(offset, mono, 0, count);
            callback.process(in, out, count);
            for (int side = 0; side < outputs.length; side++) {
                LibJack.jackPortGetBuffer(outputs[side].handle(), frames).write(offset, out[side], 0, count);
            }
        }
    }
}
