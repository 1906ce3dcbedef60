package dev.rosin.wiring;

import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.io.FileNames;
import dev.rosin.patch.Export;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.io.File;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
    private final Map<Path, Set<Path>> companions = new HashMap<>();
    private final Patch patch;

    /**
     * Gathers a patch.
     *
     * @param folder what goes before {@code parts/} and {@code files/}: nothing, or a name and a slash
     * @param named gives, for each file of a wiring that names others, those others
     * @throws PatchException if the patch has a fault or a missing type
     */
    public Gathering(PatchFile file, Catalog catalog, String folder, Function<Wiring, Map<Path, Set<Path>>> named) {
        named.apply(Wiring.of(file, catalog, List.of()).whole())
                .forEach((naming, others) -> companions
                        .computeIfAbsent(SubpatchFiles.identity(naming), first -> new TreeSet<>())
                        .addAll(others));
        this.root = file;
        this.catalog = catalog;
        this.folder = folder;
        patch = rewrite(file, name -> folder + name);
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
                            if (namesFile(exported, export.name())) {
                                details.replaceAll((key, value) ->
                                        key.equalsIgnoreCase("default") ? take(value, file, reach) : value);
                            }
                            return new Export(export.name(), export.targets(), details);
                        })
                        .toList());
        return Requirements.record(rewritten, catalog);
    }

    private PatchModule rewrite(PatchModule module, PatchFile file, UnaryOperator<String> reach) {
        Optional<Catalog.Listing> listing = catalog.find(module.source()).filter(found -> !module.subpatch());
        String source = module.source();
        boolean subpatch = listing.isEmpty() || listing.get().type() instanceof SavedPatch;
        Predicate<String> isFile;
        if (subpatch) {
            PatchFile inner = read(listing.map(found -> ((SavedPatch) found.type()).file())
                    .orElseGet(() -> Settings.path(file.folder(), module.source())));
            source = reach.apply(name(PARTS, inner.path(), () -> Optional.of(rewrite(inner, name -> "../" + name))));
            List<Exported> exported = module.settings().isEmpty() ? List.of() : exports(inner);
            isFile = port -> namesFile(exported, port);
        } else {
            if (source.contains(".")) {
                bundles.add(listing.get().bundle());
            }
            isFile = port -> listing.get()
                    .declaration()
                    .port(port.strip())
                    .filter(Gathering::isFile)
                    .isPresent();
        }
        Map<String, Value> settings = new LinkedHashMap<>(module.settings());
        settings.replaceAll((port, value) -> isFile.test(port) ? take(value, file, reach) : value);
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

    private Value take(Value path, PatchFile file, UnaryOperator<String> reach) {
        return path.asText().isBlank()
                ? path
                : new Value.Text(
                        reach.apply(name(FILES, Settings.path(file.folder(), path.asText()), Optional::empty)));
    }

    /** A file's name in the gathering. It is taken once, however often and by whatever path it is named. */
    private String name(String kind, Path source, Supplier<Optional<Patch>> content) {
        String identity = kind + SubpatchFiles.identity(source);
        String name = names.get(identity);
        if (name == null) {
            Set<Path> others = companions.getOrDefault(SubpatchFiles.identity(source), Set.of());
            String plain = FileNames.portable(String.valueOf(source.getFileName()));
            plain = others.isEmpty() ? plain : plain.replace('.', '-');
            name = kind + plain;
            for (int copy = 2; !taken.add(name); copy++) {
                name = kind + copy + "-" + plain;
            }
            if (others.isEmpty()) {
                pieces.add(new Piece(folder + name, source, content.get()));
            } else {
                name = takeTogether(name, source, others);
            }
            names.put(identity, name);
        }
        return name;
    }

    /** A file and those that it names get a folder of their own, in which they lie to each other as they did. */
    private String takeTogether(String own, Path naming, Set<Path> others) {
        List<Path> all = Stream.concat(Stream.of(naming), others.stream())
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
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

    private PatchFile read(Path path) {
        PatchFile standIn = root.parts().get(path.toAbsolutePath().normalize());
        return standIn != null ? standIn : PatchFile.read(path);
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
