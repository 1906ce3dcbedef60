package dev.rosin.editor.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.song.Midi;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyboardStateTest {
    private final List<Integer> sent = new ArrayList<>();
    private final KeyboardState keyboard = new KeyboardState(sent::add);

    @Test
    void aKeyThatRepeatsPlaysOnce() {
        IntStream.range(0, 5).forEach(repeat -> keyboard.pressed(KeyEvent.VK_A));
        keyboard.release(KeyEvent.VK_A);

        assertThat(sent).containsExactly(Midi.pack(Midi.NOTE_ON, 60, 100), Midi.pack(Midi.NOTE_OFF, 60, 0));
    }

    @Test
    void aNoteEndsEvenIfTheOctaveChangedOrTheWindowWasLeft() {
        Stream.of(KeyEvent.VK_A, KeyEvent.VK_X, KeyEvent.VK_X, KeyEvent.VK_S).forEach(keyboard::pressed);
        keyboard.release(KeyEvent.VK_A);
        keyboard.releaseAll();

        assertThat(sent).extracting(Midi::data1).containsExactly(60, 74, 60, 74);
        assertThat(sent).extracting(Midi::isNoteOn).containsExactly(true, true, false, false);
    }
}
