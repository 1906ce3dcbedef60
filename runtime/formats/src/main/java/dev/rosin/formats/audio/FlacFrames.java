package dev.rosin.formats.audio;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes FLAC's frames one at a time, in 64 bits so that no predictor overflows. One thread uses it. */
final class FlacFrames {
    private static final int SYNC = 0x7FFC;
    private static final int LEFT_SIDE = 8;
    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;
    private static final int CONSTANT = 0;
    private static final int VERBATIM = 1;
    private static final int FIRST_FIXED = 8;
    private static final int FIRST_LINEAR = 32;
    private static final int CRC_POLYNOMIAL = 0x8005;
    private static final int[] CRC_TABLE =
            IntStream.range(0, 256).map(FlacFrames::crcOfByte).toArray();
    private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final ByteBuffer file;
    private final BitReader bits;
    private final int depth;
    private final long[][] block;
    private int size;

    FlacFrames(ByteBuffer file, int start, int channels, int depth) {
        this.file = file;
        this.depth = depth;
        bits = new BitReader(file, start);
        block = new long[channels][0];
    }

    /** Whether anything follows, but for a tag that was appended. */
    boolean hasNext() {
        return bits.align() < file.limit()
                && !Chunks.text(file, bits.align(), 3).equals("TAG");
    }

    /** Decodes the next frame, and gives its number of samples in each channel. */
    int next() throws BitReader.Damaged {
        int start = bits.align();
        int layout = header();
        BitReader.require(layout <= MID_SIDE && block.length == (layout < LEFT_SIDE ? layout + 1 : 2));
        for (int channel = 0; channel < block.length; channel++) {
            if (block[channel].length < size) {
                block[channel] = new long[size];
            }
            boolean isSide = layout >= LEFT_SIDE && channel == (layout == SIDE_RIGHT ? 0 : 1);
            subframe(block[channel], isSide ? depth + 1 : depth);
        }
        int end = bits.align();
        BitReader.require(bits.field(16) == crc(start, end));
        if (layout >= LEFT_SIDE) {
            separate(layout, block[0], block[1]);
        }
        return size;
    }

    /** Copies the frame that was last decoded. */
    void copyTo(float[][] channels, int at) {
        float scale = Math.scalb(1f, 1 - depth);
        for (int channel = 0; channel < block.length; channel++) {
            for (int i = 0; i < size; i++) {
                channels[channel][at + i] = Math.max(-1, Math.min(1, (float) block[channel][i] * scale));
            }
        }
    }

    /** Sets the size and gives the channels' layout. The rate and depth are the stream's, and one CRC covers all. */
    private int header() throws BitReader.Damaged {
        BitReader.require(bits.field(15) == SYNC);
        bits.field(1);
        int sizeCode = bits.field(4);
        int rateCode = bits.field(4);
        int layout = bits.field(4);
        bits.field(4);
        int numberBytes = Integer.numberOfLeadingZeros(~(bits.field(8) << 24));
        bits.unsigned(Byte.SIZE * Math.max(0, numberBytes - 1));
        size = switch (sizeCode) {
            case 0 -> throw new BitReader.Damaged();
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << sizeCode;
            case 6 -> bits.field(8) + 1;
            case 7 -> bits.field(16) + 1;
            default -> 1 << sizeCode;
        };
        int rateBits = rateCode < 12 ? 0 : rateCode == 12 ? 8 : 16;
        bits.field(rateBits + 8);
        return layout;
    }

    private void subframe(long[] samples, int fullWidth) throws BitReader.Damaged {
        int type = bits.field(7);
        int wasted = bits.field(1) == 0 ? 0 : bits.unary() + 1;
        BitReader.require(wasted >= 0 && wasted < fullWidth);
        int width = fullWidth - wasted;
        if (type == CONSTANT) {
            Arrays.fill(samples, 0, size, bits.signed(width));
        } else if (type == VERBATIM) {
            verbatim(samples, 0, size, width);
        } else if (type >= FIRST_FIXED && type < FIRST_FIXED + FIXED_PREDICTORS.length) {
            verbatim(samples, 0, type - FIRST_FIXED, width);
            predict(samples, FIXED_PREDICTORS[type - FIRST_FIXED], 0);
        } else {
            BitReader.require(type >= FIRST_LINEAR && type < 2 * FIRST_LINEAR);
            long[] weights = new long[type - FIRST_LINEAR + 1];
            verbatim(samples, 0, weights.length, width);
            int precision = bits.field(4) + 1;
            int shift = (int) bits.signed(5);
            BitReader.require(shift >= 0);
            verbatim(weights, 0, weights.length, precision);
            predict(samples, weights, shift);
        }
        for (int i = 0; i < size; i++) {
            samples[i] <<= wasted;
        }
    }

    private void verbatim(long[] values, int from, int to, int width) throws BitReader.Damaged {
        BitReader.require(to <= size);
        for (int i = from; i < to; i++) {
            values[i] = bits.signed(width);
        }
    }

    private void predict(long[] samples, long[] weights, int shift) throws BitReader.Damaged {
        residuals(samples, weights.length);
        for (int i = weights.length; i < size; i++) {
            long sum = 0;
            for (int back = 0; back < weights.length; back++) {
                sum += weights[back] * samples[i - 1 - back];
            }
            samples[i] += sum >> shift;
        }
    }

    /** Rice codes, in partitions that each have their own parameter. Its highest value escapes to plain numbers. */
    private void residuals(long[] samples, int order) throws BitReader.Damaged {
        int parameterBits = 4 + bits.field(2);
        int partitions = 1 << bits.field(4);
        int length = size / partitions;
        BitReader.require(parameterBits <= 5 && size % partitions == 0 && length >= order);
        int from = order;
        for (int to = length; to <= size; to += length) {
            int parameter = bits.field(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                verbatim(samples, from, to, bits.field(5));
            } else {
                for (int i = from; i < to; i++) {
                    long folded = (long) bits.unary() << parameter | bits.unsigned(parameter);
                    samples[i] = (folded >>> 1) ^ -(folded & 1);
                }
            }
            from = to;
        }
    }

    /** Turns a pair with a side channel into left and right. */
    private void separate(int layout, long[] left, long[] right) {
        for (int i = 0; i < size; i++) {
            long side = layout == SIDE_RIGHT ? left[i] : right[i];
            if (layout == SIDE_RIGHT) {
                left[i] = right[i] + side;
            } else if (layout == MID_SIDE) {
                left[i] = ((left[i] << 1 | (side & 1)) + side) >> 1;
            }
            right[i] = left[i] - side;
        }
    }

    private int crc(int from, int to) {
        int crc = 0;
        for (int i = from; i < to; i++) {
            crc = (crc << 8 & 0xFFFF) ^ CRC_TABLE[(crc >> 8) ^ (file.get(i) & 0xFF)];
        }
        return crc;
    }

    private static int crcOfByte(int value) {
        int crc = value << 8;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : CRC_POLYNOMIAL);
        }
        return crc & 0xFFFF;
    }
}
