package dev.rosin.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** A small file of keys and values, in Java's properties format. */
public final class PropertyFile {
    private static final int MOST_MEGABYTES = 16;

    private PropertyFile() {}

    /** Nothing, if the file is not there or cannot be understood. */
    public static Map<String, String> read(Path file) {
        Properties fields = new Properties();
        try {
            fields.load(new StringReader(InputFiles.text(file, MOST_MEGABYTES)));
        } catch (IOException | IllegalArgumentException | Failure unreadable) {
            return Map.of();
        }
        return fields.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, fields::getProperty));
    }

    /** Replaces the file, all at once or not at all. */
    public static void write(Path file, Map<?, ?> content) {
        Draft.save(file, text(content).getBytes(StandardCharsets.UTF_8));
    }

    /** The same content gives the same text: it is in order, and has no date. */
    public static String text(Map<?, ?> content) {
        Properties fields = new Properties();
        fields.putAll(content);
        StringWriter text = new StringWriter();
        try {
            fields.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().lines().skip(1).sorted().map(line -> line + "\n").collect(Collectors.joining());
    }
}
