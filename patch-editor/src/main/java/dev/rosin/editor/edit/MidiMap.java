package dev.rosin.editor.edit;

import dev.rosin.api.Control;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.Taper;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Which MIDI controller turns which knob. A module keeps that as {@code "midi": {"cutoff": 74}}, and a macro as
 * {@code "midi": 74}. */
public final class MidiMap {
    private static final double HIGHEST_VALUE = 127;

    private MidiMap() {}

    /** The controller that turns a knob. */
    public static Optional<String> controller(PatchModule module, String knob) {
        return JsonObjects.get(map(module), knob).map(Value::asText);
    }

    /** Ties a knob or, with no module, a macro to a controller; or with none sets it free. */
    public static Patch learn(Patch patch, Jack knob, OptionalInt controller) {
        Value number = controller.isPresent() ? Value.of(controller.getAsInt()) : null;
        if (knob.module().isEmpty()) {
            return Exports.change(
                    patch,
                    knob.port(),
                    macro -> macro.withDetails(JsonObjects.with(macro.details(), PatchModule.MIDI, number)));
        }
        return Modules.change(patch, Selection.ofModule(knob.module()), module -> {
            Map<String, Value> map = JsonObjects.with(map(module), knob.port(), number);
            return module.withOthers(JsonObjects.withObject(module.others(), PatchModule.MIDI, map));
        });
    }

    /** Turns every macro that is tied to a controller, and every knob in any patch of a project. */
    public static Project turn(Project project, Catalog catalog, int controller, int value) {
        Project turned = project;
        for (Path sheet : project.reach(project.root())) {
            Faces faces = new Faces(catalog, project, sheet);
            Patch patch = project.patch(sheet);
            for (PatchModule module : patch.modules().stream()
                    .filter(module -> !map(module).isEmpty())
                    .toList()) {
                for (FacePort knob : faces.of(module).ports(Control.class)) {
                    if (controller(module, knob.name()).equals(Optional.of(String.valueOf(controller)))) {
                        patch = Modules.set(
                                patch,
                                new Jack(module.id(), knob.name()),
                                Value.of(new Taper(knob.range()).value(value / HIGHEST_VALUE, false)));
                    }
                }
            }
            for (Export export : sheet.equals(project.root()) ? patch.ports() : List.<Export>of()) {
                if (JsonObjects.text(export.details(), PatchModule.MIDI).equals(String.valueOf(controller))) {
                    for (Macro macro : Macro.of(export, patch, faces).stream().toList()) {
                        patch = MacroEdits.turn(
                                patch, macro, new Taper(macro.range()).value(value / HIGHEST_VALUE, false));
                    }
                }
            }
            turned = turned.with(sheet, patch);
        }
        return turned;
    }

    private static Map<String, Value> map(PatchModule module) {
        return JsonObjects.object(module.others(), PatchModule.MIDI);
    }
}
