package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_D;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_P;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.editor.look.Notices;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** The places at which a newcomer used to be stuck. */
class NewcomerTest extends InAWindow {
    private void create(String kind) {
        user.press(User.MENU, VK_N);
        user.click(kind);
        User.eventually(() -> assertThat(patch().modules()).isNotEmpty());
        takeTheKeyboard();
    }

    @Test
    void theTourLeadsFromANewVoiceToAPresetOfOnesOwn() throws IOException {
        open(Optional.empty());
        create("Voice");
        user.click("Take the Tour");
        user.holding(() -> hears(440), VK_H);
        user.sees("2 of 6");
        Point knob = User.middleOf(User.find("Macro cutoff"));
        user.drag(knob, new Point(knob.x + 30, knob.y));
        user.sees("3 of 6");
        User.act(editor.canvas()::fit);
        connect("lfo.out", "filter.cutoff");
        user.sees("4 of 6");
        user.drag(spot(at -> at.label("lfo.rate")), User.middleOf(User.find("About the patch")));
        user.sees("5 of 6");
        user.press(User.MENU, VK_SHIFT, VK_P);
        user.fill(User.find(JTextField.class, "The preset's name:"), "Mine");
        user.sees("6 of 6");
        assertThat(User.ask(() -> editor.window().getTitle())).isEqualTo("*Untitled - Rosin");
    }

    @Test
    void aSequenceHasItsTempoStopsAndIsExportedAtALengthIntoTheLastFolder() throws IOException {
        open(Optional.empty());
        create("Sequence");
        User.eventually(() -> assertThat(heard().level()).isGreaterThan(-40));
        user.click("110 bpm");
        user.fill(User.find(JTextField.class, "Beats a minute, while no song plays:"), "240");
        takeTheKeyboard();
        user.click("Stop, and go back to the start");
        hearsNothing();
        user.press(VK_SPACE);
        User.eventually(() -> assertThat(heard().level()).isGreaterThan(-40));

        Path exports = Files.createDirectory(folder.resolve("exports"));
        user.press(User.MENU, VK_E);
        JTextField length = User.find(JTextField.class, "Length");
        User.act(() -> length.setText("3 bars"));
        user.choose(exports.resolve("beat"));
        user.sees("Exported 3.0 s");
        takeTheKeyboard();
        user.press(User.MENU, VK_E);
        user.choose(Path.of("again"));
        User.eventually(() -> assertThat(exports.resolve("again.wav")).exists());
    }

    @Test
    void aReverbInTheVoicesIsNamedAndMixedBeforeWithNoModuleCovered() throws IOException {
        open(Patches.VOICE);
        user.click("Search modules");
        user.enter("reverb");
        User.eventually(() -> assertThat(patch().module("reverb")).isPresent());
        User.act(editor.canvas()::fit);
        user.drag(spot(at -> at.title("reverb")), spot(at -> at.cableTo("out.left")));
        user.sees("Each voice now has a reverb of its own");
        user.click("Add a voice-mix");
        User.eventually(
                () -> assertThat(editor.monitor().findings().voicedEffects()).isEmpty());
        user.press(User.MENU, VK_D);
        User.eventually(() -> assertThat(patch().modules()).hasSize(8));
        assertThat(User.ask(() -> landmarks().hasOverlap())).isFalse();
        user.holding(
                () -> User.eventually(() ->
                        assertThat(heard().spectrum().near(440).decibels()).isGreaterThan(-30)),
                VK_H);
    }

    @Test
    void aMissingSampleIsLocatedWithItsNeighboursAndOneThatComesBackRevives() throws IOException {
        Path moved = Files.createDirectories(folder.resolve("moved/deeper"));
        Patches.writeTone(moved.resolveSibling("a.wav"));
        Patches.writeTone(moved.resolve("B.wav"));
        open("""
                {"modules": {"a": {"type": "wavetable", "set": {"file": "old/a.wav", "frame": 160, "frequency": 330}},
                  "b": {"type": "wavetable", "set": {"file": "old/b.wav", "frame": 160}},
                  "c": {"type": "wavetable", "set": {"file": "c.wav", "frame": 160, "frequency": 110}},
                    "out": {"type": "output"}},
                 "cables": [{"from": "a.out", "to": "out.left", "amount": 0.2}, {"from": "c.out", "to": "out.left",
                   "amount": 0.2}]}""");
        user.sees("a.wav and 2 other files are missing");
        user.click("Locate…");
        user.choose(moved.resolveSibling("a.wav"));
        hears(330);
        user.sees("c.wav is missing");
        assertThat(User.ask(() -> setting("b", "file"))).isEqualTo("moved/deeper/B.wav");
        Patches.writeTone(folder.resolve("c.wav"));
        hears(110);
        User.eventually(() -> assertThat(User.texts()).noneMatch(text -> text.contains("missing")));

        user.click("Stop, and go back to the start");
        user.sees("Silenced until Play");
    }

    @Test
    void bannersDoNotPileUpOrOutliveTheirPatch() throws IOException {
        openFactory("lead");
        User.act(() -> {
            Stream.of("one", "two").forEach(topic -> editor.notices().show(topic, "News " + topic));
            Stream.of("a", "b", "c")
                    .forEach(
                            topic -> editor.notices().show(topic, "Offer " + topic, new Notices.Offer("Do", () -> {})));
        });
        User.eventually(() -> assertThat(User.texts())
                .filteredOn(text -> text.matches("(News|Offer) .*"))
                .containsExactly("Offer b", "Offer c"));
        user.click("Next patch (Page Down)");
        User.eventually(() -> assertThat(User.texts()).noneMatch(text -> text.matches("(News|Offer) .*")));
    }
}
