package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Place;
import dev.rosin.patch.Problem;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Tempo;
import dev.rosin.patch.Value;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one {@link Wiring}, and gathers every problem on the way. */
final class Binder {
    private static final int DEEPEST_SUBPATCH = 32;
    private static final int MOST_INSTANCES = 20_000;
    private static final int MOST_WIRES = 200_000;

    /** Each setting, cable's end and export counts once for each port that it leads to, in each copy of a subpatch. */
    private static final int MOST_LINKS = 1_000_000;

    /** Looking for the nearest name among thousands is slow, and only the first problems are shown. */
    private static final int MOST_HINTS = 100;

    private final Catalog catalog;
    private final SubpatchFiles subpatches;
    private final List<Instance> instances = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();
    private final Map<String, PortLookup> faces = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, PortLookup> silences = new HashMap<>();
    private final List<PatchFile> chain = new ArrayList<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<Problem> missing = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<Jack, Jack> outlets = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();

    private int links;

    Binder(Catalog catalog, SubpatchFiles subpatches) {
        this.subpatches = subpatches;
        this.catalog = catalog;
    }

    Wiring bind(PatchFile file, List<Adjustment> adjustments) {
        Place whole = new Place(file.path().toString(), 0);
        Map<String, Socket> macros = inline(file, "", false);
        adjustments.forEach(adjustment -> adjust(adjustment, macros));
        JsonObjects.get(file.patch().others(), Tempo.KEY).ifPresent(tempo -> {
            try {
                Tempo.parse(tempo.asText());
            } catch (Failure e) {
                warnings.add(file.place(Tempo.KEY).problem("\"tempo\" has no effect: " + e.getMessage()));
            }
        });
        if (isTooLarge()) {
            String limit = faces.size() > MOST_INSTANCES
                    ? MOST_INSTANCES + " modules"
                    : wires.size() > MOST_WIRES ? MOST_WIRES + " cables" : MOST_LINKS + " uses of ports";
            throw new PatchException(whole.problem("with its subpatches it has more than the limit of " + limit));
        }
        if (!problems.isEmpty()) {
            throw new PatchException(
                    Stream.concat(missing.stream(), problems.stream()).toList());
        }
        warnings.addAll(CountedPorts.unplug(instances, wires));
        instances.sort(Comparator.comparing(Instance::id));
        wires.sort(Wire.ORDER);
        return new Wiring(
                whole,
                List.copyOf(instances),
                List.copyOf(wires),
                List.copyOf(missing),
                List.copyOf(warnings),
                Collections.unmodifiableSet(files),
                instances.stream()
                        .flatMap(Instance::files)
                        .distinct()
                        .collect(Collectors.toMap(Function.identity(), InputFiles::stamp)),
                Map.copyOf(outlets),
                Tempo.of(file.patch()),
                file.patch().ports().stream()
                        .flatMap(export -> Stream.ofNullable(
                                        macros.get(export.name().toLowerCase(Locale.ROOT)))
                                .flatMap(socket -> WiredMacro.of(export, socket).stream()))
                        .toList(),
                Probes.NONE);
    }

    /** The ports that a patch exports, as far as they can be found. */
    Map<String, Socket> exports(PatchFile file) {
        return inline(file, "", false);
    }

