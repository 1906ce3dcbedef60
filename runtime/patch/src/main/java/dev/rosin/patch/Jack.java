package dev.rosin.patch;

import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A port of a module, written {@code module.port}. */
public record Jack(String module, String port) implements Comparable<Jack> {
    /** Reads {@code module.port}. */
    public static Optional<Jack> parse(String text) {
        int dot = text.indexOf('.');
        String module = name(text.substring(0, Math.max(dot, 0)));
        String port = name(text.substring(dot + 1));
        return module.isEmpty() || port.isEmpty() ? Optional.empty() : Optional.of(new Jack(module, port));
    }

    /** A name without spaces around it, and with each accent joined to its letter, however it was typed. */
    static String name(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    }

    /** Whether another is this one, in any letter case. */
    public boolean isSame(Jack other) {
        return module.equalsIgnoreCase(other.module) && port.equalsIgnoreCase(other.port);
    }

    @Override
    public int compareTo(Jack other) {
        return String.CASE_INSENSITIVE_ORDER.compare(toString(), other.toString());
    }

    /**
     * Written out, as is the hash: a record's own take some 30 ms to link at the start, and are slow until compiled.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Jack that && module.equals(that.module) && port.equals(that.port);
    }

    @Override
    public int hashCode() {
        return 31 * module.hashCode() + port.hashCode();
    }

    @Override
    public String toString() {
        return module + "." + port;
    }
}
