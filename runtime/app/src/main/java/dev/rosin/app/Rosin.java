package dev.rosin.app;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.library.Library;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.device.AudioSettings;
import dev.rosin.engine.jit.JitHints;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.host.Host;
import dev.rosin.host.OwnComponents;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.io.TempFolder;
import dev.rosin.io.UserFolder;
import dev.rosin.live.HostedEngine;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.live.Player;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Song;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A running Rosin: its bundles, the user's add-ons, and the way from a patch's name to its sound. Any thread but the
 * audio thread may call.
 */
public final class Rosin implements AutoCloseable {
    private final Installation installation;
    private final Path home;
    private final BooleanSupplier safe;
    private final Consumer<String> warnings;
    private final CompletableFuture<Host> host;
    private final RecordingCache recordings = new RecordingCache();
    private @Nullable AddOns addOns;
    private @Nullable Library library;
    private @Nullable TempFolder unpacked;

    /**
     * Starts the OSGi framework on another thread, and returns at once. The caller reads its arguments and files
     * meanwhile.
     *
     * @param home the user's folder, which need not exist
     * @param safe whether to run no third party's code. It is not asked before the module types are needed.
     */
    public Rosin(Installation installation, Path home, BooleanSupplier safe, Consumer<String> warnings) {
        this.installation = installation;
        this.home = home;
        this.safe = safe;
        this.warnings = warnings;
        host = CompletableFuture.supplyAsync(
                () -> new Host(installation.services(), warnings), start -> new Thread(start, "rosin-start").start());
    }

    /** The same for the installation that this class is in, and the usual user folder. */
    public Rosin(BooleanSupplier safe, Consumer<String> warnings) {
        this(Installation.current(), UserFolder.path(), safe, warnings);
    }

    /**
     * Speeds up vector code and turns to the system's proxy, by settings of the whole JVM. Only a process that is
     * Rosin's own calls it, and first.
     */
    public static void tuneOwnProcess() {
        JitHints.dropBoundsChecks();
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
    }

    public Installation installation() {
        return installation;
    }

    public Path home() {
        return home;
    }

    public boolean isSafe() {
        return safe.getAsBoolean();
    }

    /** The first call loads all the bundles. */
    public synchronized AddOns addOns() {
        if (addOns == null) {
            awaitHost().installOwn(installation.modules());
            addOns = new AddOns(awaitHost(), installation, home, isSafe(), recordings(warnings), warnings);
        }
        return addOns;
    }

    /** What the user's sources offer. */
    public synchronized Library library() {
        if (library == null) {
            library = new Library(home, addOns(), new Fetcher());
        }
        return library;
    }

    /** The module types that can be used now. */
    public Catalog catalog() {
        return addOns().catalog();
    }

    /** The file that a user means: a path, with or without its ending, or the name of a factory patch. */
    public Path findPatch(Path given) {
        Path withEnding = Path.of(given + Installation.PATCH_ENDING);
        if (Files.exists(given) && !Files.isDirectory(given)) {
            return given;
        }
        if (Files.isRegularFile(withEnding)) {
            return withEnding;
        }
        String name = given.toString().replaceFirst("(?i)\\.rosin$", "");
        SortedMap<String, Path> factory = installation.factoryPatches();
        Path found = factory.containsKey(name)
                ? factory.get(name)
                : installation.templates().get(name.replace('\\', '/'));
        if (found != null) {
            return found;
        }
        if (given.getParent() != null || Files.isDirectory(given)) {
            return given;
        }
        throw new Failure(given + ": there is no such file, and no factory patch of that name."
                + Nearest.of(name, factory.keySet())
                        .map(near -> " Did you mean '" + near + "'?")
                        .orElseGet(() -> " The factory patches are: " + String.join(", ", factory.keySet()) + "."));
    }

    /** Reads a patch, a factory patch or a pack. A pack is unpacked until this is closed, and installs nothing. */
    public synchronized PatchFile read(Path given) {
        Path file = findPatch(given);
        if (!Pack.is(file)) {
            return PatchFile.read(file);
        }
        Pack pack = Pack.open(file);
        for (AddOn bundle : addOns().missing(pack)) {
            warnings.accept(file + " holds the bundle " + bundle
                    + ", which is not installed. If you trust its code, run: rosin install \"" + file + '"');
        }
        return PatchFile.read(pack.unpack(newTempFolder()));
    }

    /** An empty folder that lasts until this is closed. */
    public synchronized Path newTempFolder() {
        if (unpacked == null) {
            unpacked = new TempFolder();
        }
        return unpacked.newFolder();
    }

    /** Compiles a patch that lacks nothing, and gives its warnings. */
    public CompiledPatch compile(PatchFile file, List<Adjustment> adjustments, int rate) {
        return compile(file, wire(file, adjustments), rate);
    }

    /** The same for the render of one song, without the parts that it does not use. */
    public CompiledPatch compileFor(Song song, PatchFile file, List<Adjustment> adjustments, int rate) {
        Wiring wiring = wire(file, adjustments);
        return compile(file, WavRender.neededFor(song, wiring, rate), rate);
    }

    /** Whatever is wrong with a patch is said with all the types at hand, so that the nearest can be named. */
    private Wiring wire(PatchFile file, List<Adjustment> adjustments) {
        try {
            return Wiring.whenReady(file, this::catalogFor, adjustments).whole();
        } catch (PatchException e) {
            return Wiring.of(file, catalog(), adjustments).whole();
        }
    }

    /** Loads only some types and their bundles, unless the user has add-ons, whose faults must be told. */
    private synchronized Catalog catalogFor(Set<String> types) {
        Optional<List<Path>> jars = addOns == null && !AddOns.areIn(home)
                ? OwnComponents.jarsFor(types, installation.modules())
                : Optional.empty();
        if (jars.isEmpty()) {
            return catalog();
        }
        awaitHost().installOwn(jars.get());
        return awaitHost().catalogOf(types);
    }

    private CompiledPatch compile(PatchFile file, Wiring wiring, int rate) {
        Program program = Program.compile(wiring, rate, recordings(warnings));
        program.blueprint().warnings().forEach(warning -> warnings.accept(warning.toString()));
        return new CompiledPatch(file, wiring, program);
    }

    /** Reads audio files, each once for all that plays. {@code damage} hears of one that is not whole. */
    public Function<Path, Recording> recordings(Consumer<String> damage) {
        return recordings.reader(damage);
    }

    /** Opens a device, with a player that the caller must close. {@link Player} explains the parameters. */
    public Player newPlayer(
            AudioSettings audio,
            boolean mayWait,
            LookAheadSettings planning,
            Function<PatchFile, Wiring> wire,
            Player.Listener listener) {
        return new Player(audio, mayWait, planning, wire, recordings(listener::notice), listener);
    }

    /** The same on an engine that plays inside a host. */
    public Player newPlayer(HostedEngine engine, Function<PatchFile, Wiring> wire, Player.Listener listener) {
        return new Player(engine, wire, listener);
    }

    /** An engine with no device and no thread, whose caller pulls the sound and must close it. */
    public LiveEngine newEngine(int rate) {
        return new LiveEngine(rate, new LookAheadSettings(0, false), recordings(warnings));
    }

    @Override
    public synchronized void close() {
        if (addOns != null) {
            addOns.close();
        } else {
            // If it failed to start, whoever needed it has heard why.
            host.thenAccept(Host::close).exceptionally(failed -> null).join();
        }
        Optional.ofNullable(unpacked).ifPresent(TempFolder::close);
    }

    private Host awaitHost() {
        try {
            return host.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }
}
