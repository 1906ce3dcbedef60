package dev.rosin.host;

import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Port;
import dev.rosin.io.Failure;
import dev.rosin.plan.Scheduler;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A third party's bundle in a host. Each step that runs its code is under a {@link Watchdog}, and fails with the cause
 * in words.
 */
public final class AddOnBundle {
    /** A failure that installing another bundle may mend. */
    public static final class Lacking extends Failure {
        Lacking(String message) {
            super(message);
        }
    }

    static final int MOST_TYPES = 1000;
    static final int MOST_PORTS = 256;

    private final Host host;
    private final Bundle bundle;
    private final Watchdog watchdog = new Watchdog();

    /** Installs it, which runs none of its code. */
    public AddOnBundle(Host host, Path jar) {
        this.host = host;
        try {
            bundle = host.install(jar);
        } catch (BundleException | IllegalArgumentException e) {
            throw new Failure("its manifest is not valid: " + Diagnosis.of(e), e);
        }
    }

    public void start() {
        if (!host.wiring().resolveBundles(List.of(bundle))) {
            throw new Lacking(
                    Diagnosis.unresolved(bundle, host.wiring(), host.context().getBundle()));
        }
        watchdog.call("its activator", () -> {
            bundle.start();
            return true;
        });
    }

    /** The types that it publishes now. If one of them is faulty, there are none. */
    public List<Catalog.Listing> listings() {
        return watchdog.call("declaring its types", () -> {
            List<ServiceReference<ModuleType>> services = host.services().stream()
                    .filter(service -> bundle.equals(service.getBundle()))
                    .toList();
            List<ModuleType> types = services.stream()
                    .map(host.context()::getService)
                    .filter(Objects::nonNull)
                    .toList();
            if (types.size() < services.size()) {
                throw new Failure(Diagnosis.failedComponent(bundle, host.context())
                        .orElse("the class of one of its types cannot be created"));
            }
            if (types.isEmpty()
                    && bundle.adapt(BundleWiring.class)
                            .getCapabilities("osgi.wiring.package")
                            .isEmpty()
                    && bundle.getRegisteredServices() == null) {
                throw new Lacking(Diagnosis.failedComponent(bundle, host.context())
                        .orElse("it provides no module type. Is the class public, and marked with @Component?"));
            }
            return checked(types.stream().map(this::listing).toList());
        });
    }

    /** The classes in it that could be module types, and that no {@code @Component} publishes. */
    List<String> unpublished() {
        return watchdog.call("looking at its classes", () -> {
            Set<Class<?>> published = new HashSet<>();
            for (ServiceReference<ModuleType> service : host.services()) {
                if (bundle.equals(service.getBundle()) && host.context().getService(service) != null) {
                    for (Class<?> type = host.context().getService(service).getClass();
                            type != null;
                            type = type.getSuperclass()) {
                        published.add(type);
                    }
                }
            }
            return bundle
                    .adapt(BundleWiring.class)
                    .listResources(
                            "/", "*.class", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
                    .stream()
                    .filter(this::namesModuleType)
                    .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> isLooseType(name, published))
                    .sorted()
                    .toList();
        });
    }

    /** Loading every class of a large bundle would slow each start. */
    private boolean namesModuleType(String file) {
        try (InputStream in = bundle.getResource(file).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("dev/rosin/api/Declaration");
        } catch (IOException unreadable) {
            return false;
        }
    }

    private boolean isLooseType(String name, Set<Class<?>> published) {
        try {
            Class<?> type = bundle.loadClass(name);
            return ModuleType.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && !published.contains(type)
                    && Stream.of(type.getDeclaredConstructors()).anyMatch(made -> made.getParameterCount() == 0);
        } catch (ClassNotFoundException | LinkageError neverUsed) {
            return false;
        }
    }

    /** Whether it uses the other's packages or services. */
    boolean uses(AddOnBundle other) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        ServiceReference<?>[] services = bundle.getServicesInUse();
        return Stream.concat(
                        Stream.ofNullable(wiring)
                                .flatMap(wired -> wired.getRequiredWires(null).stream())
                                .map(BundleWire::getProvider)
                                .map(provider -> provider.getBundle()),
                        Stream.ofNullable(services).flatMap(Stream::of).map(service -> service.getBundle()))
                .anyMatch(other.bundle::equals);
    }

    /** Stops and uninstalls it. A watchdog of its own does that, since the usual one may have given up. */
    void uninstall() {
        new Watchdog().call("stopping it", () -> {
            bundle.uninstall();
            return true;
        });
    }

    private Catalog.Listing listing(ModuleType type) {
        Declaration declaration = Objects.requireNonNull(type.declaration(), "a declaration is null");
        String name = "its type '" + declaration.type() + "'";
        Objects.requireNonNull(declaration.family(), name + " has no family");
        Objects.requireNonNull(declaration.help(), name + " has no help");
        if (!declaration.type().contains(".")) {
            throw new Failure(name + " has no vendor; call it something like acme." + declaration.type());
        }
        if (type instanceof Scheduler) {
            throw new Failure(name + " is a scheduler, and only Rosin's own code may run on the audio thread");
        }
        if (declaration.ports().size() > MOST_PORTS) {
            throw new Failure(name + " has more than the limit of " + MOST_PORTS + " ports");
        }
        for (Port port : declaration.ports()) {
            Objects.requireNonNull(port.help(), "the port " + port.name() + " of " + name + " has null for its help");
        }
        String version = bundle.getVersion().toString();
        return new Catalog.Listing(
                new WatchedType(type, declaration, bundle.getSymbolicName() + " " + version, watchdog),
                declaration,
                bundle.getSymbolicName(),
                version);
    }

    private static List<Catalog.Listing> checked(List<Catalog.Listing> listings) {
        if (listings.size() > MOST_TYPES) {
            throw new Failure("it has more than the limit of " + MOST_TYPES + " types");
        }
        Set<String> names = new HashSet<>();
        for (Catalog.Listing listing : listings) {
            if (!names.add(listing.declaration().type())) {
                throw new Failure(
                        "two of its types are named '" + listing.declaration().type() + "'");
            }
        }
        return listings;
    }
}
