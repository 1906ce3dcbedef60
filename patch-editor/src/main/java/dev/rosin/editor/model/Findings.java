package dev.rosin.editor.model;

import dev.rosin.api.Family;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Place;
import dev.rosin.patch.Problem;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the compiler found in a project, sorted by the module or cable that it concerns.
 *
 * @param marks the problems of each module; a subpatch also has those of the modules in it
 * @param general the problems that belong to no module
 * @param perVoice the paths of the instances that exist once in each voice
 * @param outlets for each output of a subpatch, that of the instance behind it
 * @param delayed the cables that were given a one-sample delay, by their patch's file
 * @param voicedEffects the paths of the effects with a tail that each voice has its own of, though none was asked to
 * @param playsByItself whether it has a clock that Stop stops
 * @param stale whether the project could not be compiled, so that an earlier one still plays
 */
public record Findings(
        Map<Where, List<Mark>> marks,
        List<Mark> general,
        Set<String> perVoice,
        Map<Jack, Jack> outlets,
        Map<Path, Set<Cable>> delayed,
        Set<String> voicedEffects,
        boolean playsByItself,
        boolean stale) {
    public static final Findings NONE =
            new Findings(Map.of(), List.of(), Set.of(), Map.of(), Map.of(), Set.of(), false, false);

    /** A module of one patch, by its id in lower case. */
    public record Where(Path sheet, String id) {}

    /** An error or a warning. */
    public record Mark(String message, boolean error) {}

    /** Of a project that was compiled. */
    public static Findings of(PatchFile file, Wiring wiring, Blueprint blueprint) {
        Set<String> perVoice = new HashSet<>();
        blueprint.scopes().forEach((id, scopes) -> {
            if (scopes.stream().anyMatch(scope -> scope != Node.ONCE)) {
                perVoice.add(id);
            }
        });
        // The blueprint may be of an earlier project with the same shape, whose lines were others.
        Set<List<Jack>> ends = blueprint.delayed().stream().map(Findings::ends).collect(Collectors.toSet());
        Set<Place> places = wiring.wires().stream()
                .filter(wire -> ends.contains(ends(wire)))
                .map(Wire::place)
                .collect(Collectors.toSet());
        Map<Path, Set<Cable>> delayed = new HashMap<>();
        for (PatchFile sheet : sheets(file)) {
            List<Cable> cables = sheet.patch().cables();
            delayed.put(
                    sheet.path(),
                    IntStream.range(0, cables.size())
                            .filter(i -> places.contains(sheet.place("cables", i)))
                            .mapToObj(cables::get)
                            .collect(Collectors.toSet()));
        }
        Findings findings = new Findings(
                new HashMap<>(),
                new ArrayList<>(),
                perVoice,
                wiring.outlets(),
                delayed,
                voicedEffects(wiring, blueprint, perVoice),
                blueprint.playsByItself(),
                false);
        wiring.missing().forEach(problem -> findings.sort(file, problem, true));
        blueprint.faults().forEach(problem -> findings.sort(file, problem, true));
        blueprint.warnings().forEach(problem -> findings.sort(file, problem, false));
        return findings;
    }

    /** Of a later project that could not be compiled. What was known of voices and delays is kept. */
    public Findings failing(PatchFile file, List<Problem> problems, boolean earlierPlays) {
        Findings findings = new Findings(
                new HashMap<>(),
                new ArrayList<>(),
                perVoice,
                outlets,
                delayed,
                voicedEffects,
                playsByItself && earlierPlays,
                earlierPlays);
        problems.forEach(problem -> findings.sort(file, problem, true));
        return findings;
    }

    public List<Mark> on(Path sheet, String id) {
        return marks.getOrDefault(new Where(sheet, id.toLowerCase(Locale.ROOT)), List.of());
    }

    /** Whether each voice has its own of an output, which is named by its path. */
    public boolean isPerVoice(Jack output) {
        return perVoice.contains(behind(output).module());
    }

    /** The instance's port behind a subpatch's. Any other is its own. */
    public Jack behind(Jack port) {
        return outlets.getOrDefault(port, port);
    }

    public boolean isDelayed(Path sheet, Cable cable) {
        return delayed.getOrDefault(sheet, Set.of()).contains(CableStyle.PLAIN.applyTo(cable));
    }

    /** The message of some error, if there is one. */
    public Optional<String> anError() {
        return Stream.concat(general.stream(), marks.values().stream().flatMap(List::stream))
                .filter(Mark::error)
                .map(Mark::message)
                .min(Comparator.naturalOrder());
    }

    private void sort(PatchFile file, Problem problem, boolean error) {
        Mark mark = new Mark(problem.message(), error);
        for (PatchFile sheet : sheets(file)) {
            Optional<String> id = owner(sheet, problem.place());
            if (id.isPresent()) {
                mark(file, sheet.path(), id.get(), mark);
                return;
            }
        }
        general.add(mark);
    }

    private void mark(PatchFile file, Path sheet, String id, Mark mark) {
        List<Mark> own =
                marks.computeIfAbsent(new Where(sheet, id.toLowerCase(Locale.ROOT)), where -> new ArrayList<>());
        if (own.contains(mark)) {
            return;
        }
        own.add(mark);
        for (PatchFile outer : sheets(file)) {
            outer.patch().modules().stream()
                    .filter(module -> module.subpatch()
                            && Project.resolve(outer.path(), module.source()).equals(Optional.of(sheet)))
                    .forEach(module -> mark(file, outer.path(), module.id(), mark));
        }
    }

    /** The module on a line, or the one that the cable on it leads to. */
    private static Optional<String> owner(PatchFile sheet, Place place) {
        Patch patch = sheet.patch();
        return patch.modules().stream()
                .map(PatchModule::id)
                .filter(id -> sheet.place("modules", id).equals(place))
                .findFirst()
                .or(() -> IntStream.range(0, patch.cables().size())
                        .filter(i -> sheet.place("cables", i).equals(place))
                        .mapToObj(i -> patch.cables().get(i).to().module())
                        .filter(id -> patch.module(id).isPresent())
                        .findFirst());
    }

    private static List<Jack> ends(Wire wire) {
        return List.of(wire.from(), wire.to());
    }

    private static List<PatchFile> sheets(PatchFile file) {
        return Stream.concat(Stream.of(file), file.parts().values().stream()).toList();
    }

    private static Set<String> voicedEffects(Wiring wiring, Blueprint blueprint, Set<String> perVoice) {
        Stores stores = blueprint.graph().stores();
        Set<String> lasting = Stream.concat(
                        stores.lines().stream().map(Stores.Line::module),
                        stores.buffers().stream().map(Stores.Area::module))
                .collect(Collectors.toSet());
        return wiring.instances().stream()
                .filter(one -> one.declaration().family() == Family.EFFECT && !one.perVoice())
                .map(Instance::id)
                .filter(id -> perVoice.contains(id) && lasting.contains(id))
                .collect(Collectors.toSet());
    }
}