    /** Adds a patch's modules and cables under a prefix, and returns the ports that it exports. */
    private Map<String, Socket> inline(PatchFile file, String prefix, boolean perVoice) {
        chain.add(file);
        if (files.add(file.path())) {
            warnings.addAll(file.warnings());
            warnings.addAll(StrayKeys.ofCables(file));
        }
        for (PatchModule module : file.patch().modules()) {
            String id = prefix + module.id().toLowerCase(Locale.ROOT);
            if (!isTooLarge()) {
                faces.put(id, face(file, module, id, perVoice || module.perVoice()));
                module.settings()
                        .forEach((port, value) -> set(
                                new Jack(id, port),
                                value,
                                file.folder(),
                                file.place("modules", module.id(), "set", port)));
            }
        }
        List<Cable> cables = file.patch().cables();
        for (int i = 0; i < cables.size() && !isTooLarge(); i++) {
            connect(cables.get(i), prefix, file.place("cables", i));
        }
        Map<String, Socket> exported = new LinkedHashMap<>();
        for (Export export : file.patch().ports()) {
            Place place = file.place("ports", export.name());
            attempt(place, "port '" + export.name() + "'", () -> {
                Socket socket = Socket.exporting(
                        export,
                        export.targets().stream()
                                .map(jack -> socket(prefix, jack, Port.class))
                                .toList());
                export.detail("default").ifPresent(value -> set(socket, export.name(), value, file.folder(), place));
                exported.put(export.name().toLowerCase(Locale.ROOT), socket);
            });
        }
        chain.remove(chain.size() - 1);
        return exported;
    }

    private PortLookup face(PatchFile file, PatchModule module, String id, boolean perVoice) {
        Place place = file.place("modules", module.id());
        String what = "module '" + id + "'";
        Optional<Catalog.Listing> listing = module.subpatch() ? Optional.empty() : catalog.find(module.source());
        Optional<Requirements.Origin> origin = Requirements.of(file.patch(), module.source());
        if (listing.isEmpty() && !module.subpatch()) {
            missing.add(place.problem(what + ": " + catalog.lacks(module.source(), origin)));
            return PortLookup.unknown(through(id, place).socket("out", Output.class));
        }
        try {
            if (listing.isEmpty()) {
                Path path = subpatches.pathOf(file, module);
                if (subpatches.isMissing(path)) {
                    missing.add(place.problem(what + ": "
                            + Failure.cannot("read", path, new NoSuchFileException(path.toString()))
                                    .getMessage()));
                    return PortLookup.unknown(through(id, place).socket("out", Output.class));
                }
                return lookup(
                        file, module, what + " (" + module.source() + ")", include(path, module, id, perVoice, place));
            }
            Catalog.Listing found = listing.get();
            origin.filter(from -> from.bundle().equals(found.bundle()) && from.isNewerThan(found.version()))
                    .ifPresent(from -> warnings.add(place.problem(what + " was saved with " + from.bundle() + " "
                            + from.version() + ", and " + found.version() + " is installed")));
            Declaration declaration = found.declaration();
            PortLookup face = lookup(
                            file,
                            module,
                            what + " (" + declaration.type() + ")",
                            found.type() instanceof SavedPatch saved
                                    ? include(saved.file(), module, id, perVoice, place)
                                    : add(id, found.type(), declaration, module.bypass(), perVoice, place))
                    .withFormerNames(declaration);
            return declaration.type().contains(".") ? face.orElse(why -> lost(why, id, place)) : face;
        } catch (Failure e) {
            problems.add(place.problem(what + ": " + e.getMessage()));
            return PortLookup.unknown(through(id, place).socket("out", Output.class));
        }
    }

    private PortLookup lookup(PatchFile file, PatchModule module, String what, Map<String, Socket> sockets) {
        warnings.addAll(StrayKeys.ofModule(file, module, sockets.keySet()));
        return PortLookup.of(what, sockets);
    }

    /** An add-on may lose a port in an update. That is treated as a missing type is, so the rest can play on. */
    private PortLookup lost(Failure why, String id, Place place) {
        missing.add(place.problem(why.getMessage() + " If an update took it away, its settings and cables are kept."));
        return silences.computeIfAbsent(
                id, first -> PortLookup.unknown(through(id + "/(lost)", place).socket("out", Output.class)));
    }

    /** Inlines a subpatch, and returns its ports. */
    private Map<String, Socket> include(Path path, PatchModule module, String id, boolean perVoice, Place place) {
        Map<String, Socket> exported = inline(subpatch(path), id + "/", perVoice);
        Map<String, Socket> sockets = module.bypass() ? bypass(exported, id, place) : exported;
        sockets.forEach((port, socket) -> socket.targets().stream()
                .findFirst()
                .ifPresent(target -> outlets.put(new Jack(id, port), target.jack())));
        return sockets;
    }

