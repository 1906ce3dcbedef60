package dev.rosin.editor.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.api.Control;
import dev.rosin.editor.Patches;
import dev.rosin.editor.canvas.Knobs;
import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroEditsTest {
    private static final String RANGED = Patches.VOICE.replace("\"modules\"", """
            "presets": {"Dark": {"Colour": 0, "notes.attack": 1, "saw.direction": "falling"}},
            "ports": {"colour": {"to": ["tone.cutoff", "tone.resonance"], "min": 100, "max": 10000, "default": 1000,
              "ranges": {"tone.resonance": [0.8, 0]}}},
            """ + "\"modules\"");

    private static float[] sound(Project project) {
        return Patches.sound(project.file());
    }

    @Test
    void aDefaultMovesToItsKnobsAndSoundsTheSame() {
        Document document = Patches.document(RANGED);
        float[] before = sound(document.project());
        document.edit("", patch -> Exports.withoutDefaults(patch, document.faces()));
        assertThat(PatchWriter.text(document.patch()))
                .contains("{\"cutoff\": 1000, \"resonance\": 0.4}")
                .doesNotContain("default");
        assertThat(sound(document.project())).isEqualTo(before);
    }

    @Test
    void presetsAndRangesFollowRenamesAndDeletions() {
        Patch renamed = MacroEdits.rename(
                Modules.rename(Modules.rename(Patches.parse(RANGED), "tone", "vcf"), "notes", "keys"), "colour", "hue");
        assertThat(Presets.values(renamed, "dark")).containsOnlyKeys("hue", "keys.attack", "saw.direction");
        assertThat(renamed.ports().get(0).rangeOf(new Jack("vcf", "resonance"))).isPresent();
        assertThat(Presets.values(Modules.delete(renamed, Selection.of(List.of("vcf", "saw"), List.of())), "dark"))
                .containsOnlyKeys("keys.attack");
        assertThatThrownBy(() -> MacroEdits.rename(renamed, "hue", "a b!")).hasMessageContaining("letters");
    }

    @Test
    void aPresetSoundsInTheEditorAsInARenderAlsoFromInsideANewSubpatch() {
        Document document = Patches.document(RANGED.replace("\"Colour\": 0", "\"Colour\": 10000"));
        document.edit("", patch -> Exports.withoutDefaults(patch, document.faces()));
        PatchFile file = document.project().file();
        Wiring rendered = Wiring.of(file, Patches.TYPES, Adjustment.ofPreset(file, "Dark"));
        Patch applied = Snapshots.apply(document.patch(), Presets.values(document.patch(), "Dark"), document.faces());
        assertThat(Wiring.of(Project.of(Patches.SHEET, applied).file(), Patches.TYPES, List.of())
                        .instances())
                .extracting(MacroEditsTest::values)
                .isEqualTo(rendered.instances().stream()
                        .map(MacroEditsTest::values)
                        .toList());

        Grouping grouped = Grouping.of(
                document.project(),
                Patches.SHEET,
                Selection.of(List.of("saw", "tone"), List.of()),
                Patches.SHEET.resolveSibling("parts/p.rosin"),
                Patches.TYPES);
        Patch outer = grouped.project().patch(Patches.SHEET);
        Patch inGroup = Snapshots.apply(
                outer, Presets.values(outer, "Dark"), new Faces(Patches.TYPES, grouped.project(), Patches.SHEET));
        assertThat(sound(grouped.project().with(Patches.SHEET, inGroup)))
                .isEqualTo(sound(Project.of(Patches.SHEET, applied)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clockwork", "violin", "glass-pad", "phase-lead"})
    void aSnapshotOfAFactoryPatchIsAPresetThatChangesNothing(String name) {
        Project project = ProjectFiles.read(Patches.FACTORY.resolve(name + ".rosin"), Patches.TYPES)
                .project();
        Faces faces = new Faces(Patches.TYPES, project, project.root());
        Patch patch = project.patch(project.root());
        Map<String, Value> values = Snapshots.take(patch, faces);
        PatchFile file =
                project.with(project.root(), Presets.put(patch, "now", values)).file();
        assertThat(Snapshots.apply(patch, values, faces)).isEqualTo(patch);
        assertThat(Wiring.of(file, Patches.TYPES, Adjustment.ofPreset(file, "now"))
                        .instances())
                .extracting(MacroEditsTest::values)
                .isEqualTo(Wiring.of(file, Patches.TYPES, List.of()).instances().stream()
                        .map(MacroEditsTest::values)
                        .toList());
    }

    @Test
    void aKnobInASubpatchBecomesAMacroOfTheWholePatch() {
        Document document = new Document(
                Patches.TYPES,
                ProjectFiles.read(Patches.FACTORY.resolve("violin.rosin"), Patches.TYPES)
                        .project());
        Stream.of("player", "voice").forEach(document::stepInto);
        new Knobs(document, new Monitor(document)).toMacro(new Jack("bow", "hysteresis"), Optional.empty());
        Macro made = document.macros().get(document.macros().size() - 1);
        assertThat(made.links()).extracting(Macro.Link::jack).containsExactly(new Jack("player", "hysteresis"));
        assertThat(made.value()).isEqualTo(0.36);
    }

    @ParameterizedTest
    @CsvSource({
        "notes.envelope, tone.cutoff, 24 st, 2000",
        "notes.velocity, saw.frequency, 2 st, 440",
        "notes.frequency, tone.cutoff, ×1, 2000",
        "notes.velocity, amp.gain, ×1, 1",
        "notes.modwheel, lfo.depth, ×1, 0",
        "notes.modwheel, lfo.fade, 1 s, 0"
    })
    void aNewCableStartsAtADepthThatIsHeard(String from, String to, String amount, double value) {
        Document document =
                Patches.document(Patches.VOICE.replace("\"saw\": {", "\"lfo\": {\"type\": \"lfo\"}, \"saw\": {"));
        Jack target = Jack.parse(to).orElseThrow();
        Patch plugged = Cables.plug(document.patch(), Jack.parse(from).orElseThrow(), target, document.faces());
        assertThat(Readout.of(plugged.cables().get(5), plugged, document.faces()))
                .isEqualTo(amount);
        assertThat(document.faces()
                        .port(plugged, target)
                        .orElseThrow()
                        .value(plugged.module(target.module()).orElseThrow()))
                .isEqualTo(value);
    }

    private static List<Object> values(Instance instance) {
        return List.of(
                instance.id(),
                instance.options(),
                instance.declaration().ports(Control.class).stream()
                        .map(instance::value)
                        .toList());
    }
}
