package dev.rosin.addons.seal;

import dev.rosin.host.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a bundle can do, with all that it needs.
 *
 * @param waysOut why it has the user's full rights; none if it is sealed
 */
public record Rights(List<String> waysOut) {
    public static final Rights SEALED = new Rights(List.of());

    private static final int WAYS_TOLD = 3;

    /** The rights of each of some bundles, by name. Any of them that exports a package may come to supply it. */
    public static Map<String, Rights> among(Map<String, JarCheck> bundles) {
        Map<String, Rights> rights = new LinkedHashMap<>();
        bundles.forEach((name, own) -> {
            Set<Map.Entry<String, JarCheck>> needed = Reach.from(
                    List.of(Map.entry(name, own)),
                    bundles.entrySet(),
                    (user, other) -> !Collections.disjoint(
                            user.getValue().imports(), other.getValue().exports()));
            List<String> ways = new ArrayList<>(own.waysOut());
            needed.stream()
                    .skip(1)
                    .filter(other -> !other.getValue().waysOut().isEmpty())
                    .forEach(other -> ways.add("it needs " + other.getKey() + ", which has full rights"));
            rights.put(name, new Rights(List.copyOf(ways)));
        });
        return rights;
    }

    public static String label(boolean sealed) {
        return sealed ? "sealed" : "full rights";
    }

    public boolean isSealed() {
        return waysOut.isEmpty();
    }

    /** The first few ways out. */
    public String why() {
        return waysOut.stream().limit(WAYS_TOLD).collect(Collectors.joining("; "))
                + (waysOut.size() > WAYS_TOLD ? "; and " + (waysOut.size() - WAYS_TOLD) + " more" : "");
    }

    /** What follows a bundle's name in a sentence. */
    public String inWords() {
        return isSealed() ? "is sealed: it can only describe modules" : "has your full rights: " + why();
    }
}
