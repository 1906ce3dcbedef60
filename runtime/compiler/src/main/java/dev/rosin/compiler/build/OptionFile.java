package dev.rosin.compiler.build;

import dev.rosin.api.DataFile;
import dev.rosin.api.Port;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.TypedPath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The file that an option names. */
record OptionFile(Port option, Path path, Preparation preparation) implements DataFile {
    private static final int MOST_TEXT_MEGABYTES = 16;

    /** How many folders up from a file its library may start. */
    private static final int FOLDERS_UP = 2;

    private static final Pattern ABSOLUTE = Pattern.compile("(?s)\\s*([/\\\\]|[A-Za-z]:).*");

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public long size() {
        return open(FileChannel::size);
    }

    @Override
    public byte[] bytes(long from, int count) {
        return open(file -> {
            ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(count, file.size() - from)));
            for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
                read = file.read(bytes, from + bytes.position());
            }
            return bytes.array();
        });
    }

    @Override
    public String text() {
        return attempt(() -> InputFiles.text(plain(path), MOST_TEXT_MEGABYTES));
    }

    @Override
    public Recording recording() {
        return attempt(() -> preparation.recording(path));
    }

    @Override
    public Recording sample(String typed) {
        return named(typed, preparation::recording);
    }

    @Override
    public String include(String typed) {
        return named(typed, file -> {
            Path library =
                    folder().resolve("../".repeat(FOLDERS_UP)).toAbsolutePath().normalize();
            Path whole = file.toAbsolutePath().normalize();
            for (Path name : whole.startsWith(library)
                    ? folder().toAbsolutePath().normalize().relativize(whole)
                    : Path.of(".")) {
                if (name.toString().matches("\\.|\\.(?!\\.$).+")) {
                    throw new Failure(file + ": this file is hidden or outside the library, so it is not included");
                }
            }
            return InputFiles.text(plain(file), MOST_TEXT_MEGABYTES);
        });
    }

    private <T> T named(String typed, Function<Path, T> read) {
        return attempt(() -> {
            Path file = find(typed);
            T content = read.apply(file);
            preparation.noteNamed(path, file);
            return content;
        });
    }

    /** A path from the root of its maker's disk is also looked for, by its end, around the file. */
    private Path find(String typed) {
        Path asTyped = TypedPath.resolve(folder(), typed);
        if (!ABSOLUTE.matcher(typed).matches() || Files.exists(asTyped)) {
            return asTyped;
        }
        String[] names = typed.strip().split("[/\\\\]+", -1);
        return IntStream.range(1, names.length)
                .mapToObj(first -> String.join("/", Arrays.copyOfRange(names, first, names.length)))
                .flatMap(end -> IntStream.rangeClosed(0, FOLDERS_UP).mapToObj(up -> "../".repeat(up) + end))
                .map(near -> TypedPath.resolve(folder(), near))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(asTyped);
    }

    private Path folder() {
        return path.resolveSibling("");
    }

    /** Opening a pipe would wait for a writer. */
    private Path plain(Path file) {
        preparation.watch(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Failure(file + ": this is a folder, a device or a pipe, not a file");
        }
        return file;
    }

    private <T> T open(Reading<T> reading) {
        return attempt(() -> {
            try (FileChannel file = FileChannel.open(plain(path))) {
                return reading.from(file);
            } catch (IOException e) {
                throw Failure.cannot("read", path, e);
            }
        });
    }

    private <T> T attempt(Supplier<T> read) {
        try {
            return read.get();
        } catch (Failure e) {
            throw new SettingException(option, String.valueOf(e.getMessage()));
        }
    }

    private interface Reading<T> {
        T from(FileChannel file) throws IOException;
    }
}
