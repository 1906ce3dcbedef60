package dev.rosin.addons.pack;

import dev.rosin.host.BundleJar;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.Installation;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import dev.rosin.wiring.Gathering;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A pack that is ready to be written. It lists every file that it takes, so that they can be shown first. */
public final class PackWriter {
    /**
     * A file that goes in.
     *
     * @param name its path in the pack
     * @param source where it comes from
     */
    public record Item(String name, Path source, long bytes) {
        public boolean isBundle() {
            return name.startsWith(Pack.BUNDLES);
        }
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** One patch gives one pack, byte for byte, whenever it is packed. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<Item, Content> contents = new LinkedHashMap<>();

    public PackWriter(PatchFile file, Gathering gathering, Map<BundleJar, Path> bundles) {
        String stem = String.valueOf(file.path().getFileName()).replaceFirst("(?i)\\.rosin$", "");
        add(FileNames.portable(stem) + Installation.PATCH_ENDING, file.path(), PatchWriter.text(gathering.patch()));
        for (Gathering.Piece piece : gathering.pieces()) {
            piece.patch()
                    .ifPresentOrElse(
                            part -> add(piece.name(), piece.source(), PatchWriter.text(part)),
                            () -> add(piece.name(), piece.source(), piece.source()));
        }
        bundles.forEach((jar, source) -> add(Pack.BUNDLES + jar.fileName(), source, jar.copy()));
        Pack.requireWithinLimits(
                file.path(),
                contents.size(),
                items().stream().mapToLong(Item::bytes).sum());
    }

    /** The patch, its subpatches and other files, and then the bundles. */
    public List<Item> items() {
        return List.copyOf(contents.keySet());
    }

    /** Writes the pack, all at once or not at all. */
    public void write(Path file) {
        try {
            for (Item item : items()) {
                if (Files.exists(file) && Files.exists(item.source()) && Files.isSameFile(file, item.source())) {
                    throw new Failure(file + ": this file is also an input; choose another name for the output");
                }
            }
            try (Draft draft = new Draft(file)) {
                writeTo(draft.stream());
                draft.commit();
            }
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        }
    }

    /** The pack with one more text in it. */
    public byte[] bytesWith(String name, String text) {
        add(name, Path.of(name), text);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw Failure.cannot("pack", items().get(0).source(), e);
        }
        return bytes.toByteArray();
    }

    private void writeTo(OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            for (Map.Entry<Item, Content> content : contents.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey().name());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                content.getValue().writeTo(zip);
            }
        }
    }

    private void add(String name, Path source, String content) {
        byte[] text = content.getBytes(StandardCharsets.UTF_8);
        contents.put(new Item(name, source, text.length), out -> out.write(text));
    }

    private void add(String name, Path source, Path content) {
        try {
            long size = Files.size(content);
            if (!Files.isRegularFile(content)) {
                throw new Failure(source + ": this is a folder or a device, not a file");
            }
            contents.put(new Item(name, source, size), out -> {
                try (InputStream in = open(content)) {
                    in.transferTo(out);
                }
            });
        } catch (IOException e) {
            throw Failure.cannot("read", source, e);
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }
}
