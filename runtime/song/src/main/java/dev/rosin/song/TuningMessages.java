package dev.rosin.song;

import java.util.function.IntConsumer;

/** The MIDI Tuning Standard: {@code 7E} or {@code 7F}, a device, {@code 08}, and a byte for the form. */
final class TuningMessages {
    private static final int DATA = 4;
    private static final int NAME_BYTES = 16;

    /** A semitone and a fraction with every bit set leave their key as it is. */
    private static final int NO_CHANGE = (1 << 21) - 1;

    private TuningMessages() {}

    /** Returns whether it is a form that sets a tuning. Only a real-time one moves the notes that sound already. */
    static boolean decode(SysexBody body, boolean realTime, IntConsumer out) {
        int form = body.at(3);
        boolean hasBank = form >= 4;
        int program = hasBank ? body.pair(DATA) : body.at(DATA);
        int next = DATA + (hasBank ? 2 : 1);
        switch (form) {
            case 1, 4 -> {
                out.accept(Setup.TUNING_PROGRAM.pack(program));
                for (int key = 0, at = next + NAME_BYTES; key < Midi.KEYS && at + 3 <= body.size(); key++, at += 3) {
                    retune(key, body.at(at) << 14 | body.pair(at + 1), realTime, out);
                }
            }
            case 2, 7 -> {
                out.accept(Setup.TUNING_PROGRAM.pack(program));
                for (int i = 0, at = next + 1; i < body.at(next) && at + 4 <= body.size(); i++, at += 4) {
                    retune(body.at(at), body.at(at + 1) << 14 | body.pair(at + 2), realTime, out);
                }
            }
            case 5, 6 -> {
                return octaveDump(body, program, next + NAME_BYTES, form - 4, out);
            }
            case 8, 9 -> {
                return channelScale(body, form - 7, realTime, out);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A whole tuning, from twelve offsets of so many bytes. */
    private static boolean octaveDump(SysexBody body, int program, int first, int width, IntConsumer out) {
        if (body.size() < first + Setup.PITCH_CLASSES * width) {
            return false;
        }
        out.accept(Setup.TUNING_PROGRAM.pack(program));
        for (int key = 0; key < Midi.KEYS; key++) {
            int offset = offset(body, first, key % Setup.PITCH_CLASSES, width) - Setup.CENTRE;
            retune(key, Math.max(0, (key << 14) + 2 * offset), false, out);
        }
        return true;
    }

    /** Twelve offsets for the channels whose bits are set in three bytes. */
    private static boolean channelScale(SysexBody body, int width, boolean realTime, IntConsumer out) {
        if (body.size() < DATA + 3 + Setup.PITCH_CLASSES * width) {
            return false;
        }
        int channels = body.at(DATA) << 14 | body.pair(DATA + 1);
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            for (int pitchClass = 0; (channels >> channel & 1) != 0 && pitchClass < Setup.PITCH_CLASSES; pitchClass++) {
                int offset = offset(body, DATA + 3, pitchClass, width);
                out.accept(Setup.immediateIf(realTime, Setup.scaleTuning(channel, pitchClass, offset)));
            }
        }
        return true;
    }

    private static int offset(SysexBody body, int first, int pitchClass, int width) {
        return width == 2
                ? body.pair(first + 2 * pitchClass)
                : SysexBody.cents(body.at(first + pitchClass) - SysexBody.MIDDLE);
    }

    /** {@code pitch} is in semitones, with 14 bits of fraction. */
    private static void retune(int key, int pitch, boolean immediate, IntConsumer out) {
        if (pitch != NO_CHANGE) {
            out.accept(Setup.TUNING_KEY.pack(key << 7 | pitch >> 14));
            out.accept(Setup.immediateIf(immediate, Setup.TUNING_FRACTION.pack(pitch & 0x3FFF)));
        }
    }
}
