package dev.rosin.compiler.build;

import dev.rosin.api.Circuit;
import dev.rosin.patch.Problem;
import dev.rosin.term.Term;
import dev.rosin.wiring.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one copy of a module, in one scope, has built. It is equal only to itself. */
final class Site {
    /** Notes that leave the graph. */
    record Sent(NoteRouting.Sink sink, Term code) {}

    private final Instance instance;
    private final int scope;
    private final Map<String, Term> outputs;
    private final Map<String, Term> knobs;
    private final List<Source.Past> pasts;
    private final List<List<Term>> played;
    private final List<Sent> sent;
    private final Preparation.Traces traces;
    private final Set<Term> terms;

    Site(
            Instance instance,
            int scope,
            Map<String, Term> outputs,
            Map<String, Term> knobs,
            List<Source.Past> pasts,
            List<List<Term>> played,
            List<Sent> sent,
            Preparation.Traces traces) {
        this.instance = instance;
        this.scope = scope;
        this.outputs = outputs;
        this.knobs = knobs;
        this.pasts = pasts;
        this.played = played;
        this.sent = sent;
        this.traces = traces;
        terms = Terms.under(Stream.of(
                        outputs.values().stream(),
                        pasts.stream().flatMap(past -> past.written().stream()),
                        played.stream().flatMap(List::stream),
                        sent.stream().map(Sent::code))
                .flatMap(Function.identity()));
    }

    String id() {
        return instance.id();
    }

    int scope() {
        return scope;
    }

    Map<String, Term> outputs() {
        return outputs;
    }

    /** The signal at each knob that it reads and at each output, but for those that carry notes. */
    Map<String, Term> values() {
        Map<String, Term> values = new LinkedHashMap<>(knobs);
        values.putAll(outputs);
        values.keySet()
                .removeIf(
                        port -> instance.declaration().port(port).orElseThrow().carriesNotes());
        return values;
    }

    List<Source.Past> pasts() {
        return pasts;
    }

    /** The left and right of each call to {@link Circuit#play}. */
    List<List<Term>> played() {
        return played;
    }

    List<Sent> sent() {
        return sent;
    }

    /** All that it is made of. */
    Set<Term> terms() {
        return terms;
    }

    Preparation.Traces traces() {
        return traces;
    }

    Stream<Problem> warnings() {
        return traces.warnings().stream().map(odd -> instance.problem(odd.port(), odd.message()));
    }
}
