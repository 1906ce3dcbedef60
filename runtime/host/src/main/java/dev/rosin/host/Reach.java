package dev.rosin.host;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiPredicate;

/** Follows what bundles need of each other. */
public final class Reach {
    private Reach() {}

    /** Some things, and then all among others that these lead to, in the order in which they are found. */
    public static <T> Set<T> from(Collection<T> start, Collection<T> among, BiPredicate<T, T> leadsTo) {
        Set<T> found = new LinkedHashSet<>(start);
        for (Deque<T> open = new ArrayDeque<>(start); !open.isEmpty(); ) {
            T known = open.pop();
            among.stream()
                    .filter(other -> leadsTo.test(known, other) && found.add(other))
                    .forEach(open::add);
        }
        return found;
    }
}
