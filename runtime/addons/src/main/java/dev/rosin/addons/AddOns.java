package dev.rosin.addons;

import dev.rosin.addons.AddOn.State;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.pack.PackWriter;
import dev.rosin.addons.seal.JarCheck;
import dev.rosin.addons.seal.Rights;
import dev.rosin.addons.trial.TrialRunner;
import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.host.BundleJar;
import dev.rosin.host.BundleManifest;
import dev.rosin.host.BundleResolver;
import dev.rosin.host.FolderWatch;
import dev.rosin.host.Host;
import dev.rosin.host.RunningBundles;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Gathering;
import dev.rosin.wiring.Wiring;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/**
 * Every module type there is, and the way to add and remove them: Rosin's own bundles, third parties' in the user's
 * {@code modules/}, and subpatches in {@code library/}. All of it is kept in those folders, so other processes see it.
 *
 * <p>Any thread may call. {@link #catalog} and {@link #list} answer at once; the rest read files and may wait for a
 * bundle's trial, so keep them off an event thread. What cannot be done is a {@link Failure}, and changes nothing.
 */
public final class AddOns implements AutoCloseable {
    private record Snapshot(Catalog catalog, List<AddOn> addOns) {}

    private static final String JARS = "modules";
    private static final String SUBPATCHES = "library";

    private final Host host;
    private final SharedFolder jars;
    private final SharedFolder subpatches;
    private final RunningBundles running;
    private final InstalledBundles bundles;
    private final Installer installer;
    private final SubpatchLibrary library;
    private final List<Catalog.Listing> builtIn;
    private final boolean safe;
    private final Function<Path, Recording> recordings;
    private final Consumer<String> warnings;
    private final List<Consumer<Catalog>> followers = new ArrayList<>();
    private volatile Snapshot now;
    private volatile @Nullable FolderWatch watch;

    /**
     * Starts the user's bundles. One that cannot be used gets a warning, now or whenever that comes about.
     *
     * @param host has the installation's own bundles already, and is closed with this
     * @param home the user's folder, which need not exist
     * @param safe whether to run no third party's code
     */
    public AddOns(
            Host host,
            Installation installation,
            Path home,
            boolean safe,
            Function<Path, Recording> recordings,
            Consumer<String> warnings) {
        this.recordings = recordings;
        this.safe = safe;
        this.warnings = warnings;
        this.host = host;
        builtIn = host.catalog().listings();
        jars = new SharedFolder(home.resolve(JARS), BundleJar.ENDING);
        subpatches = new SharedFolder(home.resolve(SUBPATCHES), Installation.PATCH_ENDING);
        running = new RunningBundles(host, warnings);
        TrialRunner trials = new TrialRunner(installation, home.resolve("trials"), host.temp());
        bundles = new InstalledBundles(jars, running, trials, host.temp(), safe);
        installer = new Installer(jars, bundles, trials, host.temp());
        library = new SubpatchLibrary(subpatches);
        now = new Snapshot(new Catalog(builtIn, this::absence), List.of());
        catchUp();
    }

    /** Whether a user folder may hold any. */
    public static boolean areIn(Path home) {
        return Files.exists(home.resolve(JARS)) || Files.exists(home.resolve(SUBPATCHES));
    }

    /** The types that can be used now. */
    public Catalog catalog() {
        return now.catalog();
    }

    /** The bundles and then the subpatches, each by name. */
    public List<AddOn> list() {
        return now.addOns();
    }

    /**
     * Tells a follower of each change to the catalog or the list, whichever process or hand has made it. The first
     * call starts watching the folders. A follower is called on any thread, and must not wait for another.
     */
    public synchronized void follow(Consumer<Catalog> follower) {
        synchronized (followers) {
            followers.add(follower);
        }
        if (watch == null) {
            watch = new FolderWatch(host, List.of(jars.path(), subpatches.path()), this::catchUp);
        }
    }

    /** Tells a follower no more. When this returns, it is not being called. */
    public void unfollow(Consumer<Catalog> follower) {
        synchronized (followers) {
            followers.remove(follower);
        }
    }

    /** Installs or updates bundles, which may depend on each other: all of them or none. Show their {@link #rights}. */
    public List<AddOn> install(List<Path> files) {
        Map<Path, String> named = new LinkedHashMap<>();
        files.forEach(file -> named.put(file, file.toString()));
        return install(named);
    }

    /** The same, with the name that messages call each file by. */
    public synchronized List<AddOn> install(Map<Path, String> files) {
        return install(files, jar -> true);
    }

    /** Installs those of a pack's bundles that are {@link #missing}. */
    public synchronized List<AddOn> install(Pack pack) {
        return withBundles(pack, files -> install(files, this::lacks));
    }

