package dev.rosin.device;

import dev.rosin.io.Failure;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps open whichever of the system's MIDI inputs are plugged in and wanted. One thread at a time refreshes it. */
final class MidiInputs implements AutoCloseable {
    private final Function<IntConsumer, List<MidiDriver>> opener;
    private final String wanted;
    private final IntConsumer messages;
    private final Consumer<String> notices;
    private final Map<String, Input> open = new HashMap<>();
    private final Set<String> busy = new HashSet<>();
    private List<MidiDriver> drivers = List.of();
    private boolean looked;

    /**
     * Opens nothing yet.
     *
     * @param opener gives the drivers, the best first, for a taker of the bytes that come from no source of theirs
     * @param wanted part of the inputs' name, or empty for all devices
     */
    MidiInputs(
            Function<IntConsumer, List<MidiDriver>> opener,
            String wanted,
            IntConsumer messages,
            Consumer<String> notices) {
        this.opener = opener;
        this.wanted = wanted;
        this.messages = messages;
        this.notices = notices;
    }

    /** The drivers of this system. The raw devices behind a sequencer serve only those who name one. */
    static List<MidiDriver> ofSystem(IntConsumer unasked) {
        return Stream.concat(AlsaSequencer.open(unasked).stream(), Stream.of(new JavaSoundMidi()))
                .toList();
    }

    /** Listens to those that have come, and lets go of those that have gone. */
    void refresh() {
        if (drivers.isEmpty()) {
            drivers = opener.apply(new MidiParser(messages)::accept);
        }
        Map<String, MidiDriver.Source> present = present();
        for (String name : List.copyOf(open.keySet())) {
            if (!present.containsKey(name)) {
                Objects.requireNonNull(open.remove(name)).close();
                notices.accept("the MIDI input '" + name + "' is gone");
            }
        }
        busy.retainAll(present.keySet());
        present.forEach(this::connect);
        if (!looked && present.isEmpty() && !wanted.isEmpty()) {
            notices.accept("there is no MIDI input named '" + wanted + "' yet; 'rosin devices' lists them");
        }
        looked = true;
    }

    /** Lets go of all. A later {@link #refresh} opens them again. */
    @Override
    public void close() {
        open.values().forEach(Input::close);
        open.clear();
        drivers.forEach(MidiDriver::close);
        drivers = List.of();
    }

    private Map<String, MidiDriver.Source> present() {
        Map<String, MidiDriver.Source> present = new LinkedHashMap<>();
        for (MidiDriver driver : drivers) {
            for (MidiDriver.Source source : driver.sources()) {
                if (wanted.isEmpty()
                        ? source.isHardware()
                        : AudioSettings.matches(source.name() + " " + source.description(), wanted)) {
                    String name = source.name();
                    for (int twin = 2; present.putIfAbsent(name, source) != null; twin++) {
                        name = source.name() + " " + twin;
                    }
                }
            }
            if (wanted.isEmpty() || !present.isEmpty()) {
                break;
            }
        }
        return present;
    }

    private void connect(String name, MidiDriver.Source source) {
        if (open.containsKey(name)) {
            return;
        }
        try {
            open.put(name, new Input(source, freeSender()));
            busy.remove(name);
            notices.accept("listening to the MIDI input '" + name + "'");
        } catch (Failure e) {
            if (busy.add(name)) {
                notices.accept("the MIDI input '" + name + "' cannot be opened: " + e.getMessage()
                        + ". Rosin takes it once it is free");
            }
        }
    }

    /** A number that tells an input's clock from the others'. 0 is for what comes from no input of these. */
    private int freeSender() {
        return IntStream.range(1, Midi.PORTS)
                .filter(number -> open.values().stream().noneMatch(input -> input.sender == number))
                .findFirst()
                .orElse(0);
    }

    /** An open input. Its keys and pedals are let go when it closes, since no note-off can come from it then. */
    private final class Input {
        private final int sender;
        private final Set<Integer> channelsUsed = ConcurrentHashMap.newKeySet();
        private final Runnable disconnect;

        Input(MidiDriver.Source source, int sender) {
            this.sender = sender;
            disconnect = source.connect(new MidiParser(this::hear)::accept);
        }

        void close() {
            disconnect.run();
            for (int channel : channelsUsed) {
                messages.accept(Midi.control(channel, Controller.RESET_ALL, 0));
                messages.accept(Midi.control(channel, Controller.ALL_NOTES_OFF, 0));
            }
        }

        private void hear(int message) {
            if (Midi.isChannelMessage(message)) {
                channelsUsed.add(Midi.channel(message));
            }
            messages.accept(Midi.onPort(sender, message));
        }
    }
}
