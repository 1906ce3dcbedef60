package dev.rosin.compiler.build;

import dev.rosin.api.DataFile;
import dev.rosin.api.Recording;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.io.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A file in a module's own jar. What cannot be read there is a fault of the module's. */
record BundledFile(Class<?> beside, String name) implements DataFile {
    @Override
    public long size() {
        return content().length;
    }

    @Override
    public byte[] bytes(long from, int count) {
        byte[] content = content();
        return Arrays.copyOfRange(
                content, (int) Math.min(from, content.length), (int) Math.min(from + count, content.length));
    }

    @Override
    public String text() {
        return InputFiles.decode(content());
    }

    @Override
    public Recording recording() {
        return AudioFile.parse(name, content(), damage -> {
            throw new IllegalStateException(damage);
        });
    }

    @Override
    public Recording sample(String path) {
        return sibling(path).recording();
    }

    @Override
    public String include(String path) {
        return sibling(path).text();
    }

    private BundledFile sibling(String path) {
        return new BundledFile(beside, name.substring(0, name.lastIndexOf('/') + 1) + path);
    }

    private byte[] content() {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalArgumentException("its jar has no file '" + name + "' beside " + beside.getName()
                        + ". Put it in that package's folder under src/main/resources");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IllegalStateException("the file '" + name + "' in its jar cannot be read", e);
        }
    }
}
