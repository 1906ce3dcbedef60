package dev.rosin.wiring;

import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Place;
import dev.rosin.patch.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A patch with its names looked up and its subpatches inlined. Its order does not depend on the file's.
 *
 * @param missing the types that are not installed, the subpatches that are not there, and the ports that an add-on
 *     lacks; their cables stay in, and carry 0
 * @param outlets for each output that a subpatch exports, the instance's output behind it
 * @param tap an output to be shown on a scope
 * @param files every file that went into it or that an option names
 * @param stamps tell whether the files that options name have changed
 */
public record Wiring(
        Place place,
        List<Instance> instances,
        List<Wire> wires,
        List<Problem> missing,
        List<Problem> warnings,
        Set<Path> files,
        Map<Path, String> stamps,
        Map<Jack, Jack> outlets,
        Optional<Jack> tap) {
    /**
     * Wires a patch.
     *
     * @throws PatchException with every problem but a missing type, which {@link #whole} reports
     */
    public static Wiring of(PatchFile file, Catalog catalog, List<Adjustment> adjustments) {
        return new Binder(catalog).bind(file, adjustments);
    }

    /** This wiring, provided that none of its types is missing. */
    public Wiring whole() {
        if (!missing.isEmpty()) {
            throw new PatchException(missing);
        }
        return this;
    }

    /** This wiring with an output tapped. One that does not exist is silent. */
    public Wiring tapping(Jack output) {
        Jack named =
                new Jack(output.module().toLowerCase(Locale.ROOT), output.port().toLowerCase(Locale.ROOT));
        return new Wiring(
                place,
                instances,
                wires,
                missing,
                warnings,
                files,
                stamps,
                outlets,
                Optional.of(outlets.getOrDefault(named, named)));
    }

    /** This wiring with some modules silent. */
    public Wiring silencing(Set<String> ids) {
        List<Instance> left = instances.stream()
                .map(one -> ids.contains(one.id()) ? one.silenced() : one)
                .toList();
        return new Wiring(place, left, wires, missing, warnings, files, stamps, outlets, tap);
    }

    /** Whether the two differ in nothing but set values and cables' amounts, which can be turned while they play. */
    public boolean hasShapeOf(Wiring other) {
        return shape().equals(other.shape());
    }

    private List<Object> shape() {
        return List.of(
                tap,
                stamps,
                wires.stream()
                        .map(wire -> List.of(wire.from(), wire.to(), wire.semitones()))
                        .toList(),
                instances.stream()
                        .map(instance -> List.of(
                                instance.id(),
                                instance.type(),
                                instance.bypass(),
                                instance.perVoice(),
                                instance.options()))
                        .toList());
    }
}
