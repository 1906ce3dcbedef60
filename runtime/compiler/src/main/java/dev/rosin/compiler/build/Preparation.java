package dev.rosin.compiler.build;

import dev.rosin.api.Port;
import dev.rosin.api.Recording;
import dev.rosin.io.InputFiles;
import dev.rosin.plan.Part;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** What one module reads and works out while it is built, and what it has to say of that. */
final class Preparation {
    /** What some work has read and said. {@code named} has, for an option's file, those that it names in turn. */
    record Traces(Map<Path, String> stamps, Map<Path, Set<Path>> named, Set<Part.Warning> warnings) {
        Traces() {
            this(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>());
        }

        void add(Traces more) {
            stamps.putAll(more.stamps());
            more.named()
                    .forEach((file, others) -> named.computeIfAbsent(file, first -> new TreeSet<>())
                            .addAll(others));
            warnings.addAll(more.warnings());
        }

        boolean areCurrent() {
            return stamps.entrySet().stream()
                    .allMatch(file -> InputFiles.stamp(file.getKey()).equals(file.getValue()));
        }
    }

    private record Result(Object value, Traces traces) {}

    /** Results are kept with the class of the code that made them, so they go when its bundle does. */
    private static final ClassValue<Map<Object, SoftReference<Result>>> RESULTS = new ClassValue<>() {
        @Override
        protected Map<Object, SoftReference<Result>> computeValue(Class<?> maker) {
            return new ConcurrentHashMap<>();
        }
    };

    private final Function<Path, Recording> recordings;
    private Traces traces = new Traces();

    Preparation(Function<Path, Recording> recordings) {
        this.recordings = recordings;
    }

    Traces traces() {
        return traces;
    }

    void warn(Port port, String message) {
        traces.warnings().add(new Part.Warning(port.name(), message));
    }

    /** Notes that a file is about to be read, or looked for in vain. */
    void watch(Path file) {
        traces.stamps().computeIfAbsent(file, InputFiles::stamp);
    }

    void noteNamed(Path by, Path file) {
        traces.named().computeIfAbsent(by, first -> new TreeSet<>()).add(file);
    }

    Recording recording(Path file) {
        watch(file);
        return recordings.apply(file);
    }

    /** {@code key} is all that the result depends on, but for the files that it reads. */
    @SuppressWarnings("unchecked") // One piece of code gives results of one type.
    <T> T once(Object key, Supplier<T> compute) {
        Map<Object, SoftReference<Result>> results = RESULTS.get(compute.getClass());
        SoftReference<Result> kept = results.get(key);
        Result result = kept == null ? null : kept.get();
        if (result == null || !result.traces().areCurrent()) {
            result = traced(compute);
            results.values().removeIf(old -> old.refersTo(null));
            // A test's recordings are in no file, so nothing would tell that they have changed.
            Collection<String> stamps = result.traces().stamps().values();
            if (stamps.isEmpty() || stamps.stream().anyMatch(stamp -> !stamp.isEmpty())) {
                results.put(key, new SoftReference<>(result));
            }
        }
        traces.add(result.traces());
        return (T) result.value();
    }

    private Result traced(Supplier<?> compute) {
        Traces outer = traces;
        traces = new Traces();
        try {
            return new Result(Objects.requireNonNull(compute.get(), "what it computes once is null"), traces);
        } finally {
            traces = outer;
        }
    }
}
