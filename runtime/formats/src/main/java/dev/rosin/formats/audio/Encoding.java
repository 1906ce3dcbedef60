package dev.rosin.formats.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How the samples of a WAV or AIFF file are stored: a kind of number, in so many bytes. */
record Encoding(Encoding.Kind kind, int width, ByteOrder order) {
    /** Whole numbers fill their bytes from the top, so 12 bits are read as 16. */
    enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT,
        MU_LAW,
        A_LAW
    }

    /** Some programs write floats on the scale of whole numbers. Far beyond that, sums would overflow. */
    private static final double LOUDEST = 0x1p31;

    Encoding {
        if (kind == Kind.FLOAT ? width != Float.BYTES && width != Double.BYTES : width < 1 || width > Long.BYTES) {
            throw AudioFile.unsupported("it has samples of " + width * Byte.SIZE + " bits");
        }
    }

    /** The bytes that hold so many bits. */
    static int widthOf(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Every whole frame of interleaved samples, as an array for each channel. */
    float[][] decode(ByteBuffer data, Format format) {
        int frames = format.admit(data.limit() / (width * format.channels()));
        float[][] channels = new float[format.channels()][frames];
        int at = 0;
        for (int frame = 0; frame < frames; frame++) {
            for (float[] channel : channels) {
                channel[frame] = sample(word(data, at));
                at += width;
            }
        }
        return channels;
    }

    /** One sample's bytes, at the top of a long. */
    private long word(ByteBuffer data, int at) {
        long word = 0;
        for (int i = 0; i < width; i++) {
            word = word << Byte.SIZE | (data.get(at + (order.equals(ByteOrder.BIG_ENDIAN) ? i : width - 1 - i)) & 0xFF);
        }
        return word << (Long.SIZE - width * Byte.SIZE);
    }

    private float sample(long word) {
        return switch (kind) {
            case SIGNED -> (float) word * 0x1p-63f;
            case UNSIGNED -> (float) (word ^ Long.MIN_VALUE) * 0x1p-63f;
            case FLOAT ->
                harmless(
                        width == Float.BYTES
                                ? Float.intBitsToFloat((int) (word >> 32))
                                : Double.longBitsToDouble(word));
            case MU_LAW -> muLaw(~(int) (word >> 56)) * 0x1p-15f;
            case A_LAW -> aLaw((int) (word >> 56) ^ 0x55) * 0x1p-15f;
        };
    }

    /** NaN, the infinities and denormal numbers become silence. */
    private static float harmless(double value) {
        return Double.isFinite(value) && Math.abs(value) >= Float.MIN_NORMAL
                ? (float) Math.max(-LOUDEST, Math.min(LOUDEST, value))
                : 0;
    }

    /** Both laws of G.711 are tiny floats: a sign, three bits of exponent and four of mantissa. */
    private static int muLaw(int code) {
        int magnitude = ((((code & 15) << 3) + 132) << (code >> 4 & 7)) - 132;
        return (code & 0x80) == 0 ? magnitude : -magnitude;
    }

    private static int aLaw(int code) {
        int exponent = code >> 4 & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
        return (code & 0x80) == 0 ? -magnitude : magnitude;
    }
}
