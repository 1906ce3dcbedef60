package dev.rosin.wiring;

import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.patch.Export;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A patch with all that it needs, laid out to stand alone: subpatches and library types in {@code parts/}, and the
 * files that options name in {@code files/}. Each path in it is rewritten to match. A file that names others, as an SFZ
 * does, takes those along.
 */
public final class Gathering {
    /**
     * A file to be written.
     *
     * @param name its path from the patch's folder
     * @param patch its new content, if it is a subpatch; any other is copied from {@code source}
     */
    public record Piece(String name, Path source, Optional<Patch> patch) {}

    private static final String PARTS = "parts/";
    private static final String FILES = "files/";

    private final PatchFile root;
    private final Catalog catalog;
    private final String folder;
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<String> bundles = new TreeSet<>();
    private final Function<Path, Set<Path>> companions;
    private final Predicate<List<Path>> takes;
    private final boolean whole;
    private final Patch patch;

    /**
     * Gathers a patch.
     *
     * @param folder what goes before {@code parts/} and {@code files/}: nothing, or a name and a slash
     * @param named gives, for each file of a wiring that names others, those others
     * @throws PatchException if the patch has a fault or a missing type
     */
    public Gathering(PatchFile file, Catalog catalog, String folder, Function<Wiring, Map<Path, Set<Path>>> named) {
        this(
                file,
                catalog,
                folder,
                companions(named.apply(Wiring.of(file, catalog, List.of()).whole())),
                all -> true,
                true);
    }

    private Gathering(
            PatchFile file,
            Catalog catalog,
            String folder,
            Function<Path, Set<Path>> companions,
            Predicate<List<Path>> takes,
            boolean whole) {
        this.root = file;
        this.catalog = catalog;
        this.folder = folder;
        this.companions = companions;
        this.takes = takes;
        this.whole = whole;
        patch = rewrite(file, name -> folder + name);
    }

    /**
     * Gathers a patch that may have faults and missing types, and keeps all that it says. A file that is not taken is
     * named by its absolute path.
     *
     * @param companions gives the files that a file names
     * @param takes is asked about each file that an option names, which comes first, together with its companions
     */
    public static Gathering asItIs(
            PatchFile file, Catalog catalog, Function<Path, Set<Path>> companions, Predicate<List<Path>> takes) {
        return new Gathering(file, catalog, "", companions, takes, false);
    }

    /** Looks a file up, by whatever path, among those that name others. */
    public static Function<Path, Set<Path>> companions(Map<Path, Set<Path>> named) {
        Map<Path, Set<Path>> byIdentity = new HashMap<>();
        named.forEach((naming, others) -> byIdentity
                .computeIfAbsent(SubpatchFiles.identity(naming), first -> new TreeSet<>())
                .addAll(others));
        return file -> byIdentity.getOrDefault(SubpatchFiles.identity(file), Set.of());
    }

    /** The folder that a file shares with its companions, if it has one in a gathering that lies in {@code parent}. */
    public static Optional<Path> ownFolder(Path parent, Path file) {
        Path whole = absolute(file);
        // The gathering's folder, "files", the folder in question, and something in that.
        int depth = parent.getNameCount();
        return whole.startsWith(parent) && whole.getNameCount() > depth + 3
                ? Optional.of(parent.resolve(whole.subpath(depth, depth + 3)))
                : Optional.empty();
    }

