package dev.rosin.editor.play;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Project;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.live.Player;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;

/** The song and its controls, with the modulation wheel and the panic button. */
public final class TransportBar extends JPanel implements AutoCloseable {
    private static final int STEPS = 1000;
    private static final int FOLLOW_MILLISECONDS = 100;
    private static final int MODULATION_WHEEL = 1;
    private static final int NAME_WIDTH = 90;

    private final transient EditorPlayer sound;
    private final transient Playback playback;
    private final transient KeyboardState keyboard;
    private final transient Background disk;
    private final Notices notices;
    private final JButton play = Glyph.PLAY.button("Play or pause the song (Space)", this::toggle);
    private final JButton name = Widgets.flat(Widgets.button("", this::choose), "Open another song");
    private final JSlider place = slider(STEPS, "The place in the song");
    private final JLabel time = Widgets.label("", "dim small");
    private final Timer timer = new Timer(FOLLOW_MILLISECONDS, event -> follow());
    private transient Path file;

    private boolean following;

    public TransportBar(EditorPlayer sound, KeyboardState keyboard, Path demo, Notices notices) {
        super(new BorderLayout());
        this.sound = sound;
        playback = new Playback(sound);
        this.keyboard = keyboard;
        this.notices = notices;
        disk = new Background("songs", notices::fail);
        file = demo;
        JToggleButton loop = Widgets.flat(new JToggleButton(Glyph.LOOP), "Play the song over and over");
        loop.addActionListener(event -> playback.loop(loop.isSelected()));
        place.addChangeListener(event -> {
            if (!following && !place.getValueIsAdjusting()) {
                playback.seek(song().seconds() * place.getValue() / STEPS);
            }
        });
        JSlider wheel = slider(127, "The modulation wheel");
        wheel.addChangeListener(event -> sound.send(Midi.pack(Midi.CONTROL, MODULATION_WHEEL, wheel.getValue())));
        name.setIcon(Glyph.FOLDER);
        add(
                Widgets.row(play, Glyph.STOP.button("Stop, and go back to the start", this::stop), loop, name),
                BorderLayout.WEST);
        add(place);
        add(
                Widgets.row(
                        time,
                        Widgets.pad(Widgets.label("  Mod", "small"), 0, 4),
                        wheel,
                        Widgets.flat(Widgets.button("Panic", this::panic), "Silence every note at once")),
                BorderLayout.EAST);
        setBorder(new ScaledEmptyBorder(0, 0, 5, 0));
        load(demo);
        follow();
        timer.start();
    }

    public Song song() {
        return playback.song();
    }

    public void choose() {
        Choosers.open(getRootPane(), "Open Song", file.resolveSibling(""), Choosers.SONGS)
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
        playback.play(!playback.isPlaying());
    }

    public void stop() {
        playback.play(false);
        playback.seek(0);
    }

    public void panic() {
        keyboard.releaseAll();
        playback.play(false);
        sound.ask(Player::panic);
    }

    @Override
    public void close() {
        timer.stop();
        disk.close();
    }

    private void follow() {
        playback.follow();
        Song song = song();
        play.setIcon(playback.isPlaying() ? Glyph.PAUSE : Glyph.PLAY);
        double seconds = Math.min(
                song.seconds(),
                place.getValueIsAdjusting() ? song.seconds() * place.getValue() / STEPS : playback.seconds());
        time.setText(clock(seconds) + " / " + clock(song.seconds()));
        if (!place.getValueIsAdjusting()) {
            following = true;
            place.setValue((int) Math.round(STEPS * seconds / song.seconds()));
            following = false;
        }
    }

    private static String clock(double seconds) {
        return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
    }

    private static JSlider slider(int top, String help) {
        JSlider slider = new JSlider(0, top, 0) {
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(UIScale.scale(72), super.getPreferredSize().height);
            }
        };
        slider.setFocusable(false);
        slider.setToolTipText(Widgets.tip("", help));
        slider.getAccessibleContext().setAccessibleName(help);
        return slider;
    }
}
