package dev.rosin.addons.source;

import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.SharedFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source as its publisher has it: a folder of files, a signed index and a page. */
public final class SourceFolder {
    private final Path folder;
    private final Path home;

    /** {@code home} is the user folder that has the key, or is to get it. */
    public SourceFolder(Path folder, Path home) {
        this.folder = folder;
        this.home = home;
    }

    /**
     * What is published already.
     *
     * @throws Failure if another publisher has signed it, or the folder is in use for something else
     */
    public Optional<Index> index() {
        Path file = folder.resolve(Index.FILE);
        if (Signing.file(home)
                .toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new Failure(
                    folder + ": this folder holds your secret key, so it must not be published; choose another");
        }
        if (Files.notExists(file)) {
            if (Files.exists(folder.resolve(IndexPage.FILE))) {
                throw new Failure(folder + ": it has an " + IndexPage.FILE
                        + " that publishing would replace; choose a folder of its own");
            }
            return Optional.empty();
        }
        Index index;
        try {
            index = IndexText.read(InputFiles.bytes(file, Index.MOST_MEGABYTES));
        } catch (Failure e) {
            throw new Failure(folder + ": " + e.getMessage(), e);
        }
        if (Files.notExists(Signing.file(home))
                || !index.key().equals(Signing.of(home).publicKey())) {
            throw new Failure(folder
                    + ": its index is signed with a key that is not yours. If you published it on"
                    + " another computer, copy the key from there to "
                    + Signing.file(home));
        }
        return Optional.of(index);
    }

    public Path file(SourceFile file) {
        return folder.resolve(file.path());
    }

    /**
     * Adds versions. Their files are in place before the index names them.
     *
     * @param name for a source that has none yet
     * @param contents where each of their files is now
     */
    public void add(String name, List<Release> added, Map<SourceFile, Path> contents) {
        // The lock lies in the user folder, so that it is not uploaded.
        Signing keys = Signing.of(home);
        new SharedFolder(Signing.file(home).resolveSibling(""), "").change(() -> {
            Optional<Index> before = index();
            List<Release> all = new ArrayList<>(before.map(Index::releases).orElse(List.of()));
            for (Release release : added) {
                if (all.stream().anyMatch(release::isSameVersion)) {
                    throw changed(release.toString());
                }
                all.add(release);
            }
            long serial = Math.max(
                    before.map(Index::serial).orElse(0L) + 1, Instant.now().getEpochSecond());
            byte[] text = IndexText.write(before.map(Index::name).orElse(Index.nameFrom(name)), serial, all, keys);
            if (text.length > Index.MOST_MEGABYTES << 20 || all.size() > Index.MOST_RELEASES) {
                throw new Failure(folder + ": an index holds at most " + Index.MOST_RELEASES + " versions in "
                        + Index.MOST_MEGABYTES + " MB");
            }
            contents.forEach((file, content) -> copy(content, file(file)));
            Draft.save(folder.resolve(Index.FILE), text);
            Draft.save(
                    folder.resolve(IndexPage.FILE),
                    IndexPage.of(IndexText.read(text)).getBytes(StandardCharsets.UTF_8));
        });
    }

    /** The refusal to publish other content under a version that is out. */
    public static Failure changed(String release) {
        return new Failure(release
                + " is published already, and a published version never changes; give this one a higher version");
    }

    private static void copy(Path content, Path target) {
        try {
            Files.createDirectories(target.resolveSibling(""));
            try (Draft draft = new Draft(target)) {
                Files.copy(content, draft.stream());
                draft.commit();
            }
        } catch (IOException e) {
            throw Failure.cannot("write", target, e);
        }
    }
}
