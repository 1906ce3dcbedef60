package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Moves notes, and weighs them. */
@Component
public final class Transpose implements ModuleType {
    static final Knob SHIFT = Knob.of("shift", Unit.SEMITONES, -48, 48, 0).help("The interval, as each note starts.");
    static final Knob VELOCITY = Knob.number("velocity", 0, 4, 1).help("What each note's velocity is multiplied by.");

    @Override
    public Declaration declaration() {
        return NotePorts.declare(
                        "transpose", "Moves notes up or down, and makes them softer or harder.", SHIFT, VELOCITY)
                .alsoCalled("octave", "velocity");
    }

    @Override
    public void build(Circuit c) {
        NoteEvent event = c.notes(NotePorts.NOTES);
        c.write(
                NotePorts.PLAYED,
                event.movedTo(c, "sent", event.key().plus(c.read(SHIFT).toInt()))
                        .withVelocity(event.velocity().times(c.read(VELOCITY))));
    }
}
