package dev.rosin.song;

import java.util.function.IntConsumer;

/**
 * Turns the bytes that come down a MIDI cable into messages. It does not allocate, and one thread at a time uses it.
 */
public final class MidiParser {
    private static final int FIRST_REAL_TIME = 0xF8;

    private final IntConsumer out;
    private final SysexDecoder exclusive;
    private int status;
    private int first = -1;

    public MidiParser(IntConsumer out) {
        this.out = out;
        exclusive = new SysexDecoder(out);
    }

    /** How many data bytes follow a status, other than that of a system-exclusive message. */
    public static int dataBytes(int status) {
        return switch (status < Midi.SYSTEM ? Midi.command(status) : status) {
            // Time code, and song select.
            case Midi.PROGRAM, Midi.CHANNEL_PRESSURE, 0xF1, 0xF3 -> 1;
            // Song position.
            case 0xF2 -> 2;
            default -> status < Midi.SYSTEM ? 2 : 0;
        };
    }

    public void accept(int next) {
        int value = next & 0xFF;
        if (value >= FIRST_REAL_TIME) {
            out.accept(value);
            return;
        }
        exclusive.accept(value);
        if (value >= Midi.NOTE_OFF) {
            status = dataBytes(value) == 0 ? 0 : value;
            first = -1;
        } else if (status != 0 && first < 0 && dataBytes(status) == 2) {
            first = value;
        } else if (status != 0) {
            out.accept(first < 0 ? Midi.pack(status, value, 0) : Midi.pack(status, first, value));
            first = -1;
            status = status < Midi.SYSTEM ? status : 0;
        }
    }
}
