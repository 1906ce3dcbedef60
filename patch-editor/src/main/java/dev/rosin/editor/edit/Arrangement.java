package dev.rosin.editor.edit;

import dev.rosin.editor.model.CableStyle;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays modules out in columns, in the order of the signal's flow. */
public final class Arrangement {
    public static final int COLUMN = 290;
    static final int EDGE = 40;
    private static final int TALL = 700;
    private static final int BALANCING_ROUNDS = 3;

    private final List<PatchModule> modules;
    private final Map<String, Face> faces;
    private final List<List<Integer>> sources = new ArrayList<>();
    private final List<List<Integer>> users = new ArrayList<>();

    /** Those of its sources whose cables are drawn. */
    private final List<List<Integer>> near = new ArrayList<>();

    Arrangement(Patch patch, Faces known) {
        modules = patch.modules();
        faces = known.in(patch);
        Map<String, Integer> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (PatchModule module : modules) {
            numbers.put(module.id(), sources.size());
            sources.add(new ArrayList<>());
            users.add(new ArrayList<>());
            near.add(new ArrayList<>());
        }
        for (Cable cable : patch.cables()) {
            Integer from = numbers.get(cable.from().module());
            Integer to = numbers.get(cable.to().module());
            if (from != null && to != null && !from.equals(to)) {
                sources.get(to).add(from);
                users.get(from).add(to);
                if (CableStyle.of(cable).via().isEmpty()) {
                    near.get(to).add(from);
                }
            }
        }
    }

    /** Gives every module a new place. */
    public static Patch arrange(Patch patch, Faces faces) {
        return patch.withModules(new Arrangement(patch, faces).inColumns(EDGE));
    }

    /** Stacks each column, a group at a time, in the order of the heights of the modules that feed them. */
    List<PatchModule> inColumns(double top) {
        int[] columns = columns();
        List<PatchModule> result = new ArrayList<>(modules);
        Map<Integer, Double> heights = new HashMap<>();
        List<Rectangle2D> taken = new ArrayList<>();
        for (String group : Stream.concat(
                        modules.stream()
                                .map(ModuleStyle::group)
                                .filter(name -> !name.isEmpty())
                                .distinct(),
                        Stream.of(""))
                .toList()) {
            List<Integer> members = IntStream.range(0, columns.length)
                    .filter(n -> groupOf(n).equals(group))
                    .boxed()
                    .toList();
            balance(members, columns);
            SortedMap<Integer, List<Integer>> stacks =
                    members.stream().collect(Collectors.groupingBy(n -> columns[n], TreeMap::new, Collectors.toList()));
            double start = group.isEmpty()
                    ? top
                    : Placing.FRAME_TOP
                            + taken.stream()
                                    .filter(box -> box.getMaxX() > left(stacks.firstKey())
                                            && box.getX() <= left(stacks.lastKey()))
                                    .mapToDouble(box -> Modules.snap(box.getMaxY() + Placing.GAP))
                                    .max()
                                    .orElse(top - Placing.FRAME_TOP);
            List<Rectangle2D> own = new ArrayList<>();
            stacks.forEach((column, stack) -> {
                ToDoubleFunction<Integer> pull = n -> near.get(n).stream()
                        .filter(heights::containsKey)
                        .mapToDouble(source -> heights.getOrDefault(source, 0.0))
                        .min()
                        .orElse(Double.MAX_VALUE);
                double y = start;
                for (int n :
                        stack.stream().sorted(Comparator.comparingDouble(pull)).toList()) {
                    int height = Objects.requireNonNull(faces.get(modules.get(n).id()))
                            .height();
                    y = Placing.firstFree(new Rectangle2D.Double(left(column), y, Face.WIDTH, height), taken);
                    result.set(n, modules.get(n).withAt(List.of(left(column), y)));
                    heights.put(n, y);
                    own.add(new Rectangle2D.Double(left(column), y, Face.WIDTH, height));
                    y = Modules.snap(y + height + Placing.GAP);
                }
            });
            Placing.frameAround(own).ifPresent(taken::add);
        }
        return result;
    }

    /** Moves modules out of a column that is too tall for a window, and into the one before, where that has room. */
    private void balance(List<Integer> free, int[] columns) {
        int[] heights = new int[columns.length];
        IntUnaryOperator height =
                n -> Objects.requireNonNull(faces.get(modules.get(n).id())).height() + Placing.GAP;
        free.forEach(n -> heights[columns[n]] += height.applyAsInt(n));
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            for (int n : free.stream()
                    .sorted(Comparator.comparingInt(one -> near.get(one).size()))
                    .toList()) {
                int column = columns[n];
                if (column > 0
                        && heights[column] > TALL
                        && heights[column - 1] + height.applyAsInt(n) < heights[column]
                        && sources.get(n).stream().allMatch(source -> columns[source] < column - 1)) {
                    heights[column] -= height.applyAsInt(n);
                    heights[--columns[n]] += height.applyAsInt(n);
                }
            }
        }
    }

    private String groupOf(int module) {
        return ModuleStyle.group(modules.get(module));
    }

    private static double left(int column) {
        return EDGE + (double) column * COLUMN;
    }

    /** Each module lies right of all that feed it, but for the cable that closes a loop. */
    private int[] columns() {
        int[] columns = new int[modules.size()];
        int[] waiting = sources.stream().mapToInt(List::size).toArray();
        BitSet done = new BitSet();
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, waiting.length).filter(n -> waiting[n] == 0).forEach(ready::add);
        for (int count = 0; count < columns.length; count++) {
            int next = ready.isEmpty() ? wayIntoLoop(done, columns) : ready.remove();
            done.set(next);
            for (int user : users.get(next)) {
                if (!done.get(user)) {
                    columns[user] = Math.max(columns[user], columns[next] + 1);
                    if (--waiting[user] == 0) {
                        ready.add(user);
                    }
                }
            }
        }
        // A module with no more drawn cables in than out, such as an LFO or an envelope, belongs beside its first user.
        IntStream.range(0, columns.length)
                .boxed()
                .sorted(Comparator.comparingInt(n -> -columns[n]))
                .filter(n -> !users.get(n).isEmpty()
                        && near.get(n).size() <= users.get(n).size())
                .filter(n -> users.get(n).stream().allMatch(user -> columns[user] > columns[n]))
                .filter(n -> groupOf(n).isEmpty()
                        || users.get(n).stream().anyMatch(user -> groupOf(user).equals(groupOf(n))))
                .toList()
                .forEach(n -> columns[n] = users.get(n).stream()
                        .mapToInt(user -> columns[user] - 1)
                        .min()
                        .orElseThrow());
        return columns;
    }

    /** Walks against the flow from a module that is still waiting, until it meets itself. */
    private int wayIntoLoop(BitSet done, int[] columns) {
        List<Integer> walk = new ArrayList<>();
        int at = done.nextClearBit(0);
        while (!walk.contains(at)) {
            walk.add(at);
            at = sources.get(at).stream()
                    .filter(source -> !done.get(source))
                    .findFirst()
                    .orElseThrow();
        }
        return Collections.max(walk.subList(walk.indexOf(at), walk.size()), Comparator.comparingInt(n -> columns[n]));
    }
}
