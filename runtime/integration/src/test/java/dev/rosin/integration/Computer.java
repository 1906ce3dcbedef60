package dev.rosin.integration;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.app.Rosin;
import dev.rosin.compiler.Program;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.io.Installation;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A running Rosin with a user folder, which gathers its warnings. */
final class Computer implements AutoCloseable {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Path home;
    final Rosin rosin;
    final AddOns addOns;

    Computer(Path home) {
        this(home, false);
    }

    Computer(Path home, boolean safe) {
        this.home = home;
        rosin = new Rosin(Installation.current(), home, () -> safe, warnings::add);
        addOns = rosin.addOns();
    }

    /** A patch in which a module of this type, called {@code it}, is heard as it is. */
    static PatchFile through(String type, String settings) {
        return PatchFile.parse(Path.of("test.rosin"), """
                {"modules": {"it": {"type": "%s", "set": {%s}}, "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "it.out", "to": "out.left"}]}""".formatted(type, settings));
    }

    List<AddOn> install(Path... jars) {
        return addOns.install(List.of(jars));
    }

    /** Puts a file into the modules folder by hand. */
    Path copyIn(String name, byte[] content) throws IOException {
        return Files.write(Files.createDirectories(home.resolve("modules")).resolve(name), content);
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("modules"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(".lock"))
                    .sorted()
                    .toList();
        }
    }

    /** The version that provides a type, or nothing. */
    String version(String type) {
        return addOns.catalog().find(type).map(Catalog.Listing::version).orElse("");
    }

    Wiring wire(PatchFile patch) {
        return Wiring.of(patch, addOns.catalog(), List.of());
    }

    Take render(PatchFile patch) {
        Program program = Program.compile(wire(patch).whole(), 48_000, new RecordingCache().reader(warnings::add));
        return new Rig().play(program, new Song.Builder().note(0, 0.05, 61, 100).build(), 0.1);
    }

    /** The first sample that a type gives. */
    float output(String type) {
        return render(through(type, "")).left().get(0);
    }

    @Override
    public void close() {
        rosin.close();
    }
}
