package dev.rosin.addons.source;

import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.InputFiles;
import dev.rosin.io.PropertyFile;
import dev.rosin.io.SharedFolder;
import dev.rosin.patch.Nearest;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The user's sources. Each is two files in {@code sources/}: its place, key and newest serial, and its last index.
 * Only {@link #add} and {@link #refresh} ask a server anything. Any thread may call.
 */
public final class Sources {
    private static final String ENDING = ".source";

    private final SharedFolder folder;
    private final Fetcher fetcher;
    private List<String> seen = List.of();
    private List<AddOnSource> known = List.of();

    public Sources(Path home, Fetcher fetcher) {
        folder = new SharedFolder(home.resolve("sources"), ENDING);
        this.fetcher = fetcher;
    }

    /** By name. */
    public synchronized List<AddOnSource> list() {
        List<SharedFolder.Item> items = folder.items();
        List<String> now = items.stream()
                .map(item -> item + InputFiles.stamp(indexFile(nameOf(item.file()))))
                .toList();
        if (!now.equals(seen)) {
            known = items.stream().map(item -> read(item.file())).toList();
            seen = now;
        }
        return known;
    }

    public AddOnSource find(String name) {
        List<AddOnSource> all = list();
        return all.stream()
                .filter(source -> source.name().equalsIgnoreCase(name.strip())
                        || source.place()
                                .replaceFirst("/$", "")
                                .equals(name.strip().replaceFirst("/$", "")))
                .findFirst()
                .orElseThrow(() -> new Failure("you have no source called '" + name + "'."
                        + Nearest.hint(name, all.stream().map(AddOnSource::name).toList())));
    }

    /** Fetches an index and remembers its key. For a source that the user has, that key must be the same. */
    public AddOnSource add(String typed, Progress progress) {
        URI location = AddOnSource.locate(typed);
        try {
            byte[] content = fetcher.index(location, () -> progress.goesOn("the index", 0));
            AddOnSource fresh = new AddOnSource("", location, IndexText.read(content));
            folder.change(() -> {
                Optional<AddOnSource> same = list().stream()
                        .filter(old -> old.location().equals(location))
                        .findFirst()
                        .or(() -> list().stream()
                                .filter(old -> old.identity().equals(fresh.identity()))
                                .findFirst());
                same.ifPresent(old -> fresh.index().requireFollows(old.index()));
                save(
                        new AddOnSource(
                                same.map(AddOnSource::name)
                                        .orElseGet(() -> freeName(fresh.index().name())),
                                location,
                                fresh.index()),
                        content);
            });
            return find(fresh.place());
        } catch (Failure e) {
            throw about(typed, e);
        }
    }

    /** What was installed from it stays. */
    public void remove(String name) {
        String own = folder.items().stream()
                .map(item -> nameOf(item.file()))
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> find(name).name());
        folder.change(() -> {
            SharedFolder.remove(folder.path().resolve(own + ENDING));
            SharedFolder.remove(indexFile(own));
        });
    }

    /** Fetches each index anew. Returns what went wrong with any source, whose last index then stays in use. */
    public List<String> refresh(Progress progress) {
        List<String> problems = new ArrayList<>();
        for (AddOnSource source : list()) {
            try {
                byte[] content =
                        fetcher.index(source.location(), () -> progress.goesOn("the index of " + source.name(), 0));
                if (!isKept(source, content)) {
                    Index fresh = IndexText.read(content);
                    folder.change(() -> {
                        fresh.requireFollows(find(source.name()).index());
                        save(new AddOnSource(source.name(), source.location(), fresh), content);
                    });
                }
            } catch (Fetcher.Cancelled e) {
                throw e;
            } catch (Failure e) {
                problems.add(
                        String.valueOf(about("the source " + source.name(), e).getMessage()));
            }
        }
        return problems;
    }

    private boolean isKept(AddOnSource source, byte[] content) {
        Path file = indexFile(source.name());
        return Files.exists(file) && Arrays.equals(content, InputFiles.bytes(file, Index.MOST_MEGABYTES));
    }

    private void save(AddOnSource source, byte[] index) {
        Draft.save(indexFile(source.name()), index);
        PropertyFile.write(
                folder.path().resolve(source.name() + ENDING),
                Map.of(
                        "location", source.location().toString(),
                        "name", source.index().name(),
                        "key", source.index().key(),
                        "serial", String.valueOf(source.index().serial())));
    }

    private AddOnSource read(Path file) {
        Map<String, String> fields = PropertyFile.read(file);
        String name = nameOf(file);
        try {
            return new AddOnSource(
                    name,
                    AddOnSource.locate(Objects.requireNonNull(fields.get("location"))),
                    new Index(
                            Objects.requireNonNull(fields.get("name")),
                            Objects.requireNonNull(fields.get("key")),
                            Long.parseLong(fields.getOrDefault("serial", "0")),
                            releases(name)));
        } catch (RuntimeException e) {
            throw new Failure(
                    file + ": this file is damaged. Run 'rosin sources remove " + name + "', and add the source again",
                    e);
        }
    }

    private List<Release> releases(String name) {
        try {
            return IndexText.readKept(InputFiles.bytes(indexFile(name), Index.MOST_MEGABYTES))
                    .releases();
        } catch (Failure lost) {
            // The next refresh brings it back.
            return List.of();
        }
    }

    private String freeName(String wanted) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> FileNames.portable(number == 1 ? wanted : wanted + "-" + number))
                .filter(name -> Files.notExists(folder.path().resolve(name + ENDING)))
                .findFirst()
                .orElseThrow();
    }

    private Path indexFile(String name) {
        return folder.path().resolve(name + ".json");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static Failure about(String what, Failure cause) {
        return cause instanceof Fetcher.Cancelled ? cause : new Failure(what + ": " + cause.getMessage(), cause);
    }
}
