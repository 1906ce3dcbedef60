package dev.rosin.device;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.rosin.io.Failure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a JACK or PipeWire server: its ports, and the cables between ports. It is not for the audio thread.
 */
record JackClient(Pointer handle) implements AutoCloseable {
    /** One of this client's own ports. */
    record Port(Pointer handle, boolean isOutput) {
        String name() {
            return LibJack.jackPortName(handle);
        }
    }

    /** Joins a running server. It never starts one. */
    static Optional<JackClient> join(String name) {
        return LibJack.load()
                ? Optional.ofNullable(LibJack.jackClientOpen(name, LibJack.NO_START_SERVER, null))
                        .map(JackClient::new)
                : Optional.empty();
    }

    Port register(String name, String type, int direction) {
        Pointer port = LibJack.jackPortRegister(handle, name, type, new NativeLong(direction), new NativeLong(0));
        if (port == null) {
            throw new Failure("the JACK server has no room for the port " + name);
        }
        return new Port(port, direction == LibJack.OUTPUT);
    }

    /** The names of all ports that have a type and some flags. */
    List<String> ports(String type, int flags) {
        return names(LibJack.jackGetPorts(handle, null, type, new NativeLong(flags)));
    }

    List<String> connections(Port port) {
        return names(LibJack.jackPortGetAllConnections(handle, port.handle()));
    }

    /** Returns whether that made a new connection. */
    boolean connect(Port port, String other) {
        return LibJack.jackConnect(handle, port.isOutput() ? port.name() : other, port.isOutput() ? other : port.name())
                == 0;
    }

    void disconnect(String source, Port input) {
        LibJack.jackDisconnect(handle, source, input.name());
    }

    @Override
    public void close() {
        LibJack.jackClientClose(handle);
    }

    private static List<String> names(@Nullable Pointer list) {
        if (list == null) {
            return List.of();
        }
        List<String> names = List.of(list.getStringArray(0, "UTF-8"));
        LibJack.jackFree(list);
        return names;
    }
}
