package dev.rosin.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads whole files, up to a size. */
public final class InputFiles {
    private static final int MEGABYTE = 1 << 20;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private InputFiles() {}

    public static byte[] bytes(Path file, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new Failure(file + ": this is a folder, not a file");
        }
        int most = mostMegabytes * MEGABYTE;
        try {
            long size = Files.size(file);
            if (size <= most) {
                byte[] bytes = size > 0 ? Files.readAllBytes(file) : streamed(file, most + 1);
                if (bytes.length <= most) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
        throw new Failure(file + ": the file is larger than the limit of " + mostMegabytes + " MB");
    }

    /** Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in Windows-1252. */
    public static String text(Path file, int mostMegabytes) {
        return decode(bytes(file, mostMegabytes));
    }

    /** What tells whether a file has changed: its time and size, or nothing if it is not there. */
    public static String stamp(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException gone) {
            return "";
        }
    }

    /** A pipe has no size, so its read has a bound of its own. */
    private static byte[] streamed(Path file, int most) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        }
    }

    /** The same for a text that is in memory already. */
    public static String decode(byte[] bytes) {
        Charset form = unicodeForm(bytes);
        String text = form.equals(StandardCharsets.UTF_8) ? narrow(bytes) : new String(bytes, form);
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** A file that two editors have touched may be in both encodings, so each byte that is no UTF-8 is taken alone. */
    private static String narrow(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
    }

    /** Our formats start with an ASCII character or a mark, so the first bytes show how wide a character is. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
