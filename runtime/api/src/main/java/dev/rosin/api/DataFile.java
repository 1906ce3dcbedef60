package dev.rosin.api;

/**
 * A file that a module may read while it is built. What cannot be read is a {@link SettingException} that names the
 * file. A pack takes all that was read.
 */
public interface DataFile {
    /** What messages call it. */
    String name();

    /** In bytes. */
    long size();

    /** Up to so many bytes from a place on; fewer where the file ends. */
    byte[] bytes(long from, int count);

    /** Its text, in whichever encoding it was saved, of up to 16 MB. */
    String text();

    /** Its sound. */
    Recording recording();

    /** The sound in a file that this one names, by a path from its folder, as typed on any system. */
    Recording sample(String path);

    /** The text of a file that this one names. That must lie within two folders up from it, and not be hidden. */
    String include(String path);
}