    private PatchFile subpatch(Path path) {
        Path identity = subpatches.identityOf(path);
        if (chain.stream().anyMatch(outer -> subpatches.identityOf(outer.path()).equals(identity))) {
            throw new Failure("a patch cannot include itself: "
                    + chain.stream().map(outer -> outer.path() + " -> ").collect(Collectors.joining())
                    + path.normalize());
        }
        if (chain.size() > DEEPEST_SUBPATCH) {
            throw new Failure("subpatches are nested more than " + DEEPEST_SUBPATCH + " deep");
        }
        return subpatches.read(path);
    }

    /**
     * A bypassed subpatch passes {@code in} to {@code out}, if they carry the same, and its other outputs fall silent.
     */
    private Map<String, Socket> bypass(Map<String, Socket> sockets, String id, Place place) {
        instances.replaceAll(inner -> inner.id().startsWith(id + "/") ? bypassed(inner) : inner);
        boolean notes = sockets.containsKey("out") && sockets.get("out").port().carriesNotes();
        PortLookup passed = through(id, notes, place);
        Socket silence = through(id + "/", place).socket("out", Output.class);
        Map<String, Socket> passing = new LinkedHashMap<>(sockets);
        passing.replaceAll((name, socket) -> {
            if (socket.port() instanceof Output) {
                return name.equals("out")
                        ? passed.socket(name, Output.class)
                        : new Socket(socket.port(), silence.targets());
            }
            return name.equals("in") && socket.port().carriesNotes() == notes
                    ? passed.socket(name, Control.class)
                    : socket;
        });
        return passing;
    }

    private static Instance bypassed(Instance inner) {
        return new Instance(
                inner.id(),
                inner.type(),
                inner.declaration(),
                inner.bundle(),
                inner.settings(),
                true,
                inner.perVoice(),
                inner.place());
    }

    private PortLookup through(String id, Place place) {
        return through(id, false, place);
    }

    private PortLookup through(String id, boolean notes, Place place) {
        Through type = new Through(notes);
        return PortLookup.of(id, add(id, type, type.declaration(), false, false, place));
    }

    private Map<String, Socket> add(
            String id, ModuleType type, Declaration declaration, boolean bypass, boolean perVoice, Place place) {
        Map<String, Instance.Setting> settings = new HashMap<>();
        Optional<String> bundle = catalog.find(declaration.type())
                .filter(listing -> declaration.type().contains("."))
                .map(listing -> listing.bundle() + " " + listing.version());
        instances.add(new Instance(
                id, type, declaration, bundle, Collections.unmodifiableMap(settings), bypass, perVoice, place));
        Map<String, Socket> sockets = new LinkedHashMap<>();
        for (Port port : declaration.ports()) {
            sockets.put(port.name(), new Socket(port, List.of(new Socket.Target(id, port, settings, List.of()))));
        }
        return sockets;
    }

    private void adjust(Adjustment adjustment, Map<String, Socket> macros) {
        Place place = adjustment.preset().orElse(new Place("--set " + adjustment, 0));
        attempt(place, "", () -> {
            Socket socket = adjustment.isOfMacro()
                    ? macro(adjustment.name(), macros)
                    : socket("", adjustment.port(), Port.class);
            attempt(place, adjustment.name(), () -> {
                if (adjustment.preset().isPresent()
                        && socket.port() instanceof Option<?> option
                        && option.kind() == Option.Kind.FILE) {
                    throw new Failure("a preset cannot name a file");
                }
                set(socket, adjustment.name(), new Value.Text(adjustment.value()), Path.of(""), place);
            });
        });
    }

