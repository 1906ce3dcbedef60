package dev.rosin.integration;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a SoundFont whose one sample is 100 cycles of 441 Hz at key 69, looped over its second half. */
final class TinySoundFont {
    private static final int FRAMES = 10_000;

    private final ByteArrayOutputStream presets = new ByteArrayOutputStream();
    private final ByteArrayOutputStream instruments = new ByteArrayOutputStream();
    private final Bags presetZones = new Bags();
    private final Bags instrumentZones = new Bags();
    private int count;

    /** Adds a preset with an instrument of its own. Each zone is pairs of a generator and its amount. */
    TinySoundFont preset(String name, int bank, int program, int[] ofPreset, int[]... zones) {
        presets.writeBytes(record(38, name, program, bank, presetZones.count));
        presetZones.add(IntStream.concat(IntStream.of(ofPreset), IntStream.of(41, count++))
                .toArray());
        instruments.writeBytes(record(22, name, instrumentZones.count));
        Stream.of(zones).forEach(instrumentZones::add);
        return this;
    }

    byte[] bytes() {
        ByteBuffer samples = little(2 * FRAMES + 92);
        IntStream.range(0, FRAMES)
                .forEach(i -> samples.putShort((short) Math.round(16_384 * Math.sin(2 * Math.PI * i / 100))));
        byte[] header = record(46, "sine", 0, 0, FRAMES, 0, FRAMES / 2, 0, FRAMES, 0, 44_100, 0, 69, 0, 1);
        return chunk(
                "RIFF",
                text("sfbk"),
                chunk("LIST", text("INFO"), chunk("ifil", record(4, "", 2, 1))),
                chunk("LIST", text("sdta"), chunk("smpl", samples.array())),
                chunk(
                        "LIST",
                        text("pdta"),
                        chunk("phdr", presets.toByteArray(), record(38, "EOP", 0, 0, presetZones.count)),
                        presetZones.chunks("p"),
                        chunk("inst", instruments.toByteArray(), record(22, "EOI", instrumentZones.count)),
                        instrumentZones.chunks("i"),
                        chunk("shdr", header, record(46, "EOS"))));
    }

    /** A name of 20 bytes, unless it is empty, and then numbers of 16 bits. */
    private static byte[] record(int length, String name, int... numbers) {
        ByteBuffer bytes = little(length).put(text(name)).position(name.isEmpty() ? 0 : 20);
        IntStream.of(numbers).forEach(number -> bytes.putShort((short) number));
        return bytes.array();
    }

    private static byte[] chunk(String tag, byte[]... parts) {
        byte[] content = join(parts);
        return little(8 + content.length)
                .put(text(tag))
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static ByteBuffer little(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] text(String letters) {
        return letters.getBytes(StandardCharsets.US_ASCII);
    }

    private static final class Bags {
        private final ByteArrayOutputStream bags = new ByteArrayOutputStream();
        private final ByteArrayOutputStream generators = new ByteArrayOutputStream();
        private int count;

        void add(int[] zone) {
            bags.writeBytes(record(4, "", generators.size() / 4));
            generators.writeBytes(record(2 * zone.length, "", zone));
            count++;
        }

        byte[] chunks(String kind) {
            return join(
                    chunk(kind + "bag", bags.toByteArray(), record(4, "", generators.size() / 4)),
                    chunk(kind + "mod", new byte[10]),
                    chunk(kind + "gen", generators.toByteArray(), new byte[4]));
        }
    }
}
