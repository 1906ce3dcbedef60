package dev.rosin.addons;

import dev.rosin.addons.AddOn.State;
import dev.rosin.addons.seal.JarCheck;
import dev.rosin.addons.trial.TrialResult;
import dev.rosin.addons.trial.TrialRunner;
import dev.rosin.host.AddOnBundle;
import dev.rosin.host.BundleJar;
import dev.rosin.host.RunningBundles;
import dev.rosin.io.Failure;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the bundles that run in step with the user's modules folder, and knows how each file there stands. One thread
 * at a time uses it.
 */
final class InstalledBundles {
    /** A bundle in the folder, or one that runs on after its file was overwritten with a bad one. */
    record Entry(SharedFolder.Item item, BundleJar jar) {
        /** What was put there by {@code install} has been checked against all the rest. */
        boolean isStray() {
            return !item.file().getFileName().toString().equals(jar.fileName());
        }
    }

    private final SharedFolder folder;
    private final RunningBundles running;
    private final TrialRunner trials;
    private final TempFolder temp;
    private final boolean safe;

    private final Map<SharedFolder.Item, Entry> entries = new LinkedHashMap<>();
    private final Map<SharedFolder.Item, String> unreadable = new LinkedHashMap<>();
    private final Map<BundleJar, TrialResult> results = new HashMap<>();
    private final Map<BundleJar, String> problems = new HashMap<>();
    private final Map<BundleJar, JarCheck> checks = new HashMap<>();

    /** Those that passed their trial and then failed here, and that are not loaded again. */
    private final Map<BundleJar, String> broken = new HashMap<>();

    private List<SharedFolder.Item> seen = List.of();
    private List<Entry> chosen = List.of();

    InstalledBundles(SharedFolder folder, RunningBundles running, TrialRunner trials, TempFolder temp, boolean safe) {
        this.folder = folder;
        this.running = running;
        this.trials = trials;
        this.temp = temp;
        this.safe = safe;
    }

    /** Catches up with the folder, and returns whether it had changed. */
    boolean refresh() {
        List<SharedFolder.Item> items = folder.items();
        if (items.equals(seen)) {
            return false;
        }
        List<BundleJar> before = Stream.concat(entries.values().stream(), chosen.stream())
                .map(Entry::jar)
                .toList();
        read(items);
        runTrials();
        List<Entry> earlier = chosen;
        problems.clear();
        problems.putAll(broken);
        do {
            chosen = choose(earlier);
        } while (!note(running.run(safe ? List.of() : jars(chosen))));
        for (BundleJar jar : before) {
            if (!jars(entries.values()).contains(jar) && !jars(chosen).contains(jar)) {
                jar.discard();
                results.remove(jar);
                broken.remove(jar);
                checks.remove(jar);
            }
        }
        seen = items;
        return true;
    }

    List<AddOn> list() {
        List<AddOn> all = new ArrayList<>();
        for (Entry entry : entries.values()) {
            BundleJar jar = entry.jar();
            List<String> faults = entry.item().isDisabled()
                    ? List.of()
                    : Stream.ofNullable(problems.get(jar))
                            .map(why -> entry.item().file() + ": " + jar.refusal(why))
                            .toList();
            State idle = entry.item().isDisabled() ? State.DISABLED : faults.isEmpty() ? State.SKIPPED : State.FAILED;
            all.add(describe(entry, chosen.contains(entry) && !safe ? State.ACTIVE : idle, faults));
        }
        unreadable.forEach((item, why) -> all.add(new AddOn(
                item.file().getFileName().toString(),
                "",
                "",
                List.of(),
                item.isDisabled() ? State.DISABLED : State.FAILED,
                item.isDisabled() ? List.of() : List.of(why),
                item.file())));
        for (Entry old : chosen) {
            if (!entries.containsKey(old.item())) {
                String why = old.item().file() + ": " + old.jar() + " stays in use until Rosin is closed";
                all.add(describe(old, State.ACTIVE, List.of(why)));
            }
        }
        return all;
    }

    List<Entry> chosen() {
        return chosen;
    }

    Collection<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** Made when it is first asked for, so that it slows no start. */
    JarCheck check(BundleJar jar) {
        return checks.computeIfAbsent(jar, unchecked -> JarCheck.of(jar.copy()));
    }

