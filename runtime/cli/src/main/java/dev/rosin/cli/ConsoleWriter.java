package dev.rosin.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Writes in the encoding of what reads it. A letter which that lacks is spelt as in JSON, and not as a question mark.
 */
final class ConsoleWriter extends Writer {
    private final Writer out;
    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    /** {@code name} is {@code stdout} or {@code stderr}. */
    static PrintWriter of(OutputStream stream, String name) {
        return new PrintWriter(new ConsoleWriter(stream, charset(name)), true);
    }

    /** A Windows console has a code page of its own. What goes to a file or a pipe there is UTF-8, as JSON must be. */
    private static Charset charset(String name) {
        String system = System.getProperty("native.encoding");
        String chosen = System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding", system));
        if (File.separatorChar == '\\' && chosen.equals(system) && !ProgressBar.isTerminal()) {
            return StandardCharsets.UTF_8;
        }
        return Charset.isSupported(chosen) ? Charset.forName(chosen) : StandardCharsets.UTF_8;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        boolean hasAll = encoder.charset().contains(StandardCharsets.UTF_8);
        for (int i = start; i < start + length; i++) {
            if (hasAll || encoder.canEncode(text[i])) {
                out.write(text[i]);
            } else {
                out.write("\\u" + HexFormat.of().toHexDigits(text[i]));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
