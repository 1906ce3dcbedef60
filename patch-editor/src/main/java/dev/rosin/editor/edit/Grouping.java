package dev.rosin.editor.edit;

import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.References;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A selection turned into a subpatch, which sounds the same.
 *
 * @param id the new module's
 * @param renamed the path that each grouped module has now, by its old id
 */
public record Grouping(Project project, String id, Map<String, String> renamed) {
    /** Moves a selection out of the patch in {@code sheet} and into a new one, which will be saved as {@code part}. */
    public static Grouping of(Project project, Path sheet, Selection which, Path part, Catalog catalog) {
        Patch outer = project.patch(sheet);
        Patch inner = Fragments.copy(outer, which);
        List<Cable> kept = outer.cables().stream()
                .filter(cable -> !which.has(cable.from().module())
                        || !which.has(cable.to().module()))
                .toList();
        List<Jack> crossing = Stream.of(
                        kept.stream().map(Cable::to),
                        kept.stream().map(Cable::from),
                        outer.ports().stream().flatMap(port -> port.targets().stream()),
                        Snapshots.varied(outer, new Faces(catalog, project, sheet)).stream())
                .flatMap(jacks -> jacks)
                .filter(jack -> which.has(jack.module()))
                .toList();
        for (Jack jack : crossing) {
            inner = Exports.add(inner, jack);
        }
        Patch exporting = inner;
        String id = Modules.freeName("group", taken -> outer.module(taken).isPresent());
        PatchModule module = Modules.create(outer, Project.relative(sheet, part), true, Fragments.corner(inner))
                .withId(id);
        Patch replugged = References.update(
                outer.withCables(kept),
                jack -> Exports.nameOf(exporting, jack)
                        .map(name -> new Jack(id, name))
                        .or(() -> Optional.of(jack)));
        Patch moved = Relocation.rebase(inner, sheet, part, Map.of(), new Faces(catalog, project, sheet));
        return new Grouping(
                project.with(sheet, Modules.add(Modules.delete(replugged, which), module))
                        .with(part, moved),
                id,
                which.modules().stream().collect(Collectors.toMap(old -> old, old -> id + "/" + old)));
    }
}
