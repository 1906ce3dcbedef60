package dev.rosin.addons.library;

import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Release;
import dev.rosin.io.Failure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An add-on at one source. {@code versions} has the newest first. */
public record Offer(AddOnSource source, List<Release> versions) {
    public Release newest() {
        return versions.get(0);
    }

    public String name() {
        return newest().name();
    }

    /** The offer of this version alone. */
    public Offer only(String version) {
        String meant = Release.version(version);
        return new Offer(
                source,
                List.of(versions.stream()
                        .filter(release -> release.version().equals(meant))
                        .findFirst()
                        .orElseThrow(() -> new Failure("the source " + source.name() + " has no version " + meant
                                + " of " + name() + ". It has "
                                + versions.stream().map(Release::version).collect(Collectors.joining(", "))))));
    }

    /** The offer of the versions that pass a test, if any do. */
    Optional<Offer> where(Predicate<Release> test) {
        return Optional.of(versions.stream().filter(test).toList())
                .filter(kept -> !kept.isEmpty())
                .map(kept -> new Offer(source, kept));
    }

    @Override
    public String toString() {
        return newest() + " from " + source.name();
    }
}
