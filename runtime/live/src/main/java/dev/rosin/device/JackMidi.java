package dev.rosin.device;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiParser;
import dev.rosin.song.SysexDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The port {@code midi_in}, whose messages are timed to the sample. JACK merges all that is connected to a port, so
 * while a clock comes in and there are several sources, each also gets a port of its own for that clock.
 */
final class JackMidi {
    private static final int TICK = 0xF8;
    private static final int SYSTEM_RESET = 0xFF;

    private final JackClient client;
    private final JackClient.Port input;
    private final String wanted;
    private final Consumer<String> notices;
    private final Set<String> offered = new HashSet<>();
    private volatile JackClient.Port[] clockPorts = {};
    private volatile boolean ticks;

    /** The audio thread's own. */
    private final Memory event = new Memory(4L * LibJack.EVENT_SIZE);

    private final MidiParser parser = new MidiParser(this::pass);
    private AudioDevice.@Nullable Callback callback;
    private int frame;
    private int sender;
    private boolean separateClocks;

    /** {@code wanted} is part of the name of the sources to connect, or empty for all devices. */
    JackMidi(JackClient client, String wanted, Consumer<String> notices) {
        this.client = client;
        this.wanted = wanted;
        this.notices = notices;
        input = client.register("midi_in", LibJack.MIDI, LibJack.INPUT);
    }

    JackClient.Port port() {
        return input;
    }

    /**
     * Connects each wanted source once, when it appears, so that the user can take the connection away. Returns whether
     * the server has any.
     */
    boolean poll() {
        List<String> sources =
                client.ports(LibJack.MIDI, LibJack.OUTPUT | (wanted.isEmpty() ? LibJack.PHYSICAL : 0)).stream()
                        .filter(source -> AudioSettings.matches(source, wanted))
                        .toList();
        offered.retainAll(sources);
        for (String source : sources) {
            if (offered.add(source) && client.connect(input, source)) {
                notices.accept("listening to the MIDI input '" + source + "'");
            }
        }
        List<String> connected = client.connections(input);
        if (clockPorts.length > 0 || (ticks && connected.size() > 1)) {
            separateClocksOf(connected);
        }
        return !sources.isEmpty();
    }

    /** Gives a buffer's messages to a callback, on the audio thread. */
    void read(AudioDevice.Callback to, int frames) {
        JackClient.Port[] clocks = clockPorts;
        callback = to;
        separateClocks = clocks.length > 0;
        for (sender = 0; sender <= clocks.length; sender++) {
            Pointer buffer = LibJack.jackPortGetBuffer((sender == 0 ? input : clocks[sender - 1]).handle(), frames);
            for (int i = 0, count = LibJack.jackMidiGetEventCount(buffer); i < count; i++) {
                if (LibJack.jackMidiEventGet(event, buffer, i) == 0) {
                    readEvent();
                }
            }
        }
    }

    private void readEvent() {
        frame = event.getInt(0);
        int size = event.getInt(LibJack.EVENT_SIZE);
        Pointer bytes = event.getPointer(LibJack.EVENT_BYTES);
        for (int i = 0; i < size && (sender == 0 || isOfClock(bytes.getByte(0) & 0xFF)); i++) {
            parser.accept(bytes.getByte(i));
        }
    }

    private void pass(int message) {
        if (Midi.status(message) == TICK) {
            ticks = true;
        }
        if (callback != null && !(sender == 0 && separateClocks && isOfClock(Midi.status(message)))) {
            callback.midi(frame, Midi.onPort(sender, message));
        }
    }

    private static boolean isOfClock(int status) {
        return status > Midi.SYSTEM && status != SysexDecoder.END && status != SYSTEM_RESET;
    }

    /** A source keeps its port for as long as it is connected. */
    private void separateClocksOf(List<String> sources) {
        List<JackClient.Port> ports = new ArrayList<>(List.of(clockPorts));
        Deque<JackClient.Port> free = new ArrayDeque<>();
        Set<String> lacking = new LinkedHashSet<>(sources);
        for (JackClient.Port port : ports) {
            client.connections(port).stream()
                    .filter(source -> !lacking.remove(source))
                    .forEach(source -> client.disconnect(source, port));
            if (client.connections(port).isEmpty()) {
                free.add(port);
            }
        }
        for (String source : lacking) {
            if (free.isEmpty() && ports.size() < Midi.PORTS - 1) {
                ports.add(client.register("clock_" + (ports.size() + 1), LibJack.MIDI, LibJack.INPUT));
                free.add(ports.get(ports.size() - 1));
            }
            Optional.ofNullable(free.poll()).ifPresent(port -> client.connect(port, source));
        }
        clockPorts = ports.toArray(JackClient.Port[]::new);
    }
}
