package dev.rosin.editor.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Unit;
import dev.rosin.editor.Patches;
import dev.rosin.editor.edit.Cables;
import dev.rosin.patch.Value;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faces of modules with note ports, or with ports that an option counts. */
class PortKindsTest {
    private static Face face(String type, Map<String, Value> settings) {
        return Face.of(Patches.TYPES.find(type).orElseThrow(), settings);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "16, 16", "many, 4"})
    void aMixerShowsAsManyInputsAsItsOptionSays(String typed, int inputs) {
        Face mixer = face("mixer", Map.of("Inputs", new Value.Text(typed)));
        assertThat(mixer.ports(Input.class)).hasSize(inputs);
        assertThat(mixer.ports(Knob.class)).hasSize(inputs + 1);
    }

    @Test
    void aNoteCableFindsOnlyNotePortsAndASchedulerTakesNoOther() {
        Face scheduler = face("scheduler", Map.of());
        assertThat(scheduler.bestPort(false, Unit.NOTES).map(FacePort::name)).contains("notes");
        assertThat(scheduler.bestPort(false, Unit.SECONDS)).isEmpty();
        assertThat(face("arpeggiator", Map.of()).bestPort(false, Unit.AUDIO).map(FacePort::name))
                .contains("clock");
        assertThat(Cables.fitsInto(face("arpeggiator", Map.of()), true)).isTrue();
        assertThat(Cables.fitsInto(face("arpeggiator", Map.of()), false)).isFalse();
        assertThat(Cables.fitsInto(face("filter", Map.of()), true)).isFalse();
    }
}
