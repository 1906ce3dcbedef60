package dev.rosin.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.song.Midi;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import org.junit.jupiter.api.Test;

class MidiInputsTest {
    private final List<MidiDevice> plugged = new ArrayList<>();
    private final Map<String, Receiver> receivers = new HashMap<>();
    private final List<Integer> heard = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    @Test
    void aKeyboardIsHeardOnceItIsPluggedInAndItsKeysAreLetGoWhenItIsPulledOut() throws InvalidMidiDataException {
        try (MidiInputs inputs = new MidiInputs(() -> plugged, "KEYS", heard::add, notices::add)) {
            inputs.refresh();
            plugged.addAll(List.of(device("Blue Keys"), device("Drum Pad")));
            inputs.refresh();
            inputs.refresh();
            assertThat(receivers).containsOnlyKeys("Blue Keys");
            receivers.get("Blue Keys").send(new ShortMessage(0x92, 60, 100), -1);
            plugged.clear();
            inputs.refresh();
        }
        assertThat(heard).containsExactly(Midi.pack(0x92, 60, 100), Midi.pack(0xB2, 121, 0), Midi.pack(0xB2, 123, 0));
        assertThat(notices).hasSize(3);
        assertThat(String.join("\n", notices)).containsSubsequence("no MIDI input named", "listening", "is gone");
    }

    private MidiDevice device(String name) {
        MidiDevice.Info info = new MidiDevice.Info(name, "", "", "") {};
        Class<?>[] both = {MidiDevice.class, Transmitter.class};
        return (MidiDevice) Proxy.newProxyInstance(null, both, (self, method, arguments) -> switch (method.getName()) {
            case "getDeviceInfo" -> info;
            case "getTransmitter" -> self;
            case "setReceiver" -> receivers.put(name, (Receiver) arguments[0]);
            default -> null;
        });
    }
}
