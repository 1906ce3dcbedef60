package dev.rosin.addons;

import dev.rosin.addons.trial.TrialResult;
import dev.rosin.addons.trial.TrialRunner;
import dev.rosin.host.BundleJar;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.InputFiles;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Puts bundles into the user's modules folder, once they have passed their trial. One thread at a time installs. */
final class Installer {
    private final SharedFolder folder;
    private final InstalledBundles bundles;
    private final TrialRunner trials;
    private final TempFolder temp;

    Installer(SharedFolder folder, InstalledBundles bundles, TrialRunner trials, TempFolder temp) {
        this.folder = folder;
        this.bundles = bundles;
        this.trials = trials;
        this.temp = temp;
    }

    /**
     * Tries some jars and, if all of them pass, puts them in the place of their other versions.
     *
     * @param files each with the name that messages call it by
     * @param saved the types of the library's subpatches
     * @param refresh catches up with what other processes have installed
     * @return their symbolic names
     */
    List<String> install(Map<Path, String> files, Predicate<BundleJar> wanted, Set<String> saved, Runnable refresh) {
        return withCopies(files, origins -> {
            List<BundleJar> arriving = origins.keySet().stream().filter(wanted).toList();
            if (arriving.isEmpty()) {
                return List.of();
            }
            arriving.forEach(jar -> trials.forgetIfUnmet(jar, TrialRunner.companions(jar, arriving, present())));
            String now = "installing " + System.nanoTime();
            Map<BundleJar, TrialResult> results = trials.resultsFor(arriving, jar -> now, present());
            arriving.forEach(jar -> admit(jar, origins, results, saved));
            folder.change(() -> {
                refresh.run();
                arriving.forEach(jar -> admit(jar, origins, results, saved));
                place(arriving);
            });
            return arriving.stream().map(BundleJar::name).toList();
        });
    }

    /** Takes back one that has passed its trial and then failed here, and restores the version that still runs. */
    void retract(AddOn failed) {
        List<BundleJar> older = present().stream()
                .filter(jar -> jar.name().equals(failed.name()))
                .toList();
        folder.change(() -> {
            if (older.isEmpty()) {
                SharedFolder.remove(failed.file());
            } else {
                place(older);
            }
        });
    }

    /** Lends out private copies of some jars, each with the name that messages call it by. */
    <T> T withCopies(Map<Path, String> files, Function<Map<BundleJar, String>, T> use) {
        Map<BundleJar, String> origins = new LinkedHashMap<>();
        try {
            files.forEach((file, origin) -> origins.put(BundleJar.copy(file, origin, temp.newFolder()), origin));
            Set<String> names = new HashSet<>();
            origins.forEach((jar, origin) -> {
                if (!names.add(jar.name())) {
                    throw new Failure(origin + ": the bundle " + jar.name() + " is there twice; choose one");
                }
            });
            return use.apply(origins);
        } finally {
            origins.keySet().forEach(BundleJar::discard);
        }
    }

    private List<BundleJar> present() {
        return bundles.chosen().stream().map(InstalledBundles.Entry::jar).toList();
    }

    private void admit(
            BundleJar jar, Map<BundleJar, String> origins, Map<BundleJar, TrialResult> arriving, Set<String> saved) {
        Map<String, String> owners = new HashMap<>();
        saved.forEach(type -> owners.put(type, "a subpatch in your library"));
        for (BundleJar other : TrialRunner.companions(jar, arriving.keySet(), present())) {
            arriving.getOrDefault(other, bundles.result(other))
                    .types()
                    .forEach(type -> owners.put(type, "the bundle " + other));
        }
        Objects.requireNonNull(arriving.get(jar)).objection(owners).ifPresent(why -> {
            String kept = present().stream()
                    .filter(old -> old.name().equals(jar.name()))
                    .map(old -> "\n" + old + " stays installed")
                    .collect(Collectors.joining());
            throw new Failure(origins.get(jar) + ": " + jar.refusal(why) + kept);
        });
    }

    /**
     * Every new file is whole on the disk before the first takes its place, and in its place before an old one goes.
     */
    private void place(List<BundleJar> arriving) {
        List<Draft> drafts = new ArrayList<>();
        try {
            for (BundleJar jar : arriving) {
                Draft draft = new Draft(target(jar));
                drafts.add(draft);
                draft.write(ByteBuffer.wrap(InputFiles.bytes(jar.copy(), BundleJar.MOST_MEGABYTES)), 0);
            }
            drafts.forEach(Draft::commit);
        } finally {
            drafts.forEach(Draft::close);
        }
        for (BundleJar jar : arriving) {
            Path kept = target(jar);
            bundles.entries().stream()
                    .filter(entry -> entry.jar().name().equals(jar.name()))
                    .map(entry -> entry.item().file())
                    .filter(file -> !file.equals(kept))
                    .forEach(SharedFolder::remove);
        }
    }

    /** Its own name, unless that would overwrite another bundle, or write through a link into someone's project. */
    private Path target(BundleJar jar) {
        Path usual = folder.path().resolve(jar.fileName());
        boolean anothers = bundles.entries().stream()
                .anyMatch(entry -> entry.item().file().toString().equalsIgnoreCase(usual.toString())
                        && !entry.jar().name().equals(jar.name()));
        return anothers || Files.isSymbolicLink(usual)
                ? folder.path().resolve(FileNames.portable(jar.name() + "-" + jar.digest() + BundleJar.ENDING))
                : usual;
    }
}
