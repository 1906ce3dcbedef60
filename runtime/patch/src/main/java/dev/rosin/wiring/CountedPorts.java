package dev.rosin.wiring;

import dev.rosin.patch.Jack;
import dev.rosin.patch.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The ports that an option has counted out. Their cables stay in the patch, for when it counts them in again. */
final class CountedPorts {
    private CountedPorts() {}

    /** Takes the wires of such ports out of a list, and returns a warning for each. */
    static List<Problem> unplug(List<Instance> instances, List<Wire> wires) {
        Set<Jack> absent = instances.stream()
                .flatMap(instance -> instance.declaration().ports().stream()
                        .filter(port -> !instance.has(port))
                        .map(port -> new Jack(instance.id(), port.name())))
                .collect(Collectors.toSet());
        List<Problem> warnings = new ArrayList<>();
        wires.removeIf(wire -> {
            Jack end = absent.contains(wire.to()) ? wire.to() : wire.from();
            return absent.contains(end)
                    && warnings.add(wire.place()
                            .problem("the cable at " + end
                                    + " has no effect until the option that counts that module's ports is raised"));
        });
        return warnings;
    }
}
