package dev.rosin.compiler.build;

import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.GraphBuilder;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import dev.rosin.patch.Jack;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Part;
import dev.rosin.term.Op;
import dev.rosin.term.TableValues;
import dev.rosin.term.Term;
import dev.rosin.wiring.Probes;
import dev.rosin.wiring.Wiring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns the terms of all sites into the nodes of one graph, and plugs in the cables. */
final class Lowering {
    private final Cycles cycles;
    private final List<Voices> voices;
    private final GraphBuilder graph = new GraphBuilder();
    private final Map<Site, Map<Term, Integer>> lowered = new LinkedHashMap<>();
    private final Map<Cycles.Outlet, Integer> outlets = new HashMap<>();
    private final Map<Cycles.Outlet, Integer> delayedOutlets = new LinkedHashMap<>();
    private final Numbering<Stores.Parameter> parameters = new Numbering<>();
    private final Numbering<TableValues> tables = new Numbering<>();
    private final Numbering<Feed> feeds = new Numbering<>();
    private final Map<Kind, Numbering<Source.Past>> pasts = new EnumMap<>(Kind.class);
    private final List<List<Integer>> played = new ArrayList<>();

    private final List<NoteRouting.Sink> sinks = new ArrayList<>();
    private final List<Integer> sent = new ArrayList<>();

    Lowering(Cycles cycles, List<Voices> voices) {
        this.cycles = cycles;
        this.voices = voices;
    }

    Graph lower(Probes probes) {
        cycles.order().forEach(this::lower);
        delayedOutlets.forEach((outlet, state) -> {
            Node read = graph.node(state);
            List<Integer> inputs = List.of(state, Objects.requireNonNull(outlets.get(outlet)));
            graph.add(new Node(Kind.STORE, Type.NONE, read.detail(), inputs, read.scope(), read.module()));
        });
        probes.tap()
                .flatMap(jack -> outlets.keySet().stream()
                        .filter(outlet -> outlet.jack().equals(jack))
                        .max(Comparator.comparingInt(Cycles.Outlet::scope)))
                .ifPresent(this::tap);
        gauge(probes.gauges());
        for (Side side : Side.values()) {
            int sum = played.stream()
                    .map(sides -> sides.get(side.ordinal()))
                    .reduce((a, b) -> graph.add(
                            Node.compute(Op.ADD, Type.FLOAT, graph.node(b).module(), a, b)))
                    .orElseGet(() -> graph.add(Node.constant(0)));
            graph.add(new Node(Kind.SEND, Type.NONE, side.ordinal(), List.of(sum), Node.ONCE, ""));
        }
        for (int i = 0; i < sent.size(); i++) {
            graph.add(new Node(Kind.SEND, Type.NONE, firstNoteBus() + i, List.of(sent.get(i)), Node.ONCE, ""));
        }
        return graph.build(new Stores(
                parameters.all(),
                stores(Kind.STATE, Stores.Cell.class),
                stores(Kind.READ, Stores.Line.class),
                stores(Kind.FETCH, Stores.Area.class),
                tables.all().stream().map(TableValues::values).toList()));
    }

    /** The feeds, in the order of their buses. */
    List<Feed> feeds() {
        return feeds.all();
    }

    NoteRouting notes(Wiring wiring) {
        return NoteRouting.of(wiring, sinks, firstNoteBus());
    }

    /** Whether any module plays, or sends MIDI. */
    boolean isHeard() {
        return !played.isEmpty() || sinks.contains(new NoteRouting.Sink(Node.ONCE));
    }

    private int firstNoteBus() {
        return Blueprint.FIRST_FEED_BUS + feeds.all().size();
    }