    private static Socket macro(String name, Map<String, Socket> macros) {
        return Optional.ofNullable(macros.get(name.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new Failure("the patch has no macro '" + name + "'."
                        + (macros.isEmpty() ? "" : Nearest.hint(name, macros.keySet()))
                        + " A module's port is set as MODULE.PORT=VALUE."));
    }

    private void set(Jack jack, Value value, Path folder, Place place) {
        attempt(place, "", () -> {
            Socket socket = socket("", jack, Port.class);
            attempt(place, jack.toString(), () -> set(socket, jack.toString(), value, folder, place));
        });
    }

    private void set(Socket socket, String name, Value value, Path folder, Place place) {
        if (socket.isUnknown()) {
            return;
        }
        for (Socket.Target target : socket.targets()) {
            // Options that share an export may each have their own choices.
            Object read =
                    Settings.read(socket.port() instanceof Control ? socket.port() : target.port(), value, folder);
            if (socket.port() instanceof Knob knob && !knob.range().contains((Double) read)) {
                Range range = knob.range();
                warnings.add(place.problem(
                        name + ": " + value.asText() + " is held to its range, " + Quantities.format(range)));
                read = Math.max(range.min(), Math.min(range.max(), (Double) read));
            }
            if (read instanceof Optional<?> named && named.isPresent()) {
                files.add((Path) named.get());
            }
            target.settings().put(target.port().name(), new Instance.Setting(target.scaled(read), place));
        }
    }

    private void connect(Cable cable, String prefix, Place place) {
        attempt(place, "the cable from " + cable.from() + " to " + cable.to(), () -> {
            Socket from = socket(prefix, cable.from(), Output.class);
            Socket to = socket(prefix, cable.to(), Control.class);
            if (!from.isUnknown() && !to.targets().isEmpty()) {
                requireAlike(cable, from.port(), to.port(), place);
            }
            for (Socket.Target source : from.targets()) {
                if (isTooLarge()) {
                    return;
                }
                for (Socket.Target target : to.targets()) {
                    wires.add(target.scaled(
                            new Wire(source.jack(), target.jack(), cable.amount(), cable.semitones(), place)));
                }
            }
        });
    }

    private void requireAlike(Cable cable, Port from, Port to, Place place) {
        if (from.carriesNotes() != to.carriesNotes()) {
            throw new Failure(
                    from.carriesNotes()
                            ? "it carries notes, and " + cable.to()
                                    + " takes a signal. A scheduler turns notes into signals."
                            : "it carries a signal, and " + cable.to()
                                    + " takes notes. A note-maker turns signals into notes.");
        }
        if (from.carriesNotes() && (cable.amount() != 1 || cable.semitones())) {
            warnings.add(place.problem("the cable to " + cable.to()
                    + " carries notes, so its amount has no effect. A transpose module moves notes."));
        }
    }

    private Socket socket(String prefix, Jack jack, Class<? extends Port> kind) {
        PortLookup face = faces.get(prefix + jack.module());
        links++;
        if (face == null && problems.size() >= MOST_HINTS) {
            throw new Failure("there is no module '" + jack.module() + "'.");
        }
        if (face == null) {
            List<String> neighbours = faces.keySet().stream()
                    .filter(id -> id.startsWith(prefix) && id.indexOf('/', prefix.length()) < 0)
                    .map(id -> id.substring(prefix.length()))
                    .toList();
            throw new Failure("there is no module '" + jack.module() + "'." + Nearest.hint(jack.module(), neighbours));
        }
        Socket socket = face.socket(jack.port(), kind);
        links += Math.max(0, socket.targets().size() - 1);
        if (isTooLarge()) {
            throw new Failure("the patch is too large");
        }
        return socket;
    }

    private boolean isTooLarge() {
        return faces.size() > MOST_INSTANCES || wires.size() > MOST_WIRES || links > MOST_LINKS;
    }

    private void attempt(Place place, String subject, Runnable step) {
        if (isTooLarge()) {
            return;
        }
        try {
            step.run();
        } catch (Failure e) {
            problems.add(place.problem((subject.isEmpty() ? "" : subject + ": ") + e.getMessage()));
        }
    }
}
