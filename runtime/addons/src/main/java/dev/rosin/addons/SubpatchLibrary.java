package dev.rosin.addons;

import dev.rosin.addons.AddOn.State;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.InputFiles;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Gathering;
import dev.rosin.wiring.SavedPatch;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The user's subpatches that serve as types. {@code me.pad} is the file {@code me.pad.rosin}, and what it needs lies in
 * a folder beside it whose name is new with each save, so that replacing that one file replaces it all.
 */
final class SubpatchLibrary {

    /** What a listing gives as the bundle of such a type. */
    private static final String SOURCE = "library";

    private static final int MOST_FILE_MEGABYTES = 1024;
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}\\.[a-z0-9][a-z0-9-]{0,63}");

    private final SharedFolder folder;
    private List<SharedFolder.Item> seen = List.of();
    private List<AddOn> addOns = List.of();

    SubpatchLibrary(SharedFolder folder) {
        this.folder = folder;
    }

    boolean hasChanged() {
        return !folder.items().equals(seen);
    }

    /** Reads every subpatch, and returns those that work with these types. */
    List<Catalog.Listing> read(List<Catalog.Listing> coded) {
        seen = folder.items();
        // One may use another, and for that only its name and file are needed.
        List<Catalog.Listing> all = new ArrayList<>(coded);
        for (SharedFolder.Item item : seen) {
            if (!item.isDisabled() && NAME.matcher(type(item.file())).matches()) {
                all.add(listing(new SavedPatch(item.file(), Declaration.of(type(item.file()), Family.SOURCE, ""))));
            }
        }
        Catalog catalog = new Catalog(all);
        List<Catalog.Listing> listings = new ArrayList<>();
        addOns = seen.stream().map(item -> read(item, catalog, listings)).toList();
        return listings;
    }

    /** As of the last {@link #read}. */
    List<AddOn> list() {
        return addOns;
    }

    void save(String name, PatchFile file, Catalog catalog, Function<Wiring, Map<Path, Set<Path>>> named) {
        String type = name.strip().toLowerCase(Locale.ROOT);
        requireFree(type, catalog);
        if (!FileNames.portable(type).equals(type)) {
            throw new Failure("'" + type + "' cannot name a type: on Windows no file may have that name");
        }
        String own = type + "@" + UUID.randomUUID().toString().substring(0, 8);
        Gathering gathering = new Gathering(file, catalog, own + "/", named);
        requirePorts(file, SavedPatch.of(type, file, catalog));
        folder.change(() -> {
            Path target = folder.path().resolve(type + Installation.PATCH_ENDING);
            try {
                gathering.pieces().forEach(this::write);
                PatchWriter.save(gathering.patch(), target);
            } catch (Failure e) {
                TempFolder.discard(folder.path().resolve(own));
                throw e;
            }
            SharedFolder.remove(SharedFolder.disabled(target));
            discardParts(type, own);
        });
    }

    /** Removes the folders of a type's earlier saves. */
    void discardParts(String type, String but) {
        for (Path path : folder.files()) {
            String name = path.getFileName().toString();
            if (name.matches(Pattern.quote(type) + "@\\p{XDigit}{8}") && !name.equals(but)) {
                TempFolder.discard(path);
            }
        }
    }

    private void write(Gathering.Piece piece) {
        Path target = folder.path().resolve(piece.name());
        try {
            Files.createDirectories(target.resolveSibling(""));
        } catch (IOException e) {
            throw Failure.cannot("write", target, e);
        }
        piece.patch()
                .ifPresentOrElse(
                        part -> PatchWriter.save(part, target),
                        () -> Draft.save(target, InputFiles.bytes(piece.source(), MOST_FILE_MEGABYTES)));
    }

    private static AddOn read(SharedFolder.Item item, Catalog catalog, List<Catalog.Listing> working) {
        String type = type(item.file());
        State state = State.DISABLED;
        List<String> problems = List.of();
        if (!item.isDisabled()) {
            try {
                requireFree(type, catalog);
                PatchFile file = PatchFile.read(item.file());
                problems = Wiring.of(file, catalog, List.of()).missing().stream()
                        .map(String::valueOf)
                        .toList();
                working.add(listing(requirePorts(file, SavedPatch.of(type, file, catalog))));
                state = State.ACTIVE;
            } catch (Failure e) {
                String why = String.valueOf(e.getMessage());
                problems = List.of(why.startsWith(item.file().toString()) ? why : item.file() + ": " + why);
                state = State.FAILED;
            }
        }
        return new AddOn(type, type.replaceFirst("\\..*", ""), "", List.of(type), state, problems, item.file());
    }

    private static void requireFree(String type, Catalog catalog) {
        if (!NAME.matcher(type).matches()) {
            throw new Failure(
                    "'" + type + "' cannot name a type: write your name, a dot and its name, as in me.warm-pad");
        }
        catalog.find(type)
                .filter(listing -> !(listing.type() instanceof SavedPatch))
                .ifPresent(listing -> {
                    throw new Failure("the type name '" + type + "' is taken by the bundle " + listing.bundle());
                });
    }

    private static SavedPatch requirePorts(PatchFile file, SavedPatch saved) {
        if (file.patch().ports().isEmpty()) {
            throw new Failure(file.path() + ": this patch exports no \"ports\", so it cannot be used as a module");
        }
        return saved;
    }

    private static Catalog.Listing listing(SavedPatch saved) {
        return new Catalog.Listing(saved, saved.declaration(), SOURCE, "");
    }

    private static String type(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.substring(0, name.lastIndexOf(Installation.PATCH_ENDING));
    }
}
