package dev.rosin.api;

/** A socket that a module writes. */
public final class Output implements Port {
    private final String name;
    private final Unit unit;
    private final String help;

    private Output(String name, Unit unit, String help) {
        this.name = name;
        this.unit = unit;
        this.help = help;
    }

    public static Output of(String name, Unit unit) {
        return new Output(name, unit, "");
    }

    public static Output audio(String name) {
        return of(name, Unit.AUDIO);
    }

    public static Output gate(String name) {
        return of(name, Unit.GATE);
    }

    /** An output for note cables. Its module exists once, outside the voices. */
    public static Output notes(String name) {
        return of(name, Unit.NOTES);
    }

    public static Output number(String name) {
        return of(name, Unit.NUMBER);
    }

    /** This output with its help. */
    public Output help(String text) {
        return new Output(name, unit, text);
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String name() {
        return name;
    }

    public Unit unit() {
        return unit;
    }
}
