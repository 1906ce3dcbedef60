package dev.rosin.app;

import dev.rosin.addons.library.Submission;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.seal.Rights;
import dev.rosin.addons.source.Index;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.addons.source.SourceFolder;
import dev.rosin.api.Declaration;
import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.process.RenderReport;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Tempo;
import dev.rosin.song.Song;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds bundles, packs and subpatches to a source: all of them or none. Each is first installed and played in a user
 * folder that has nothing else, as it will be for those who get it. So a bundle's code is run.
 */
public final class Publisher implements AutoCloseable {
    private static final int RATE = 44_100;
    private static final double SECONDS = 5;

    private final Rosin rosin;
    private final SourceFolder source;
    private final Consumer<String> warnings;
    private final TempFolder temp = new TempFolder();
    private final List<List<Submission>> groups = new ArrayList<>();
    private final Map<SourceFile, Path> contents = new LinkedHashMap<>();

    public Publisher(Rosin rosin, Path folder, Consumer<String> warnings) {
        this.rosin = rosin;
        this.warnings = warnings;
        source = new SourceFolder(folder, rosin.home());
    }

    /** Takes a file. {@code as} is the type that a subpatch becomes, or a pack's name in place of its file's. */
    public void add(Path file, Optional<String> as) {
        Optional<String> name = as.map(typed -> typed.strip().toLowerCase(Locale.ROOT));
        if (Pack.is(file)) {
            addPack(
                    Release.Kind.PACK,
                    name.orElse(
                            Index.nameFrom(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))),
                    file);
        } else if (name.isPresent() && !SharedFolder.hasEnding(file, ".jar")) {
            Path pack = temp.newFolder().resolve("subpatch" + Pack.ENDING);
            PatchFile subpatch = rosin.read(file);
            // Compiling shows that each file is what its module takes, and not just any file that it names.
            Program.compile(Wiring.of(subpatch, rosin.catalog(), List.of()).whole(), RATE, rosin.recordings(warnings));
            rosin.addOns().pack(subpatch).write(pack);
            addPack(Release.Kind.SUBPATCH, name.get(), pack);
        } else if (name.isPresent() || SharedFolder.hasEnding(file, Installation.PATCH_ENDING)) {
            throw new Failure(file
                    + (name.isPresent()
                            ? ": a bundle names itself, so leave out --as"
                            : ": a subpatch needs a name, such as --as me.warm-pad. Publish a"
                                    + " whole patch as a pack, from 'rosin pack'"));
        } else {
            groups.add(List.of(Submission.ofBundle(rosin.addOns().inspect(file), false)));
        }
    }

    /**
     * Publishes what was added, and returns the versions that are new.
     *
     * @param name for a source that has none yet; the first author's if none is given
     * @param demo a patch to play for each bundle and subpatch, in place of a plain one
     */
    public List<Release> publish(Optional<String> name, Optional<Path> demo) {
        List<Release> known =
                new ArrayList<>(source.index().map(Index::releases).orElse(List.of()));
        int before = known.size();
        List<Submission> all = groups.stream()
                .flatMap(List::stream)
                .filter(one -> !one.brought())
                .toList();
        for (List<Submission> group : groups) {
            for (Submission given : group) {
                given.among(known).ifPresent(fresh -> known.add(tryOut(fresh, group, all, demo)));
            }
        }
        List<Release> added = known.subList(before, known.size());
        if (!added.isEmpty()) {
            source.add(name.orElse(added.get(0).about().author()), added, contents);
        }
        return added;
    }

    @Override
    public void close() {
        temp.close();
    }

    /** Its bundles become entries of their own, so that they are checked and updated like any other. */
    private void addPack(Release.Kind kind, String name, Path file) {
        Pack pack = Pack.open(file);
        List<Submission> group = new ArrayList<>();
        pack.unpackBundles(temp.newFolder())
                .keySet()
                .forEach(jar -> group.add(Submission.ofBundle(rosin.addOns().inspect(jar), true)));
        group.add(Submission.ofPack(kind, name, file, PatchFile.read(pack.unpack(temp.newFolder()))));
        groups.add(group);
    }

    private Release tryOut(Submission one, List<Submission> group, List<Submission> beside, Optional<Path> demo) {
        List<Path> jars = Submission.jarsFor(
                one.kind() == Release.Kind.BUNDLE ? List.of(one) : group,
                Stream.concat(group.stream(), beside.stream()).toList(),
                source,
                rosin.addOns());
        try (Rosin trial = new Rosin(rosin.installation(), temp.newFolder(), () -> false, warnings)) {
            trial.addOns().install(jars);
            boolean sealed = trial.addOns().rights(List.of()).values().stream().allMatch(Rights::isSealed);
            Optional<PatchFile> patch =
                    one.kind() == Release.Kind.BUNDLE ? Optional.empty() : Optional.of(trial.read(one.file()));
            if (one.kind() == Release.Kind.SUBPATCH) {
                trial.addOns().save(one.name(), patch.orElseThrow());
            }
            List<Declaration> types = trial.catalog().listings().stream()
                    .filter(listing -> one.kind() == Release.Kind.BUNDLE
                            ? listing.bundle().equals(one.name())
                            : listing.declaration().type().equals(one.name()))
                    .map(Catalog.Listing::declaration)
                    .toList();
            Optional<Path> sound = one.kind() == Release.Kind.PACK
                    ? render(trial, patch.orElseThrow())
                    : types.stream()
                            .flatMap(type -> demonstrate(trial, type, demo).stream())
                            .findFirst();
            if (sound.isEmpty() && (one.kind() == Release.Kind.PACK || !types.isEmpty())) {
                warnings.accept(one.name()
                        + " is silent in a short phrase, so its entry has no sound. --demo"
                        + " gives a patch that plays it");
            }
            return one.release(
                    types.stream()
                            .collect(Collectors.toMap(
                                    Declaration::type, Declaration::help, (first, same) -> first, TreeMap::new)),
                    sealed,
                    sound,
                    contents);
        }
    }

    private Optional<Path> demonstrate(Rosin trial, Declaration type, Optional<Path> demo) {
        if (demo.isPresent()) {
            return render(trial, trial.read(demo.get()));
        }
        try {
            return render(trial, Demonstration.of(type));
        } catch (Failure needsSettings) {
            return Optional.empty();
        }
    }

    /** Nothing, if it is silent. */
    private Optional<Path> render(Rosin trial, PatchFile patch) {
        Path wav = temp.newFolder().resolve("sound.wav");
        Song song = Song.phrase().inTempo(Tempo.of(patch.patch()));
        Program program = trial.compileFor(song, patch, List.of(), RATE).program();
        try (PatchProcessor processor = PatchProcessor.offline(program, Backend.AUTO, 0, 1)) {
            RenderReport report =
                    new WavRender(processor, song, OptionalDouble.of(SECONDS), 16, List.of()).to(wav, done -> {});
            return Optional.of(wav).filter(file -> report.peak() > 1e-4);
        }
    }
}