    /** All the files in such a folder. */
    public static Set<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).collect(Collectors.toCollection(TreeSet::new));
        } catch (IOException gone) {
            return Set.of();
        }
    }

    public Patch patch() {
        return patch;
    }

    /** By name. */
    public List<Piece> pieces() {
        return pieces.stream().sorted(Comparator.comparing(Piece::name)).toList();
    }

    /** The symbolic names of the third parties' bundles whose types it uses. */
    public Set<String> bundles() {
        return Set.copyOf(bundles);
    }

    private Patch rewrite(PatchFile file, UnaryOperator<String> reach) {
        List<Exported> exported = file.patch().ports().isEmpty() ? List.of() : exports(file);
        Patch rewritten = file.patch()
                .withModules(file.patch().modules().stream()
                        .map(module -> rewrite(module, file, reach))
                        .toList())
                .withPorts(file.patch().ports().stream()
                        .map(export -> {
                            Map<String, Value> details = new LinkedHashMap<>(export.details());
                            details.replaceAll((key, value) -> key.equalsIgnoreCase("default")
                                            && (namesFile(exported, export.name()) || seemsFile(value, file))
                                    ? take(value, file, reach)
                                    : value);
                            return new Export(export.name(), export.targets(), details);
                        })
                        .toList());
        return Requirements.record(rewritten, catalog);
    }

    private PatchModule rewrite(PatchModule module, PatchFile file, UnaryOperator<String> reach) {
        Optional<Catalog.Listing> listing = catalog.find(module.source()).filter(found -> !module.subpatch());
        String source = module.source();
        boolean subpatch = module.subpatch()
                || listing.filter(found -> found.type() instanceof SavedPatch).isPresent();
        BiPredicate<String, Value> isFile = (port, value) -> seemsFile(value, file);
        if (subpatch) {
            Path path = listing.map(found -> ((SavedPatch) found.type()).file())
                    .orElseGet(() -> Settings.path(file.folder(), module.source()));
            Optional<PatchFile> inner = read(path);
            source = inner.map(part -> reach.apply(name(part)))
                    .orElseGet(() -> absolute(path).toString());
            List<Exported> exported = inner.filter(part -> !module.settings().isEmpty())
                    .map(this::exports)
                    .orElse(List.of());
            isFile = isFile.or((port, value) -> namesFile(exported, port));
        } else if (listing.isPresent()) {
            if (source.contains(".")) {
                bundles.add(listing.get().bundle());
            }
            isFile = (port, value) -> listing.get()
                    .declaration()
                    .port(port.strip())
                    .filter(Gathering::isFile)
                    .isPresent();
        }
        Map<String, Value> settings = new LinkedHashMap<>(module.settings());
        for (Map.Entry<String, Value> setting : settings.entrySet()) {
            if (isFile.test(setting.getKey(), setting.getValue())) {
                setting.setValue(take(setting.getValue(), file, reach));
            }
        }
        return new PatchModule(
                module.id(),
                source,
                subpatch,
                module.at(),
                settings,
                module.bypass(),
                module.perVoice(),
                module.others());
    }

    /** A missing type cannot say which of its settings name files, so those count that name one that is there. */
    private boolean seemsFile(Value value, PatchFile file) {
        try {
            return !whole
                    && value instanceof Value.Text
                    && value.asText().contains(".")
                    && Files.isRegularFile(Settings.path(file.folder(), value.asText()));
        } catch (Failure noPath) {
            return false;
        }
    }

    private Value take(Value typed, PatchFile file, UnaryOperator<String> reach) {
        if (typed.asText().isBlank()) {
            return typed;
        }
        Path source = Settings.path(file.folder(), typed.asText());
        List<Path> all = Stream.concat(Stream.of(source), companions.apply(source).stream())
                .map(Gathering::absolute)
                .distinct()
                .toList();
        return new Value.Text(
                takes.test(all) ? reach.apply(name(source, all)) : all.get(0).toString());
    }

    /** A subpatch's name in the gathering. It is taken once, however often and by whatever path it is named. */
    private String name(PatchFile part) {
        String identity = PARTS + SubpatchFiles.identity(part.path());
        String name = names.get(identity);
        if (name == null) {
            name = freeName(PARTS, FileNames.portable(String.valueOf(part.path().getFileName())));
            names.put(identity, name);
            pieces.add(new Piece(folder + name, part.path(), Optional.of(rewrite(part, inner -> "../" + inner))));
        }
        return name;
    }

    /** The same for any other file. {@code all} has it and its companions. */
    private String name(Path source, List<Path> all) {
        return names.computeIfAbsent(FILES + SubpatchFiles.identity(source), first -> {
            String plain = FileNames.portable(String.valueOf(source.getFileName()));
            if (all.size() > 1) {
                return takeTogether(freeName(FILES, plain.replace('.', '-')), all);
            }
            String name = freeName(FILES, plain);
            pieces.add(new Piece(folder + name, source, Optional.empty()));
            return name;
        });
    }

    private String freeName(String kind, String plain) {
        String name = kind + plain;
        for (int copy = 2; !taken.add(name); copy++) {
            name = kind + copy + "-" + plain;
        }
        return name;
    }

    /** A file and those that it names get a folder of their own, in which they lie to each other as they did. */
    private String takeTogether(String own, List<Path> all) {
        Path common = all.get(0).resolveSibling("");
        while (all.stream().map(common::relativize).anyMatch(path -> path.startsWith(".."))) {
            common = common.resolveSibling("");
        }
        List<String> inside = all.stream()
                .map(common::relativize)
                .map(path -> own + "/" + path.toString().replace(File.separatorChar, '/'))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            pieces.add(new Piece(folder + inside.get(i), all.get(i), Optional.empty()));
        }
        return inside.get(0);
    }

    /** A subpatch, unless it cannot be read, which only a patch that is gathered as it is may come to. */
    private Optional<PatchFile> read(Path path) {
        try {
            return Optional.ofNullable(root.parts().get(absolute(path))).or(() -> Optional.of(PatchFile.read(path)));
        } catch (Failure e) {
            if (whole) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private List<Exported> exports(PatchFile file) {
        return Exported.of(file.withParts(root.parts()), catalog);
    }

    private static boolean namesFile(List<Exported> ports, String name) {
        return ports.stream().anyMatch(port -> port.name().equalsIgnoreCase(name.strip()) && isFile(port.port()));
    }

    private static boolean isFile(Port port) {
        return port instanceof Option<?> option && option.kind() == Option.Kind.FILE;
    }
}
