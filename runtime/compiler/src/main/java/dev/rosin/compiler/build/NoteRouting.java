package dev.rosin.compiler.build;

import dev.rosin.compiler.graph.Node;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a patch's notes leave its graph, as {@link NoteCode}s on buses.
 *
 * @param schedulers the bus of each scheduler that has a note cable, by its scope
 * @param midiOut the buses of the notes that are sent to the MIDI output
 * @param modules the modules that have note ports, other than schedulers
 * @param shape those modules, their options and their cables, in words. While it stays, every note finds its end
 */
public record NoteRouting(Map<Integer, Integer> schedulers, List<Integer> midiOut, Set<String> modules, String shape) {
    /** What takes notes: the scheduler of a scope, or for {@link Node#ONCE} the MIDI output. */
    record Sink(int scope) {}

    /** The sinks have the buses from {@code firstBus} on, in their order. */
    static NoteRouting of(Wiring wiring, List<Sink> sinks, int firstBus) {
        Map<Integer, Integer> schedulers = new HashMap<>();
        List<Integer> midiOut = new ArrayList<>();
        for (int i = 0; i < sinks.size(); i++) {
            if (sinks.get(i).scope() == Node.ONCE) {
                midiOut.add(firstBus + i);
            } else {
                schedulers.put(sinks.get(i).scope(), firstBus + i);
            }
        }
        List<Instance> modules =
                wiring.instances().stream().filter(Scopes::handlesNotes).toList();
        Set<String> ids = modules.stream().map(Instance::id).collect(Collectors.toUnmodifiableSet());
        Stream<List<Object>> cables = wiring.wires().stream()
                .filter(wire -> ids.contains(wire.from().module()))
                .map(wire -> List.of(wire.from(), wire.to()));
        Stream<List<Object>> settings =
                modules.stream().map(one -> List.of(one.id(), one.declaration().type(), one.isActive(), one.options()));
        return new NoteRouting(
                Map.copyOf(schedulers),
                List.copyOf(midiOut),
                ids,
                Stream.concat(settings, cables).toList().toString());
    }

    public int buses() {
        return schedulers.size() + midiOut.size();
    }
}
