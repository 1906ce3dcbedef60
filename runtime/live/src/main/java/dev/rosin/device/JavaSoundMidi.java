package dev.rosin.device;

import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.SysexMessage;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;

/**
 * Java Sound's MIDI inputs. On macOS they are CoreMidi4J's, since the JDK's own miss a device that is plugged in later.
 */
final class JavaSoundMidi implements MidiDriver {
    @Override
    public List<Source> sources() {
        return devices()
                .filter(device -> device.getMaxTransmitters() != 0)
                .<Source>map(Port::new)
                .toList();
    }

    /** The inputs and outputs that are there now. */
    static Stream<MidiDevice> devices() {
        List<MidiDevice> devices = new ArrayList<>();
        for (MidiDevice.Info info : CoreMidiDeviceProvider.getMidiDeviceInfo()) {
            try {
                devices.add(MidiSystem.getMidiDevice(info));
            } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
                // It went between the listing and the asking.
            }
        }
        return devices.stream().filter(device -> !(device instanceof Sequencer));
    }

    static String name(MidiDevice device) {
        return device.getDeviceInfo().getName().replaceFirst("^CoreMIDI4J - ", "");
    }

    /** One input. */
    record Port(MidiDevice device) implements Source {
        @Override
        public String name() {
            return JavaSoundMidi.name(device);
        }

        @Override
        public String description() {
            return device.getDeviceInfo().getDescription();
        }

        @Override
        public boolean isHardware() {
            return true;
        }

        @Override
        public Runnable connect(IntConsumer bytes) {
            try {
                device.open();
                device.getTransmitter().setReceiver(new Receiver() {
                    @Override
                    public void send(MidiMessage message, long timeStamp) {
                        byte[] data = message.getMessage();
                        // Java Sound marks each further piece of a long message with an F7 that was never sent.
                        boolean goesOn =
                                message.getStatus() == SysexMessage.SPECIAL_SYSTEM_EXCLUSIVE && message.getLength() > 1;
                        for (int i = goesOn ? 1 : 0; i < message.getLength(); i++) {
                            bytes.accept(data[i]);
                        }
                    }

                    @Override
                    public void close() {}
                });
                return device::close;
            } catch (MidiUnavailableException e) {
                device.close();
                throw new Failure("another program has it", e);
            }
        }
    }
}
