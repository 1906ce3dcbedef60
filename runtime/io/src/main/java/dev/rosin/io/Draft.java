package dev.rosin.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
import java.util.stream.IntStream;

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
    private final boolean lasting;

    /** Starts a draft of this file. A symbolic link is followed, and stays a link. */
    public Draft(Path file) {
        this(file, false);
    }

    private Draft(Path file, boolean lasting) {
        this.lasting = lasting;
        name = file;
        try {
            target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new Failure(file + ": cannot write it: it is a folder or a device, not a file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            scratch = lasting
                    ? unfinished(target)
                    : target.resolveSibling(".rosin-" + ProcessHandle.current().pid() + "-"
                            + Long.toHexString(new SplittableRandom().nextLong()) + ".part");
            removeOrphans(scratch.resolveSibling(""));
            channel = FileChannel.open(
                    scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (!lasting) {
                UNFINISHED.add(scratch);
            }
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        }
    }

    /**
     * Starts a draft of something that cannot be made again. It has a name that shows, such as {@code take
     * (unfinished).wav}, and once anything is written it is never removed. Each failure says where it is.
     */
    public static Draft lasting(Path file) {
        return new Draft(file, true);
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
            throw cannotWrite(e);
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

    public void truncate(long size) {
        try {
            channel.truncate(size);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Puts the draft on the disk and in the file's place, with the old file's permissions. */
    public void commit() {
        try {
            channel.force(false);
            if (lasting && Files.notExists(scratch)) {
                throw rescue();
            }
            channel.close();
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
            }
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
            if (!lasting || scratch.toFile().length() == 0) {
                Files.deleteIfExists(scratch);
            }
            UNFINISHED.remove(scratch);
        } catch (IOException e) {
            throw Failure.cannot("remove", scratch, e);
        }
    }

    private Failure cannotWrite(IOException cause) {
        Failure failure = Failure.cannot("write", name, cause);
        return lasting
                ? new Failure(failure.getMessage() + ". What there is of it is kept in " + scratch, cause)
                : failure;
    }

    /** Its folder was removed or renamed, and what is open here may be all that is left. */
    private Failure rescue() throws IOException {
        Path copy = unfinished(Files.createDirectories(UserFolder.path()).resolve(target.getFileName()));
        Files.copy(Channels.newInputStream(channel.position(0)), copy);
        return new Failure(name + ": cannot write it: its folder is gone. It is kept in " + copy);
    }

    private static Path unfinished(Path target) {
        String name = target.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> " (unfinished" + (number == 1 ? "" : " " + number) + ")")
                .map(mark -> target.resolveSibling(name.substring(0, dot) + mark + name.substring(dot)))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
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
