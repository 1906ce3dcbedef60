package dev.rosin.compiler.build;

import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.compiler.graph.Denormals;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.Problem;
import dev.rosin.plan.Part;
import dev.rosin.plan.Scheduler;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A whole patch as one graph, not yet optimized. It holds no object of a module's, other than the schedulers' parts.
 *
 * @param voices the schedulers, by scope
 * @param feeds what the engine must put on the buses from {@link #FIRST_FEED_BUS} on
 * @param latency by how many frames the sound is late
 * @param namedFiles for a file that an option names, those that it names in turn and that were read
 * @param scopes where each module exists, in the order of the signal's flow
 * @param bundles for each module of a third party's, the bundle that it comes from
 * @param delayed the cables that were given a one-sample delay
 * @param faults why some modules could not be built, and are silent
 */
public record Blueprint(
        Graph graph,
        List<Voices> voices,
        List<Feed> feeds,
        NoteRouting notes,
        int latency,
        Map<Path, Set<Path>> namedFiles,
        Map<String, List<Integer>> scopes,
        Map<String, String> bundles,
        List<Wire> delayed,
        List<Problem> warnings,
        List<Problem> faults) {
    /** Buses 0 and 1 are the left and right of what is heard, and this one carries the tapped output. */
    public static final int TAP_BUS = 2;

    public static final int FIRST_FEED_BUS = 3;

    /** Over all modules, before optimizing. It bounds the compiler's memory. */
    private static final int MOST_OPERATIONS = 300_000;

    /** Modules that could not be built, each for a reason of its own. */
    private static final class ModuleFaults extends PatchException {
        private final transient Set<String> ids;

        ModuleFaults(Map<String, Problem> problems) {
            super(List.copyOf(problems.values()));
            ids = Set.copyOf(problems.keySet());
        }
    }

    /** As {@link #of}, but a module that cannot be built falls silent, and is named among the {@link #faults}. */
    public static Blueprint ofWhatWorks(Wiring wiring, double rate, Function<Path, Recording> recordings) {
        List<Problem> faults = new ArrayList<>();
        for (Wiring left = wiring; ; ) {
            try {
                return of(left, rate, recordings, List.copyOf(faults));
            } catch (ModuleFaults e) {
                faults.addAll(e.problems());
                left = left.silencing(e.ids);
            }
        }
    }

    /**
     * Builds every module of a patch.
     *
     * @param recordings reads an audio file, or throws a {@link Failure}
     * @throws PatchException if the scopes conflict or a module cannot be built
     */
    public static Blueprint of(Wiring wiring, double rate, Function<Path, Recording> recordings) {
        return of(wiring, rate, recordings, List.of());
    }

    private static Blueprint of(
            Wiring wiring, double rate, Function<Path, Recording> recordings, List<Problem> faults) {
        Scopes scopes = new Scopes(wiring);
        List<Part> parts = new ArrayList<>();
        forEach(scopes.schedulers(), one -> parts.add(((Scheduler) one.type()).part(one::get, rate)));
        List<NoteAnswers> answers =
                IntStream.range(0, parts.size()).mapToObj(NoteAnswers::new).toList();
        Surroundings surroundings = new Surroundings(scopes, parts, answers, rate, recordings);
        List<Site> sites = new ArrayList<>();
        Map<Integer, SiteCircuit> players = new HashMap<>();
        Map<String, List<Integer>> places = new LinkedHashMap<>();
        AtomicInteger operations = new AtomicInteger();
        forEach(scopes.inFlowOrder(), instance -> {
            places.put(instance.id(), List.copyOf(scopes.of(instance.id())));
            for (int scope : scopes.of(instance.id())) {
                if (operations.get() <= MOST_OPERATIONS) {
                    SiteCircuit circuit = new SiteCircuit(instance, scope, surroundings);
                    Site site = circuit.build();
                    if (!site.played().isEmpty()) {
                        players.put(sites.size(), circuit);
                    }
                    sites.add(site);
                    operations.addAndGet(site.terms().size());
                }
            }
        });
        if (operations.get() > MOST_OPERATIONS) {
            throw new PatchException(wiring.place()
                    .problem("its modules have more than the limit of " + MOST_OPERATIONS + " operations in all"));
        }
        int latency =
                players.values().stream().mapToInt(SiteCircuit::latency).max().orElse(0);
        players.forEach((place, circuit) -> sites.set(place, circuit.delayedTo(latency)));
        List<Voices> voices = new ArrayList<>();
        for (Instance scheduler : scopes.schedulers()) {
            int scope = voices.size();
            Optional<Site> cabled = SiteCircuit.notesFor(scheduler, scope, surroundings);
            cabled.ifPresent(sites::add);
            voices.add(new Voices(
                    scheduler.id(),
                    parts.get(scope),
                    Turnables.knobsOf(scheduler),
                    answers.get(scope).queries(),
                    cabled.isPresent()));
        }
        Cycles cycles = new Cycles(sites, scopes);
        Lowering lowering = new Lowering(cycles, voices);
        Graph graph = Denormals.flush(lowering.lower(wiring.probes()));
        List<Problem> warnings = new ArrayList<>(wiring.warnings());
        for (int scope = 0; scope < voices.size(); scope++) {
            Instance scheduler = scopes.schedulers().get(scope);
            voices.get(scope)
                    .part()
                    .warnings()
                    .forEach(odd -> warnings.add(scheduler.problem(odd.port(), odd.message())));
        }
        Preparation.Traces read = new Preparation.Traces();
        sites.forEach(site -> read.add(site.traces()));
        sites.stream().flatMap(Site::warnings).distinct().forEach(warnings::add);
        if (!lowering.isHeard() && faults.isEmpty()) {
            String unless = wiring.instances().stream().anyMatch(Instance::bypass) ? ", or it is bypassed" : "";
            warnings.add(wiring.place().problem("nothing will be heard: the patch has no output module" + unless));
        }
        List<Wire> delayed =
                cycles.delayed().stream().map(Source.CableEnd::wire).distinct().toList();
        Map<String, String> bundles = new HashMap<>();
        wiring.instances().forEach(one -> one.bundle().ifPresent(bundle -> bundles.put(one.id(), bundle)));
        return new Blueprint(
                graph,
                List.copyOf(voices),
                lowering.feeds(),
                lowering.notes(wiring),
                latency,
                Map.copyOf(read.named()),
                places,
                Map.copyOf(bundles),
                delayed,
                List.copyOf(warnings),
                faults);
    }

    /** What to tell the musician of a module whose signal stopped being finite. */
    public String runaway(String module) {
        return "the signal in module '" + module + "' ran away, and was reset. "
                + (bundles.containsKey(module)
                        ? "That is a fault of the bundle " + bundles.get(module)
                                + ", unless a feedback loop's gain is above 1."
                        : "Is a feedback loop's gain above 1?");
    }

    /** Whether it has a clock of its own, which the musician can stop. */
    public boolean playsByItself() {
        return feeds.stream().anyMatch(feed -> feed.origin() == Feed.Origin.RUNNING);
    }

    /** Runs modules' code, and turns whatever it throws into problems that name the module. */
    private static void forEach(List<Instance> instances, Consumer<Instance> step) {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (Instance instance : instances) {
            try {
                step.accept(instance);
            } catch (SettingException e) {
                problems.put(instance.id(), instance.problem(e.port(), String.valueOf(e.getMessage())));
            } catch (OutOfMemoryError e) {
                problems.put(instance.id(), outOfMemory(instance));
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
                problems.put(
                        instance.id(),
                        instance.place()
                                .problem("module '" + instance.id() + "' ("
                                        + instance.declaration().type() + ") has a fault of its own: " + cause));
            }
        }
        if (!problems.isEmpty()) {
            throw new ModuleFaults(problems);
        }
    }

    private static Problem outOfMemory(Instance instance) {
        String files = instance.files().map(file -> " for " + file).collect(Collectors.joining(" and"));
        return instance.place()
                .problem("module '" + instance.id() + "' needs more than Java's "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB" + files
                        + ". Use less of the sound, or set ROSIN_JAVA_OPTIONS=-Xmx8g");
    }
}
