package dev.rosin.host;

import dev.rosin.api.ModuleType;
import dev.rosin.io.Failure;
import dev.rosin.io.TempFolder;
import dev.rosin.song.Midi;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A running OSGi framework. Each module's bundle has a class loader of its own, and sees only the API of Rosin's.
 *
 * <p>Declarative Services take longer to start than a short render takes to play. So the built-in types are created
 * from their bundles directly. Those services are installed, and Rosin's own bundles started, only when a third party's
 * arrives.
 */
public final class Host implements AutoCloseable {

    private static final long STOP_MILLISECONDS = 5000;

    private final TempFolder temp = new TempFolder();
    private final Framework framework;
    private final List<Path> services;
    private final Consumer<String> warnings;
    private final Set<Path> tried = new HashSet<>();
    private final Map<Path, Bundle> own = new LinkedHashMap<>();
    private final Map<String, Catalog.Listing> ownTypes = new HashMap<>();
    private final Set<Path> started = new HashSet<>();

    /**
     * Starts Felix. A bundle that cannot be used gets a warning, and harms no other.
     *
     * @param services the jars of Declarative Services
     */
    public Host(List<Path> services, Consumer<String> warnings) {
        this.services = services;
        this.warnings = warnings;
        framework = withAsciiDigits(() -> startFramework(temp.newFolder()));
    }

    /** Installs those of Rosin's own bundles that are new. They all come before any third party's. */
    public synchronized void installOwn(List<Path> bundles) {
        for (Path jar : bundles) {
            if (tried.add(jar)) {
                attempt(jar, () -> own.put(jar, context().installBundle(locationOf(jar))));
            }
        }
    }

    /** A resolver that takes Java, the API and Rosin's own bundles as given. One thread uses it. */
    public synchronized BundleResolver resolver() {
        installServices();
        return new BundleResolver(
                context().getBundle(),
                Stream.concat(Stream.of(context().getBundle()), own.values().stream())
                        .map(bundle -> bundle.adapt(BundleRevision.class))
                        .toList());
    }

    /** The module types in Rosin's own bundles. */
    public Catalog catalog() {
        return catalog(description -> true);
    }

    /** Those of them that seem to have some names. No other's class is loaded. */
    public Catalog catalogOf(Set<String> types) {
        return catalog(OwnComponents.of(types));
    }

    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLISECONDS);
        } catch (BundleException e) {
            warnings.accept("the OSGi framework did not stop: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        temp.close();
    }

    /** The packages that bundles share with Rosin itself, at the versions that their own manifests state. */
    public static String sharedPackages() {
        return exportsBeside(ModuleType.class) + "," + exportsBeside(Midi.class);
    }

    /** Installs a third party's jar, which is read where it lies and must not change. */
    synchronized Bundle install(Path jar) throws BundleException {
        installServices();
        own.forEach((ownJar, bundle) -> {
            if (started.add(ownJar)) {
                attempt(ownJar, bundle::start);
            }
        });
        return context().installBundle(locationOf(jar));
    }

    /** Lets go of the classes of bundles that were uninstalled while others were wired to them. */
    void forgetUninstalled() {
        CountDownLatch done = new CountDownLatch(1);
        wiring().refreshBundles(null, event -> done.countDown());
        try {
            if (!done.await(STOP_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                warnings.accept("an uninstalled bundle is still in memory");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    FrameworkWiring wiring() {
        return framework.adapt(FrameworkWiring.class);
    }

    public TempFolder temp() {
        return temp;
    }

    /** In the order of their registration. */
    List<ServiceReference<ModuleType>> services() {
        try {
            return context().getServiceReferences(ModuleType.class, null).stream()
                    .sorted(Comparator.comparingLong(service -> (Long) service.getProperty(Constants.SERVICE_ID)))
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be wrong", e);
        }
    }

    private void installServices() {
        installOwn(services);
        wiring().resolveBundles(own.values());
    }

    private synchronized Catalog catalog(Predicate<String> wanted) {
        // One by one, they would take longer.
        wiring().resolveBundles(own.values());
        List<Catalog.Listing> listings = new ArrayList<>();
        own.forEach((jar, bundle) -> attempt(jar, () -> {
            for (String name : OwnComponents.classesIn(jar, wanted)) {
                Optional.ofNullable(ownTypes.computeIfAbsent(name, absent -> create(bundle, name)))
                        .ifPresent(listings::add);
            }
        }));
        return new Catalog(listings);
    }

    private Catalog.@Nullable Listing create(Bundle bundle, String name) {
        try {
            ModuleType type = bundle.loadClass(name)
                    .asSubclass(ModuleType.class)
                    .getConstructor()
                    .newInstance();
            return new Catalog.Listing(
                    type,
                    type.declaration(),
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            warnings.accept("a module of the bundle " + bundle.getSymbolicName() + " is left out: " + Diagnosis.of(e));
            return null;
        }
    }

    private static String locationOf(Path jar) {
        return "reference:" + jar.toUri();
    }

    private void attempt(Path jar, Step step) {
        try {
            step.run();
        } catch (BundleException | IOException e) {
            warnings.accept(jar + ": this bundle did not start: " + e.getMessage());
        }
    }

    private interface Step {
        void run() throws BundleException, IOException;
    }

    private static String exportsBeside(Class<?> type) {
        String file = type.getName().replace('.', '/') + ".class";
        String found = String.valueOf(type.getResource("/" + file));
        try (InputStream in =
                URI.create(found.replace(file, JarFile.MANIFEST_NAME)).toURL().openStream()) {
            return new Manifest(in).getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw new Failure("Rosin's installation is not whole: the manifest beside " + file + " cannot be read", e);
        }
    }

    private static Framework startFramework(Path cache) {
        // Each process has a cache of its own, so that several can run at once.
        Framework framework = new FrameworkFactory()
                .newFramework(Map.ofEntries(
                        Map.entry("felix.bootdelegation.implicit", "false"),
                        Map.entry(Constants.FRAMEWORK_STORAGE, cache.toString()),
                        Map.entry("felix.cache.locking", "false"),
                        Map.entry(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, sharedPackages()),
                        // Reading which of Java's packages use which, and a pool of threads, each slow the start.
                        Map.entry("felix.systempackages.calculate.uses", "false"),
                        Map.entry("felix.resolver.parallelism", "1"),
                        // A bundle that could not be stopped does not keep its successor out.
                        Map.entry(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE),
                        Map.entry("felix.service.urlhandlers", "false"),
                        Map.entry("felix.log.level", "0"),
                        Map.entry("ds.loglevel", "off"),
                        Map.entry("ds.log.enabled", "false")));
        try {
            framework.start();
        } catch (BundleException e) {
            throw new Failure("the OSGi framework did not start: " + e.getMessage(), e);
        }
        return framework;
    }

    /** Felix writes Java's version in the locale's digits, and then cannot read it if they are Arabic or Bengali. */
    private static synchronized Framework withAsciiDigits(Supplier<Framework> start) {
        Locale own = Locale.getDefault(Locale.Category.FORMAT);
        if (String.format(own, "%d", 0).equals("0")) {
            return start.get();
        }
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            return start.get();
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, own);
        }
    }
}
