package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import org.osgi.service.component.annotations.Component;

/** Where note cables leave Rosin. The user picks the port or the file; a patch cannot. */
@Component
public final class MidiOut implements ModuleType {
    static final Input NOTES = Input.notes("notes").help("The notes to send.");
    static final Option<Integer> CHANNEL =
            Option.count("channel", 0, 16, 0).help("The MIDI channel to send on, or 0 for each note's own.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "midi-out",
                        Family.NOTES,
                        "Sends notes to the MIDI port or file that is picked in the settings, or with --midi-out.")
                .alsoCalled("note output", "external", "export")
                .ports(NOTES, CHANNEL);
    }

    @Override
    public void build(Circuit c) {
        NoteEvent event = c.notes(NOTES);
        IntSignal channel = c.get(CHANNEL) == 0 ? event.channel() : IntSignal.of(c.get(CHANNEL) - 1);
        c.midiOut(new NoteEvent(event.starts(), event.ends(), event.key(), event.velocity(), channel));
    }
}
