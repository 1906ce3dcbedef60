package dev.rosin.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A socket. It uses its set value only while no cable adds to it, and is not held to its range. */
public final class Input implements Control {
    private final String name;
    private final Range range;
    private final String help;
    private final boolean mixes;
    private final @Nullable Input leader;

    private Input(String name, Range range, String help, boolean mixes, @Nullable Input leader) {
        this.name = name;
        this.range = range;
        this.help = help;
        this.mixes = mixes;
        this.leader = leader;
    }

    /** An input whose usual values run from {@code min} to {@code max}. */
    public static Input of(String name, Unit unit, double min, double max, double initial) {
        return new Input(name, new Range(unit, min, max, initial), "", false, null);
    }

    public static Input audio(String name) {
        return of(name, Unit.AUDIO, -1, 1, 0);
    }

    public static Input gate(String name) {
        return of(name, Unit.GATE, 0, 1, 0);
    }

    /** An input for note cables, read with {@link Circuit#notes}. Its module exists once, outside the voices. */
    public static Input notes(String name) {
        return of(name, Unit.NOTES, 0, 0, 0);
    }

    public static Input hertz(String name, double initial) {
        return of(name, Unit.HERTZ, 0, 20_000, initial);
    }

    /** An audio input at which the voices end, read with {@link Circuit#mix}. Its module exists once. */
    public static Input mixing(String name) {
        return new Input(name, audio(name).range, "", true, null);
    }

    /** An input that carries another's signal while no cable adds to it, as the right side of an effect does. */
    public static Input following(String name, Input leader) {
        return new Input(name, leader.range, "", false, leader);
    }

    /** The input that this one {@linkplain #following follows}, if any. */
    public Optional<Input> leader() {
        return Optional.ofNullable(leader);
    }

    /** This input with its help. */
    public Input help(String text) {
        return new Input(name, range, text, mixes, leader);
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Range range() {
        return range;
    }

    /** Whether this is a {@linkplain #mixing mixing input}. */
    public boolean mixes() {
        return mixes;
    }
}
