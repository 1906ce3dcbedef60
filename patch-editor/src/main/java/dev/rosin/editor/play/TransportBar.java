package dev.rosin.editor.play;

import dev.rosin.api.Unit;
import dev.rosin.editor.files.Places;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.io.Failure;
import dev.rosin.live.Player;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Tempo;
import dev.rosin.patch.Value;
import dev.rosin.song.Song;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;

/** What runs and what comes out: the song or the patch's own clocks, the tempo, recording, and the master volume. */
public final class TransportBar extends JPanel implements AutoCloseable {
    private static final int STEPS = 1000;
    private static final int FOLLOW_MILLISECONDS = 33;
    private static final int NAME_WIDTH = 70;

    /** A sound above this level, at -60 dB, is one that Stop has to end. */
    private static final float AUDIBLE = 1e-3f;

    private final transient Document document;
    private final transient Monitor monitor;
    private final transient EditorPlayer sound;
    private final transient Playback playback;
    private final transient KeyboardState keyboard;
    private final transient Takes takes;
    private final transient Background disk;
    private final transient Path demo;
    private final Notices notices;
    private final JButton play = Glyph.PLAY.button("Play or pause (Space)", this::toggle);
    private final JToggleButton record;
    private final JButton name = Widgets.flat(Widgets.button("", this::choose), "Open another song");
    private final JSlider place = Widgets.named(Widgets.byKeyboard(new JSlider(0, STEPS, 0)), "The place in the song");
    private final JLabel time = Widgets.pad(Widgets.label("", "dim small"), 0, 4);
    private final JButton tempo =
            Widgets.flat(Widgets.button("", this::askTempo), "The patch's tempo, while no song plays");
    private final MasterStrip master;
    private final Timer timer = new Timer(FOLLOW_MILLISECONDS, event -> follow());
    private transient Path file;
    private boolean following;
    private int opening;

    public TransportBar(
            Document document,
            Monitor monitor,
            EditorPlayer sound,
            KeyboardState keyboard,
            Places places,
            Preferences preferences,
            Notices notices) {
        super(new BorderLayout());
        this.document = document;
        this.monitor = monitor;
        this.sound = sound;
        this.keyboard = keyboard;
        this.notices = notices;
        playback = new Playback(sound);
        takes = new Takes(document, sound, places.takes(), notices);
        master = new MasterStrip(sound, preferences);
        disk = new Background("songs", notices::fail);
        demo = places.demoSong();
        file = demo;
        record = Glyph.RECORD.toggle("Record what is played", on -> takes.toggle());
        place.addChangeListener(event -> {
            if (!following && !place.getValueIsAdjusting()) {
                playback.seek(song().seconds() * place.getValue() / STEPS);
            }
        });
        name.setIcon(Glyph.FOLDER);
        add(
                Widgets.row(
                        play,
                        Glyph.STOP.button("Stop, and go back to the start", this::stop),
                        Glyph.LOOP.toggle("Play the song over and over", playback::loop),
                        record,
                        name),
                BorderLayout.WEST);
        add(place);
        add(
                Widgets.row(
                        time,
                        tempo,
                        master,
                        Widgets.flat(Widgets.button("Panic", this::panic), "Silence every note at once")),
                BorderLayout.EAST);
        Widgets.pad(this, 3, 6);
        document.onChange(() -> {
            if (opening != document.openings()) {
                opening = document.openings();
                playback.stopClocks(false);
                playback.mute(false);
                master.forgetClipping();
            }
        });
        load(demo);
        follow();
        timer.start();
    }

    public Song song() {
        return playback.song();
    }

    public Takes takes() {
        return takes;
    }

    /** Whether Play leaves the song out: the patch plays by itself, and the user has opened none. */
    public boolean playsAlone() {
        return monitor.findings().playsByItself() && file.equals(demo);
    }

    public boolean isPlaying() {
        return playback.isPlaying() || (playsAlone() && !playback.areClocksStopped());
    }

    public void choose() {
        Choosers.open(getRootPane(), "Open Song", Path.of(System.getProperty("user.home")), Choosers.SONGS)
                .ifPresent(this::load);
    }

    public void load(Path chosen) {
        List<String> warnings = new ArrayList<>();
        disk.run(() -> MidiFile.read(chosen, warnings::add), read -> {
            file = chosen;
            playback.load(read);
            name.setText(Ink.fit(Project.stem(chosen), Ink.PLAIN, NAME_WIDTH));
            warnings.stream().findFirst().ifPresent(warning -> notices.show("song", warning));
        });
    }

    public void toggle() {
        run(!isPlaying());
    }

    /** With nothing that runs, it silences whatever still sounds. */
    public void stop() {
        boolean runs = playback.isPlaying() || (monitor.findings().playsByItself() && !playback.areClocksStopped());
        run(false);
        playback.seek(0);
        float[] latest = sound.latest(false, 4096);
        if (!runs && IntStream.range(0, latest.length).anyMatch(i -> Math.abs(latest[i]) > AUDIBLE)) {
            playback.mute(true);
            sound.tell("silenced until Play, or the next note");
        }
    }

    public void panic() {
        keyboard.releaseAll();
        run(false);
        sound.ask(Player::panic);
    }

    public void askTempo() {
        Choosers.text(
                        getRootPane(),
                        "Tempo",
                        "Beats a minute, while no song plays:",
                        Quantities.plain(Tempo.of(document.root())),
                        "Set")
                .ifPresent(text -> {
                    try {
                        Value value = Value.of(Tempo.parse(text));
                        document.editRoot(
                                "Set Tempo",
                                null,
                                patch -> patch.withOthers(JsonObjects.with(patch.others(), Tempo.KEY, value)));
                    } catch (Failure e) {
                        notices.fail(e);
                    }
                });
    }

    @Override
    public void close() {
        timer.stop();
        takes.close();
        disk.close();
    }

    private void run(boolean on) {
        playback.play(on && !playsAlone());
        playback.stopClocks(!on && monitor.findings().playsByItself());
        if (on) {
            playback.mute(false);
        }
    }

    private void follow() {
        playback.follow();
        master.follow();
        sound.player().ifPresent(player -> monitor.meters().update(player.readings()));
        Song song = song();
        play.setIcon(isPlaying() ? Glyph.PAUSE : Glyph.PLAY);
        record.setSelected(takes.isRecording());
        tempo.setText(Readout.of(
                        playback.isPlaying()
                                ? Math.rint(song.tempo().at(playback.seconds()).tempo())
                                : Tempo.of(document.root()),
                        Unit.NUMBER)
                + " bpm");
        double seconds = Math.min(
                song.seconds(),
                place.getValueIsAdjusting() ? song.seconds() * place.getValue() / STEPS : playback.seconds());
        time.setText(
                takes.isRecording()
                        ? "Recording " + Readout.clock(takes.seconds())
                        : Readout.clock(seconds) + " / " + Readout.clock(song.seconds()));
        if (!place.getValueIsAdjusting()) {
            following = true;
            place.setValue((int) Math.round(STEPS * seconds / song.seconds()));
            following = false;
        }
    }
}
