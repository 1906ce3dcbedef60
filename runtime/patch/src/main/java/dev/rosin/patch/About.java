package dev.rosin.patch;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What a patch says of itself. */
public record About(String description, List<String> tags, String author, String license) {
    public static final String DESCRIPTION = "description";
    public static final String TAGS = "tags";
    public static final String AUTHOR = "author";
    public static final String LICENSE = "license";

    public static About of(Patch patch) {
        Map<String, Value> keys = patch.others();
        return new About(
                JsonObjects.text(keys, DESCRIPTION),
                JsonObjects.get(keys, TAGS).map(About::tags).orElse(List.of()),
                JsonObjects.text(keys, AUTHOR),
                JsonObjects.text(keys, LICENSE));
    }

    /** The tags of a list, or of one text with commas, in lower case. */
    public static List<String> tags(Value typed) {
        return typed.asItems().stream()
                .flatMap(item -> Stream.of(item.asText().split("[,;\\n]", -1)))
                .map(tag -> Jack.name(tag).toLowerCase(Locale.ROOT))
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    }
}
