package dev.rosin.addons.trial;

import dev.rosin.host.BundleJar;
import dev.rosin.host.BundleManifest;
import dev.rosin.host.Digests;
import dev.rosin.host.Host;
import dev.rosin.host.Reach;
import dev.rosin.host.Watchdog;
import dev.rosin.io.ClassPathJar;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has bundles tried in a child JVM, and keeps the results in a folder that every Rosin of this user reads. */
public final class TrialRunner {
    static final String RESULT = "result";

    /** The bundle and those that it may depend on. Windows would spoil paths on the command line. */
    static final String JARS = "jars";

    /** The heap of the child JVM. */
    static final int MOST_MEGABYTES = 512;

    /** A whole trial may take as long as so many single steps. */
    static final int STEPS_ALLOWED = 12;

    private static final int MOST_KEPT = 1000;

    private final Installation installation;
    private final Path folder;
    private final TempFolder temp;

    /** Also here, since the folder may be full or read-only. */
    private final Map<String, TrialResult> known = new HashMap<>();

    public TrialRunner(Installation installation, Path folder, TempFolder temp) {
        this.installation = installation;
        this.folder = folder;
        this.temp = temp;
    }

    /** The last result for this content, by this Rosin on this Java. */
    public Optional<TrialResult> last(BundleJar jar) {
        return TrialResult.read(file(jar))
                .filter(TrialResult::passed)
                .or(() -> Optional.ofNullable(known.get(jar.digest())))
                .or(() -> TrialResult.read(file(jar)));
    }

    /** The types that any Rosin has found in a jar, for naming one that is not to be run. */
    public List<String> types(BundleJar jar) {
        return new SharedFolder(folder, "")
                .items().stream()
                        .map(SharedFolder.Item::file)
                        .filter(file -> file.getFileName().toString().startsWith(jar.digest()))
                        .flatMap(file -> TrialResult.read(file).stream())
                        .flatMap(result -> result.types().stream())
                        .distinct()
                        .toList();
    }

    /** Forgets that a jar has passed, if that was beside a bundle that is not among these. */
    public void forgetIfUnmet(BundleJar jar, Collection<BundleJar> companions) {
        Set<String> here = companions.stream().map(BundleJar::digest).collect(Collectors.toSet());
        if (last(jar)
                .filter(result -> result.passed() && !here.containsAll(result.companions()))
                .isPresent()) {
            known.remove(jar.digest());
            TempFolder.discard(file(jar));
        }
    }

    /**
     * The results for some jars. One may need another that has yet to pass, so this goes round until no more do.
     *
     * @param copied tells one copying of a jar from another
     * @param present the other bundles that they may depend on
     */
    public Map<BundleJar, TrialResult> resultsFor(
            List<BundleJar> jars, Function<BundleJar, String> copied, List<BundleJar> present) {
        Map<BundleJar, TrialResult> results = new LinkedHashMap<>();
        Set<BundleJar> passed = new LinkedHashSet<>();
        jars.stream()
                .filter(jar -> last(jar).filter(TrialResult::passed).isPresent())
                .forEach(passed::add);
        List<BundleJar> librariesFirst = jars.stream()
                .sorted(Comparator.comparing(BundleJar::exports).reversed())
                .toList();
        for (int before = -1; before < passed.size(); ) {
            before = passed.size();
            for (BundleJar jar : librariesFirst) {
                Set<BundleJar> beside = new LinkedHashSet<>(passed);
                if (!passed.contains(jar)) {
                    beside.addAll(ring(jar, jars));
                }
                TrialResult result = resultFor(jar, copied.apply(jar), companions(jar, beside, present));
                results.put(jar, result);
                if (result.passed()) {
                    passed.add(jar);
                }
            }
        }
        return results;
    }

    /** One jar of each name but this one's, with those that arrive in place of those that are present. */
    public static Collection<BundleJar> companions(
            BundleJar jar, Collection<BundleJar> arriving, List<BundleJar> present) {
        Map<String, BundleJar> byName = new LinkedHashMap<>();
        present.forEach(other -> byName.put(other.name(), other));
        arriving.stream()
                .sorted(Comparator.comparing(BundleJar::version))
                .forEach(other -> byName.put(other.name(), other));
        byName.remove(jar.name());
        return byName.values();
    }

