package dev.rosin.editor.library;

import dev.rosin.editor.files.Places;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Search;
import dev.rosin.io.Failure;
import dev.rosin.patch.About;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A patch as the browser lists it, under a heading. */
record ListedPatch(Path file, String heading, String name, About about) {
    private static final String YOURS = "yours";

    /** The user's, and then the factory's by their first tags. It reads the disk. */
    static List<ListedPatch> all(Places places) {
        return Stream.of(
                        in(places.userPatches(), 2, about -> YOURS),
                        in(
                                places.factory(),
                                1,
                                about -> about.tags().stream().findFirst().orElse("factory")),
                        in(places.template("").resolveSibling(""), 1, about -> "templates"))
                .flatMap(List::stream)
                .toList();
    }

    boolean isOwn() {
        return heading.equals(YOURS);
    }

    boolean matches(String query) {
        return Search.matches(
                query, String.join(" ", name, about.description(), about.author(), String.join(" ", about.tags())));
    }

    /** A pack's patch is one folder down, and so are subpatches, which are left out. */
    private static List<ListedPatch> in(Path folder, int depth, Function<About, String> heading) {
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !folder.relativize(file).toString().matches("(parts[/\\\\]|\\.).*"))
                    .filter(file -> Choosers.is(Choosers.PATCHES, file) && Files.isRegularFile(file))
                    .map(file -> read(file, heading))
                    .sorted(Comparator.comparing(ListedPatch::heading)
                            .thenComparing(ListedPatch::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    private static ListedPatch read(Path file, Function<About, String> heading) {
        try {
            Patch patch = PatchFile.read(file).patch();
            return new ListedPatch(
                    file,
                    heading.apply(About.of(patch)),
                    Project.of(file, patch).name(),
                    About.of(patch));
        } catch (Failure e) {
            About fault = new About(String.valueOf(e.getMessage()), List.of(), "", "");
            return new ListedPatch(file, heading.apply(fault), Project.stem(file), fault);
        }
    }
}