    private void lower(Cycles.Job job) {
        Site site = job.site();
        Map<Term, Integer> done = lowered.computeIfAbsent(site, fresh -> new HashMap<>());
        for (Term root : job.terms()) {
            Terms.bottomUp(
                    root, done::containsKey, term -> done.put(term, node(site, term, numbers(term.operands(), done))));
        }
        List<Integer> nodes = numbers(job.terms(), done);
        if (job.purpose() instanceof Cycles.Outlet outlet) {
            outlets.put(outlet, nodes.get(0));
        } else if (job.purpose() instanceof NoteRouting.Sink sink) {
            sinks.add(sink);
            sent.add(nodes.get(0));
        } else if (job.purpose() instanceof Source.Past past && past.reader() == Kind.FETCH) {
            put(site, past, nodes);
        } else if (job.purpose() instanceof Source.Past past) {
            Kind writer = past.reader().writer().orElseThrow();
            graph.add(new Node(writer, Type.NONE, number(past), nodes, past.scope(), site.id()));
        } else {
            played.add(nodes);
        }
    }

    /** A buffer's first write comes after all its reads, each further one after the last, and then its routine. */
    private void put(Site site, Source.Past past, List<Integer> nodes) {
        List<Integer> earlier = nodes.subList(2 * past.writes(), nodes.size());
        for (int write = 0; write < past.writes(); write++) {
            List<Integer> inputs = new ArrayList<>(nodes.subList(2 * write, 2 * write + 2));
            inputs.addAll(earlier);
            earlier = List.of(graph.add(new Node(Kind.PUT, Type.NONE, number(past), inputs, past.scope(), site.id())));
        }
        if (((Stores.Area) past.store()).routine().isPresent()) {
            graph.add(new Node(Kind.RUN, Type.NONE, number(past), earlier, past.scope(), site.id()));
        }
    }

    private static List<Integer> numbers(List<Term> terms, Map<Term, Integer> done) {
        Integer[] numbers = new Integer[terms.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Objects.requireNonNull(done.get(terms.get(i)));
        }
        return List.of(numbers);
    }

    private int node(Site site, Term term, List<Integer> inputs) {
        Object action = term.action();
        Type type = term instanceof Signal ? Type.FLOAT : Type.INT;
        if (action instanceof Op op) {
            return graph.add(new Node(Kind.COMPUTE, type, op.ordinal(), inputs, Node.ANYWHERE, site.id()));
        } else if (action instanceof Float value) {
            return graph.add(Node.constant(value));
        } else if (action instanceof Integer value) {
            return graph.add(Node.constant(Type.INT, value));
        } else if (action instanceof TableValues table) {
            return graph.add(new Node(Kind.TABLE, type, tables.of(table), inputs, Node.ANYWHERE, site.id()));
        } else if (action instanceof Source.Past past) {
            int scope = past.reader() == Kind.MIX ? Node.ONCE : past.scope();
            return graph.add(new Node(past.reader(), type, number(past), inputs, scope, site.id()));
        } else if (action instanceof Source.CableEnd cable) {
            return cable(cable);
        } else if (action instanceof Source.Turnable turnable) {
            return leaf(Kind.PARAMETER, parameters.of(turnable.parameter()), Node.ANYWHERE, site);
        } else if (action instanceof Source.Fed fed) {
            return leaf(Kind.BUS, Blueprint.FIRST_FEED_BUS + feeds.of(fed.feed()), site.scope(), site);
        } else if (action instanceof Source.Given given) {
            return leaf(given.kind(), given.detail(), given.scope(), site);
        } else if (action instanceof NoteValue value) {
            return leaf(Kind.NOTE, value.ordinal(), site.scope(), site);
        }
        return envelope(site);
    }

