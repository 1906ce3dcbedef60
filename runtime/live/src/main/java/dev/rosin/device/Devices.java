package dev.rosin.device;

import dev.rosin.io.Failure;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds devices, and opens one after another for one player. */
public final class Devices {
    private final IntConsumer midi;
    private final Consumer<String> notices;
    private final JackConnections connections = new JackConnections();

    /**
     * Opens nothing yet.
     *
     * @param midi takes messages that have no time of their own, on any thread
     * @param notices hears when an input comes or goes
     */
    public Devices(IntConsumer midi, Consumer<String> notices) {
        this.midi = midi;
        this.notices = notices;
    }

    /**
     * Opens the device that the settings ask for.
     *
     * @throws Failure if there is none, with the choices that there are
     */
    public AudioDevice open(AudioSettings settings) {
        MidiInputs inputs = new MidiInputs(MidiInputs::ofSystem, settings.midiIn(), midi, notices);
        Supplier<Optional<AudioDevice>> jack = () -> JackDevice.open(settings.midiIn(), inputs, connections, notices);
        return switch (settings.driver()) {
            case JACK -> jack.get().orElseThrow(() -> none("no JACK server is running", true));
            case JAVASOUND -> javaSound(settings, inputs, "Java Sound has no output");
            case NULL -> new NullDevice(settings, inputs);
            case AUTO ->
                jack.get()
                        .orElseGet(() ->
                                javaSound(settings, inputs, "no JACK server is running, and Java Sound has no output"));
        };
    }

    /** The names of Java Sound's outputs. */
    public static List<String> outputs() {
        return JavaSoundDevice.outputs();
    }

    /** The names of the system's MIDI inputs. */
    public static List<String> midiInputs() {
        try (MidiDriver best = MidiInputs.ofSystem(unasked -> {}).get(0)) {
            return best.sources().stream().map(MidiDriver.Source::name).toList();
        }
    }

    /** How to reach a PipeWire that is running, for when JACK's library has found no server. */
    public static Optional<String> pipeWireCure() {
        return Stream.of("PIPEWIRE_RUNTIME_DIR", "XDG_RUNTIME_DIR")
                .map(System::getenv)
                .filter(folder -> folder != null && new File(folder, "pipewire-0").exists())
                .findFirst()
                .map(found -> "PipeWire is running: install pipewire-jack, and start Rosin as 'pw-jack rosin'");
    }

    /** A line about the running JACK server and one for each of its MIDI sources; or none. */
    public static List<String> jack() {
        return JackDevice.describe();
    }

    private AudioDevice javaSound(AudioSettings settings, MidiInputs inputs, String otherwise) {
        String named = settings.output().isEmpty() ? "" : " named '" + settings.output() + "'";
        return JavaSoundDevice.open(settings, inputs, notices)
                .orElseThrow(() ->
                        none(otherwise + named + " that it can open", settings.driver() == AudioSettings.Driver.AUTO));
    }

    private static Failure none(String why, boolean triedJack) {
        String cure = pipeWireCure()
                .filter(running -> triedJack)
                .map(words -> words + ". ")
                .orElse("");
        return new Failure(
                "there is no audio device: " + why + ". " + cure + "Choose with --audio jack, javasound or null (which"
                        + " plays with no sound); 'rosin devices' lists what there is.");
    }
}
