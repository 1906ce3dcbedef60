package dev.rosin.editor.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.Patches;
import dev.rosin.editor.edit.Grouping;
import dev.rosin.editor.edit.Modules;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Value;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final Jack CUTOFF = new Jack("tone", "cutoff");

    private final Document document = Patches.document(Patches.VOICE);
    private final Project first = document.project();

    @Test
    void aGestureIsOneStepAndNoneIfItEndsWhereItBegan() {
        Object drag = new Object();
        Stream.of(900, 800, 700).forEach(hertz -> turn(hertz, drag));
        Object back = new Object();
        Stream.of(100, 700).forEach(hertz -> turn(hertz, back));

        document.undo();

        assertThat(document.project()).isEqualTo(first);
        assertThat(document.toUndo()).isEmpty();
    }

    @Test
    void aNewEditEndsWhatCouldBeRedone() {
        turn(900, new Object());
        document.undo();
        assertThat(document.toRedo()).contains("Turn");

        turn(800, new Object());

        assertThat(document.toRedo()).isEmpty();
    }

    @Test
    void undoGoesBackIntoTheSubpatchThatWasEditedAndRenamesBack() {
        Grouping grouping = Grouping.of(
                first,
                first.root(),
                Selection.ofModule("tone"),
                first.root().resolveSibling("part.rosin"),
                Patches.TYPES);
        document.replace("Group", grouping.project(), grouping.renamed());
        document.stepInto("group");
        turn(900, new Object());
        document.stepOutTo(0);

        document.undo();
        assertThat(document.trail()).containsExactly("group");
        document.undo();

        assertThat(document.trail()).isEmpty();
        assertThat(document.renamed()).isEqualTo(Map.of("group/tone", "tone"));
        assertThat(document.project()).isEqualTo(first);
    }

    @Test
    void placesNotesAndNamesAreNoPartOfTheSound() {
        document.edit("Move", patch -> Modules.move(patch, Selection.all(patch), 10, 20));
        document.edit("Note", patch -> StickyNote.put(patch.withName("Other"), 0, StickyNote.of(0, 0, "hello")));
        assertThat(document.project().sound()).isEqualTo(first.sound());

        turn(900, new Object());
        assertThat(document.project().sound()).isNotEqualTo(first.sound());
    }

    private void turn(double hertz, Object gesture) {
        document.edit("Turn", gesture, patch -> Modules.set(patch, CUTOFF, Value.of(hertz)));
    }
}