    /** A voice's output is tapped as a mix, into which the engine lets only the newest voice. */
    private void tap(Cycles.Outlet outlet) {
        int signal = Objects.requireNonNull(outlets.get(outlet));
        int scope = outlet.scope();
        if (scope != Node.ONCE) {
            int ceiling =
                    graph.add(new Node(Kind.NOTE, Type.FLOAT, LaneInput.TAP_CEILING.slot(), List.of(), scope, ""));
            int magnitude = graph.add(Node.compute(Op.ABS, Type.FLOAT, "", signal));
            int silence = graph.add(Node.constant(0));
            int newest = graph.add(Node.compute(Op.IF_LESS, Type.FLOAT, "", magnitude, ceiling, signal, silence));
            int mix = number(new Source.Past(Kind.MIX, scope, "tap"));
            graph.add(new Node(Kind.ACCUMULATE, Type.NONE, mix, List.of(newest), scope, ""));
            signal = graph.add(new Node(Kind.MIX, Type.FLOAT, mix, List.of(), Node.ONCE, ""));
        }
        graph.add(new Node(Kind.SEND, Type.NONE, Blueprint.TAP_BUS, List.of(signal), Node.ONCE, ""));
    }

    /** Has each of some outputs and knobs leave its last value in a cell, which costs a store for each block. */
    private void gauge(Set<Jack> gauges) {
        if (gauges.isEmpty()) {
            return;
        }
        lowered.forEach((site, nodes) -> site.values().forEach((port, term) -> {
            Integer value = nodes.get(term);
            if (value != null && gauges.contains(new Jack(site.id(), port))) {
                int cell = number(new Source.Past(
                        Kind.STATE, site.scope(), new Stores.Cell(site.id(), port, Type.INT, 0, Stores.Use.GAUGE)));
                int last = graph.add(new Node(Kind.STATE, Type.INT, cell, List.of(), site.scope(), site.id()));
                int bits = graph.add(Node.compute(Op.BITS, Type.INT, site.id(), value));
                graph.add(new Node(Kind.STORE, Type.NONE, cell, List.of(last, bits), site.scope(), site.id()));
            }
        }));
    }

    private int envelope(Site site) {
        Part part = voices.get(site.scope()).part();
        int from = leaf(Kind.ENVELOPE, 0, site.scope(), site);
        int to = leaf(Kind.ENVELOPE, 1, site.scope(), site);
        int passed = leaf(Kind.RAMP, part.envelopeStep() * part.oversampling(), site.scope(), site);
        int rise = graph.add(Node.compute(Op.SUBTRACT, Type.FLOAT, site.id(), to, from));
        return graph.add(Node.compute(Op.MULTIPLY_ADD, Type.FLOAT, site.id(), rise, passed, from));
    }

    private int cable(Source.CableEnd cable) {
        Cycles.Outlet outlet = cycles.outletOf(cable);
        if (cycles.delayed().contains(cable)) {
            return delayedOutlets.computeIfAbsent(outlet, this::sampleBefore);
        }
        int source = Objects.requireNonNull(outlets.get(outlet));
        return outlet.scope() == cable.scope()
                ? source
                : graph.add(new Node(
                        Kind.SHARE,
                        Type.FLOAT,
                        0,
                        List.of(source),
                        cable.scope(),
                        outlet.jack().module()));
    }

    private int sampleBefore(Cycles.Outlet outlet) {
        String module = outlet.jack().module();
        Stores.Cell cell =
                new Stores.Cell(module, "(" + outlet.jack().port() + " fed back)", Type.FLOAT, 0, Stores.Use.STATE);
        int number = number(new Source.Past(Kind.STATE, outlet.scope(), cell));
        return graph.add(new Node(Kind.STATE, Type.FLOAT, number, List.of(), outlet.scope(), module));
    }

    private int leaf(Kind kind, int detail, int scope, Site site) {
        return graph.add(new Node(kind, Type.FLOAT, detail, List.of(), scope, site.id()));
    }

    private int number(Source.Past past) {
        return pasts.computeIfAbsent(past.reader(), kind -> new Numbering<>()).of(past);
    }

    private <T> List<T> stores(Kind reader, Class<T> type) {
        return pasts.getOrDefault(reader, new Numbering<>()).all().stream()
                .map(past -> type.cast(past.store()))
                .toList();
    }
}
