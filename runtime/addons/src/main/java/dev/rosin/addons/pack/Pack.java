package dev.rosin.addons.pack;

import dev.rosin.host.BundleJar;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A {@code .rosinpack}: a zip with one patch at its top, the files that this needs, and jars in {@code bundles/}. A
 * folder that was zipped by hand is one too. Reading it runs and installs nothing.
 */
public final class Pack {
    public static final String ENDING = ".rosinpack";

    /** What it may unpack to. */
    public static final int MOST_MEGABYTES = 2048;

    public static final int MOST_ENTRIES = 10_000;
    public static final int MOST_BUNDLES = 100;
    public static final int MOST_NAME_CHARACTERS = 1000;

    static final String BUNDLES = "bundles/";

    private static final Pattern OUTSIDE = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.[. ]*(/|$)");
    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\._|\\.DS_Store$)");

    /** An entry, by its name in the zip and its path from the patch's folder. */
    private record Entry(String key, String path, long size, long checksum) {
        boolean isBundle() {
            return path.toLowerCase(Locale.ROOT).matches(BUNDLES + "[^/]+\\.jar");
        }
    }

    private final Path file;
    private final List<Entry> entries;
    private final String patch;

    private Pack(Path file, List<Entry> entries, String patch) {
        this.file = file;
        this.entries = entries;
        this.patch = patch;
    }

    /** Whether a file is meant as a pack: it has the ending, or it is a zip and does not claim to be a jar. */
    public static boolean is(Path file) {
        if (SharedFolder.hasEnding(file, ENDING)) {
            return true;
        }
        if (SharedFolder.hasEnding(file, BundleJar.ENDING) || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K';
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Reads a pack's table of contents.
     *
     * @throws Failure if it is no pack, is past a limit, or has an entry that points outside it
     */
    public static Pack open(Path file) {
        List<Entry> all = new ArrayList<>();
        try (ZipFile zip = zip(file)) {
            requireWithinLimits(file, zip.size(), 0);
            Set<String> paths = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            long bytes = 0;
            for (ZipEntry entry : zip.stream().toList()) {
                String path = path(file, entry.getName());
                if (!path.isEmpty()
                        && !path.endsWith("/")
                        && !LITTER.matcher(path).find()) {
                    if (!paths.add(path)) {
                        throw new Failure(file + ": the pack holds '" + path + "' twice");
                    }
                    requireWithinLimits(file, 0, entry.getSize());
                    bytes += entry.getSize();
                    all.add(new Entry(entry.getName(), path, entry.getSize(), entry.getCrc()));
                }
            }
            requireWithinLimits(file, 0, bytes);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(file, e);
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
        return rooted(file, all);
    }

    public Path file() {
        return file;
    }

    /** The size that it unpacks to. */
    public long bytes() {
        return entries.stream().mapToLong(Entry::size).sum();
    }

    /** The paths of all that it holds. */
    public List<String> contents() {
        return entries.stream().map(Entry::path).toList();
    }

    /**
     * Unpacks all but the bundles into a folder of its own within another, and returns the patch. That folder appears
     * whole or not at all. Nothing is overwritten: one that is there is used again if it holds the same.
     */
    public Path unpack(Path parent) {
        List<Entry> data = entries.stream().filter(entry -> !entry.isBundle()).toList();
        String name = FileNames.portable(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        Path draft = parent.resolve(".rosin-" + UUID.randomUUID() + ".part");
        try {
            extract(data, draft);
            for (int copy = 1; ; copy++) {
                Path folder = parent.resolve(copy == 1 ? name : name + " " + copy);
                if (moved(draft, folder) || holdsTheSame(folder, draft, data)) {
                    return folder.resolve(FileNames.local(patch));
                }
            }
        } catch (IOException e) {
            throw Failure.cannot("write in", parent, e);
        } finally {
            TempFolder.discard(draft);
        }
    }

    /** Unpacks the bundles into a folder, and gives each the name that messages call it by. */
    public Map<Path, String> unpackBundles(Path folder) {
        List<Entry> jars = entries.stream().filter(Entry::isBundle).toList();
        extract(jars, folder);
        Map<Path, String> unpacked = new LinkedHashMap<>();
        jars.forEach(jar -> unpacked.put(folder.resolve(FileNames.local(jar.path())), file + ": " + jar.path()));
        return unpacked;
    }

    static void requireWithinLimits(Path file, int entries, long bytes) {
        if (entries > MOST_ENTRIES) {
            throw new Failure(file + ": a pack holds at most " + MOST_ENTRIES + " files");
        }
        if (bytes < 0 || bytes > (long) MOST_MEGABYTES << 20) {
            throw new Failure(file + ": a pack unpacks to at most " + MOST_MEGABYTES + " MB, and this is larger");
        }
    }

    /** Takes off the folders that hold everything, and finds the patch. */
    private static Pack rooted(Path file, List<Entry> all) {
        String root = all.isEmpty() ? "" : all.get(0).path().replaceFirst("[^/]*$", "");
        for (Entry entry : all) {
            while (!entry.path().startsWith(root)) {
                root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
            }
        }
        int start = root.length();
        List<Entry> entries = all.stream()
                .map(entry -> new Entry(entry.key(), entry.path().substring(start), entry.size(), entry.checksum()))
                .toList();
        List<String> patches = entries.stream()
                .map(Entry::path)
                .filter(path ->
                        !path.contains("/") && path.toLowerCase(Locale.ROOT).endsWith(Installation.PATCH_ENDING))
                .toList();
        if (patches.size() != 1) {
            throw new Failure(file + ": a pack has one .rosin file at its top, and this has " + patches.size());
        }
        if (entries.stream().filter(Entry::isBundle).count() > MOST_BUNDLES) {
            throw new Failure(file + ": a pack holds at most " + MOST_BUNDLES + " bundles");
        }
        return new Pack(file, entries, patches.get(0));
    }

    /** Some Windows programs write backslashes, and some others a leading dot. */
    private static String path(Path file, String key) {
        String path = key.replace('\\', '/');
        if (path.length() > MOST_NAME_CHARACTERS || path.chars().anyMatch(Character::isISOControl)) {
            throw new Failure(file + ": the pack has a name that is too long, or that no file may have");
        }
        if (OUTSIDE.matcher(path).find()) {
            throw new Failure(file + ": the entry '" + key + "' points outside the pack");
        }
        return Stream.of(path.split("/"))
                        .filter(part -> !part.isEmpty() && !part.equals("."))
                        .collect(Collectors.joining("/"))
                + (path.endsWith("/") ? "/" : "");
    }

    private void extract(List<Entry> chosen, Path folder) {
        try (ZipFile zip = zip(file)) {
            for (Entry entry : chosen) {
                Path target = folder.resolve(FileNames.local(entry.path()));
                if (!target.normalize().startsWith(folder.normalize())) {
                    throw new Failure(file + ": the entry '" + entry.key() + "' points outside the pack");
                }
                Files.createDirectories(target.resolveSibling(""));
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
                    copy(zip, entry, out);
                }
            }
        } catch (InvalidPathException e) {
            throw new Failure(file + ": the pack has a name that no file may have here: " + e.getInput(), e);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(file, e);
        } catch (IOException e) {
            throw Failure.cannot("unpack", file, e);
        }
    }

    /** The table of contents may lie, so no more is read than it states. */
    private static void copy(ZipFile zip, Entry entry, OutputStream out) throws IOException {
        ZipEntry stored = Optional.ofNullable(zip.getEntry(entry.key())).orElseThrow(ZipException::new);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(stored), new CRC32())) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.size();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                left -= count;
                if (left < 0) {
                    throw new ZipException();
                }
                out.write(buffer, 0, count);
            }
            if (left != 0 || in.getChecksum().getValue() != entry.checksum()) {
                throw new ZipException();
            }
        }
    }

    /** Names are in UTF-8, or else in the code page that the zip format started with. */
    private static ZipFile zip(Path file) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            throw new Failure(file + ": this is a folder or a device, not a file");
        }
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private static boolean moved(Path draft, Path folder) throws IOException {
        try {
            if (Files.notExists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
                return true;
            }
        } catch (IOException e) {
            // Unless another process has just taken the name.
            if (!Files.exists(folder)) {
                throw e;
            }
        }
        return false;
    }

    private static boolean holdsTheSame(Path folder, Path draft, List<Entry> data) throws IOException {
        for (Entry entry : data) {
            Path there = folder.resolve(FileNames.local(entry.path()));
            if (!Files.isRegularFile(there)
                    || Files.mismatch(there, draft.resolve(FileNames.local(entry.path()))) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static Failure damaged(Path file, Exception cause) {
        return new Failure(file + ": this is not a pack, or it is damaged, or only a part of it was copied", cause);
    }
}
