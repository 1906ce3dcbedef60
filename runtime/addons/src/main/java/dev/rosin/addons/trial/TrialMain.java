package dev.rosin.addons.trial;

import dev.rosin.host.AddOnBundle;
import dev.rosin.host.Diagnosis;
import dev.rosin.host.Host;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The child JVM's side of a bundle's trial. A thread cannot be stopped and a process can, so a new jar is first
 * started, asked for its types and built here.
 */
public final class TrialMain {
    private TrialMain() {}

    /**
     * Tries the bundle that a file in the current folder names, writes the result there, and ends the JVM.
     */
    public static void main(String[] arguments) throws IOException {
        List<Path> jars = Files.readAllLines(Path.of(TrialRunner.JARS)).stream()
                .map(URI::create)
                .map(Path::of)
                .toList();
        TrialResult result;
        try {
            List<Catalog.Listing> listings = load(jars.get(0), jars.subList(1, jars.size()));
            listings.forEach(TrialBuild::exercise);
            result = TrialResult.providing(listings.stream()
                    .map(listing -> listing.declaration().type())
                    .toList());
        } catch (Failure e) {
            result = TrialResult.failed(String.valueOf(e.getMessage()), e instanceof AddOnBundle.Lacking);
        } catch (RuntimeException | Error e) {
            result = TrialResult.failed(Diagnosis.of(e), false);
        }
        try {
            result.write(Path.of(TrialRunner.RESULT));
        } finally {
            // Not exit: a bundle's shutdown hook may never return. The parent removes the temporary files.
            Runtime.getRuntime().halt(0);
        }
    }

    private static List<Catalog.Listing> load(Path jar, List<Path> others) {
        Host host = new Host(Installation.current().services(), warning -> {});
        List<AddOnBundle> companions =
                others.stream().map(other -> new AddOnBundle(host, other)).toList();
        AddOnBundle candidate = new AddOnBundle(host, jar);
        for (AddOnBundle other : companions) {
            try {
                other.start();
            } catch (Failure notOnTrial) {
                // If the candidate needs it, that shows below.
            }
        }
        candidate.start();
        return candidate.listings();
    }
}
