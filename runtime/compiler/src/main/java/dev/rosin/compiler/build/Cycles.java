package dev.rosin.compiler.build;

import dev.rosin.compiler.graph.Links;
import dev.rosin.patch.Jack;
import dev.rosin.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cables that need a one-sample delay, and an order in which to compute all that the modules built.
 *
 * <p>It works on signals, not on modules: an output that depends only on a module's past closes no cycle. The search
 * starts nearest the patch's output and runs against the flow, so the delay lands on the cable that leads back.
 */
final class Cycles {
    /**
     * Something that a site computes each sample: an {@link Outlet}, a {@link Source.Past}, notes for a sink, or what
     * it plays.
     */
    record Job(Site site, Object purpose, List<Term> terms) {}

    /** An output of one copy of a module. */
    record Outlet(Jack jack, int scope) {
        /** Written out for a quick start, as in {@link Jack}. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Outlet that && jack.equals(that.jack) && scope == that.scope;
        }

        @Override
        public int hashCode() {
            return 31 * jack.hashCode() + scope;
        }
    }

    private final Scopes scopes;
    private final List<Job> jobs = new ArrayList<>();
    private final Set<Source.CableEnd> delayed = new LinkedHashSet<>();
    private final List<Job> order;

    /** The sites come in the order of the signal's flow. */
    Cycles(List<Site> sites, Scopes scopes) {
        this.scopes = scopes;
        Map<Outlet, Integer> outlets = new HashMap<>();
        for (Site site : sites) {
            site.outputs().forEach((port, term) -> {
                Outlet outlet = new Outlet(new Jack(site.id(), port), site.scope());
                outlets.put(outlet, jobs.size());
                jobs.add(new Job(site, outlet, List.of(term)));
            });
            site.pasts().forEach(past -> jobs.add(new Job(site, past, past.written())));
            site.sent().forEach(sent -> jobs.add(new Job(site, sent.sink(), List.of(sent.code()))));
            site.played().forEach(sides -> jobs.add(new Job(site, site, sides)));
        }
        List<List<Source.CableEnd>> cables =
                jobs.stream().map(job -> Terms.cablesUnder(job.terms())).toList();
        links(cables, outlets)
                .postOrder(
                        IntStream.range(0, jobs.size())
                                .map(job -> jobs.size() - 1 - job)
                                .filter(job -> jobs.get(job).purpose() instanceof Outlet),
                        (job, index) -> delayed.add(cables.get(job).get(index)));
        order = links(cables, outlets).sorted().stream().map(jobs::get).toList();
    }

    /** Each job comes after the outputs that it needs, and otherwise stays with its module. */
    List<Job> order() {
        return order;
    }

    Set<Source.CableEnd> delayed() {
        return delayed;
    }

    Outlet outletOf(Source.CableEnd cable) {
        return new Outlet(cable.wire().from(), scopes.ofSource(cable.wire(), cable.scope()));
    }

    private Links links(List<List<Source.CableEnd>> cables, Map<Outlet, Integer> outlets) {
        Links links = new Links(jobs.size());
        for (int job = 0; job < jobs.size(); job++) {
            for (Source.CableEnd cable : cables.get(job)) {
                if (!delayed.contains(cable)) {
                    links.add(job, Objects.requireNonNull(outlets.get(outletOf(cable))));
                }
            }
        }
        return links;
    }
}
