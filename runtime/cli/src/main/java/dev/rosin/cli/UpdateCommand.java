package dev.rosin.cli;

import dev.rosin.addons.library.Library;
import dev.rosin.addons.library.Offer;
import dev.rosin.addons.source.Progress;
import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin update}. */
@Command(
        name = "update",
        description = "Updates add-ons to the newest versions that fit this Rosin, each from the source that"
                + " it came from. Running programs follow at once.",
        footer = {"  rosin update", "  rosin update acme.fold", "  rosin install acme.fold@1.0.0    (goes back)"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class UpdateCommand extends CommandWithModules implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "An add-on or one of its types (default: all).")
    @Nullable
    String name;

    @Option(names = "--trust", description = Getting.TRUST_HELP)
    boolean trusted;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Library library = rosin().library();
        List<String> problems = new ArrayList<>(library.sources().refresh(Progress.UNSEEN));
        Optional<String> only = Optional.ofNullable(name).map(given -> installedAs(given, library));
        Set<String> tried = new HashSet<>();
        Predicate<Offer> open = offer -> only.map(offer.name()::equals).orElse(true) && !tried.contains(offer.name());
        Map<String, String> unfit = new TreeMap<>();
        // One update may make room for another, so each is planned after the last is in place.
        for (List<Offer> plan = library.nextUpdate(open, unfit);
                !plan.isEmpty();
                plan = library.nextUpdate(open, unfit)) {
            tried.add(plan.get(0).name());
            try {
                new Getting(library, terminal, trusted).install(plan);
            } catch (Failure e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        unfit.values().forEach(terminal::warn);
        if (!problems.isEmpty()) {
            throw new Failure(String.join("\n", problems));
        }
        if (tried.isEmpty()) {
            terminal.say("There is nothing to update.");
        }
    }

    private static String installedAs(String given, Library library) {
        Offer offer = library.find(given, Optional.empty());
        if (!library.holdings().apply(offer).map(Library.Holding::fromThere).orElse(false)) {
            throw new Failure(given + " was not installed from the source "
                    + offer.source().name() + ". 'rosin install " + given + "' gets it from there");
        }
        return offer.name();
    }
}
