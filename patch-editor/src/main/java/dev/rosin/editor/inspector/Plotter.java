package dev.rosin.editor.inspector;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Plot;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.editor.look.Background;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Settings;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Asks modules for their plots, off the event thread, since that runs their code and may read a file. */
final class Plotter implements AutoCloseable {
    private final Function<Path, Recording> recordings;
    private final Background thread = new Background("plots", fault -> {});
    private final AtomicInteger latest = new AtomicInteger();
    private List<Object> asked = List.of();

    Plotter(Function<Path, Recording> recordings) {
        this.recordings = recordings;
    }

    /** Brings a view up to date. Of several requests that are waiting, only the last is served. */
    void plot(ModuleType type, Map<String, Value> settings, Path sheet, PlotView view) {
        List<Object> request = List.of(type, settings, view);
        if (request.equals(asked)) {
            return;
        }
        asked = request;
        int number = latest.incrementAndGet();
        thread.run(() -> {
            if (number == latest.get()) {
                Optional<Plot> plot = of(type, settings, sheet, recordings);
                EventQueue.invokeLater(() -> view.show(plot));
            }
        });
    }

    /** Lets go of the type that was last plotted, whose bundle may be gone. */
    void forget() {
        asked = List.of();
    }

    /** A module's plot. One that fails has none: what is wrong with its settings is for the compiler to say. */
    static Optional<Plot> of(
            ModuleType type, Map<String, Value> settings, Path sheet, Function<Path, Recording> recordings) {
        Function<Port, Optional<Object>> read = port -> JsonObjects.get(settings, port.name())
                .map(value -> Settings.read(port, value, sheet.resolveSibling("")));
        try {
            return type.plot(new Plot.Source() {
                @Override
                public double value(Control port) {
                    Range range = port.range();
                    double value = (Double) read.apply(port).orElse(range.initial());
                    return port instanceof Knob ? Math.max(range.min(), Math.min(range.max(), value)) : value;
                }

                @Override
                @SuppressWarnings("unchecked") // Settings gives each kind of option a value of that kind's type.
                public <T> T get(Option<T> option) {
                    return (T) read.apply(option).orElse(option.initial());
                }

                @Override
                public Recording recording(Option<Optional<Path>> file) {
                    return recordings.apply(get(file).orElseThrow(() -> new SettingException(file, "no file is set")));
                }
            });
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        thread.close();
    }
}