    /** What a jar says of itself, for asking before it is installed. None of its code is run. */
    public AddOn inspect(Path jar) {
        return installer
                .withCopies(Map.of(jar, jar.toString()), copies -> offered(copies.keySet(), jar))
                .get(0);
    }

    /** The bundles in a pack that are not installed, or only in an older version. None of their code is run. */
    public List<AddOn> missing(Pack pack) {
        return withMissing(pack, jars -> offered(jars, pack.file()));
    }

    /** The rights of the installed bundles by name, as they would be with some more jars. None of their code is run. */
    public synchronized Map<String, Rights> rights(List<Path> arriving) {
        Map<String, JarCheck> checks = new LinkedHashMap<>();
        Stream.concat(bundles.entries().stream(), bundles.chosen().stream())
                .forEach(entry -> checks.put(entry.jar().name(), bundles.check(entry.jar())));
        for (Path file : arriving) {
            checks.put(inspect(file).name(), JarCheck.of(file));
        }
        return Rights.among(checks);
    }

    /** The same with those of a pack's bundles that are {@link #missing}. */
    public Map<String, Rights> rights(Pack pack) {
        return withMissing(
                pack, jars -> rights(jars.stream().map(BundleJar::copy).toList()));
    }

    /** See {@link Host#resolver}. */
    public BundleResolver resolver() {
        return host.resolver();
    }

    /** What the third parties' bundles that are in use need and offer. */
    public synchronized List<BundleManifest> manifests() {
        return bundles.chosen().stream()
                .map(entry -> BundleManifest.of(entry.jar().copy()))
                .toList();
    }

    /** Takes one out of use, or back into it. It is named by itself, its file or one of its types. */
    public synchronized AddOn enable(String name, boolean on) {
        return change(name, addOn -> SharedFolder.enable(addOn.file(), on));
    }

    /** Deletes one. It is named by itself, its file or one of its types. */
    public synchronized AddOn remove(String name) {
        return change(name, addOn -> {
            SharedFolder.remove(addOn.file());
            if (addOn.isSubpatch()) {
                library.discardParts(addOn.name(), "");
            }
        });
    }

    /** Copies a patch with exported ports into the library, with all that it needs, as the type {@code vendor.name}. */
    public synchronized AddOn save(String type, PatchFile subpatch) {
        refresh();
        library.save(type, subpatch, catalog(), this::namedFiles);
        refresh();
        return find(type).get(0);
    }

    /** Finds all that a patch needs on another computer. */
    public synchronized PackWriter pack(PatchFile patch) {
        Gathering gathering = new Gathering(patch, catalog(), "", this::namedFiles);
        Map<BundleJar, Path> needed = new TreeMap<>(Comparator.comparing(BundleJar::name));
        Set<BundleJar> inUse = running.withNeeds(gathering.bundles());
        bundles.chosen().stream()
                .filter(entry -> inUse.contains(entry.jar()))
                .forEach(entry -> needed.put(entry.jar(), entry.item().file()));
        return new PackWriter(patch, gathering, needed);
    }

    /** Catches up with the folders now. */
    public synchronized void refresh() {
        if (!bundles.refresh() && !library.hasChanged()) {
            return;
        }
        List<Catalog.Listing> listings = new ArrayList<>(builtIn);
        listings.addAll(running.listings());
        listings.addAll(library.read(listings));
        List<AddOn> all = Stream.concat(
                        bundles.list().stream().sorted(Comparator.comparing(AddOn::name)), library.list().stream())
                .toList();
        Set<String> told = problems(list()).collect(Collectors.toSet());
        now = new Snapshot(new Catalog(listings, this::absence), all);
        problems(all).filter(problem -> !told.contains(problem)).forEach(warnings);
        synchronized (followers) {
            followers.forEach(follower -> follower.accept(catalog()));
        }
    }

    @Override
    public void close() {
        synchronized (followers) {
            followers.clear();
        }
        FolderWatch watching = watch;
        if (watching != null) {
            watching.close();
        }
        host.close();
    }

    /** Only a module knows which files its own file names, so the patch is built to see what is read. */
    private Map<Path, Set<Path>> namedFiles(Wiring wiring) {
        return wiring.stamps().isEmpty()
                ? Map.of()
                : Blueprint.ofWhatWorks(wiring, Program.RATES.initial(), recordings)
                        .namedFiles();
    }

    /** A folder that cannot be read is no reason to stop playing. */
    private void catchUp() {
        try {
            refresh();
        } catch (Failure e) {
            if (!Thread.currentThread().isInterrupted()) {
                warnings.accept(String.valueOf(e.getMessage()));
            }
        }
    }

