package dev.rosin.device;

import java.util.Locale;

/**
 * Which devices to use, and how.
 *
 * @param output part of a Java Sound device's name, or empty for the system's default
 * @param midiIn part of the name of the MIDI inputs to use, or empty for all
 * @param rate in hertz. A JACK server has its own rate and buffer.
 * @param buffer frames for each call
 */
public record AudioSettings(Driver driver, String output, String midiIn, int rate, int buffer) {
    public static final AudioSettings USUAL = new AudioSettings(Driver.AUTO, "", "", 48_000, 256);

    /** A kind of device. */
    public enum Driver {
        /** A running JACK server, or else Java Sound. */
        AUTO,
        JACK,
        JAVASOUND,
        /** Keeps real time, and makes no sound. */
        NULL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** These settings with no sound card. */
    public AudioSettings silent(int hertz) {
        return new AudioSettings(Driver.NULL, output, midiIn, hertz, buffer);
    }

    static boolean matches(String name, String part) {
        return name.toLowerCase(Locale.ROOT).contains(part.strip().toLowerCase(Locale.ROOT));
    }
}
