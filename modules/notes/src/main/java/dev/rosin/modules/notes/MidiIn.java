package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.KeysDown;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Table;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Where note cables start. */
@Component
public final class MidiIn implements ModuleType {
    private static final int CHANNELS_A_PORT = 16;

    static final Option<Set<Integer>> CHANNELS = Option.selection("channels", 1, CHANNELS_A_PORT)
            .help("The MIDI channels that it hears, on every port; all if unset.");
    static final Option<Set<Integer>> KEYS =
            Option.selection("keys", 0, 127).help("The keys that it hears, with middle C at 60; all if unset.");
    static final Output NOTES = Output.notes("notes").help("The notes of the keyboard and the song.");
    static final Output GATE = Output.gate("gate").help("Open while any of its keys is down.");

    @Override
    public Declaration declaration() {
        return Declaration.of("midi-in", Family.NOTES, "The keyboard's and the song's notes, for a note cable.")
                .alsoCalled("keyboard", "keys", "split", "note input")
                .ports(CHANNELS, KEYS, NOTES, GATE);
    }

    @Override
    public void build(Circuit c) {
        NoteEvent all = c.midiIn();
        NoteEvent heard = all.only(
                among(c, CHANNELS, all.channel().and(CHANNELS_A_PORT - 1).plus(1))
                        .and(among(c, KEYS, all.key())));
        c.write(NOTES, heard);
        c.write(GATE, new KeysDown(c, "keys", heard).any().toGate());
    }

    private static Condition among(Circuit c, Option<Set<Integer>> option, IntSignal number) {
        Set<Integer> chosen = c.get(option);
        return chosen.isEmpty()
                ? Condition.always()
                : Table.of((int) option.range().max() + 1, i -> chosen.contains(i) ? 1 : 0)
                        .at(number)
                        .isHigh();
    }
}
