package dev.rosin.song;

import java.util.function.IntConsumer;

/**
 * Turns system-exclusive messages into {@link Setup}s and controllers. It answers to every device number, and takes a
 * message whatever its checksum. It does not allocate, and one thread at a time uses it.
 */
public final class SysexDecoder {
    public static final int START = 0xF0;
    public static final int END = 0xF7;

    /** Twice the longest tuning message. Anything longer is a dump of some instrument's memory. */
    private static final int LONGEST = 1024;

    private static final int ROLAND = 0x41;
    private static final int YAMAHA = 0x43;
    private static final int UNIVERSAL = 0x7E;
    private static final int UNIVERSAL_REAL_TIME = 0x7F;

    private static final int DEVICE_CONTROL = 0x04;
    private static final int TUNING = 0x08;
    private static final int GENERAL_MIDI = 0x09;

    private final IntConsumer out;
    private final SysexBody body = new SysexBody(LONGEST);
    private boolean open;

    /** {@code out} gets the messages that each one comes to. */
    public SysexDecoder(IntConsumer out) {
        this.out = out;
    }

    /** Takes the next byte. A message may come in pieces, with real-time bytes between them. */
    public void accept(int next) {
        int value = next & 0xFF;
        if (value < Midi.NOTE_OFF) {
            body.add(value);
        } else if (value <= END) {
            finish();
            open = value == START;
            body.clear();
        }
    }

    /** Ends a message that lacks its last byte, as any other status does. */
    public void finish() {
        if (!open) {
            return;
        }
        open = false;
        boolean known = body.isWhole()
                && switch (body.at(0)) {
                    case UNIVERSAL, UNIVERSAL_REAL_TIME -> universal(body.at(0) == UNIVERSAL_REAL_TIME);
                    case ROLAND -> GsMessages.decode(body, out);
                    case YAMAHA -> XgMessages.decode(body, out);
                    default -> false;
                };
        if (!known) {
            out.accept(Omission.OTHER.pack());
        }
    }

    private boolean universal(boolean realTime) {
        if (body.size() < 4) {
            return false;
        }
        return switch (body.at(2)) {
            case TUNING -> TuningMessages.decode(body, realTime, out);
            case GENERAL_MIDI -> !realTime && generalMidi(body.at(3));
            case DEVICE_CONTROL ->
                realTime && body.size() >= 6 && deviceControl(body.at(3), body.at(5) << 7 | body.at(4));
            default -> false;
        };
    }

    private boolean generalMidi(int kind) {
        switch (kind) {
            case 1 -> out.accept(Setup.RESET.pack(Setup.Standard.GM1.ordinal()));
            case 2 -> out.accept(Setup.RESET.pack(Setup.Standard.NONE.ordinal()));
            case 3 -> out.accept(Setup.RESET.pack(Setup.Standard.GM2.ordinal()));
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean deviceControl(int kind, int value) {
        switch (kind) {
            case 1 -> out.accept(Setup.MASTER_VOLUME.pack(value));
            case 2 -> SysexBody.leaveOutUnless(value >> 7 == SysexBody.MIDDLE, Omission.BALANCE, out);
            case 3 -> out.accept(Setup.MASTER_TUNING.pack(value));
            case 4 -> out.accept(Setup.MASTER_KEY_SHIFT.pack(SysexBody.semitones(value >> 7)));
            case 5 -> out.accept(Omission.EFFECTS.pack());
            default -> {
                return false;
            }
        }
        return true;
    }
}
