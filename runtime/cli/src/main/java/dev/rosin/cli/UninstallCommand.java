package dev.rosin.cli;

import dev.rosin.addons.AddOns;
import dev.rosin.app.Rosin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin uninstall}. */
@Command(
        name = "uninstall",
        description = "Removes a bundle, or a subpatch from your library. Patches keep its settings and cables.",
        footer = {"  rosin uninstall acme.fold", "  rosin uninstall com.acme.fold"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class UninstallCommand implements Runnable {
    @Parameters(paramLabel = "NAME", description = "Its own name, its file's, or a type that it provides.")
    String name;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        // No bundle's code is run, unless the name can only be that of a type in a jar that has yet to be tried.
        boolean safe;
        try (Rosin rosin = open(true)) {
            safe = RosinCommand.of(spec).safe
                    || rosin.addOns().list().stream().anyMatch(addOn -> addOn.answersTo(name));
            if (safe) {
                remove(rosin.addOns());
            }
        }
        if (!safe) {
            try (Rosin rosin = open(false)) {
                remove(rosin.addOns());
            }
        }
    }

    private void remove(AddOns addOns) {
        Terminal.of(spec).say("Removed " + addOns.remove(name) + ".");
    }

    private static Rosin open(boolean safe) {
        return new Rosin(() -> safe, warning -> {});
    }
}
