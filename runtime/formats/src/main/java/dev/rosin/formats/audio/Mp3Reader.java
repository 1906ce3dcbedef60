package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import dev.rosin.io.Failure;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.Obuffer;

/** Reads MPEG audio with JLayer. Where the encoder has noted the silence that it added, that is taken off again. */
final class Mp3Reader {
    /** Every decoder of layer III is this many samples late. */
    private static final int DECODER_DELAY = 529;

    /** An encoder's notes take the place of a first frame's sound, within so many bytes. */
    private static final int NOTES_REACH = 48;

    /** The sizes of the fields that follow their flags, each there if its bit is set. */
    private static final int[] OPTIONAL_FIELDS = {4, 4, 100, 4};

    /** Where the delay and the padding lie, 12 bits each, after those fields. */
    private static final int PADDING_AT = 21;

    private static final int LONGEST_FRAME = 1152;
    private static final int ID3_BYTES = 128;
    private static final int APE_FOOTER = 32;

    private Mp3Reader() {}

    /** The library keeps some of its working state in static fields. */
    static synchronized Recording read(ByteBuffer file, Consumer<String> warnings) {
        Bitstream frames = new Bitstream(new ByteArrayInputStream(file.array(), file.arrayOffset(), soundLength(file)));
        Frame frame = new Frame();
        Decoder decoder = new Decoder();
        decoder.setOutputBuffer(frame);
        DecodedSound sound = null;
        int frameLength = 0;
        try {
            for (Header header; (header = frames.readFrame()) != null; frames.closeFrame()) {
                if (sound == null) {
                    sound = new DecodedSound(
                            new Format(header.frequency(), header.mode() == Header.SINGLE_CHANNEL ? 1 : 2));
                    frameLength = header.version() == Header.MPEG1 ? LONGEST_FRAME : LONGEST_FRAME / 2;
                }
                decoder.decodeFrame(header, frames);
                sound.add(frame.samples, new int[2], frame.counts[0]);
            }
        } catch (Failure e) {
            throw e;
        } catch (JavaLayerException | RuntimeException damaged) {
            if (sound != null && sound.frames() > 0) {
                warnings.accept(sound.damage());
            }
        }
        if (sound == null || sound.frames() == 0) {
            throw new Failure("the MP3 file is damaged or cut short before its first sound");
        }
        return trimmed(sound, file, frameLength, warnings);
    }

    /** The library drops a frame that a tag follows, so the ID3 and APE tags at the end are left off. */
    private static int soundLength(ByteBuffer file) {
        int end = file.limit();
        if (end > ID3_BYTES && Chunks.text(file, end - ID3_BYTES, 3).equals("TAG")) {
            end -= ID3_BYTES;
        }
        if (end > APE_FOOTER && Chunks.text(file, end - APE_FOOTER, 8).equals("APETAGEX")) {
            // Its size leaves out its header, which it has if its last flag is set.
            long size = Integer.toUnsignedLong(Integer.reverseBytes(file.getInt(end - 20)))
                    + (file.get(end - 9) < 0 ? APE_FOOTER : 0);
            end -= (int) Math.min(end, size);
        }
        return end;
    }

    private static Recording trimmed(DecodedSound sound, ByteBuffer file, int frameLength, Consumer<String> warnings) {
        String start = Chunks.text(file, 0, NOTES_REACH);
        int tag = Math.max(start.indexOf("Xing"), start.indexOf("Info"));
        if (tag < 0 || file.limit() < 4 * NOTES_REACH) {
            return sound.recording(0, sound.frames(), SamplerMetadata.NONE);
        }
        int flags = file.getInt(tag + 4);
        int at = tag + 8;
        for (int field = 0; field < OPTIONAL_FIELDS.length; field++) {
            at += (flags >> field & 1) * OPTIONAL_FIELDS[field];
        }
        int added = file.getInt(at + PADDING_AT - 1);
        long stated = (flags & 1) == 0 ? sound.frames() : (1L + file.getInt(tag + 8)) * frameLength;
        if (stated > sound.frames() + frameLength) {
            warnings.accept(sound.damage());
        }
        return sound.recording(
                frameLength + (added >> 12 & 0xFFF) + DECODER_DELAY,
                stated - (added & 0xFFF) + DECODER_DELAY,
                SamplerMetadata.NONE);
    }

    /** Takes a frame's samples as floats, before the library would round them to 16 bits and clip them. */
    private static final class Frame extends Obuffer {
        /** What the library multiplies its samples by. */
        private static final float FULL_SCALE = 32_700;

        final float[][] samples = new float[2][LONGEST_FRAME];
        final int[] counts = new int[2];

        @Override
        public void appendSamples(int channel, float[] more) {
            for (float sample : more) {
                samples[channel][counts[channel]++] = sample / FULL_SCALE;
            }
        }

        @Override
        public void append(int channel, short sample) {
            appendSamples(channel, new float[] {sample});
        }

        @Override
        public void clear_buffer() {
            Arrays.fill(counts, 0);
        }

        @Override
        public void write_buffer(int unused) {}

        @Override
        public void set_stop_flag() {}

        @Override
        public void close() {}
    }
}
