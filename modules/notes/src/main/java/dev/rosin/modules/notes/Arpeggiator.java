package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.KeysDown;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.Phase;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** Plays the keys that are down one after another, on the song's beat or a clock's pulses. */
@Component
public final class Arpeggiator implements ModuleType {
    private static final double USUAL_BEATS = 0.25;

    /** A key that comes within this share of a step, with none down before, still plays in it. */
    private static final double LATEST = 0.3;

    static final Input CLOCK =
            Input.gate("clock").help("With a cable, each pulse is a step, and a note lasts as long.");
    static final Knob LENGTH = Knob.number("length", 0.05, 1, 0.5).help("How much of its step a note lasts.");
    static final Option<OptionalDouble> STEP = Option.number("step", Unit.BEATS, 0.02, 64)
            .help("The beats from note to note; 0.25, a sixteenth, if unset.");
    static final Option<ArpeggioOrder> ORDER = Option.choice("order", ArpeggioOrder.UP)
            .help("The way through the keys. Played is the order in which they went down.");
    static final Option<Integer> OCTAVES = Option.count("octaves", 1, 6, 1).help("How many octaves it climbs through.");

    @Override
    public Declaration declaration() {
        return NotePorts.declare(
                        "arpeggiator",
                        "Plays held keys one after another, in time.",
                        CLOCK,
                        LENGTH,
                        STEP,
                        ORDER,
                        OCTAVES)
                .alsoCalled("arp", "arpeggio");
    }

    @Override
    public void build(Circuit c) {
        NoteEvent event = c.notes(NotePorts.NOTES);
        KeysDown keys = new KeysDown(c, "keys", event);
        Condition ticks;
        Condition lasts;
        Condition waits;
        if (c.isConnected(CLOCK)) {
            ticks = Rhythm.rises(c, "clock", c.read(CLOCK));
            lasts = c.read(CLOCK).isHigh();
            waits = lasts;
        } else {
            State last = c.state("along", 1);
            Signal along =
                    last.next(Phase.fraction(Rhythm.songPhase(c, c.get(STEP).orElse(USUAL_BEATS))));
            ticks = along.lessThan(last.value());
            lasts = along.lessThan(c.read(LENGTH));
            waits = along.lessThan(c.read(LENGTH).min(LATEST));
        }
        // The keys of a chord come on samples in a row, and a step waits for the last.
        Condition settled = event.happens().not();
        State pending = c.state("pending");
        Condition due = ticks.or(pending.value().isHigh().and(waits));
        Condition steps = due.and(settled).and(keys.any());
        pending.next(due.and(steps.not()).toGate());
        play(c, keys, steps, settled.and(keys.any().not()), ticks.or(lasts.not()));
    }

    private static void play(Circuit c, KeysDown keys, Condition steps, Condition idle, Condition over) {
        // The key is kept one up, so that it starts as none.
        IntState key = c.intState("key");
        IntState octave = c.intState("octave");
        IntState channel = c.intState("channel");
        State sounding = c.state("sounding");
        ArpeggioOrder.Place last = new ArpeggioOrder.Place(key.value().minus(1), octave.value());
        ArpeggioOrder.Place next = c.get(ORDER).next(c, keys, last, c.get(OCTAVES), steps);
        IntSignal zero = IntSignal.of(0);
        key.next(steps.select(next.key().plus(1), idle.select(zero, key.value())));
        octave.next(steps.select(next.octave(), idle.select(zero, octave.value())));
        Condition ends = sounding.value().isHigh().and(over.or(idle).or(steps));
        sounding.next(steps.select(Signal.of(1), ends.select(Signal.of(0), sounding.value())));
        c.write(
                NotePorts.PLAYED,
                NoteEvent.end(ends, last.octave().times(12).plus(last.key()), channel.value()),
                NoteEvent.start(
                        steps,
                        next.octave().times(12).plus(next.key()),
                        keys.velocity(next.key()),
                        channel.next(steps.select(keys.channel(next.key()), channel.value()))));
    }
}
