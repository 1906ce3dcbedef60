package dev.rosin.device;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The connections of Rosin's ports, remembered from one server to the next. Each is made once when its other end
 * appears, so that the user can take it away. One thread at a time uses it.
 */
final class JackConnections {
    /** For each of Rosin's ports, by its place among them, all that it was last seen connected to. */
    private final Map<Integer, Set<String>> remembered = new HashMap<>();

    /** What is remembered from an earlier server, and has not appeared on this one yet. */
    private final Map<Integer, Set<String>> awaited = new HashMap<>();

    /** Starts on a new server. */
    void restart() {
        remembered.forEach((port, others) ->
                awaited.computeIfAbsent(port, first -> new HashSet<>()).addAll(others));
    }

    /**
     * Restores what can be, and takes note of all. A server that is going answers with nothing, so that is not noted.
     */
    void update(JackClient client, List<JackClient.Port> ports) {
        Map<Integer, Set<String>> seen = new HashMap<>();
        for (int i = 0; i < ports.size(); i++) {
            JackClient.Port port = ports.get(i);
            awaited.getOrDefault(i, new HashSet<>())
                    .removeIf(other -> client.connect(port, other)
                            || client.connections(port).contains(other));
            seen.put(i, Set.copyOf(client.connections(port)));
        }
        if (seen.values().stream().anyMatch(others -> !others.isEmpty())) {
            remembered.putAll(seen);
        }
    }
}
