package dev.rosin.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.io.Failure;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiParser;
import dev.rosin.song.Setup;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.Receiver;
import javax.sound.midi.SysexMessage;
import javax.sound.midi.Transmitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiInputsTest {
    private final List<MidiDriver.Source> sequencer = new ArrayList<>();
    private final List<MidiDriver.Source> raw = new ArrayList<>();
    private final Map<String, IntConsumer> connected = new HashMap<>();
    private final Set<String> busy = new HashSet<>();
    private final List<Integer> heard = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    @Test
    void aKeyboardIsHeardOnceItIsPluggedInAndItsKeysAreLetGoWhenItIsPulledOut() {
        try (MidiInputs inputs = inputs("KEYS")) {
            inputs.refresh();
            sequencer.addAll(List.of(new Fake("Blue Keys", true), new Fake("Drum Pad", true)));
            inputs.refresh();
            inputs.refresh();
            assertThat(connected).containsOnlyKeys("Blue Keys");
            IntStream.of(0x92, 60, 100).forEach(connected.get("Blue Keys"));
            sequencer.clear();
            inputs.refresh();
        }
        assertThat(heard)
                .containsExactly(
                        Midi.onPort(1, Midi.pack(0x92, 60, 100)), Midi.pack(0xB2, 121, 0), Midi.pack(0xB2, 123, 0));
        assertThat(notices).hasSize(3);
        assertThat(String.join("\n", notices)).containsSubsequence("no MIDI input named", "listening", "is gone");
    }

    @Test
    void unaskedItTakesTheSequencersDevicesAndNeitherProgramsNorRawDevices() {
        sequencer.addAll(List.of(new Fake("Keys", true), new Fake("Pads", true), new Fake("Some DAW", false)));
        raw.add(new Fake("Keys [hw:1,0,0]", true));
        try (MidiInputs inputs = inputs("")) {
            inputs.refresh();
            assertThat(connected).containsOnlyKeys("Keys", "Pads");
            connected.values().forEach(bytes -> bytes.accept(0xF8));
            assertThat(heard).as("each clock has its own sender").hasSize(2).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @CsvSource({"daw, Some DAW", "keys, Keys", "'Keys [hw:1,0,0]', 'Keys [hw:1,0,0]'"})
    void aNamePicksAProgramsPortOrFailingThatARawDevice(String wanted, String taken) {
        sequencer.addAll(List.of(new Fake("Keys", true), new Fake("Some DAW", false)));
        raw.add(new Fake("Keys [hw:1,0,0]", true));
        try (MidiInputs inputs = inputs(wanted)) {
            inputs.refresh();
            assertThat(connected).containsOnlyKeys(taken);
        }
    }

    @Test
    void aBusyInputIsNamedOnceAndTakenWhenItIsFree() {
        sequencer.add(new Fake("Keys", true));
        busy.add("Keys");
        try (MidiInputs inputs = inputs("")) {
            inputs.refresh();
            inputs.refresh();
            assertThat(notices).singleElement().asString().contains("'Keys'", "another program");
            busy.clear();
            inputs.refresh();
            assertThat(connected).containsOnlyKeys("Keys");
        }
    }

    @Test
    void javaSoundsPiecesOfALongMessageAreJoined() throws InvalidMidiDataException {
        Receiver[] receiver = new Receiver[1];
        MidiDevice device = (MidiDevice) Proxy.newProxyInstance(
                null, new Class<?>[] {MidiDevice.class, Transmitter.class}, (self, method, arguments) -> {
                    receiver[0] = method.getName().equals("setReceiver") ? (Receiver) arguments[0] : receiver[0];
                    return method.getName().equals("getTransmitter") ? self : null;
                });
        new JavaSoundMidi.Port(device).connect(new MidiParser(heard::add)::accept);
        for (String piece : List.of("f07f7f04", "f7010020f7")) {
            receiver[0].send(new SysexMessage(HexFormat.of().parseHex(piece), piece.length() / 2), -1);
        }
        assertThat(heard).containsExactly(Setup.MASTER_VOLUME.pack(0x20 << 7));
    }

    private MidiInputs inputs(String wanted) {
        return new MidiInputs(unasked -> List.of(() -> sequencer, () -> raw), wanted, heard::add, notices::add);
    }

    private final class Fake implements MidiDriver.Source {
        private final String name;
        private final boolean hardware;

        Fake(String name, boolean hardware) {
            this.name = name;
            this.hardware = hardware;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public boolean isHardware() {
            return hardware;
        }

        @Override
        public Runnable connect(IntConsumer bytes) {
            if (busy.contains(name)) {
                throw new Failure("another program has it");
            }
            connected.put(name, bytes);
            return () -> connected.remove(name);
        }
    }
}
