package dev.rosin.host;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Plot;
import dev.rosin.io.Failure;
import dev.rosin.term.Allowance;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A third party's type, held to a time and a size. Whatever goes wrong in it is told with its bundle's name. */
record WatchedType(ModuleType inner, Declaration declaration, String bundle, Watchdog watchdog) implements ModuleType {
    /** In the graph of one instance. */
    static final int MOST_OPERATIONS = 50_000;

    @Override
    public void build(Circuit c) {
        call("build", () -> {
            Allowance.grant(MOST_OPERATIONS);
            inner.build(c);
            return true;
        });
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return call("plot", () -> Objects.requireNonNull(inner.plot(settings), "it gave null"));
    }

    private <T> T call(String method, Supplier<T> step) {
        try {
            return watchdog.call(method, step::get);
        } catch (Failure e) {
            throw new IllegalStateException(e.getMessage() + " (in the bundle " + bundle + ")", e);
        }
    }

    // A bundle's own equals and hashCode are its code too, and are not called.
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object other) {
        return other instanceof WatchedType watched && watched.inner == inner;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(inner);
    }
}
