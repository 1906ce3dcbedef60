package dev.rosin.compiler.build;

import dev.rosin.api.Input;
import dev.rosin.api.Port;
import dev.rosin.compiler.graph.Links;
import dev.rosin.compiler.graph.Node;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.Problem;
import dev.rosin.plan.Scheduler;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides where each module exists: once, or in each voice of a scheduler. */
final class Scopes {
    private final Wiring wiring;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Jack, List<Wire>> wiresInto;
    private final List<Instance> schedulers;
    private final List<SortedSet<Integer>> scopes = new ArrayList<>();
    private final BitSet floating;
    private final Links sources;
    private final List<Problem> problems = new ArrayList<>();

    Scopes(Wiring wiring) {
        this.wiring = wiring;
        List<Instance> instances = wiring.instances();
        instances.forEach(instance -> numbers.put(instance.id(), numbers.size()));
        instances.forEach(instance -> scopes.add(new TreeSet<>()));
        wiresInto = wiring.wires().stream().collect(Collectors.groupingBy(Wire::to));
        schedulers = instances.stream().filter(Scopes::schedules).toList();
        sources = new Links(instances.size());
        wiring.wires()
                .forEach(wire -> sources.add(
                        number(wire.to().module()), number(wire.from().module())));
        Links users = sources.reversed();
        for (int scope = 0; scope < schedulers.size(); scope++) {
            int voices = scope;
            BitSet scheduler = new BitSet();
            scheduler.set(number(schedulers.get(scope).id()));
            users.reach(scheduler, this::canBeInVoices).stream()
                    .forEach(n -> scopes.get(n).add(voices));
        }
        wiring.wires().forEach(this::check);
        if (!problems.isEmpty()) {
            throw new PatchException(problems.stream().distinct().toList());
        }
        IntPredicate free = n -> canBeInVoices(n) && scopes.get(n).isEmpty();
        floating = users.reach(where(free.and(n -> instances.get(n).perVoice())), free);
        placeTheRest();
    }

    /** The schedulers; a scope is an index into these. */
    List<Instance> schedulers() {
        return schedulers;
    }

    /** The instances in the order of the signal's flow, as far as cycles allow. It depends on their names alone. */
    List<Instance> inFlowOrder() {
        IntStream all = IntStream.range(0, sources.size());
        IntStream sinks = where(n -> mixes(instance(n))).stream();
        return sources.postOrder(IntStream.concat(sinks, all), (from, index) -> {}).stream()
                .map(this::instance)
                .toList();
    }

    /** Where an instance exists. One that is marked per-voice may be in the voices of several schedulers. */
    SortedSet<Integer> of(String id) {
        return scopes.get(number(id));
    }

    /** The scope of the copy of a cable's source that a user in some scope hears. */
    int ofSource(Wire wire, int userScope) {
        int source = number(wire.from().module());
        return floating.get(source) ? userScope : scopes.get(source).first();
    }

    List<Wire> wiresInto(Instance instance, Port port) {
        return wiresInto.getOrDefault(new Jack(instance.id(), port.name()), List.of());
    }

    static boolean mixes(Instance instance) {
        return instance.declaration().ports(Input.class).stream().anyMatch(Input::mixes);
    }

    /** Whether it has a note port, and is no scheduler. */
    static boolean handlesNotes(Instance instance) {
        return !schedules(instance) && instance.declaration().ports().stream().anyMatch(Port::carriesNotes);
    }

    private static boolean schedules(Instance instance) {
        return instance.type() instanceof Scheduler;
    }

    private boolean canBeInVoices(int n) {
        return !mixes(instance(n)) && !schedules(instance(n)) && !handlesNotes(instance(n));
    }

    private void check(Wire wire) {
        Instance target = instance(number(wire.to().module()));
        SortedSet<Integer> from = of(wire.from().module());
        SortedSet<Integer> to = of(target.id());
        Port port = target.declaration().port(wire.to().port()).orElseThrow();
        boolean mixed = port instanceof Input in && in.mixes();
        if (schedules(target) && !port.carriesNotes()) {
            problems.add(wire.place()
                    .problem(wire.to() + " takes no cables: a scheduler's knobs act when a note is planned"));
        } else if ((mixes(target) || handlesNotes(target)) && !mixed && !from.isEmpty()) {
            problems.add(wire.place()
                    .problem(wire.to() + " exists once, but " + wire.from()
                            + " exists for each voice. Sum the voices first, with a voice-mix."));
        } else if (to.size() > 1 && from.size() == 1) {
            problems.add(target.place()
                    .problem("module '" + target.id() + "' is fed by the voices of both '"
                            + schedulers.get(to.first()).id() + "' and '"
                            + schedulers.get(to.last()).id()
                            + "'. Sum the voices of one of them first, with a voice-mix."));
        }
    }

    /** A floating module joins the scope of each module that it feeds. All that is left exists once. */
    private void placeTheRest() {
        where(n -> !floating.get(n) && scopes.get(n).isEmpty()).stream()
                .forEach(n -> scopes.get(n).add(Node.ONCE));
        for (int scope = Node.ONCE; scope < schedulers.size(); scope++) {
            spread(scope, where(n -> !floating.get(n)));
        }
        BitSet unheard = where(n -> scopes.get(n).isEmpty());
        unheard.stream().forEach(n -> scopes.get(n).add(Node.ONCE));
        spread(Node.ONCE, unheard);
    }

    private void spread(int scope, BitSet candidates) {
        BitSet users = where(n -> candidates.get(n) && scopes.get(n).contains(scope));
        sources.reach(users, floating::get).stream().forEach(n -> scopes.get(n).add(scope));
    }

    private BitSet where(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, scopes.size()).filter(test).forEach(found::set);
        return found;
    }

    private Instance instance(int n) {
        return wiring.instances().get(n);
    }

    private int number(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }
}
