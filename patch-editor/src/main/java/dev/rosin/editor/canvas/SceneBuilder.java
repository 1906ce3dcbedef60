package dev.rosin.editor.canvas;

import dev.rosin.api.Control;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.CableStyle;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.StickyNote;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes the scene of a document as it is now. */
final class SceneBuilder {

    private final Document document;
    private final Monitor monitor;
    private final Function<PatchModule, Optional<Plot>> plots;
    private final Map<String, ModuleBox> boxes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Jack> plugged = new TreeSet<>();
    private final List<Rectangle2D> taken = new ArrayList<>();

    private SceneBuilder(Document document, Monitor monitor, Function<PatchModule, Optional<Plot>> plots) {
        this.plots = plots;
        this.document = document;
        this.monitor = monitor;
    }

    static Scene of(Document document, Monitor monitor, Function<PatchModule, Optional<Plot>> plots) {
        return new SceneBuilder(document, monitor, plots).build();
    }

    /** The output, or else the input or knob, that a cable's end names. */
    static Optional<FacePort> port(Face face, Jack name, boolean output) {
        return face.ports(output ? Output.class : Control.class).stream()
                .filter(port -> port.name().equalsIgnoreCase(name.port()))
                .findFirst();
    }

    private Scene build() {
        Patch patch = document.patch();
        Selection selection = document.selection();
        Map<String, Face> faces = document.faces().in(patch);
        List<ModuleBox> modules = new ArrayList<>();
        for (PatchModule module : patch.modules()) {
            Face face = Objects.requireNonNull(faces.get(module.id()));
            ModuleBox box = new ModuleBox(
                    module,
                    face,
                    selection.modules().contains(module.id()),
                    monitor.findings().on(document.sheet(), module.id()),
                    new HashMap<>(),
                    new HashMap<>(),
                    face.plotted() ? plots.apply(module) : Optional.empty());
            box.rows()
                    .forEach(port ->
                            ring(box, port).ifPresent(ring -> box.rings().put(port, ring)));
            boxes.put(module.id(), box);
            modules.add(box);
            taken.add(box.bounds());
        }
        modules.sort(Comparator.comparing(ModuleBox::selected));
        List<CableCurve> cables = new ArrayList<>();
        patch.cables().forEach(cable -> plugged.add(cable.from()));
        Router router = new Router(taken);
        for (int i = 0; i < patch.cables().size(); i++) {
            curve(i, patch.cables().get(i), router).ifPresent(cables::add);
        }
        List<NameTag> tags = NameTag.of(cables);
        tags.forEach(tag -> taken.add(tag.bounds()));
        Labels labels = new Labels(
                taken,
                cables.stream()
                        .filter(curve -> !curve.isNamed())
                        .map(CableCurve::route)
                        .toList());
        cables.replaceAll(curve -> curve.label().isEmpty() || curve.isNamed()
                ? curve
                : curve.labelledAt(labels.place(curve.label(), curve.route())));
        cables.sort(Comparator.comparing(CableCurve::selected).thenComparing(curve -> !curve.aside()));
        List<StickyNote> notes = StickyNote.in(patch);
        return new Scene(
                frames(),
                IntStream.range(0, notes.size())
                        .mapToObj(i ->
                                NoteBox.of(i, notes.get(i), selection.notes().contains(i)))
                        .toList(),
                cables,
                tags,
                modules);
    }

    private Optional<Theme> ring(ModuleBox box, FacePort port) {
        boolean watched = port.isOutput()
                && monitor.probe()
                        .filter(probe -> probe.instance().equals(document.pathOf(box.name(port))))
                        .isPresent();
        if (watched || monitor.learning().equals(Optional.of(box.name(port)))) {
            return Optional.of(Theme.ACCENT);
        }
        return Exports.nameOf(document.patch(), box.name(port)).map(name -> Theme.DIM);
    }

    private Optional<CableCurve> curve(int index, Cable cable, Router router) {
        ModuleBox source = boxes.get(cable.from().module());
        ModuleBox target = boxes.get(cable.to().module());
        if (source == null || target == null) {
            return Optional.empty();
        }
        FacePort from = port(source.face(), cable.from(), true).orElseThrow();
        FacePort to = port(target.face(), cable.to(), false).orElseThrow();
        Theme color = colour(cable, source, from);
        source.plugs().put(from, color);
        target.plugs().put(to, color);
        Findings findings = monitor.findings();
        String amount = Readout.of(cable, from.port(), to.port()).replaceFirst("^×1$", "");
        String label =
                (amount + (findings.isDelayed(document.sheet(), cable) ? " " + CableCurve.DELAY_MARK : "")).strip();

        Point2D end = target.jack(to);
        Route route = CableStyle.of(cable).via().isEmpty()
                ? router.route(source.jack(from), end)
                : Route.direct(source.jack(from), end);
        return Optional.of(new CableCurve(
                index,
                cable,
                route,
                color,
                from.port().carriesNotes(),
                findings.isPerVoice(document.pathOf(source.name(from))),
                document.selection().cable().equals(OptionalInt.of(index)),
                document.selection()
                        .single()
                        .filter(id -> !id.equals(source.id()) && !id.equals(target.id()))
                        .isPresent(),
                label,
                route.points().get(route.points().size() * 3 / 4)));
    }

    /**
     * A cable has the colour of its module's family, and those from each further output the next colours. A subpatch
     * has no family, so its place in the patch gives its first.
     */
    private Theme colour(Cable cable, ModuleBox source, FacePort from) {
        String chosen = CableStyle.of(cable).colour();
        if (!chosen.isEmpty()) {
            return Theme.ofCable(CableStyle.COLOURS.indexOf(chosen));
        }
        long earlier = source.face().ports(Output.class).stream()
                .takeWhile(port -> !port.equals(from))
                .filter(port -> plugged.contains(source.name(port)))
                .count();
        int first = Theme.of(source.face()).placeAmongCables();
        return source.face().missing()
                ? Theme.ERROR
                : Theme.ofCable(
                        (int) earlier + (first < 0 ? document.patch().modules().indexOf(source.module()) : first));
    }

    private List<GroupFrame> frames() {
        List<GroupFrame> frames = new ArrayList<>();
        ModuleStyle.groups(document.patch()).forEach((name, members) -> {
            List<String> ids = members.stream().map(PatchModule::id).toList();
            Placing.frameAround(ids.stream()
                            .map(id -> Objects.requireNonNull(boxes.get(id)).bounds())
                            .toList())
                    .ifPresent(bounds -> frames.add(new GroupFrame(name, ids, bounds)));
        });
        return frames;
    }
}
