package dev.rosin.api;

/** What the numbers on a port mean. */
public enum Unit {
    /** A plain number. */
    NUMBER(""),
    /** Sound, from about -1 to 1. */
    AUDIO(""),
    /** 0 for off and 1 for on. */
    GATE(""),
    HERTZ("Hz"),
    SECONDS("s"),
    SEMITONES("st"),
    DECIBELS("dB"),
    /** Turns of a phase. */
    CYCLES("cycles"),
    SAMPLES("samples"),
    BEATS("beats"),
    /** Not numbers, but {@linkplain NoteEvent notes}. */
    NOTES("");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** What follows a number in this unit. It may be empty. */
    public String symbol() {
        return symbol;
    }
}
