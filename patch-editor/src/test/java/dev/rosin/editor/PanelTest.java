package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_F2;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_P;
import static java.awt.event.KeyEvent.VK_PAGE_DOWN;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.formats.audio.AudioFile;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import java.awt.Component;
import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

class PanelTest extends InAWindow {
    /**
     * A saw's fourth harmonic is at -12 dB. The filter takes it down by 2 more at 2 kHz, and by 21 at 200 to 400 Hz.
     */
    private void hearsBright() {
        user.holding(() -> hearsBrightness(-15, -11), VK_H);
    }

    private void hearsDark() {
        user.holding(() -> hearsBrightness(-40, -28), VK_H);
    }

    private void savePreset(String name) {
        user.click("Preset");
        user.click("Save Preset…");
        user.fill(User.find(JTextField.class, "The preset's name:"), name);
        takeTheKeyboard();
    }

    @Test
    void aMacroAndTwoPresetsAreMadeSavedOpenedAgainAndHeard() throws Exception {
        Path file = open(Patches.VOICE);
        user.drag(spot(at -> at.label("tone.cutoff")), User.middleOf(User.find("Macros")));
        Point knob = User.middleOf(User.find("Macro cutoff"));
        hearsBright();
        savePreset("Bright");
        long swaps = editor.sound().status().orElseThrow().swaps();
        user.drag(knob, new Point(knob.x, knob.y + 50));
        hearsDark();
        user.sees("Bright *");
        savePreset("Dark <b>");

        user.click("B");
        hearsBright();
        user.click("A");
        hearsDark();
        assertThat(editor.sound().status().orElseThrow().swaps())
                .as("values glide, and nothing is compiled")
                .isEqualTo(swaps);
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(editor.filing().isModified()).isFalse());
        close();

        open(Optional.of(file));
        hearsDark();
        user.press(VK_SHIFT, VK_PAGE_DOWN);
        hearsBright();
        user.click("Next preset (Shift+Page Down)");
        hearsDark();
        user.sees("Dark <b>");
    }

    @Test
    void oneMacroTurnsTwoKnobsLearnsAControllerAndKeepsItUnderANewName() throws Exception {
        open(Patches.VOICE);
        user.rightClick(spot(at -> at.dial("tone.resonance")));
        user.click("Make Macro");
        Point knob = User.middleOf(User.find("Macro resonance"));
        user.drag(spot(at -> at.label("tone.cutoff")), knob);
        User.eventually(
                () -> assertThat(editor.document().macros().get(0).links()).hasSize(2));
        assertThat(User.ask(() -> setting("tone", "cutoff")))
                .as("it does not jump")
                .isEqualTo("2000");

        user.rightClick(knob);
        user.click("MIDI Learn");
        editor.sound().send(Midi.pack(Midi.CONTROL, 21, 0));
        User.eventually(
                () -> assertThat(editor.document().macros().get(0).controller()).contains("21"));
        user.rightClick(knob);
        user.click("Name and Ranges…");
        JTextField end = User.find(JTextField.class, "tone.cutoff to");
        User.act(() -> end.setText("200 Hz"));
        user.fill(User.find(JTextField.class, "Macro's name"), "dusk");
        takeTheKeyboard();
        user.click(spot(at -> at.title("tone")));
        user.press(VK_F2);
        user.enter("vcf");

        User.eventually(() -> assertThat(patch().module("vcf")).isPresent());
        editor.sound().send(Midi.pack(Midi.CONTROL, 21, 127));
        User.eventually(() -> assertThat(List.of(setting("vcf", "cutoff"), setting("vcf", "resonance")))
                .containsExactly("200", "1"));
        User.find("Macro dusk");
    }

    @Test
    void theBrowserStepsByKeyPlaysAtOnceAndKeepsFavourites() throws Exception {
        openFactory("acid");
        user.press(User.MENU, VK_P);
        user.enter("bass mono");
        user.press(VK_DOWN);
        User.eventually(() -> assertThat(editor.window().getTitle()).startsWith("Reese bass"));
        User.eventually(() -> assertThat(heard().level()).as("the audition").isGreaterThan(-40));
        user.press(VK_DOWN);
        user.press(VK_PAGE_DOWN);
        User.eventually(() -> assertThat(editor.window().getTitle()).startsWith("Talking bass"));
        user.click("Previous patch (Page Up)");
        User.eventually(() -> assertThat(editor.window().getTitle()).startsWith("Square bass"));
        user.click("Favourite");
        close();

        openFactory("lead");
        user.click("Next patch (Page Down)");
        User.eventually(() -> assertThat(editor.window().getTitle()).doesNotStartWith("Lead"));
        user.press(User.MENU, VK_P);
        JComboBox<?> tag = User.find(JComboBox.class, "Tag");
        User.act(() -> tag.setSelectedItem("Favourites"));
        user.press(VK_DOWN);
        User.eventually(() -> assertThat(editor.window().getTitle()).startsWith("Square bass"));
    }

    @Test
    void aTakeHasWhatWasPlayedWhateverTheVolumeAndItsMidiHasTheBend() throws Exception {
        open(Patches.VOICE.replace("0.25", "8"));
        Component master = User.find("Master volume");
        user.click(master);
        user.click("Record what is played");
        user.sees("Recording");
        user.holding(
                () -> {
                    hears(440);
                    Component wheel = User.find("The bend wheel");
                    User.act(() ->
                            wheel.getAccessibleContext().getAccessibleValue().setCurrentAccessibleValue(100));
                    hears(Wave.hertz(71));
                    user.click(wheel);
                    hears(440);
                },
                VK_H);
        user.press(User.MENU, VK_R);
        user.sees("with a MIDI file beside it");
        assertThat(master.getAccessibleContext().getAccessibleDescription()).matches("-2\\d dB.*reached full scale.*");

        List<Path> files;
        try (Stream<Path> takes = Files.list(home().resolve("takes"))) {
            files = takes.sorted().toList();
        }
        Song song = MidiFile.read(files.get(0), warning -> {});
        Wave take = new Wave(AudioFile.read(files.get(1), warning -> {}).channel(0), 48_000);
        assertThat(IntStream.range(0, song.size())
                        .map(i -> Midi.command(song.message(i)))
                        .distinct())
                .containsExactly(Midi.NOTE_ON, Midi.BEND, Midi.NOTE_OFF);
        assertThat(take.between(0, song.time(0) - 0.002).peak()).isZero();
        assertThat(take.between(song.time(0), song.time(0) + 0.02).peak()).isGreaterThan(0.5);
    }
}
