package dev.rosin.modules.scheduler;

import dev.rosin.api.Port;
import dev.rosin.api.SettingException;
import dev.rosin.plan.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a Scala file without its comments. Of each line only the value at its start counts. */
final class ScalaText {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern FIRST_WORD =
            Pattern.compile("(?i)[^\\s!;]*(\\s*/\\s*\\d+| +(cents?|ct|\u00A2)(?!\\w))?");

    private final Port port;
    private final Path file;
    private final List<String> lines;
    private final Consumer<Part.Warning> warnings;
    private int read;

    ScalaText(Port port, Path file, Consumer<Part.Warning> warnings) {
        this.warnings = warnings;
        this.port = port;
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new SettingException(port, file + " is larger than the limit of 1 MB");
            }
            lines = decode(bytes).lines().map(String::strip).toList();
        } catch (NoSuchFileException e) {
            throw new SettingException(port, file + ": no such file");
        } catch (IOException e) {
            throw new SettingException(port, file + ": the file cannot be read");
        }
    }

    /** Passes over the description, which may be an empty line. */
    void skipLine() {
        skipWhile(line -> line.startsWith("!"));
        read++;
    }

    boolean hasWord() {
        skipWhile(line -> line.isEmpty() || line.startsWith("!"));
        return read < lines.size();
    }

    /**
     * The value that the next line starts with, and the word "cents" if that follows. {@code what} names it if it is
     * missing.
     */
    String word(String what) {
        if (!hasWord()) {
            throw new SettingException(port, file + ": the file ends before " + what);
        }
        Matcher word = FIRST_WORD.matcher(lines.get(read++).replaceFirst("\\s*/\\s*", "/"));
        return word.lookingAt() ? word.group() : "";
    }

    int whole(String what, int min, int max) {
        return whole(word(what), what, min, max);
    }

    int whole(String word, String what, int min, int max) {
        if (!word.matches("[-+]?\\d{1,9}") || Integer.parseInt(word) < min || Integer.parseInt(word) > max) {
            throw fault("'" + word + "' is not " + what + ", a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(word);
    }

    /** A fault in the line that was read last. */
    SettingException fault(String message) {
        return new SettingException(port, file + ":" + read + ": " + message);
    }

    /** Says something of the line that was read last, and goes on. */
    void warn(String message) {
        warnings.accept(new Part.Warning(port.name(), file + ":" + read + ": " + message));
    }

    /** Any text may follow the last value, but one more value means that the count is wrong. */
    void warnOfMore(Pattern value, String counted) {
        if (hasWord() && value.matcher(word("more")).matches()) {
            warn("this line and any after it are left out, because the file states only " + counted);
        }
    }

    private void skipWhile(Predicate<String> test) {
        while (read < lines.size() && test.test(lines.get(read))) {
            read++;
        }
    }

    /** Only ASCII has a meaning, so a wrong guess at a code page spoils nothing but the description. */
    private static String decode(byte[] bytes) {
        boolean marked = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        return new String(bytes, marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replaceAll("[\uFEFF\0]", "")
                .replace('\u2212', '-')
                .replaceAll("\\h", " ");
    }
}
