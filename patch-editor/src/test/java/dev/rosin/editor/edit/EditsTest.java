package dev.rosin.editor.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.api.Port;
import dev.rosin.editor.Patches;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.PatchWriter;
import dev.rosin.patch.Value;
import dev.rosin.testkit.Wave;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    private final Document document = Patches.document(Patches.VOICE);
    private final Patch voice = document.patch();

    @Test
    void aRenamedModuleKeepsItsCablesAndExports() {
        Patch renamed = Modules.rename(Exports.add(voice, new Jack("TONE", "cutoff")), "tone", "klang");

        assertThat(Patches.cables(renamed)).contains("saw.out klang.in", "klang.out amp.in");
        assertThat(renamed.ports().get(0).targets()).containsExactly(new Jack("klang", "cutoff"));
        assertThatThrownBy(() -> Modules.rename(voice, "tone", "SAW")).hasMessageContaining("already");
        assertThatThrownBy(() -> Modules.rename(voice, "tone", "a.b")).hasMessageContaining("letters");
    }

    @Test
    void aDeletedModuleTakesItsCablesAlong() {
        assertThat(Patches.cables(Modules.delete(voice, Selection.ofModule("amp"))))
                .containsExactly("notes.frequency saw.frequency", "saw.out tone.in");
    }

    @Test
    void anInsertedModuleLeavesTheAmountWhereItActs() {
        PatchModule ladder = Modules.create(voice, "ladder", false, new Point());
        Patch patch = Cables.insert(
                Modules.add(voice, ladder), 4, "ladder", document.faces().of(ladder), false);

        assertThat(Patches.cables(patch)).endsWith("ladder.out out.left", "amp.out ladder.in");
        assertThat(patch.cables().subList(4, 6)).extracting(Cable::amount).containsExactly(0.25, 1.0);
    }

    @Test
    void aFragmentSurvivesAChatMessage() {
        String text = PatchWriter.text(Fragments.copy(voice, Selection.of(List.of("saw", "tone"), List.of())));
        String message = "Try this:\r\n```json\r\n" + text.replace("  ", "\u00A0 ") + "```\r\nNice, no?";

        Patch pasted = Fragments.paste(voice, Fragments.read(message), new Point(0, 600));

        assertThat(Patches.cables(pasted)).hasSize(6).endsWith("saw-2.out tone-2.in");
        assertThat(pasted.module("tone-2").orElseThrow().at()).containsExactly(280.0, 600.0);
        assertThatThrownBy(() -> Fragments.read("hello")).hasMessageContaining("no patch text");
    }

    @Test
    void everySelectionSoundsTheSameAsASubpatch() {
        float[] before = Patches.sound(document.project().file());
        assertThat(new Wave(before, 48_000).peak()).isGreaterThan(0.05);

        for (int chosen = 1; chosen < 32; chosen += 3) {
            int bits = chosen;
            List<String> ids = IntStream.range(0, 5)
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(i -> voice.modules().get(i).id())
                    .toList();
            Grouping grouping = Grouping.of(
                    document.project(),
                    Patches.SHEET,
                    Selection.of(ids, List.of()),
                    Patches.SHEET.resolveSibling("parts/group.rosin"),
                    Patches.TYPES);

            assertThat(grouping.project().patch(Patches.SHEET).modules()).hasSize(6 - ids.size());
            assertThat(Patches.sound(grouping.project().file())).as("%s", ids).isEqualTo(before);
        }
    }

    @Test
    void anArrangementFollowsTheFlowAndCoversNothingEvenWithLoops() {
        Random random = new Random(5);
        Patch patch = Project.EMPTY;
        for (int i = 0; i < 40; i++) {
            patch = Modules.add(
                    patch, Modules.create(patch, "ladder", false, new Point()).withId("m" + i));
        }
        for (int i = 0; i < 70; i++) {
            patch = Cables.connect(
                    patch, new Jack("m" + random.nextInt(40), "out"), new Jack("m" + random.nextInt(40), "in"));
        }
        List<Rectangle2D> boxes = Arrangement.arrange(patch, document.faces()).modules().stream()
                .<Rectangle2D>map(module -> new Rectangle2D.Double(
                        module.at().get(0),
                        module.at().get(1),
                        Face.WIDTH,
                        document.faces().of(module).height()))
                .toList();

        assertThat(boxes).allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
        assertThat(Arrangement.arrange(voice, document.faces()).modules())
                .extracting(module -> module.at().get(0))
                .containsExactly(40.0, 330.0, 620.0, 910.0, 1200.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tone.cutoff|440|440",
                "tone.cutoff|A4|440",
                "tone.cutoff|1,5 kHz|1500",
                "notes.attack|20 ms|0.02",
                "notes.voices| 8 |8"
            })
    void typedValuesAreStoredAsPlainNumbers(String name, String typed, String stored) {
        String[] parts = name.split("\\.");
        Port port = document.faces()
                .of(voice.module(parts[0]).orElseThrow())
                .port(parts[1])
                .orElseThrow()
                .port();

        assertThat(Modules.typed(port, typed)).isEqualTo(new Value.Literal(stored));
    }

    @Test
    void aControllerTurnsItsKnobInsideASubpatch() {
        Path part = Patches.SHEET.resolveSibling("part.rosin");
        Project learnt =
                Project.of(Patches.SHEET, MidiMap.learn(voice, new Jack("tone", "resonance"), OptionalInt.of(71)));
        Project project = Grouping.of(learnt, Patches.SHEET, Selection.ofModule("tone"), part, Patches.TYPES)
                .project();

        assertThat(MidiMap.turn(project, Patches.TYPES, 71, 127)
                        .patch(part)
                        .modules()
                        .get(0)
                        .settings())
                .containsEntry("resonance", Value.of(1));
        assertThat(MidiMap.turn(project, Patches.TYPES, 72, 127)).isEqualTo(project);
    }
}
