package dev.rosin.song;

import java.util.function.IntConsumer;

/** Roland's GS parameters: {@code 41 device 42 12}, an address of three bytes, values from there on, and a checksum. */
final class GsMessages {
    private static final int ADDRESS = 4;
    private static final int DATA = 7;
    private static final int PATCH = 0x40;
    private static final int DRUM_SETUP = 0x41;

    private GsMessages() {}

    /** Returns whether it is such a message. */
    static boolean decode(SysexBody body, IntConsumer out) {
        if (body.size() < DATA + 1 || body.at(2) != 0x42 || body.at(3) != 0x12) {
            return false;
        }
        int area = body.at(ADDRESS);
        int block = body.at(ADDRESS + 1);
        int first = body.at(ADDRESS + 2);
        if (area == 0 && block == 0 && first == 0x7F) {
            // The SC-88's "system mode set".
            out.accept(Setup.RESET.pack(Setup.Standard.GS.ordinal()));
            return true;
        }
        if (area != PATCH) {
            out.accept((area == DRUM_SETUP ? Omission.SOUND_EDITS : Omission.OTHER).pack());
            return true;
        }
        for (int i = 0; i < Math.max(1, body.size() - DATA - 1); i++) {
            int value = body.at(DATA + i);
            if (block == 0) {
                system(first + i, body, DATA + i, out);
            } else if (block >> 4 == 1) {
                part(channel(block), first + i, value, out);
            } else if (block >> 4 == 2 && first + i == 0x10) {
                out.accept(Setup.BEND_RANGE.pack(channel(block), value - SysexBody.MIDDLE));
            } else {
                out.accept((block >> 4 == 2 ? Omission.SOUND_EDITS : Omission.EFFECTS).pack());
            }
        }
        return true;
    }

    /** Block 0 is the drum part on channel 10, and the others follow in order. */
    private static int channel(int block) {
        int part = block & 0xF;
        return part == 0 ? 9 : part <= 9 ? part - 1 : part;
    }

    private static void system(int address, SysexBody body, int index, IntConsumer out) {
        int value = body.at(index);
        switch (address) {
            case 0x00 -> out.accept(body.masterTuning(index));
            case 0x01, 0x02, 0x03 -> {}
            case 0x04 -> out.accept(Setup.MASTER_VOLUME.pack(value << 7));
            case 0x05 -> out.accept(Setup.MASTER_KEY_SHIFT.pack(SysexBody.semitones(value)));
            case 0x06 -> SysexBody.leaveOutUnless(value == SysexBody.MIDDLE, Omission.BALANCE, out);
            case 0x7F -> out.accept(Setup.RESET.pack((value == 0 ? Setup.Standard.GS : Setup.Standard.GM1).ordinal()));
            default -> out.accept(Omission.OTHER.pack());
        }
    }

    private static void part(int channel, int address, int value, IntConsumer out) {
        switch (address) {
            case 0x00 -> out.accept(Midi.control(channel, Controller.BANK, value));
            case 0x01 -> out.accept(Midi.pack(Midi.PROGRAM + channel, value, 0));
            case 0x02 -> SysexBody.leaveOutUnless(value == channel, Omission.ROUTING, out);
            case 0x13 -> out.accept(Midi.control(channel, value == 0 ? Controller.MONO : Controller.POLY, 0));
            case 0x15 -> out.accept(Setup.DRUM_PART.pack(channel, Math.min(value, 1)));
            case 0x16 -> out.accept(Setup.KEY_SHIFT.pack(channel, SysexBody.semitones(value)));
            case 0x19 -> out.accept(Midi.control(channel, Controller.VOLUME, value));
            case 0x1C -> out.accept(SysexBody.pan(channel, value));
            case 0x21, 0x22, 0x2C -> out.accept(Omission.EFFECTS.pack());
            default -> {
                int pitchClass = address - 0x40;
                out.accept(
                        pitchClass >= 0 && pitchClass < Setup.PITCH_CLASSES
                                ? Setup.scaleTuning(channel, pitchClass, SysexBody.cents(value - SysexBody.MIDDLE))
                                : Omission.SOUND_EDITS.pack());
            }
        }
    }
}
