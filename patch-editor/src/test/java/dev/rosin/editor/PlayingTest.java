package dev.rosin.editor;

import static java.awt.event.KeyEvent.VK_BACK_SPACE;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SPACE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.formdev.flatlaf.util.SystemInfo;
import dev.rosin.api.Recording;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.play.KeyPlaces;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.live.Player;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Value;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import java.awt.Component;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayingTest extends InAWindow {
    @Test
    void aHeldNoteFollowsEditsAndOutlastsAFaultyOne() throws IOException {
        open(Patches.VOICE.replace("\"out\": {", "\"more\": {\"type\": \"scheduler\", \"at\": [40, 440]}, \"out\": {"));
        user.sees("No audio device");

        user.holding(
                () -> {
                    hears(440);
                    user.sees("2 voices");
                    Findings compiled = User.ask(editor.monitor()::findings);
                    long swaps = swaps();
                    user.drag(spot(at -> at.title("saw")), spot(at -> at.at(420, 180)));
                    User.eventually(() -> assertThat(
                                    patch().module("saw").orElseThrow().at().get(1))
                            .isGreaterThan(100));
                    hears(440);
                    assertThat(User.ask(editor.monitor()::findings))
                            .as("a move is not compiled")
                            .isSameAs(compiled);

                    double bright = heard().spectrum().near(1760).decibels();
                    Point dial = spot(at -> at.dial("tone.cutoff"));
                    user.drag(dial, new Point(dial.x, dial.y + 40));
                    User.eventually(() ->
                            assertThat(heard().spectrum().near(1760).decibels()).isLessThan(bright - 12));
                    assertThat(swaps()).as("nor is a turn").isEqualTo(swaps);

                    connect("more.gate", "amp.gain");
                    user.sees("The last good patch plays on");
                    assertThat(User.ask(() -> landmarks().messages("amp")))
                            .singleElement()
                            .asString()
                            .contains("voice-mix");
                    hears(440);
                },
                VK_H);
    }

    /** Each layout's letter is in the place of QWERTY's Y, which plays G sharp. */
    @ParameterizedTest
    @CsvSource({"de, z", "us(dvorak), f", "ru, Cyrillic_en"})
    void theLettersPlayByTheirPlaceOnAnyLayout(String layout, String letter) throws Exception {
        assumeTrue(System.getenv("CI") != null, "it changes the display's layout");
        try {
            run("setxkbmap", layout);
            open(Patches.VOICE);
            assertThat(KeyPlaces.labels().get((int) 'Y'))
                    .isEqualTo(letter.length() == 1 ? (Object) letter.charAt(0) : null);

            run("xdotool", "keydown", letter);
            hears(Wave.hertz(68));
            run("xdotool", "keyup", letter);
            hearsNothing();
        } finally {
            run("setxkbmap", "us");
        }
    }

    @Test
    void aClickShowsAnOutputInTheScopesUntilItsModuleIsDeleted() throws IOException {
        open(Patches.VOICE);
        user.click(spot(at -> at.socket("notes.frequency")));

        user.holding(
                () -> User.eventually(
                        () -> assertThat(editor.sound().latest(true, 64)).containsOnly(440)),
                VK_H);

        user.press(SystemInfo.isMacOS ? VK_BACK_SPACE : VK_DELETE);
        User.eventually(() -> assertThat(editor.monitor().probe()).isEmpty());
    }

    @Test
    void aControllerIsLearntTurnsItsKnobAndIsSaved() throws IOException {
        Path file = open(Patches.VOICE);
        user.rightClick(spot(at -> at.dial("tone.resonance")));
        user.click("MIDI Learn");
        user.sees("Move a MIDI controller");

        editor.sound().send(Midi.pack(Midi.CONTROL, 74, 127));
        User.eventually(() -> assertThat(setting("tone", "resonance")).isEqualTo("1"));
        user.press(User.MENU, VK_S);
        User.eventually(() -> assertThat(file).content().contains("\"midi\": {\"resonance\": 74}"));
    }

    @Test
    void aDroppedSongIsPlayedSoughtSilencedAndExported() throws Exception {
        open(Patches.VOICE);
        drop(song(57, 76));
        user.sees("0:00 / 0:20");

        user.press(VK_SPACE);
        hears(220);
        Component slider = User.find("The place in the song");
        user.click(User.onScreen(slider, () -> new Point(slider.getWidth() * 6 / 10, slider.getHeight() / 2)));
        hears(Wave.hertz(76));
        user.click("Panic");
        hearsNothing();

        user.press(User.MENU, VK_E);
        user.choose(folder.resolve("take"));
        user.sees("Exported 20.");
        Recording take = AudioFile.read(folder.resolve("take.wav"), warning -> {});
        assertThat(new Wave(take.channel(0), take.rate())
                        .between(1, 2)
                        .spectrum()
                        .near(220)
                        .decibels())
                .isGreaterThan(-30);
    }

    @Test
    void aDroppedSampleSoundsAndItsLoopPointsAreDragged() throws IOException {
        Path sample = Patches.writeTone(folder.resolve("a tone.wav"));
        open(Patches.VOICE);

        drop(sample);
        User.eventually(() -> assertThat(patch().module("loop-crossfader")).isPresent());
        assertThat(User.ask(() -> setting("loop-crossfader", "file"))).isEqualTo("a tone.wav");
        for (String[] set : new String[][] {{"start", "0.5"}, {"end", "0.9"}}) {
            User.act(() -> editor.document()
                    .edit(
                            "Set",
                            patch -> Modules.set(
                                    patch, new Jack("loop-crossfader", set[0]), new Value.Literal(set[1]))));
        }
        connect("loop-crossfader.out", "out.left");
        hears(Wave.hertz(60));
        Component plot = User.find("Plot");

        user.drag(User.middleOf(plot), User.onScreen(plot, () -> new Point(plot.getWidth() / 4, plot.getHeight() / 2)));
        User.eventually(() -> assertThat(Double.parseDouble(setting("loop-crossfader", "start")))
                .isBetween(0.2, 0.27));
    }

    @Test
    void aCancelledExportLeavesNoFile() throws IOException {
        open(Patches.VOICE);
        Path takes = Files.createDirectory(folder.resolve("takes"));
        User.act(() -> editor.exporting()
                .start(
                        new Song.Builder().note(0, 20_000, 60, 100).build(),
                        OptionalDouble.empty(),
                        takes.resolve("long.wav"),
                        48_000,
                        16));

        user.click("Cancel");

        User.eventually(() -> assertThat(User.texts()).noneMatch(text -> text.startsWith("Export")));
        assertThat(takes).isEmptyDirectory();
    }

    @Test
    void anotherSampleRateIsTakenAndRemembered() throws IOException {
        open(Patches.VOICE);
        user.click("No audio device: nothing is heard");
        JComboBox<?> rate = User.find(JComboBox.class, "Sample rate");
        User.act(() -> rate.setSelectedItem("96000 Hz"));
        user.click("Apply");
        User.eventually(() ->
                assertThat(editor.sound().status().map(Player.Status::rate)).contains(96_000));
        User.eventually(
                () -> assertThat(home().resolve("editor.properties")).content().contains("audio.rate=96000"));

        takeTheKeyboard();
        // Read as if at 48 kHz, it is an octave lower.
        user.holding(() -> hears(220), VK_H);
    }

    private long swaps() {
        return editor.sound().status().orElseThrow().swaps();
    }

    /** A MIDI file with some keys in turn, for ten seconds each. */
    private Path song(int... keys) throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 1);
        Track track = sequence.createTrack();
        for (int i = 0; i < keys.length; i++) {
            track.add(new MidiEvent(new ShortMessage(Midi.NOTE_ON, keys[i], 100), 20L * i));
            track.add(new MidiEvent(new ShortMessage(Midi.NOTE_OFF, keys[i], 0), 20L * (i + 1)));
        }
        Path file = folder.resolve("song.mid");
        MidiSystem.write(sequence, 0, file.toFile());
        return file;
    }

    private static void run(String... command) throws Exception {
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }
}
