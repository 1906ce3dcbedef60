package dev.rosin.plugin;

import dev.rosin.addons.pack.Pack;
import dev.rosin.app.HostStates;
import dev.rosin.app.Rosin;
import dev.rosin.editor.model.Project;
import dev.rosin.io.Failure;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The patch of one plug-in instance. It is always a copy, played out of the instance's own state, so what is heard is
 * what the host saves. While an editor is open, that plays it and this follows. One thread at a time uses it.
 */
final class InstancePatch implements AutoCloseable {
    private final Rosin rosin;
    private final HostedEngine engine;
    private final PatchChoices choices;
    private final HostStates states;

    private byte[] state = {};
    private Optional<HostStates.Restored> restored = Optional.empty();
    private Optional<Supplier<PatchFile>> edit = Optional.empty();
    private String name = "No patch";
    private String trouble = "";
    private long revision;

    /** Whether it was edited here or came from a project, and so may be in no file. */
    private boolean own;

    /** Whether it has changed since the host last saved it. */
    private boolean unsaved;

    InstancePatch(Rosin rosin, HostedEngine engine, PatchChoices choices) {
        this.rosin = rosin;
        this.engine = engine;
        this.choices = choices;
        states = new HostStates(rosin);
    }

    /** Plays what a host has saved. If that cannot be read, the host still has it. */
    void restore(byte[] saved) {
        state = saved;
        own = true;
        play();
    }

    /** Plays a patch or a pack in place of this one, which stays if that cannot be read. */
    void open(Path given) {
        Path file = rosin.findPatch(given);
        // What is too large for a state must stay where a project can find it again.
        boolean large = Pack.is(file) && Pack.open(file).bytes() > HostStates.MOST_BYTES;
        byte[] next = states.write(
                large ? PatchFile.read(Pack.open(file).unpack(choices.userPatches())) : rosin.read(file), List.of());
        letGo();
        if (state.length > 0) {
            engine.releaseAll();
        }
        take(next);
        play();
    }

    /** Hears of a change in the editor. It reaches the state at the next {@link #capture}. */
    void edited(Supplier<PatchFile> patch, boolean another) {
        if (another) {
            letGo();
        }
        edit = Optional.of(patch);
        own = !another;
        unsaved = true;
    }

    /** Brings the state up to the last edit. If that fails, the next call tries again. */
    void capture() {
        edit.map(Supplier::get).ifPresent(file -> {
            take(states.write(file, List.of()));
            name = nameOf(file);
        });
        edit = Optional.empty();
    }

    /** Loads the state into the engine, with the module types that are installed now. */
    void play() {
        trouble = "";
        restored = Optional.empty();
        try {
            HostStates.Restored read = states.read(state);
            restored = Optional.of(read);
            name = nameOf(read.file());
            Wiring wiring = Wiring.of(read.file(), rosin.catalog(), read.settings());
            // With the host's macros in it, a new instance starts where they are, and does not glide there.
            List<Adjustment> held = engine.heldIn(wiring.macros());
            if (!held.isEmpty()) {
                wiring = Wiring.of(
                        read.file(),
                        rosin.catalog(),
                        Stream.concat(read.settings().stream(), held.stream()).toList());
            }
            engine.live().loadWhatWorks(wiring, Map.of());
        } catch (Failure e) {
            engine.live().unload();
            fail(e);
        }
    }

    /** Takes up module types that have come or gone. One that was missing may bring its files into the state. */
    void replay() {
        if (restored.isPresent()) {
            boolean lacked = !engine.problems().isEmpty();
            play();
            if (lacked && engine.problems().isEmpty()) {
                restored.ifPresent(read -> take(states.write(read.file(), read.settings())));
            }
        }
    }

    /** The unpacked patch, for an editor to start from. */
    Path file() {
        if (state.length == 0) {
            take(states.write(PatchFile.parse(Path.of("Untitled.rosin"), "{\"modules\": {}}"), List.of()));
        }
        return states.read(state).file().path();
    }

    /** From here on the editor says what is wrong. */
    void forgetTrouble() {
        trouble = "";
        restored = Optional.empty();
    }

    Path folder() {
        return states.folder();
    }

    byte[] state() {
        return state;
    }

    /** It rises whenever the state is no longer the one that the host gave or was given. */
    long revision() {
        return revision;
    }

    void markSaved() {
        unsaved = false;
    }

    String name() {
        return name;
    }

    /** The name of the file that it once came from. */
    String stem() {
        return restored.map(read -> Project.stem(read.file().path())).orElse("");
    }

    void fail(RuntimeException why) {
        trouble = why instanceof PatchException placed
                ? placed.problems().get(0).message()
                : why instanceof Failure ? String.valueOf(why.getMessage()) : "a fault in Rosin itself: " + why;
    }

    void tell(String warning) {
        trouble = warning;
    }

    /** The first thing that is wrong, or nothing. */
    String notice() {
        return Stream.of(
                        Stream.of(trouble),
                        restored.stream().flatMap(read -> read.warnings().stream()),
                        engine.problems().stream())
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Keeps edits that the host has not saved, as when it has crashed, or did not know of them. */
    @Override
    public void close() {
        try (states) {
            if (unsaved) {
                letGo();
            }
        }
    }

    /** An edit that cannot be written fails this once, and then no longer keeps another patch out. */
    private void letGo() {
        try {
            capture();
        } finally {
            edit = Optional.empty();
        }
        if (own) {
            choices.keep(name, state);
        }
        own = false;
    }

    private void take(byte[] next) {
        if (!Arrays.equals(next, state)) {
            state = next;
            revision++;
        }
    }

    private static String nameOf(PatchFile file) {
        return file.patch().name().isBlank()
                ? Project.stem(file.path())
                : file.patch().name();
    }
}
