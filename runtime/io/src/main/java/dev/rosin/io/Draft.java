package dev.rosin.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that is written beside its place and moved in when it is whole. Until then the old file is untouched, and a
 * draft that is closed, or outlived by the program, leaves nothing behind. One thread writes it.
 */
public final class Draft implements AutoCloseable {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();
    private static final Pattern NAME = Pattern.compile("\\.rosin-(\\d{1,18})-\\p{XDigit}+\\.part");

    /** A folder may be shared with another computer, whose processes cannot be seen. Those keep writing. */
    private static final Duration ORPHANED_AFTER = Duration.ofMinutes(10);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Draft::removeUnfinished, "rosin-drafts"));
    }

    private final Path name;
    private final Path target;
    private final Path scratch;
    private final FileChannel channel;

    /** Starts a draft of this file. A symbolic link is followed, and stays a link. */
    public Draft(Path file) {
        name = file;
        try {
            target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new Failure(file + ": cannot write it: it is a folder or a device, not a file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            scratch = target.resolveSibling(".rosin-" + ProcessHandle.current().pid() + "-"
                    + Long.toHexString(new SplittableRandom().nextLong()) + ".part");
            removeOrphans(scratch.resolveSibling(""));
            channel = FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            UNFINISHED.add(scratch);
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        }
    }

    /** Replaces a file's content, all at once or not at all. */
    public static void save(Path file, byte[] content) {
        try (Draft draft = new Draft(file)) {
            draft.write(ByteBuffer.wrap(content), 0);
            draft.commit();
        }
    }

    /** Writes all that remains in a buffer, at a position in the file. */
    public void write(ByteBuffer bytes, long position) {
        try {
            long at = position;
            while (bytes.hasRemaining()) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw Failure.cannot("write", name, e);
        }
    }

    /** A stream that writes from the draft's start. Closing it does nothing. */
    public OutputStream stream() {
        return new OutputStream() {
            private long position;

            @Override
            public void write(int one) {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                Draft.this.write(ByteBuffer.wrap(bytes, offset, length), position);
                position += length;
            }
        };
    }

    /** Whether a file has a draft's name. */
    public static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("\\.rosin-.*\\.part");
    }

    /** Leaves the draft alone when the program is told to end, because its owner then completes it. */
    public void surviveShutdown() {
        UNFINISHED.remove(scratch);
    }

    public void truncate(long size) {
        try {
            channel.truncate(size);
        } catch (IOException e) {
            throw Failure.cannot("write", name, e);
        }
    }

    /** Puts the draft on the disk and in the file's place, with the old file's permissions. */
    public void commit() {
        try {
            channel.force(false);
            channel.close();
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
            }
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failure.cannot("write", name, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
            Files.deleteIfExists(scratch);
            UNFINISHED.remove(scratch);
        } catch (IOException e) {
            throw Failure.cannot("remove", scratch, e);
        }
    }

    /** Removes the drafts that killed programs have left in a folder, which may be large and are hidden. */
    private static void removeOrphans(Path folder) {
        long longAgo = System.currentTimeMillis() - ORPHANED_AFTER.toMillis();
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            Matcher name = NAME.matcher(file.getName());
            if (name.matches()
                    && file.lastModified() < longAgo
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                file.delete();
            }
        }
    }

    private static void removeUnfinished() {
        UNFINISHED.forEach(scratch -> scratch.toFile().delete());
    }
}