    /** Those that a jar needs and that need it in turn. None of them can pass before the others. */
    private static List<BundleJar> ring(BundleJar jar, List<BundleJar> jars) {
        Map<BundleJar, BundleManifest> manifests = new LinkedHashMap<>();
        for (BundleJar one : jars) {
            try {
                manifests.put(one, BundleManifest.of(one.copy()));
            } catch (Failure invalid) {
                // Its own trial says so.
            }
        }
        BundleManifest own = manifests.get(jar);
        if (own == null) {
            return List.of();
        }
        Set<BundleManifest> needed = Reach.from(List.of(own), manifests.values(), BundleManifest::mayUse);
        Set<BundleManifest> ring = Reach.from(List.of(own), needed, (known, other) -> other.mayUse(known));
        return jars.stream().filter(one -> ring.contains(manifests.get(one))).toList();
    }

    /**
     * The result for a jar, after a trial if it needs one. A failed jar is tried again when it is copied anew or, if it
     * lacked something, when its companions change.
     */
    private TrialResult resultFor(BundleJar jar, String copied, Collection<BundleJar> companions) {
        List<String> beside =
                companions.stream().map(BundleJar::digest).sorted().toList();
        return last(jar)
                .filter(result -> result.passed()
                        || (result.copied().equals(copied)
                                && (!result.lacking() || result.companions().equals(beside))))
                .orElseGet(() -> {
                    TrialResult result;
                    try {
                        result = runTrial(jar, companions).on(copied, beside);
                        keep(jar, result);
                    } catch (Failure noVerdict) {
                        // A signal or a full disk may be to blame, so the next Rosin tries again.
                        result = TrialResult.failed(String.valueOf(noVerdict.getMessage()), false)
                                .on(copied, beside);
                    }
                    known.put(jar.digest(), result);
                    return result;
                });
    }

    private TrialResult runTrial(BundleJar jar, Collection<BundleJar> companions) {
        Path workFolder = temp.newFolder();
        List<String> command = new ArrayList<>(List.of(
                "-Xmx" + MOST_MEGABYTES + "m",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=.",
                "-D" + Watchdog.PROPERTY + "=" + Watchdog.seconds(),
                "-cp",
                classPath(workFolder),
                TrialMain.class.getName()));
        if (Files.exists(installation.parsedClasses())) {
            command.add(0, "-XX:SharedArchiveFile=" + installation.parsedClasses());
        }
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        try {
            Files.write(
                    workFolder.resolve(JARS),
                    Stream.concat(Stream.of(jar), companions.stream())
                            .map(each -> each.copy().toUri().toString())
                            .toList());
            return await(
                    new ProcessBuilder(command)
                            .directory(workFolder.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start(),
                    workFolder);
        } catch (IOException e) {
            throw Failure.cannot("start", Path.of(command.get(0)), e);
        } finally {
            TempFolder.discard(workFolder);
        }
    }

    /** If a command line cannot spell Rosin's own path, as on Windows it may not, a jar in the folder points there. */
    private String classPath(Path workFolder) {
        Path program = installation.program().toAbsolutePath();
        if (Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(program.toString())) {
            return program.toString();
        }
        String name = "class-path.jar";
        ClassPathJar.write(workFolder.resolve(name), program);
        return name;
    }

    private static TrialResult await(Process child, Path workFolder) {
        long seconds = (long) STEPS_ALLOWED * Math.max(Watchdog.seconds(), Watchdog.USUAL_SECONDS);
        try {
            if (!child.waitFor(seconds, TimeUnit.SECONDS)) {
                return TrialResult.failed("its trial did not end within " + seconds + " s", false);
            }
            return TrialResult.read(workFolder.resolve(RESULT))
                    .orElseThrow(() -> new Failure(
                            "the Java that was trying it ended early, with the status " + child.exitValue()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("the trial of a bundle was interrupted", e);
        } finally {
            child.destroyForcibly();
        }
    }

    private void keep(BundleJar jar, TrialResult result) {
        try {
            Files.createDirectories(folder);
            new SharedFolder(folder, "")
                    .items().stream()
                            .sorted(Comparator.comparing(SharedFolder.Item::modified)
                                    .reversed())
                            .skip(MOST_KEPT)
                            .forEach(old -> TempFolder.discard(old.file()));
            result.write(file(jar));
        } catch (IOException | Failure unwritable) {
            // The next Rosin to meet this jar tries it again.
        }
    }

    private Path file(BundleJar jar) {
        String judge = Host.sharedPackages()
                + installation.program().toFile().lastModified()
                + Runtime.version().feature();
        return folder.resolve(jar.digest() + "-" + Digests.of(judge));
    }
}