    private List<AddOn> install(Map<Path, String> files, Predicate<BundleJar> wanted) {
        refresh();
        Set<String> saved = library.list().stream()
                .filter(addOn -> addOn.state() == State.ACTIVE)
                .map(AddOn::name)
                .collect(Collectors.toSet());
        List<String> names = installer.install(files, wanted, saved, this::refresh);
        refresh();
        List<AddOn> installed =
                list().stream().filter(addOn -> names.contains(addOn.name())).toList();
        List<AddOn> failed = installed.stream()
                .filter(addOn -> addOn.state() == State.FAILED)
                .toList();
        if (!failed.isEmpty()) {
            failed.forEach(installer::retract);
            refresh();
            throw new Failure(problems(failed).collect(Collectors.joining("\n")));
        }
        bundles.chosen().stream()
                .map(InstalledBundles.Entry::jar)
                .filter(jar -> names.contains(jar.name()))
                .forEach(this::warnOfPrivateImports);
        return installed;
    }

    private void warnOfPrivateImports(BundleJar jar) {
        BundleManifest.of(jar.copy()).imports().stream()
                .filter(JarCheck::isPrivate)
                .forEach(name -> warnings.accept("the bundle " + jar + " imports Rosin's private package " + name
                        + ", so it is not sealed, and a later Rosin may break it"));
    }

    private AddOn change(String name, Consumer<AddOn> change) {
        refresh();
        List<AddOn> found = find(name);
        (found.get(0).isSubpatch() ? subpatches : jars).change(() -> found.forEach(change));
        refresh();
        return found.get(0);
    }

    /** Every file of the add-on that is meant. A type means the one that provides it, if any does. */
    private List<AddOn> find(String name) {
        AddOn meant = list().stream()
                .filter(addOn -> addOn.answersTo(name))
                .min(Comparator.comparing((AddOn addOn) -> !addOn.name().equalsIgnoreCase(name))
                        .thenComparing(AddOn::state))
                .orElseThrow(() -> unknown(name));
        boolean byFile = meant.file().getFileName().toString().equalsIgnoreCase(name);
        return list().stream()
                .filter(addOn -> byFile
                        ? addOn.equals(meant)
                        : addOn.name().equals(meant.name()) && addOn.isSubpatch() == meant.isSubpatch())
                .sorted(Comparator.comparing(AddOn::state))
                .toList();
    }

    private Failure unknown(String name) {
        if (builtIn.stream()
                .anyMatch(listing -> listing.declaration().type().equalsIgnoreCase(name)
                        || listing.bundle().equalsIgnoreCase(name))) {
            return new Failure("'" + name + "' is a part of Rosin itself, and cannot be taken out");
        }
        List<String> known = list().stream()
                .flatMap(addOn -> Stream.concat(Stream.of(addOn.name()), addOn.types().stream()))
                .distinct()
                .toList();
        return new Failure("nothing called '" + name + "' is installed." + Nearest.hint(name, known));
    }

    private Optional<String> absence(String type) {
        return list().stream()
                .filter(addOn -> addOn.types().contains(type.toLowerCase(Locale.ROOT)))
                .filter(addOn -> addOn.state() == State.DISABLED || addOn.state() == State.FAILED)
                .findFirst()
                .map(addOn -> addOn.state() == State.DISABLED
                        ? addOn.name() + " provides it, and is disabled."
                        : addOn.name() + " provides it, and cannot be used.")
                .or(() -> Optional.of("--safe leaves out third parties' bundles.")
                        .filter(why -> safe && type.contains(".")));
    }

    private boolean lacks(BundleJar jar) {
        return list().stream()
                .noneMatch(addOn -> addOn.name().equals(jar.name())
                        && addOn.state() != State.FAILED
                        && Version.parseVersion(addOn.version()).compareTo(jar.version()) >= 0);
    }

    private <T> T withMissing(Pack pack, Function<List<BundleJar>, T> use) {
        return withBundles(
                pack,
                files -> installer.withCopies(
                        files,
                        copies -> use.apply(
                                copies.keySet().stream().filter(this::lacks).toList())));
    }

    private <T> T withBundles(Pack pack, Function<Map<Path, String>, T> use) {
        Path folder = host.temp().newFolder();
        try {
            return use.apply(pack.unpackBundles(folder));
        } finally {
            TempFolder.discard(folder);
        }
    }

    private static List<AddOn> offered(Collection<BundleJar> copies, Path file) {
        return copies.stream()
                .map(jar -> AddOn.of(jar, List.of(), State.SKIPPED, List.of(), file))
                .toList();
    }

    private static Stream<String> problems(List<AddOn> addOns) {
        return addOns.stream()
                // A subpatch that lacks a type says so when it is used.
                .filter(addOn -> !addOn.isSubpatch() || addOn.state() == State.FAILED)
                .flatMap(addOn -> addOn.problems().stream());
    }
}
