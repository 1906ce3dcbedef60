package dev.rosin.device;

import dev.rosin.io.Failure;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;

/** The MIDI ports that notes can be sent to: a running JACK server's, and Java Sound's. Each message goes at once. */
public final class MidiOutputs {
    private MidiOutputs() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>(JackMidiOutput.ports());
        JavaSoundMidi.devices()
                .filter(MidiOutputs::takesMidi)
                .map(JavaSoundMidi::name)
                .forEach(names::add);
        return names;
    }

    /**
     * Opens the first port whose name has some letters in it.
     *
     * @throws Failure if there is none, or it cannot be had
     */
    public static MidiOutput open(String wanted) {
        return JackMidiOutput.open(wanted)
                .or(() -> JavaSoundMidi.devices()
                        .filter(device ->
                                takesMidi(device) && AudioSettings.matches(JavaSoundMidi.name(device), wanted))
                        .findFirst()
                        .map(MidiOutputs::open))
                .orElseThrow(() ->
                        new Failure("there is no MIDI output named '" + wanted + "'; 'rosin devices' lists them"));
    }

    static MidiOutput open(MidiDevice device) {
        try {
            device.open();
            Receiver receiver = device.getReceiver();
            return new Port(message -> receiver.send(shortMessage(message), -1), device::close);
        } catch (MidiUnavailableException e) {
            device.close();
            throw new Failure(
                    "the MIDI output '" + JavaSoundMidi.name(device) + "' cannot be opened: another program has it", e);
        }
    }

    private static boolean takesMidi(MidiDevice device) {
        return device.getMaxReceivers() != 0 && !(device instanceof Synthesizer);
    }

    private static ShortMessage shortMessage(int message) {
        try {
            return new ShortMessage(Midi.status(message), Midi.data1(message), Midi.data2(message));
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException("only channel messages are sent", e);
        }
    }

    /** An open port, which leaves no note hanging. */
    static final class Port implements MidiOutput {
        private final IntConsumer messages;
        private final Runnable closing;
        private final Set<Integer> sounding = new HashSet<>();

        Port(IntConsumer messages, Runnable closing) {
            this.messages = messages;
            this.closing = closing;
        }

        @Override
        public void send(double seconds, int message) {
            if (Midi.isNoteOn(message)) {
                sounding.add(Midi.noteOff(message));
            } else {
                sounding.remove(Midi.noteOff(message));
            }
            messages.accept(message);
        }

        @Override
        public void close() {
            try {
                sounding.forEach(messages::accept);
            } finally {
                closing.run();
            }
        }
    }
}
