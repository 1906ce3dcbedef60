package dev.rosin.host;

import dev.rosin.api.SettingException;
import dev.rosin.io.Failure;
import dev.rosin.wiring.Catalog;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** The third parties' bundles that run in one host. One thread at a time uses it. */
public final class RunningBundles {
    private final Host host;
    private final Consumer<String> warnings;
    private final Map<BundleJar, AddOnBundle> running = new LinkedHashMap<>();
    private final Map<BundleJar, List<Catalog.Listing>> listings = new LinkedHashMap<>();

    public RunningBundles(Host host, Consumer<String> warnings) {
        this.host = host;
        this.warnings = warnings;
    }

    /** Makes these the ones that run, and returns those that cannot, each with the cause. */
    public Map<BundleJar, Failure> run(List<BundleJar> wanted) {
        uninstall(running.keySet().stream().filter(jar -> !wanted.contains(jar)).toList());
        Map<BundleJar, Failure> failed = new LinkedHashMap<>();
        List<BundleJar> arriving =
                wanted.stream().filter(jar -> !running.containsKey(jar)).toList();
        // All are installed before any is started, and started before any is asked, since they may need each other.
        attempt(arriving, failed, jar -> running.put(jar, new AddOnBundle(host, jar.copy())));
        attempt(arriving, failed, jar -> bundle(jar).start());
        attempt(arriving, failed, jar -> listings.put(jar, bundle(jar).listings()));
        attempt(arriving, failed, this::warnOfUnpublished);
        for (BundleJar dependent : uninstall(failed.keySet())) {
            failed.putIfAbsent(dependent, new AddOnBundle.Lacking("a bundle that it depends on cannot be loaded"));
        }
        return failed;
    }

    public List<Catalog.Listing> listings() {
        return listings.values().stream().flatMap(List::stream).toList();
    }

    /** The bundles of these names, and all that they need. */
    public Set<BundleJar> withNeeds(Set<String> names) {
        return closure(
                running.keySet().stream()
                        .filter(jar -> names.contains(jar.name()))
                        .toList(),
                (known, other) -> known.uses(other));
    }

    /** Uninstalls some bundles and those that use them, so that nothing holds their classes. Returns them all. */
    private Set<BundleJar> uninstall(Collection<BundleJar> jars) {
        Set<BundleJar> leaving =
                closure(jars.stream().filter(running::containsKey).toList(), (known, other) -> other.uses(known));
        List<BundleJar> usersFirst = new ArrayList<>(leaving);
        Collections.reverse(usersFirst);
        for (BundleJar jar : usersFirst) {
            try {
                bundle(jar).uninstall();
            } catch (Failure e) {
                warnings.accept("the bundle " + jar + ": " + e.getMessage());
            }
            running.remove(jar);
            listings.remove(jar);
        }
        if (!leaving.isEmpty()) {
            host.forgetUninstalled();
        }
        return leaving;
    }

    private Set<BundleJar> closure(List<BundleJar> start, BiPredicate<AddOnBundle, AddOnBundle> leadsTo) {
        return Reach.from(start, running.keySet(), (known, other) -> leadsTo.test(bundle(known), bundle(other)));
    }

    private void warnOfUnpublished(BundleJar jar) {
        for (String name : bundle(jar).unpublished()) {
            warnings.accept("the bundle " + jar + ": its class " + name + " is a module type that Rosin cannot see."
                    + " Make it public, and mark it with @Component.");
        }
    }

    private AddOnBundle bundle(BundleJar jar) {
        return Objects.requireNonNull(running.get(jar));
    }

    private static void attempt(List<BundleJar> jars, Map<BundleJar, Failure> failed, Consumer<BundleJar> step) {
        for (BundleJar jar : jars) {
            try {
                if (!failed.containsKey(jar)) {
                    step.accept(jar);
                }
            } catch (Failure e) {
                failed.put(jar, e);
            } catch (SettingException e) {
                failed.put(jar, new Failure(Diagnosis.of(e), e));
            }
        }
    }
}
