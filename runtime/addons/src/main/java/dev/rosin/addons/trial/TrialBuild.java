package dev.rosin.addons.trial;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.SettingException;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Builds each type of a bundle that is on trial: as it comes, and with each value of each choice and toggle. */
final class TrialBuild {
    /** With a value that an option does not suit, a module may refuse to be built. That is no fault. */
    private static final class Candidate implements ModuleType {
        private final Catalog.Listing listing;
        private boolean declined;

        Candidate(Catalog.Listing listing) {
            this.listing = listing;
        }

        @Override
        public Declaration declaration() {
            return listing.declaration();
        }

        @Override
        public void build(Circuit c) {
            try {
                listing.type().build(c);
            } catch (SettingException e) {
                declined = true;
                throw e;
            }
        }
    }

    private TrialBuild() {}

    /** Throws a {@link Failure} if the type is faulty. */
    static void exercise(Catalog.Listing listing) {
        build(listing, List.of());
        for (Option<?> option : listing.declaration().ports(Option.class)) {
            Collection<String> values = option.kind() == Option.Kind.TOGGLE
                    ? List.of("true", "false")
                    : option.choices().keySet();
            values.forEach(value -> build(listing, List.of(new Adjustment(new Jack("it", option.name()), value))));
        }
    }

    private static void build(Catalog.Listing listing, List<Adjustment> settings) {
        String type = listing.declaration().type();
        Candidate candidate = new Candidate(listing);
        PatchFile patch = PatchFile.parse(Path.of(type), "{\"modules\": {\"it\": {\"type\": \"" + type + "\"}}}");
        Catalog catalog = new Catalog(List.of(new Catalog.Listing(candidate, listing.declaration(), "", "")));
        try {
            Blueprint.of(Wiring.of(patch, catalog, settings), Program.RATES.initial(), file -> {
                throw new Failure("there are no files in a trial");
            });
        } catch (PatchException e) {
            if (!candidate.declined) {
                String with = settings.stream()
                        .map(setting -> " with " + setting.port().port() + " set to " + setting.value())
                        .collect(Collectors.joining());
                String cause =
                        e.problems().get(0).message().replaceAll("^.*?of its own: | \\(in the bundle .*\\)$", "");
                throw new Failure("its type '" + type + "'" + with + " is faulty: " + cause, e);
            }
        }
    }
}
