package dev.rosin.modules.samplers;

import dev.rosin.api.IntSignal;
import dev.rosin.api.SettingException;
import dev.rosin.api.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the zones of a note with one look-up for each criterion, however many zones there are. Each look-up leads from
 * the set of zones that are left to a smaller one, and equal sets are kept once.
 */
final class ZoneTree {
    /** How many zones can sound in one note. Each costs every voice its work. */
    static final int MOST_LAYERS = 8;

    /** The choices at one level, which also keeps every number exact in a float. */
    private static final int MOST_BRANCHES = 1 << 21;

    /** The bits of all the sets at one level. */
    private static final long MOST_BITS = 1L << 32;

    /**
     * @param groups for each value, its number among those that pick different zones
     * @param next for each set and each group, the set that is left
     */
    private record Level(Criterion criterion, Table groups, int groupCount, Table next) {}

    private final List<Level> levels = new ArrayList<>();
    private final List<Table> layers;
    private final int fullest;

    ZoneTree(List<Zone> zones) {
        BitSet all = new BitSet();
        all.set(0, zones.size());
        List<BitSet> sets = List.of(all);
        for (Criterion criterion : zones.stream()
                .flatMap(zone -> zone.criteria().keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            sets = narrow(sets, criterion, zones);
        }
        List<int[]> leaves = sets.stream()
                .map(set -> set.stream().limit(MOST_LAYERS).toArray())
                .toList();
        fullest = sets.stream().mapToInt(BitSet::cardinality).max().orElseThrow();
        layers = IntStream.range(0, Math.min(fullest, MOST_LAYERS))
                .mapToObj(layer ->
                        Table.of(leaves.size(), leaf -> layer < leaves.get(leaf).length ? leaves.get(leaf)[layer] : -1))
                .toList();
    }

    /** The most zones that any note would play. */
    int fullest() {
        return fullest;
    }

    /** For each layer, the number of its zone or -1, given each criterion's value. */
    List<IntSignal> zones(Function<Criterion, IntSignal> values) {
        IntSignal set = IntSignal.of(0);
        for (Level level : levels) {
            set = level.next()
                    .at(set.times(level.groupCount())
                            .plus(level.groups()
                                    .at(values.apply(level.criterion()))
                                    .toInt()))
                    .toInt();
        }
        IntSignal leaf = set;
        return layers.stream().map(layer -> layer.at(leaf).toInt()).toList();
    }

    private List<BitSet> narrow(List<BitSet> sets, Criterion criterion, List<Zone> zones) {
        BitSet[] picked = Stream.generate(BitSet::new).limit(criterion.size()).toArray(BitSet[]::new);
        for (int zone = 0; zone < zones.size(); zone++) {
            Criterion.Span span =
                    zones.get(zone).criteria().getOrDefault(criterion, new Criterion.Span(0, picked.length));
            for (int value = Math.max(0, span.low()); value <= Math.min(span.high(), picked.length - 1); value++) {
                picked[value].set(zone);
            }
        }
        Map<BitSet, Integer> groups = new LinkedHashMap<>();
        Table groupOf = Table.of(picked.length, value -> groups.computeIfAbsent(picked[value], first -> groups.size()));
        require((long) sets.size() * groups.size() <= MOST_BRANCHES);
        List<BitSet> choices = List.copyOf(groups.keySet());
        Map<BitSet, Integer> left = new LinkedHashMap<>();
        Table next = Table.of(sets.size() * choices.size(), branch -> {
            BitSet set = (BitSet) sets.get(branch / choices.size()).clone();
            set.and(choices.get(branch % choices.size()));
            require((long) left.size() * zones.size() <= MOST_BITS);
            return left.computeIfAbsent(set, first -> left.size());
        });
        levels.add(new Level(criterion, groupOf, choices.size(), next));
        return List.copyOf(left.keySet());
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new SettingException(
                    Multisample.FILE, "its zones combine in more ways than the limit of " + MOST_BRANCHES);
        }
    }
}
