package dev.rosin.addons.seal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes and members of Java that a sealed bundle may use, from {@code allowed.txt}. Names have slashes. */
final class AllowList {
    private static final Pattern CLASS = Pattern.compile("([\\w$*]+)(?:\\((-?)(.*?)\\))?");

    static final AllowList JAVA = new AllowList();

    /** The members that are allowed, or else the only ones that are not. */
    private record Members(Set<String> names, boolean excepted) {}

    private final Map<String, Members> classes = new HashMap<>();
    private final Set<String> never = new HashSet<>();

    private AllowList() {
        try (InputStream in = Objects.requireNonNull(AllowList.class.getResourceAsStream("allowed.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(":", 2))
                    .forEach(parts -> add(parts[0], parts[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String type) {
        return members(type).isPresent();
    }

    boolean has(String type, String member) {
        return members(type)
                .filter(members -> members.names().contains(member) != members.excepted())
                .isPresent();
    }

    /** A subclass can reach all that it inherits. */
    boolean hasWhole(String type) {
        return members(type).filter(members -> members.names().isEmpty()).isPresent();
    }

    boolean neverAllows(String method) {
        return never.contains(method);
    }

    private void add(String heading, String words) {
        for (Matcher word = CLASS.matcher(words); word.find(); ) {
            if (heading.equals("never")) {
                never.add(word.group());
            } else {
                classes.put(
                        heading.replace('.', '/') + "/" + word.group(1),
                        word.group(3) == null
                                ? new Members(Set.of(), true)
                                : new Members(
                                        Set.of(word.group(3).split(",")),
                                        !word.group(2).isEmpty()));
            }
        }
    }

    private Optional<Members> members(String type) {
        return Optional.ofNullable(classes.get(type))
                .or(() -> Optional.ofNullable(classes.get(type.replaceFirst("[^/]*$", "*"))));
    }
}
