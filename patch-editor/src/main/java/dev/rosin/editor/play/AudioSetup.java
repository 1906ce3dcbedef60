package dev.rosin.editor.play;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.compiler.Program;
import dev.rosin.device.AudioSettings;
import dev.rosin.device.AudioSettings.Driver;
import dev.rosin.device.Devices;
import dev.rosin.device.MidiOutputs;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The audio and MIDI settings: the dialog for them, and their memory. */
public final class AudioSetup implements AutoCloseable {
    private static final List<String> DRIVERS = List.of("Automatic", "JACK", "Java Sound", "None");
    private static final List<Integer> RATES = List.of(44_100, 48_000, 88_200, 96_000);
    private static final List<Integer> BUFFERS = List.of(64, 128, 256, 512, 1024, 2048, 4096);

    private final EditorPlayer sound;
    private final Preferences preferences;
    private final Notices notices;
    private final Background thread;

    public AudioSetup(EditorPlayer sound, Preferences preferences, Notices notices) {
        this.sound = sound;
        this.preferences = preferences;
        sound.sendMidiTo(preferences.text("midi.output", ""));
        this.notices = notices;
        thread = new Background("devices", notices::fail);
    }

    /** The settings that were last chosen. */
    public static AudioSettings remembered(Preferences preferences) {
        AudioSettings usual = AudioSettings.USUAL;
        return new AudioSettings(
                Arrays.stream(Driver.values())
                        .filter(driver -> driver.toString().equalsIgnoreCase(preferences.text("audio.driver", "")))
                        .findFirst()
                        .orElse(usual.driver()),
                preferences.text("audio.output", usual.output()),
                preferences.text("midi.input", usual.midiIn()),
                preferences.number("audio.rate", (int) Program.RATES.min(), (int) Program.RATES.max(), usual.rate()),
                preferences.number("audio.buffer", Collections.min(BUFFERS), Collections.max(BUFFERS), usual.buffer()));
    }

    /** Opens the dialog, once the devices have been listed. */
    public void ask() {
        if (sound.isHosted()) {
            notices.show("devices", "This editor plays through its plug-in. Choose the devices in the host.");
            return;
        }
        thread.run(
                () -> List.of(Devices.outputs(), Devices.midiInputs(), MidiOutputs.names()),
                found -> ask(found.get(0), found.get(1), found.get(2)));
    }

    @Override
    public void close() {
        thread.close();
    }

    private void ask(List<String> outputs, List<String> inputs, List<String> midiOutputs) {
        AudioSettings now = sound.settings();
        JPanel form = new JPanel(new GridLayout(0, 2, 0, UIScale.scale(6)));
        Supplier<Driver> driver =
                row(form, "Driver", List.of(Driver.values()), now.driver(), kind -> DRIVERS.get(kind.ordinal()));
        Supplier<String> output = named(form, "Java Sound's output", "The system's own", outputs, now.output());
        Supplier<Integer> rate = row(form, "Sample rate", RATES, now.rate(), hertz -> hertz + " Hz");
        Supplier<Integer> buffer = row(form, "Buffer", BUFFERS, now.buffer(), frames -> frames + " frames");
        Supplier<String> input = named(form, "MIDI input", "All that are plugged in", inputs, now.midiIn());
        Supplier<String> midiOut = named(form, "MIDI output", "None", midiOutputs, sound.midiOut());
        JLabel hint = Widgets.label("Automatic takes JACK if it runs. JACK has its own rate and buffer.", "dim small");
        JPanel content = Widgets.beside(form, BorderLayout.SOUTH, Widgets.pad(hint, 10, 0));
        if (Choosers.ask(notices.getRootPane(), "Audio and MIDI Settings", content, "Apply", "Cancel") == 0) {
            preferences.put("midi.output", midiOut.get());
            sound.sendMidiTo(midiOut.get());
            use(new AudioSettings(driver.get(), output.get(), input.get(), rate.get(), buffer.get()));
        }
    }

    private void use(AudioSettings chosen) {
        preferences.put("audio.driver", chosen.driver());
        preferences.put("audio.output", chosen.output());
        preferences.put("midi.input", chosen.midiIn());
        preferences.put("audio.rate", chosen.rate());
        preferences.put("audio.buffer", chosen.buffer());

        sound.start(chosen);
    }

    /** A choice among devices, where no name stands for {@code any}. */
    private static Supplier<String> named(JPanel form, String label, String any, List<String> names, String now) {
        List<String> choices = Stream.concat(Stream.of(""), names.stream()).toList();
        return row(form, label, choices, now, name -> name.isEmpty() ? any : name);
    }

    /** Adds a choice. The present value is among the others, even if its device is unplugged. */
    private static <T> Supplier<T> row(JPanel form, String label, List<T> values, T now, Function<T, String> name) {
        List<T> all = Stream.concat(values.stream(), Stream.of(now)).distinct().toList();
        JComboBox<String> box = Widgets.choice(all.stream().map(name).toList());
        box.setSelectedIndex(all.indexOf(now));
        box.getAccessibleContext().setAccessibleName(label);
        form.add(Widgets.label(label, ""));
        form.add(box);
        return () -> all.get(box.getSelectedIndex());
    }
}
