package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.patch.Jack;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is lit while the pointer rests on a module, a socket or a cable: its cables, and their way on to the output. */
record Highlight(List<CableCurve> cables, List<ModuleBox> modules) {
    static Optional<Highlight> of(Scene scene, Hit hit) {
        List<CableCurve> own = scene.cables().stream().filter(touches(hit)).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Set<CableCurve> lit = new LinkedHashSet<>(own);
        lit.addAll(wayOut(
                scene, own.stream().map(curve -> idOf(curve.cable().to())).toList()));
        Set<String> ids = lit.stream()
                .flatMap(curve -> Stream.of(curve.cable().from(), curve.cable().to()))
                .map(Highlight::idOf)
                .collect(Collectors.toSet());
        return Optional.of(new Highlight(
                List.copyOf(lit),
                scene.modules().stream()
                        .filter(box -> ids.contains(box.id().toLowerCase(Locale.ROOT)))
                        .toList()));
    }

    /** Dims all that is in sight, and draws itself over that. */
    void draw(Graphics2D g, Rectangle2D sight, double zoom) {
        Ink.fill(g, sight, Theme.CANVAS.faded(0.72));
        modules.forEach(box -> box.draw(g, zoom));
        cables.forEach(curve -> curve.forward().drawLine(g, zoom));
        cables.forEach(curve -> curve.forward().drawLabel(g, zoom));
    }

    private static Predicate<CableCurve> touches(Hit hit) {
        if (hit instanceof Hit.OnCable on) {
            return on.curve()::equals;
        }
        if (hit instanceof Hit.OnJack jack) {
            return curve -> (jack.port().isOutput()
                            ? curve.cable().from()
                            : curve.cable().to())
                    .isSame(jack.name());
        }
        return curve -> hit instanceof Hit.OnModule module
                && Stream.of(curve.cable().from(), curve.cable().to())
                        .anyMatch(end ->
                                end.module().equalsIgnoreCase(module.box().id()));
    }

    /** The fewest cables from one of some modules to one that feeds no other. */
    private static List<CableCurve> wayOut(Scene scene, List<String> starts) {
        Map<String, List<CableCurve>> leaving = scene.cables().stream()
                .collect(Collectors.groupingBy(curve -> idOf(curve.cable().from())));
        Map<String, List<CableCurve>> ways = new HashMap<>();
        starts.forEach(id -> ways.put(id, List.of()));
        Deque<String> next = new ArrayDeque<>(starts);
        while (!next.isEmpty()) {
            String id = next.remove();
            List<CableCurve> way = ways.getOrDefault(id, List.of());
            if (!leaving.containsKey(id)) {
                return way;
            }
            for (CableCurve curve : leaving.get(id)) {
                if (ways.putIfAbsent(
                                idOf(curve.cable().to()),
                                Stream.concat(way.stream(), Stream.of(curve)).toList())
                        == null) {
                    next.add(idOf(curve.cable().to()));
                }
            }
        }
        return List.of();
    }

    private static String idOf(Jack end) {
        return end.module().toLowerCase(Locale.ROOT);
    }
}
