package dev.rosin.live;

import dev.rosin.compiler.Program;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads a {@link Player}'s patches into its engine, with the ports that are watched. Of a burst of edits it keeps the
 * last, and all that they renamed. One thread loads and compiles, and any may call the rest.
 */
final class PatchLoader {
    private record Edit(PatchFile file, Map<String, String> renamed, boolean endsTheLast) {}

    private final LiveEngine engine;
    private final Function<PatchFile, Wiring> wire;
    private final Player.Listener listener;
    private final AtomicReference<@Nullable Edit> pending = new AtomicReference<>();
    private volatile Optional<Jack> tap = Optional.empty();
    private volatile Optional<String> gauged = Optional.empty();
    private volatile @Nullable Wiring playing;

    /** What was renamed in edits that did not compile. */
    private Map<String, String> renamedSince = Map.of();

    PatchLoader(LiveEngine engine, Function<PatchFile, Wiring> wire, Player.Listener listener) {
        this.engine = engine;
        this.wire = wire;
        this.listener = listener;
    }

    /** Has an edit wait, in place of any other. */
    void edit(PatchFile file, Map<String, String> renamed) {
        pending.updateAndGet(earlier -> new Edit(
                file,
                chain(earlier == null ? Map.of() : earlier.renamed(), renamed),
                earlier != null && earlier.endsTheLast()));
    }

    /** The same for a patch that ends the one that plays, even if it cannot play itself. */
    void replace(PatchFile file) {
        pending.set(new Edit(file, Map.of(), true));
    }

    /** Taps an output, or none, from the next load on. */
    void tap(Optional<Jack> output) {
        tap = output;
    }

    /** Watches the modules whose ids start with a path, from the next load on. */
    void gauge(String path) {
        gauged = Optional.of(path);
    }

    boolean hasPatch() {
        return playing != null;
    }

    /** Plays a patch at once, or throws a {@link Failure}. */
    Program load(PatchFile file) {
        return apply(wire.apply(file), Map.of());
    }

    /** Loads the patch that plays again, with the ports that are watched now. */
    void reload() {
        Optional.ofNullable(playing).ifPresent(wiring -> apply(wiring, Map.of()));
    }

    /** Plays the edit that waits, if one does, and tells the listener what became of it. */
    void compilePending() {
        Edit edit = pending.getAndSet(null);
        if (edit == null) {
            return;
        }
        renamedSince = chain(renamedSince, edit.renamed());
        try {
            Wiring wiring = wire.apply(edit.file());
            Program program = apply(wiring, renamedSince);
            renamedSince = Map.of();
            listener.compiled(edit.file(), wiring, program);
        } catch (Failure e) {
            if (edit.endsTheLast()) {
                engine.unload();
                playing = null;
            }
            listener.failed(edit.file(), e);
        }
    }

    private Program apply(Wiring wiring, Map<String, String> renamed) {
        Program program = engine.loadWhatWorks(watched(wiring), renamed);
        playing = wiring;
        return program;
    }

    private Wiring watched(Wiring wiring) {
        Wiring withTap = tap.map(wiring::tapping).orElse(wiring);
        return gauged.map(withTap::gauging).orElse(withTap);
    }

    /** One renaming and then another, in the lower case that instances have. */
    private static Map<String, String> chain(Map<String, String> first, Map<String, String> second) {
        Map<String, String> later = new HashMap<>();
        second.forEach((from, to) -> later.put(from.toLowerCase(Locale.ROOT), to.toLowerCase(Locale.ROOT)));
        Map<String, String> both = new HashMap<>(later);
        first.values().forEach(both::remove);
        first.forEach((from, to) -> both.put(from, later.getOrDefault(to, to)));
        return both;
    }
}
