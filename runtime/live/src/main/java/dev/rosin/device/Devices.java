package dev.rosin.device;

import dev.rosin.io.Failure;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Finds and opens devices. */
public final class Devices {
    private Devices() {}

    /**
     * Opens the device that the settings ask for.
     *
     * @param keys takes MIDI that has no time of its own, on any thread
     * @param notices hears when an input comes or goes
     * @throws Failure if there is none, with the choices that there are
     */
    public static AudioDevice open(AudioSettings settings, IntConsumer keys, Consumer<String> notices) {
        MidiInputs inputs = new MidiInputs(MidiInputs::ofSystem, settings.midiIn(), keys, notices);
        return switch (settings.driver()) {
            case JACK ->
                JackDevice.open(settings.midiIn(), notices).orElseThrow(() -> none("no JACK server is running"));
            case JAVASOUND -> javaSound(settings, inputs, "Java Sound has no output");
            case NULL -> new NullDevice(settings, inputs);
            case AUTO ->
                JackDevice.open(settings.midiIn(), notices)
                        .orElseGet(() ->
                                javaSound(settings, inputs, "no JACK server is running, and Java Sound has no output"));
        };
    }

    /** The names of Java Sound's outputs. */
    public static List<String> outputs() {
        return JavaSoundDevice.outputs();
    }

    /** The names of the MIDI inputs that Java Sound sees. */
    public static List<String> midiInputs() {
        return MidiInputs.ofSystem().stream()
                .map(device -> device.getDeviceInfo().getName())
                .toList();
    }

    /** A line about the running JACK server and one for each of its MIDI sources; or none. */
    public static List<String> jack() {
        return JackDevice.describe();
    }

    private static AudioDevice javaSound(AudioSettings settings, MidiInputs inputs, String otherwise) {
        String named = settings.output().isEmpty() ? "" : " named '" + settings.output() + "'";
        return JavaSoundDevice.open(settings, inputs).orElseThrow(() -> none(otherwise + named + " that it can open"));
    }

    private static Failure none(String why) {
        return new Failure("there is no audio device: " + why + ". Choose with --audio jack, javasound or null (which"
                + " plays with no sound); 'rosin devices' lists what there is.");
    }
}
