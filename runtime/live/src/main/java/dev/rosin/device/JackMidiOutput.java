package dev.rosin.device;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.rosin.io.Failure;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A JACK client with one MIDI output. It is not the sound's client, so it serves beside any audio driver. */
final class JackMidiOutput {
    private static final String CLIENT = "rosin-midi";
    private static final int CAPACITY = 1 << 14;
    private static final int MESSAGE_BYTES = 3;

    /** How long closing waits for the last messages to be taken. */
    private static final int CLOSING_MILLISECONDS = 500;

    private final JackClient client;
    private final JackClient.Port port;
    private final int[] queue = new int[CAPACITY];
    private final byte[] bytes = new byte[MESSAGE_BYTES];
    private final AtomicInteger given = new AtomicInteger();
    private final AtomicInteger cycles = new AtomicInteger();
    private final AtomicInteger taken = new AtomicInteger();

    /** It is held here, since a callback is otherwise collected. */
    private final LibJack.FramesListener process = (frames, argument) -> write(frames);

    private JackMidiOutput(JackClient client, String target) {
        this.client = client;
        port = client.register("midi_out", LibJack.MIDI, LibJack.OUTPUT);
        Native.setCallbackThreadInitializer(process, new CallbackThreadInitializer(true, false, "rosin-midi-out"));
        LibJack.jackSetProcessCallback(client.handle(), process, null);
        if (LibJack.jackActivate(client.handle()) != 0 || !client.connect(port, target)) {
            client.close();
            throw new Failure("JACK does not connect to the MIDI output '" + target + "'");
        }
    }

    /** The ports of a running server that take MIDI, other than Rosin's own. */
    static List<String> ports() {
        return JackClient.join(CLIENT)
                .map(client -> {
                    try (client) {
                        return client.ports(LibJack.MIDI, LibJack.INPUT).stream()
                                .filter(name -> !name.matches("rosin(-\\d+)?:.*"))
                                .toList();
                    }
                })
                .orElse(List.of());
    }

    static Optional<MidiOutput> open(String wanted) {
        return ports().stream()
                .filter(name -> AudioSettings.matches(name, wanted))
                .findFirst()
                .flatMap(target -> JackClient.join(CLIENT).map(client -> new JackMidiOutput(client, target)))
                .map(output -> new MidiOutputs.Port(output::send, output::close));
    }

    private void send(int message) {
        if (given.get() - taken.get() < CAPACITY) {
            queue[given.get() & (CAPACITY - 1)] = message;
            given.incrementAndGet();
        }
    }

    private int write(int frames) {
        Pointer buffer = LibJack.jackPortGetBuffer(port.handle(), frames);
        LibJack.jackMidiClearBuffer(buffer);
        for (; taken.get() != given.get(); taken.incrementAndGet()) {
            int message = queue[taken.get() & (CAPACITY - 1)];
            bytes[0] = (byte) Midi.status(message);
            bytes[1] = (byte) Midi.data1(message);
            bytes[2] = (byte) Midi.data2(message);
            if (LibJack.jackMidiEventWrite(buffer, 0, bytes, MESSAGE_BYTES) != 0) {
                break;
            }
        }
        cycles.incrementAndGet();
        return 0;
    }

    /** The receiver reads a cycle's messages after this client has written them, so one more cycle must pass. */
    private void close() {
        int last = cycles.get() + 2;
        for (int waited = 0; waited < CLOSING_MILLISECONDS && cycles.get() - last <= 0; waited++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        client.close();
    }
}
