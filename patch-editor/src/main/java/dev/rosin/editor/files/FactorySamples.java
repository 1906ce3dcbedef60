package dev.rosin.editor.files;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds places beside a user's patch for copies of the factory's or a plug-in's samples. It looks at the disk. */
final class FactorySamples {
    private static final int MOST_TEXT_MEGABYTES = 1;

    private FactorySamples() {}

    /** Adds where each file goes to some moves. A place is free, or holds the same bytes already. */
    static void place(List<Path> files, Path folder, Places places, Map<Path, Path> moves) {
        // An instrument's samples must keep their names, so on a clash they all go into a folder of their own.
        IntFunction<Path> own = copy -> copy == 1 ? folder : folder.resolve(String.valueOf(copy));
        for (Path file : files) {
            Map<Path, Path> together = places.together(file);
            if (!together.isEmpty()) {
                place(
                        together.keySet(),
                        moves,
                        (copy, each) -> own.apply(copy).resolve(together.getOrDefault(each, each)));
            } else if (isInstrument(file)) {
                place(withSamples(file), moves, (copy, each) -> own.apply(copy).resolve(each.getFileName()));
            }
        }
        files.stream()
                .filter(file -> !moves.containsKey(file))
                .forEach(file -> place(
                        List.of(file),
                        moves,
                        (copy, each) -> folder.resolve((copy == 1 ? "" : copy + "-") + each.getFileName())));
    }

    private static void place(Collection<Path> group, Map<Path, Path> moves, BiFunction<Integer, Path, Path> naming) {
        for (int copy = 1; ; copy++) {
            Map<Path, Path> places = new HashMap<>();
            for (Path file : group) {
                places.put(file, naming.apply(copy, file));
            }
            if (places.entrySet().stream().allMatch(move -> suits(move.getKey(), move.getValue(), moves))) {
                moves.putAll(places);
                return;
            }
        }
    }

    private static boolean suits(Path file, Path place, Map<Path, Path> moves) {
        try {
            return (place.equals(moves.get(file)) || !moves.containsValue(place))
                    && (!Files.exists(place) || (Files.isRegularFile(place) && Files.mismatch(place, file) < 0));
        } catch (IOException e) {
            throw Failure.cannot("read", place, e);
        }
    }

    private static boolean isInstrument(Path file) {
        return file.toString().endsWith(".sfz");
    }

    /** The factory's instruments have their samples beside them, and name them plainly. */
    private static List<Path> withSamples(Path instrument) {
        String text = InputFiles.text(instrument, MOST_TEXT_MEGABYTES);
        return Stream.concat(
                        Stream.of(instrument),
                        Pattern.compile("sample=(\\S+)")
                                .matcher(text)
                                .results()
                                .map(named -> instrument.resolveSibling(named.group(1))))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }
}
