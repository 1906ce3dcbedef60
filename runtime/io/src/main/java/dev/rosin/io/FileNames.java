package dev.rosin.io;

import java.io.File;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names that every system allows for a file. */
public final class FileNames {
    /** On Windows these are devices, in any folder and with any ending. */
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00B9\u00B2\u00B3]) *(\\..*)?");

    private static final String FORBIDDEN = "[\\p{Cntrl}<>:\"/\\\\|?*]";
    private static final boolean ON_WINDOWS = File.separatorChar == '\\';

    private FileNames() {}

    /** The nearest name that every system allows, and that is not hidden. */
    public static String portable(String name) {
        return allowedOnWindows(name.replaceAll("^[.\\s]+", ""));
    }

    /** A relative path, with slashes, as this system can have it. Only Windows changes any. */
    public static String local(String path) {
        return ON_WINDOWS ? forWindows(path) : path;
    }

    static String forWindows(String path) {
        return Stream.of(path.split("/", -1))
                .map(name -> name.matches("\\.{0,2}") ? name : allowedOnWindows(name))
                .collect(Collectors.joining("/"));
    }

    private static String allowedOnWindows(String name) {
        String plain = name.replaceAll(FORBIDDEN, "_").replaceAll("[.\\s]+$", "");
        return plain.isEmpty() || DEVICE.matcher(plain).matches() ? "_" + plain : plain;
    }
}
