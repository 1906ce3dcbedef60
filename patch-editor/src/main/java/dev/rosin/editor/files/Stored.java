package dev.rosin.editor.files;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import java.nio.file.Path;

/**
 * A patch as it was last read from its file or written to it.
 *
 * @param written what the file says
 * @param shown the same as the editor first shows it, which is no change of the user's
 * @param current false once the file is known to hold something else
 * @param stamp what tells whether another program has touched the file
 */
record Stored(Patch written, Patch shown, boolean current, String stamp) {
    private static final int MOST_MEGABYTES = 16;

    static Stored read(Path file) {
        String stamp = InputFiles.stamp(file);
        Patch patch = PatchFile.read(file).patch();
        return new Stored(patch, patch, true, stamp);
    }

    /** Whether a file has comments now. One that cannot be read has none to lose. */
    static boolean hasComments(Path file) {
        try {
            return hasComments(InputFiles.text(file, MOST_MEGABYTES));
        } catch (Failure unreadable) {
            return false;
        }
    }

    /** Outside its strings, JSON has a slash or a hash only in a comment. */
    private static boolean hasComments(String json) {
        char quote = 0;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (quote == 0 && (c == '/' || c == '#')) {
                return true;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            } else if (c == quote) {
                quote = 0;
            } else if (c == '\\') {
                i++;
            }
        }
        return false;
    }
}
