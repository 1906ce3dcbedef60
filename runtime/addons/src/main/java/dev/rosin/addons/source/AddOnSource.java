package dev.rosin.addons.source;

import dev.rosin.io.Failure;
import dev.rosin.io.PlainText;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A source that the user has added, with the last index that was accepted from it.
 *
 * @param name the user's for it, which is the index's own unless that was taken
 */
public record AddOnSource(String name, URI location, Index index) {
    /** Where someone means by a web address or a folder, with or without the index or the page at its end. */
    static URI locate(String typed) {
        String text = typed.strip().replaceFirst("(?i)(^|(?<=[/\\\\]))index\\.(json|html)$", "");
        try {
            if (!text.matches("(?is)[a-z][a-z+]+:/.*")) {
                text = Path.of(text).toAbsolutePath().normalize().toUri().toString();
            }
            URI given = URI.create(text.replace(" ", "%20").replaceFirst("/*(#.*)?$", "/"));
            String scheme = given.getScheme().toLowerCase(Locale.ROOT);
            if (scheme.equals("file")
                    || (scheme.matches("https?") && given.getHost() != null && given.getQuery() == null)) {
                return URI.create(scheme + ":" + given.getRawSchemeSpecificPart());
            }
        } catch (IllegalArgumentException malformed) {
            // The message below says what is expected.
        }
        throw new Failure("'" + PlainText.line(typed)
                + "' is neither a folder nor an address such as https://example.org/rosin/");
    }

    /** Its web address or its folder. */
    public String place() {
        return location.getScheme().equals("file") ? Path.of(location).toString() : location.toString();
    }

    /** What stays the same when it moves to another host, or is removed and added again. */
    public String identity() {
        return index.name() + "@" + Signing.fingerprint(index.key());
    }
}
