package dev.rosin.app;

import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.pack.PackWriter;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.io.Failure;
import dev.rosin.io.PropertyFile;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Gathering;
import dev.rosin.wiring.Settings;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes and reads the state that a host saves for one instance. A state is a pack with no bundles, and with {@value
 * #MANIFEST} beside its patch; docs/plugin.md has the format. It is data, and reading it installs nothing. One thread
 * at a time uses this.
 */
public final class HostStates implements AutoCloseable {
    /** The version of the format that this Rosin writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    /** How much of the files that a patch names a state holds. */
    public static final long MOST_BYTES = 8L << 20;

    private static final String MANIFEST = "state.properties";

    /**
     * A state that was read.
     *
     * @param file its patch, unpacked until the {@link HostStates} is closed
     * @param warnings about the files that it only names
     */
    public record Restored(PatchFile file, List<Adjustment> settings, List<String> warnings) {}

    private final Rosin rosin;
    private final Path folder;
    private final FileHashes hashes = new FileHashes();

    public HostStates(Rosin rosin) {
        this.rosin = rosin;
        folder = rosin.newTempFolder().toAbsolutePath().normalize();
    }

    /** Where states are unpacked. */
    public Path folder() {
        return folder;
    }

    /** The state of a patch and some settings on top of it. The patch may have faults and missing types. */
    public byte[] write(PatchFile given, List<Adjustment> adjustments) {
        Catalog catalog = rosin.catalog();
        Optional<Wiring> wiring = tryWiring(given, catalog, adjustments);
        // A setting that names a file goes into the patch, so that the file is gathered with the others.
        PatchFile file = given;
        List<Adjustment> settings = new ArrayList<>();
        for (Adjustment setting : adjustments) {
            Optional<PatchFile> with = wiring.isPresent() ? setting.fileInto(file, wiring.get()) : Optional.empty();
            file = with.orElse(file);
            if (with.isEmpty()) {
                settings.add(setting);
            }
        }
        return write(file, settings, wiring, catalog);
    }

    private byte[] write(PatchFile file, List<Adjustment> settings, Optional<Wiring> wiring, Catalog catalog) {
        // Only a module knows which files its own file names, and whether it is a file of its kind at all.
        Optional<Blueprint> built = wiring.filter(wired -> !wired.stamps().isEmpty())
                .map(wired -> Blueprint.ofWhatWorks(wired, Program.RATES.initial(), rosin.recordings(damage -> {})));
        Function<Path, Set<Path>> named =
                Gathering.companions(built.map(Blueprint::namedFiles).orElse(Map.of()));
        Function<Path, Set<Path>> companions = path ->
                Gathering.ownFolder(folder, path).map(Gathering::filesIn).orElseGet(() -> named.apply(path));

        Set<List<Path>> groups = new LinkedHashSet<>();
        Gathering.asItIs(file, catalog, companions, group -> {
            groups.add(group);
            return false;
        });
        Set<Path> accepted = wiring.stream()
                .flatMap(wired -> wired.stamps().keySet().stream())
                .filter(path -> built.stream()
                        .flatMap(blueprint -> blueprint.faults().stream())
                        .noneMatch(fault -> fault.message().contains(path.toString())))
                .map(path -> path.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        Set<List<Path>> held = choose(groups, accepted);

        Stream<Path> left =
                groups.stream().filter(group -> !held.contains(group)).flatMap(List::stream);
        return new PackWriter(file, Gathering.asItIs(file, catalog, companions, held::contains), Map.of())
                .bytesWith(
                        MANIFEST,
                        PropertyFile.text(manifest(settings, left.distinct().toList())));
    }

    /**
     * Unpacks a state.
     *
     * @throws Failure if it is damaged, or of a later format
     */
    public Restored read(byte[] state) {
        Path patch = unpack(state);
        Map<String, String> manifest = PropertyFile.read(patch.resolveSibling(MANIFEST));
        String format = manifest.getOrDefault("format", "").strip();
        if (!format.equals(String.valueOf(FORMAT))) {
            throw new Failure(
                    format.matches("[1-9]\\d*")
                            ? "this was saved by a later Rosin, in format " + format + ". Update Rosin to play it."
                            : "the saved state is damaged: it does not say its format");
        }
        List<String> warnings = new ArrayList<>();
        for (int i = 1; manifest.containsKey("file." + i + ".path"); i++) {
            String hash = manifest.getOrDefault("file." + i + ".sha256", "");
            Path path = Settings.path(folder, manifest.getOrDefault("file." + i + ".path", ""));
            hashes.expect(path, hash);
            if (!Files.isRegularFile(path)) {
                warnings.add(path + " is not there, and the saved state only names it");
            } else if (!hash.isEmpty() && !hashes.of(path).equals(hash)) {
                warnings.add(path + " has changed since the state was saved");
            }
        }
        List<Adjustment> settings = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> manifest.getOrDefault("set." + i, ""))
                .takeWhile(setting -> !setting.isEmpty())
                .map(Adjustment::parse)
                .toList();
        return new Restored(PatchFile.read(patch), settings, warnings);
    }

    @Override
    public void close() {
        TempFolder.discard(folder);
    }

    private Path unpack(byte[] state) {
        Path pack = folder.resolve("state" + Pack.ENDING);
        try {
            return Pack.open(Files.write(pack, state)).unpack(folder);
        } catch (IOException e) {
            throw Failure.cannot("write", pack, e);
        } catch (Failure e) {
            throw new Failure(
                    "the saved state cannot be read"
                            + String.valueOf(e.getMessage()).replace(pack.toString(), ""),
                    e);
        }
    }

    /** What came in a state is nowhere else, so it stays. Then come the smallest of the files that a module took. */
    private Set<List<Path>> choose(Set<List<Path>> groups, Set<Path> accepted) {
        Predicate<List<Path>> carried = group -> group.get(0).startsWith(folder);
        Set<List<Path>> held = groups.stream().filter(carried).collect(Collectors.toCollection(HashSet::new));
        held.removeIf(group -> !group.stream().allMatch(Files::isRegularFile));
        long room = MOST_BYTES - held.stream().mapToLong(HostStates::bytes).sum();
        for (List<Path> group : groups.stream()
                .filter(carried.negate())
                .filter(group ->
                        accepted.contains(group.get(0)) && group.stream().allMatch(Files::isRegularFile))
                .sorted(Comparator.comparingLong(HostStates::bytes))
                .toList()) {
            room -= bytes(group);
            if (room >= 0) {
                held.add(group);
            }
        }
        return held;
    }

    private Map<String, String> manifest(List<Adjustment> settings, List<Path> named) {
        Map<String, String> manifest = new HashMap<>(Map.of("format", String.valueOf(FORMAT)));
        for (int i = 0; i < settings.size(); i++) {
            manifest.put("set." + (i + 1), settings.get(i).toString());
        }
        for (int i = 0; i < named.size(); i++) {
            manifest.put("file." + (i + 1) + ".path", named.get(i).toString());
            manifest.put("file." + (i + 1) + ".sha256", hashes.of(named.get(i)));
        }
        return manifest;
    }

    private static Optional<Wiring> tryWiring(PatchFile file, Catalog catalog, List<Adjustment> adjustments) {
        try {
            return Optional.of(Wiring.of(file, catalog, adjustments));
        } catch (Failure toldWhenItPlays) {
            return Optional.empty();
        }
    }

    private static long bytes(List<Path> group) {
        return group.stream().mapToLong(file -> file.toFile().length()).sum();
    }
}
