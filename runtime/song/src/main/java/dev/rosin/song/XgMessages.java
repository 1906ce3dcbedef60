package dev.rosin.song;

import java.util.function.IntConsumer;

/**
 * Yamaha's XG parameters: {@code 43 1n 4C}, an address of three bytes, and values from there on. A bulk dump starts
 * with {@code 43 0n 4C} and a count of two bytes, and ends with a checksum.
 */
final class XgMessages {
    private static final int SYSTEM = 0x00;
    private static final int EFFECT = 0x02;
    private static final int INSERTION = 0x03;
    private static final int PART = 0x08;
    private static final int DRUM_SETUP = 0x30;

    private XgMessages() {}

    /** Returns whether it is such a message. */
    static boolean decode(SysexBody body, IntConsumer out) {
        boolean bulk = body.at(1) >> 4 == 0;
        int address = bulk ? 5 : 3;
        int data = address + 3;
        int end = bulk ? body.size() - 1 : body.size();
        if (body.at(1) >> 4 > 1 || body.at(2) != 0x4C || end <= data) {
            return false;
        }
        int area = body.at(address);
        int block = body.at(address + 1);
        for (int index = data, parameter = body.at(address + 2); index < end; index++, parameter++) {
            if (area == SYSTEM && block == 0) {
                system(parameter, body, index, out);
            } else if (area == PART && block < Midi.CHANNELS) {
                part(block, parameter, body.at(index), out);
            } else if (area == EFFECT || area == INSERTION) {
                out.accept(Omission.EFFECTS.pack());
            } else {
                out.accept((area >> 4 == DRUM_SETUP >> 4 ? Omission.SOUND_EDITS : Omission.OTHER).pack());
            }
        }
        return true;
    }

    private static void system(int address, SysexBody body, int index, IntConsumer out) {
        int value = body.at(index);
        switch (address) {
            case 0x00 -> out.accept(body.masterTuning(index));
            // The rest of the tuning, and the reset of drums that cannot be edited here.
            case 0x01, 0x02, 0x03, 0x7D -> {}
            case 0x04 -> out.accept(Setup.MASTER_VOLUME.pack(value << 7));
            case 0x06 -> out.accept(Setup.MASTER_KEY_SHIFT.pack(SysexBody.semitones(value)));
            case 0x7E, 0x7F -> out.accept(Setup.RESET.pack(Setup.Standard.XG.ordinal()));
            default -> out.accept(Omission.OTHER.pack());
        }
    }

    private static void part(int channel, int address, int value, IntConsumer out) {
        switch (address) {
            case 0x01 -> out.accept(Midi.control(channel, Controller.BANK, value));
            case 0x02 -> out.accept(Midi.control(channel, Controller.BANK_LOW, value));
            case 0x03 -> out.accept(Midi.pack(Midi.PROGRAM + channel, value, 0));
            case 0x04 -> SysexBody.leaveOutUnless(value == channel, Omission.ROUTING, out);
            case 0x05 -> out.accept(Midi.control(channel, value == 0 ? Controller.MONO : Controller.POLY, 0));
            case 0x07 -> out.accept(Setup.DRUM_PART.pack(channel, Math.min(value, 1)));
            case 0x08 -> out.accept(Setup.KEY_SHIFT.pack(channel, SysexBody.semitones(value)));
            case 0x0B -> out.accept(Midi.control(channel, Controller.VOLUME, value));
            case 0x0E -> out.accept(SysexBody.pan(channel, value));
            case 0x11, 0x12, 0x13, 0x14 -> out.accept(Omission.EFFECTS.pack());
            case 0x23 -> out.accept(Setup.BEND_RANGE.pack(channel, value - SysexBody.MIDDLE));
            case 0x67 -> out.accept(Midi.control(channel, Controller.PORTAMENTO, value == 0 ? 0 : 127));
            case 0x68 -> out.accept(Midi.control(channel, Controller.PORTAMENTO_TIME, value));
            default -> {
                int pitchClass = address - 0x41;
                out.accept(
                        pitchClass >= 0 && pitchClass < Setup.PITCH_CLASSES
                                ? Setup.scaleTuning(channel, pitchClass, SysexBody.cents(value - SysexBody.MIDDLE))
                                : Omission.SOUND_EDITS.pack());
            }
        }
    }
}
