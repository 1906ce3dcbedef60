package dev.rosin.editor.plot;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Plot;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Settings;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Asks the modules of the shown patch for their plots, off the event thread, since that runs their code and may read a
 * file. It belongs to the event thread.
 */
public final class Plotter implements AutoCloseable {
    private record Request(ModuleType type, Map<String, Value> settings) {}

    private final Document document;
    private final Function<Path, Recording> recordings;
    private final Background thread = new Background("plots", fault -> {});
    private final List<Runnable> listeners = new ArrayList<>();

    /** These are by a module's id. */
    private final Map<String, Request> asked = new HashMap<>();

    private final Map<String, Request> waiting = new HashMap<>();
    private final Map<String, Plot> plots = new HashMap<>();
    private Optional<Map.Entry<String, Plot.Axes>> held = Optional.empty();
    private List<Object> context = List.of();
    private boolean busy;

    public Plotter(Document document, Function<Path, Recording> recordings) {
        this.document = document;
        this.recordings = recordings;
    }

    /** Calls a listener when plots have changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /**
     * The last plot that a module gave. A newer one is asked for if its settings have changed, and if that leaves none
     * the last stays, so that a handle can be dragged back.
     */
    public Optional<Plot> of(PatchModule module) {
        List<Object> now = List.of(document.openings(), document.sheet(), document.catalog());
        if (!now.equals(context)) {
            context = now;
            Stream.of(asked, waiting, plots).forEach(Map::clear);
        }
        document.catalog()
                .find(module.source())
                .filter(listing -> !module.subpatch())
                .ifPresent(listing -> {
                    Request request = new Request(listing.type(), plotted(module));
                    Request before = asked.put(module.id(), request);
                    if (before != null && !before.type().equals(request.type())) {
                        plots.remove(module.id());
                    }
                    if (!request.equals(before)) {
                        waiting.put(module.id(), request);
                        EventQueue.invokeLater(this::serve);
                    }
                });
        return Optional.ofNullable(plots.get(module.id()))
                .map(plot -> held.filter(axes -> axes.getKey().equals(module.id()))
                        .map(axes -> plot.within(axes.getValue()))
                        .orElse(plot));
    }

    /** Keeps a module's axes as they are while one of its handles is dragged. */
    void hold(String id, Plot.Axes axes) {
        held = Optional.of(Map.entry(id, axes));
    }

    void release() {
        held = Optional.empty();
        listeners.forEach(Runnable::run);
    }

    private void serve() {
        if (busy || waiting.isEmpty()) {
            return;
        }
        busy = true;
        Map<String, Request> batch = Map.copyOf(waiting);
        List<Object> asker = context;
        Path sheet = document.sheet();
        waiting.clear();
        thread.run(
                () -> {
                    Map<String, Plot> made = new HashMap<>();
                    batch.forEach((id, request) -> of(request.type(), request.settings(), sheet, recordings)
                            .ifPresent(plot -> made.put(id, plot)));
                    return made;
                },
                made -> {
                    busy = false;
                    if (asker.equals(context) && !made.isEmpty()) {
                        plots.putAll(made);
                        listeners.forEach(Runnable::run);
                    }
                    serve();
                });
    }

    /** The settings without those of knobs that are at 0, or at their lowest, so that a cable alone drives them. */
    private Map<String, Value> plotted(PatchModule module) {
        Map<String, Value> settings = module.settings();
        for (FacePort knob : document.faces().of(module).ports(Knob.class)) {
            Jack jack = new Jack(module.id(), knob.name());
            if ((knob.value(module) == 0 || knob.value(module) == knob.range().min())
                    && Cables.feeds(document.patch(), jack)) {
                settings = JsonObjects.with(settings, knob.name(), null);
            }
        }
        return settings;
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
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError | OutOfMemoryError e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        thread.close();
    }
}
