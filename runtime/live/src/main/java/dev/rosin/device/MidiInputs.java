package dev.rosin.device;

import dev.rosin.song.Midi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;

/** Keeps open whichever of Java Sound's MIDI inputs are plugged in. One thread at a time refreshes it. */
final class MidiInputs implements AutoCloseable {
    private static final int ALL_NOTES_OFF = 123;
    private static final int RESET_CONTROLLERS = 121;

    private final Supplier<List<MidiDevice>> plugged;
    private final String wanted;
    private final IntConsumer keys;
    private final Consumer<String> notices;
    private final Map<String, Input> open = new HashMap<>();
    private boolean looked;

    MidiInputs(Supplier<List<MidiDevice>> plugged, String wanted, IntConsumer keys, Consumer<String> notices) {
        this.plugged = plugged;
        this.wanted = wanted;
        this.keys = keys;
        this.notices = notices;
    }

    static List<MidiDevice> ofSystem() {
        List<MidiDevice> inputs = new ArrayList<>();
        for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
            try {
                MidiDevice device = MidiSystem.getMidiDevice(info);
                if (device.getMaxTransmitters() != 0 && !(device instanceof Sequencer)) {
                    inputs.add(device);
                }
            } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
                // It went between the listing and the asking.
            }
        }
        return inputs;
    }

    void refresh() {
        Map<String, MidiDevice> present = new LinkedHashMap<>();
        for (MidiDevice device : plugged.get()) {
            MidiDevice.Info info = device.getDeviceInfo();
            if (AudioSettings.matches(info.getName() + " " + info.getDescription(), wanted)) {
                String name = info.getName();
                for (int twin = 2; present.putIfAbsent(name, device) != null; twin++) {
                    name = info.getName() + " " + twin;
                }
            }
        }
        for (String name : List.copyOf(open.keySet())) {
            if (!present.containsKey(name)) {
                Objects.requireNonNull(open.remove(name)).close();
                notices.accept("the MIDI input '" + name + "' is gone");
            }
        }
        present.forEach(this::connect);
        if (!looked && present.isEmpty() && !wanted.isEmpty()) {
            notices.accept("there is no MIDI input named '" + wanted + "' yet; 'rosin devices' lists them");
        }
        looked = true;
    }

    @Override
    public void close() {
        open.values().forEach(Input::close);
        open.clear();
    }

    private void connect(String name, MidiDevice device) {
        if (open.containsKey(name)) {
            return;
        }
        try {
            device.open();
            Input input = new Input(device);
            device.getTransmitter().setReceiver(input);
            open.put(name, input);
            notices.accept("listening to the MIDI input '" + name + "'");
        } catch (MidiUnavailableException busy) {
            device.close();
        }
    }

    /** An open device. Its keys and pedals are let go when it closes, since no note-off can come from it then. */
    private final class Input implements Receiver {
        private final MidiDevice device;
        private final Set<Integer> channelsUsed = ConcurrentHashMap.newKeySet();

        Input(MidiDevice device) {
            this.device = device;
        }

        @Override
        public void send(MidiMessage message, long timeStamp) {
            if (message instanceof ShortMessage event) {
                if (event.getStatus() < Midi.SYSTEM) {
                    channelsUsed.add(event.getChannel());
                }
                keys.accept(Midi.pack(event.getStatus(), event.getData1(), event.getData2()));
            }
        }

        @Override
        public void close() {
            device.close();
            for (int channel : channelsUsed) {
                keys.accept(Midi.pack(Midi.CONTROL + channel, RESET_CONTROLLERS, 0));
                keys.accept(Midi.pack(Midi.CONTROL + channel, ALL_NOTES_OFF, 0));
            }
        }
    }
}