    /** Takes note of those that failed as they were loaded, and returns whether there were none. */
    private boolean note(Map<BundleJar, Failure> failed) {
        Map<BundleJar, String> lacking = new HashMap<>();
        failed.forEach((jar, why) ->
                (why instanceof AddOnBundle.Lacking ? lacking : broken).put(jar, String.valueOf(why.getMessage())));
        if (lacking.size() < failed.size()) {
            // An older version may now stand in, and give the others what they lacked.
            problems.clear();
            problems.putAll(broken);
        } else {
            problems.putAll(lacking);
        }
        return failed.isEmpty();
    }

    private void read(List<SharedFolder.Item> items) {
        entries.keySet().retainAll(items);
        unreadable.keySet().retainAll(items);
        for (SharedFolder.Item item : items) {
            if (!entries.containsKey(item) && !unreadable.containsKey(item)) {
                try {
                    entries.put(
                            item,
                            new Entry(
                                    item,
                                    BundleJar.copy(item.file(), item.file().toString(), temp.newFolder())));
                } catch (Failure e) {
                    unreadable.put(item, String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private void runTrials() {
        Map<BundleJar, String> copied = new LinkedHashMap<>();
        for (Entry entry : entries.values()) {
            BundleJar jar = entry.jar();
            if (safe || entry.item().isDisabled()) {
                results.put(jar, trials.last(jar).orElseGet(() -> TrialResult.providing(trials.types(jar))));
            } else {
                copied.put(jar, entry.item().modified().toString());
            }
        }
        results.putAll(trials.resultsFor(List.copyOf(copied.keySet()), jar -> copied.getOrDefault(jar, ""), List.of()));
    }

    /** Of each name the newest version that works. Of two that claim one type, the one that came first. */
    private List<Entry> choose(List<Entry> earlier) {
        Set<String> established =
                earlier.stream().map(entry -> entry.jar().name()).collect(Collectors.toSet());
        List<Entry> candidates = new ArrayList<>(entries.values());
        candidates.removeIf(entry -> entry.item().isDisabled());
        candidates.sort(Comparator.comparing(
                        (Entry entry) -> !established.contains(entry.jar().name()))
                .thenComparing(Entry::isStray)
                .thenComparing(entry -> entry.item().modified()));
        Map<String, List<Entry>> versions = new LinkedHashMap<>();
        Function<Entry, List<Entry>> versionsOf =
                entry -> versions.computeIfAbsent(entry.jar().name(), name -> new ArrayList<>());
        earlier.forEach(entry -> versions.put(entry.jar().name(), new ArrayList<>()));
        candidates.forEach(entry -> versionsOf.apply(entry).add(0, entry));
        versions.values()
                .forEach(all -> all.sort(
                        Comparator.comparing((Entry entry) -> entry.jar().version())
                                .reversed()));
        earlier.stream()
                .filter(this::isOverwritten)
                .forEach(entry -> versionsOf.apply(entry).add(entry));
        Map<String, String> owners = new HashMap<>();
        List<Entry> picked = new ArrayList<>();
        for (List<Entry> all : versions.values()) {
            all.stream().filter(entry -> works(entry.jar(), owners)).findFirst().ifPresent(entry -> {
                picked.add(entry);
                result(entry.jar()).types().forEach(type -> owners.put(type, "the bundle " + entry.jar()));
            });
        }
        return picked;
    }

    /** Whether its file now holds a part of a jar, or another version. It then stands in, if that does not work. */
    private boolean isOverwritten(Entry old) {
        Path file = old.item().file();
        return !entries.containsKey(old.item())
                && (unreadable.keySet().stream().anyMatch(item -> item.file().equals(file))
                        || entries.values().stream()
                                .anyMatch(entry -> !entry.item().isDisabled()
                                        && entry.jar().name().equals(old.jar().name())));
    }

    private boolean works(BundleJar jar, Map<String, String> owners) {
        result(jar).objection(owners).ifPresent(problem -> problems.putIfAbsent(jar, problem));
        return !problems.containsKey(jar);
    }

    /** A jar that is never loaded may be untried. */
    TrialResult result(BundleJar jar) {
        return results.getOrDefault(jar, TrialResult.providing(List.of()));
    }

    private AddOn describe(Entry entry, State state, List<String> faults) {
        return AddOn.of(
                entry.jar(),
                result(entry.jar()).types(),
                state,
                faults,
                entry.item().file());
    }

    private static List<BundleJar> jars(Collection<Entry> entries) {
        return entries.stream().map(Entry::jar).toList();
    }
}
