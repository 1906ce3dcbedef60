package dev.rosin.addons.source;

import dev.rosin.io.Failure;
import dev.rosin.io.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** A file of a source, as its index promises it. */
public record SourceFile(String path, long size, String sha256) {
    public static final int MOST_MEGABYTES = 1024;

    private static final Pattern INSIDE = Pattern.compile("[\\w-][\\w.-]*+(/[\\w-][\\w.-]*+){0,8}");

    /** Throws a {@link Failure} if the path could lead out of the source, or the size is past the limit. */
    public SourceFile {
        if (!INSIDE.matcher(path).matches()) {
            throw new Failure("the path '" + PlainText.line(path) + "' leaves the source");
        }
        if (size < 0 || size > (long) MOST_MEGABYTES << 20) {
            throw new Failure(path + " is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
    }

    /** What an index says of a file that is to lie at a path. */
    public static SourceFile of(String path, Path content) {
        return new SourceFile(path, content.toFile().length(), hash(content));
    }

    public static String hash(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** As people write it. */
    public String sizeInWords() {
        return size < 1_000_000 ? (size + 999) / 1000 + " kB" : String.format(Locale.ROOT, "%.1f MB", size / 1e6);
    }
}
