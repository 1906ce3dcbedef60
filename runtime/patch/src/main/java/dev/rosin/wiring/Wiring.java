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
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A patch with its names looked up and its subpatches inlined. Its order does not depend on the file's.
 *
 * @param missing the types that are not installed, the subpatches that are not there, and the ports that an add-on
 *     lacks; their cables stay in, and carry 0
 * @param outlets for each output that a subpatch exports, the instance's output behind it
 * @param tempo the patch's own, in beats a minute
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
        double tempo,
        List<WiredMacro> macros,
        Probes probes) {
    /**
     * Wires a patch.
     *
     * @throws PatchException with every problem but a missing type, which {@link #whole} reports
     */
    public static Wiring of(PatchFile file, Catalog catalog, List<Adjustment> adjustments) {
        return new Binder(catalog, new SubpatchFiles(file)).bind(file, adjustments);
    }

    /**
     * The same for a catalog that is still starting. The subpatches are read meanwhile.
     *
     * @param catalog is given the types that were seen there, which in a very large patch are not all
     */
    public static Wiring whenReady(
            PatchFile file, Function<Set<String>, Catalog> catalog, List<Adjustment> adjustments) {
        SubpatchFiles subpatches = new SubpatchFiles(file);
        subpatches.readAhead(file);
        return new Binder(catalog.apply(subpatches.typesSeen()), subpatches).bind(file, adjustments);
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
        return watching(new Probes(Optional.of(outlets.getOrDefault(named, named)), probes.gauges()));
    }

    /** This wiring with gauges in the patch whose modules' ids start with a path. */
    public Wiring gauging(String path) {
        return watching(new Probes(probes.tap(), Probes.gaugesIn(this, path)));
    }

    /** This wiring with some modules silent. */
    public Wiring silencing(Set<String> ids) {
        List<Instance> left = instances.stream()
                .map(one -> ids.contains(one.id()) ? one.silenced() : one)
                .toList();
        return new Wiring(place, left, wires, missing, warnings, files, stamps, outlets, tempo, macros, probes);
    }

    /** This wiring without some modules. Those that feed one that stays are kept, silent, so that it has its cables. */
    public Wiring without(Set<String> ids) {
        List<Wire> kept =
                wires.stream().filter(wire -> !ids.contains(wire.to().module())).toList();
        Set<String> heard = kept.stream().map(wire -> wire.from().module()).collect(Collectors.toSet());
        List<Instance> left = instances.stream()
                .filter(one -> !ids.contains(one.id()) || heard.contains(one.id()))
                .toList();
        return new Wiring(place, left, kept, missing, warnings, files, stamps, outlets, tempo, macros, probes)
                .silencing(ids);
    }

    /** Whether the two differ in nothing but set values and cables' amounts, which can be turned while they play. */
    public boolean hasShapeOf(Wiring other) {
        return shape().equals(other.shape());
    }

    private List<Object> shape() {
        return List.of(
                probes,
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

    private Wiring watching(Probes changed) {
        return new Wiring(place, instances, wires, missing, warnings, files, stamps, outlets, tempo, macros, changed);
    }
}
