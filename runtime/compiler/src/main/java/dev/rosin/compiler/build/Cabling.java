package dev.rosin.compiler.build;

import dev.rosin.api.Control;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.term.Op;
import dev.rosin.term.Term;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What arrives at the ports of one module: set values, the sums of cables, notes, and the mixes of voices. */
final class Cabling {
    private final Instance instance;
    private final int scope;
    private final Scopes scopes;
    private final Memory memory;
    private final IntUnaryOperator framesInScope;
    private final Map<String, List<Signal>> mixes = new HashMap<>();
    private final Map<String, Signal> merged = new HashMap<>();
    private final Map<String, Term> knobs = new LinkedHashMap<>();

    Cabling(Instance instance, int scope, Scopes scopes, Memory memory, IntUnaryOperator framesInScope) {
        this.instance = instance;
        this.scope = scope;
        this.scopes = scopes;
        this.memory = memory;
        this.framesInScope = framesInScope;
    }

    boolean isConnected(Control port) {
        return scopes.wiresInto(instance, port).stream().anyMatch(wire -> !wire.semitones());
    }

    Signal read(Control port) {
        List<Wire> wires = scopes.wiresInto(instance, port);
        Optional<Signal> base = port instanceof Knob || !isConnected(port) ? Optional.of(set(port)) : Optional.empty();
        Signal value = transposed(sum(base, wires, false, scope).orElseThrow(), wires, scope);
        if (!(port instanceof Knob) || wires.isEmpty()) {
            return value;
        }
        Signal held = value.clamp(port.range().min(), port.range().max());
        knobs.putIfAbsent(port.name(), Term.of(held));
        return held;
    }

    /** The value of each knob with a cable that was read. */
    Map<String, Term> knobs() {
        return knobs;
    }

    /** The {@link NoteCode} at a note input. */
    Signal notes(Input port) {
        return merged.computeIfAbsent(
                port.name(),
                name -> NoteQueue.merge(
                        memory,
                        "(" + name + " merged)",
                        scopes.wiresInto(instance, port).stream()
                                .map(wire -> Term.real(new Source.CableEnd(wire, Node.ONCE)))
                                .toList()));
    }

    Signal mix(Input port, Side side) {
        return mixes(port).get(side.ordinal());
    }

    Signal middle(Input port) {
        return mixes(port).get(Side.values().length);
    }

    /** The left, the right and their mean. Those that nothing uses are dead code. */
    private List<Signal> mixes(Input port) {
        return mixes.computeIfAbsent(port.name(), name -> allSides(port));
    }

    private List<Signal> allSides(Input port) {
        SortedMap<Integer, List<Wire>> byScope = new TreeMap<>();
        for (Wire wire : scopes.wiresInto(instance, port)) {
            byScope.computeIfAbsent(scopes.ofSource(wire, Node.ONCE), key -> new ArrayList<>())
                    .add(wire);
        }
        List<Wire> singles = byScope.getOrDefault(Node.ONCE, List.of());
        Optional<Signal> single =
                isConnected(port) ? sum(Optional.empty(), singles, false, scope) : Optional.of(set(port));
        List<List<Signal>> terms = new ArrayList<>();
        single.ifPresent(signal -> terms.add(List.of(signal, signal, signal)));
        byScope.tailMap(0)
                .forEach((voices, wires) -> sum(Optional.empty(), wires, false, voices)
                        .ifPresent(signal -> terms.add(mixOfVoices(port, voices, transposed(signal, wires, voices)))));
        return IntStream.rangeClosed(0, Side.values().length)
                .mapToObj(side -> terms.stream()
                        .map(term -> term.get(side))
                        .reduce(Signal::plus)
                        .orElseThrow())
                .map(total -> transposed(total, singles, scope))
                .toList();
    }

    /**
     * Idle lanes and runaway voices add exactly nothing. The peak is kept as bits, in which NaN is above infinity: so
     * the engine sees it, and which NaN it was makes no difference.
     */
    private List<Signal> mixOfVoices(Input port, int voices, Signal signal) {
        String name =
                "(" + port.name() + " from " + scopes.schedulers().get(voices).id() + ")";
        IntSignal magnitude = Term.whole(Op.BITS, signal).and(Integer.MAX_VALUE);
        IntState peak = memory.intState(name, voices, true);
        peak.next(peak.value().max(magnitude));
        Signal sound = Term.real(Op.FROM_BITS, magnitude)
                .lessThan(lane(LaneInput.CEILING, voices))
                .select(signal, Signal.of(0));
        Signal passed = Term.real(new Source.Given(Kind.RAMP, framesInScope.applyAsInt(voices), voices));
        Signal left = lane(LaneInput.LEFT_SLOPE, voices).timesPlus(passed, lane(LaneInput.LEFT_BASE, voices));
        Signal right = lane(LaneInput.RIGHT_SLOPE, voices).timesPlus(passed, lane(LaneInput.RIGHT_BASE, voices));
        return List.of(
                memory.mix(name + " left", voices, sound.times(left), peak),
                memory.mix(name + " right", voices, sound.times(right), peak),
                memory.mix(
                        name + " middle", voices, sound.times(left.plus(right).times(0.5)), peak));
    }

    private static Signal lane(LaneInput input, int voices) {
        return Term.real(new Source.Given(Kind.NOTE, input.slot(), voices));
    }

    private Signal set(Control port) {
        return turnable(Turnables.of(instance, port));
    }

    private static Signal transposed(Signal value, List<Wire> wires, int scope) {
        return sum(Optional.empty(), wires, true, scope)
                .map(semitones -> value.times(Maths.semitonesToRatio(semitones)))
                .orElse(value);
    }

    /** Adds the cables of one scale to a base. It is empty if there is neither. */
    private static Optional<Signal> sum(Optional<Signal> base, List<Wire> wires, boolean semitones, int scope) {
        Optional<Signal> sum = base;
        List<Stores.Parameter> amounts = Turnables.of(wires);
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            if (wire.semitones() == semitones) {
                Signal amount = turnable(amounts.get(i));
                Signal end = Term.real(new Source.CableEnd(wire, scope));
                sum = Optional.of(sum.map(rest -> end.timesPlus(amount, rest)).orElseGet(() -> end.times(amount)));
            }
        }
        return sum;
    }

    private static Signal turnable(Stores.Parameter parameter) {
        return Term.real(new Source.Turnable(parameter));
    }
}
