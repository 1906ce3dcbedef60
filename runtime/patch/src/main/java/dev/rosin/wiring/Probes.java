package dev.rosin.wiring;

import dev.rosin.patch.Jack;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is watched of a patch while it plays. None of it changes a sample.
 *
 * @param tap an output whose every sample is shown on a scope
 * @param gauges the outputs and knobs whose values are read after each block
 */
public record Probes(Optional<Jack> tap, Set<Jack> gauges) {
    static final Probes NONE = new Probes(Optional.empty(), Set.of());

    /** More than a screen can show. */
    private static final int MOST_GAUGES = 1000;

    /**
     * The ports that move in one patch: the outputs and knobs that have a cable, and the outputs that a plot follows.
     *
     * @param path what the ids of its modules start with, such as {@code voice/}
     */
    static Set<Jack> gaugesIn(Wiring wiring, String path) {
        Predicate<String> isHere = id -> id.startsWith(path) && id.indexOf('/', path.length()) < 0;
        Set<Jack> exported = new HashSet<>();
        wiring.outlets().forEach((outer, inner) -> {
            if (isHere.test(outer.module())) {
                exported.add(inner);
            }
        });
        Stream<Jack> followed = wiring.instances().stream()
                .flatMap(one -> one.declaration().followed().stream().map(port -> new Jack(one.id(), port.name())));
        return Stream.concat(followed, wiring.wires().stream().flatMap(wire -> Stream.of(wire.from(), wire.to())))
                .filter(jack -> isHere.test(jack.module()) || exported.contains(jack))
                .distinct()
                .limit(MOST_GAUGES)
                .collect(Collectors.toUnmodifiableSet());
    }
}
