package dev.rosin.host;

import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;

/** Asks Felix's resolver which bundles some others need, before any of them is at hand. */
public final class BundleResolver {
    /** How many choices among versions are tried. */
    private static final int MOST_TRIES = 200;

    private final Bundle system;
    private final List<BundleRevision> platform;
    private int tries;

    BundleResolver(Bundle system, List<BundleRevision> platform) {
        this.system = system;
        this.platform = platform;
    }

    /**
     * Bundles that work together and with this Rosin, one of each name.
     *
     * @param wanted these are among them
     * @param present so are these, or other versions of them
     * @param offered what else may be taken, the better first
     * @throws Failure if there are none, with what is lacking
     */
    public List<BundleManifest> of(
            List<BundleManifest> wanted, List<BundleManifest> present, List<BundleManifest> offered) {
        tries = 0;
        List<BundleManifest> roots =
                Stream.concat(wanted.stream(), without(present, wanted)).toList();
        return oneOfEach(
                roots, Stream.concat(roots.stream(), without(offered, wanted)).toList());
    }

    /** OSGi lets two versions of a bundle run side by side, and Rosin does not. So each is tried in turn. */
    private List<BundleManifest> oneOfEach(List<BundleManifest> roots, List<BundleManifest> pool) {
        List<BundleManifest> found = resolve(roots, pool);
        Map<String, List<BundleManifest>> versions = found.stream()
                .collect(Collectors.groupingBy(
                        BundleManifest::getSymbolicName, LinkedHashMap::new, Collectors.toList()));
        List<BundleManifest> rivals = versions.values().stream()
                .filter(all -> all.size() > 1)
                .findFirst()
                .orElse(List.of());
        if (rivals.isEmpty()) {
            return found;
        }
        String name = rivals.get(0).getSymbolicName();
        List<String> causes = new ArrayList<>();
        for (BundleManifest one : pool) {
            if (one.getSymbolicName().equals(name) && ++tries <= MOST_TRIES) {
                try {
                    return oneOfEach(only(one, roots), only(one, pool));
                } catch (Failure e) {
                    causes.add(String.valueOf(e.getMessage()));
                }
            }
        }
        throw new Failure("no one version of " + name + " suits all that need it. "
                + causes.stream().distinct().limit(2).collect(Collectors.joining("; ")));
    }

    private List<BundleManifest> resolve(List<BundleManifest> roots, List<BundleManifest> pool) {
        try {
            Set<Resource> found = new ResolverImpl(new Logger(0), 1)
                    .resolve(new Context(roots, pool))
                    .keySet();
            return pool.stream().filter(found::contains).toList();
        } catch (ResolutionException e) {
            throw new Failure(
                    e.getUnresolvedRequirements().stream()
                            .findFirst()
                            .map(need -> cause((BundleRequirement) need, pool, new HashSet<>()))
                            .orElseGet(() -> "they cannot be used together: " + Diagnosis.of(e)),
                    e);
        }
    }

    /** The need at the end of a chain, which is the one that a person can do something about. */
    private String cause(BundleRequirement need, List<BundleManifest> pool, Set<Resource> seen) {
        return providers(need, pool)
                .map(BundleCapability::getRevision)
                .filter(seen::add)
                .findFirst()
                .flatMap(provider -> provider.getDeclaredRequirements(null).stream()
                        .filter(next -> isOpen(next)
                                && !Diagnosis.isOptional(next)
                                && providers(next, pool).findAny().isEmpty())
                        .findFirst())
                .map(next -> cause(next, pool, seen))
                .orElseGet(() -> need.getRevision() + ": " + Diagnosis.lack(need, system, "no bundle at hand"));
    }

    /** Whether it is for another add-on to meet. What Rosin itself offers is always there. */
    private boolean isOpen(BundleRequirement need) {
        return need.getDirectives().getOrDefault("effective", "resolve").equals("resolve")
                && providers(need, platform).findAny().isEmpty();
    }

    private static Stream<BundleCapability> providers(BundleRequirement need, List<? extends BundleRevision> pool) {
        return pool.stream()
                .flatMap(one -> one.getDeclaredCapabilities(need.getNamespace()).stream())
                .filter(need::matches);
    }

    private static Stream<BundleManifest> without(List<BundleManifest> all, List<BundleManifest> named) {
        Set<String> names = named.stream().map(BundleManifest::getSymbolicName).collect(Collectors.toSet());
        return all.stream().filter(one -> !names.contains(one.getSymbolicName()));
    }

    private static List<BundleManifest> only(BundleManifest kept, List<BundleManifest> all) {
        return all.stream()
                .map(one -> one.getSymbolicName().equals(kept.getSymbolicName()) ? kept : one)
                .distinct()
                .toList();
    }

    private final class Context extends ResolveContext {
        private final List<BundleManifest> roots;
        private final List<BundleManifest> pool;

        Context(List<BundleManifest> roots, List<BundleManifest> pool) {
            this.roots = roots;
            this.pool = pool;
        }

        @Override
        public Collection<Resource> getMandatoryResources() {
            return List.copyOf(roots);
        }

        /** Nothing is fetched for a need that is optional. */
        @Override
        public List<Capability> findProviders(Requirement requirement) {
            BundleRequirement need = (BundleRequirement) requirement;
            return providers(need, Diagnosis.isOptional(need) ? roots : pool)
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        @Override
        public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
            throw new IllegalStateException("no fragment is ever offered");
        }

        @Override
        public boolean isEffective(Requirement need) {
            return isOpen((BundleRequirement) need);
        }

        @Override
        public Map<Resource, Wiring> getWirings() {
            return Map.of();
        }
    }
}
