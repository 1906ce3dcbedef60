package dev.rosin.compiler;

import dev.rosin.api.Range;
import dev.rosin.api.Recording;
import dev.rosin.api.Unit;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.build.NoteRouting;
import dev.rosin.compiler.build.Turnables;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Timing;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Graph;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Optimizer;
import dev.rosin.compiler.graph.Partition;
import dev.rosin.compiler.graph.Resting;
import dev.rosin.compiler.graph.Section;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchException;
import dev.rosin.plan.Part;
import dev.rosin.wiring.Wiring;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A compiled patch: its sections in the order in which they run. It is immutable, and holds no state of a playing
 * patch and no module's code.
 */
public record Program(Blueprint blueprint, double rate, List<Section> sections, int buses) {
    /** The sample rates that a patch can be compiled for. */
    public static final Range RATES = new Range(Unit.HERTZ, 8000, 384_000, 48_000);

    /**
     * Compiles a patch for a sample rate.
     *
     * @param recordings reads an audio file, or throws a {@link Failure}
     * @throws PatchException if the scopes conflict or a module cannot be built
     */
    public static Program compile(Wiring wiring, double rate, Function<Path, Recording> recordings) {
        Blueprint blueprint = Blueprint.of(wiring, rate, recordings);
        return of(blueprint, rate, Optimizer.optimize(blueprint.graph()));
    }

    /** As {@link #compile}, but a module that cannot be built falls silent, and is among the blueprint's faults. */
    public static Program compileWhatWorks(Wiring wiring, double rate, Function<Path, Recording> recordings) {
        Blueprint blueprint = Blueprint.ofWhatWorks(wiring, rate, recordings);
        return of(blueprint, rate, Optimizer.optimize(blueprint.graph()));
    }

    /** The same sound for less work, where nothing will be turned. A cable with an amount of 1 is not multiplied. */
    public Program fixed() {
        return new Program(
                blueprint,
                rate,
                sections.stream()
                        .map(section -> new Section(
                                section.scope(),
                                Resting.simplify(section.graph(), Turnables::isPlainCable),
                                section.mixes(),
                                section.late()))
                        .toList(),
                buses);
    }

    /** The same patch as its modules built it, for checking the optimizer against. */
    public Program unoptimized() {
        return of(blueprint, rate, blueprint.graph());
    }

    private static Program of(Blueprint blueprint, double rate, Graph graph) {
        NoteRouting notes = blueprint.notes();
        int busesInUse = Blueprint.FIRST_FEED_BUS + blueprint.feeds().size() + notes.buses();
        Partition partition = new Partition(graph, blueprint.voices().size(), busesInUse, notes.schedulers());
        return new Program(blueprint, rate, partition.sections(), partition.buses());
    }

    /** Where a section keeps its state. Single modules have one lane, whatever the voices have. */
    public Layout layout(Section section, int lanes) {
        return layout(section, lanes, 1);
    }

    /** The same where up to so many voices add to one column of a mix. */
    public Layout layout(Section section, int lanes, int voicesAColumn) {
        return new Layout(section.graph(), timing(section), section.scope() == Node.ONCE ? 1 : lanes, voicesAColumn);
    }

    /** A workspace that is large enough for every section, with the parameters as the patch sets them. */
    public Workspace newWorkspace() {
        int mixSamples = sections.stream()
                .mapToInt(section -> section.mixes().size() * timing(section).samples())
                .max()
                .orElse(0);
        return new Workspace(blueprint.graph().stores(), buses, mixSamples);
    }

    private Timing timing(Section section) {
        if (section.scope() == Node.ONCE) {
            return Timing.PLAIN;
        }
        Part part = blueprint.voices().get(section.scope()).part();
        return new Timing(part.oversampling(), part.envelopeStep());
    }

    /** Whether the other's code would be the same, so that turning this one's parameters makes it the other. */
    public boolean hasGraphOf(Program other) {
        return outline().equals(other.outline());
    }

    private List<Object> outline() {
        Stores stores = blueprint.graph().stores();
        Function<Node, Object> meaning = node -> switch (node.kind()) {
            case PARAMETER -> stores.parameters().get(node.detail()).name();
            case STATE, STORE -> stores.cells().get(node.detail());
            case READ, WRITE -> stores.lines().get(node.detail());
            case FETCH, PUT, RUN -> stores.buffers().get(node.detail());
            case TABLE -> FloatBuffer.wrap(stores.tables().get(node.detail()));
            default -> node.detail();
        };
        return List.of(
                blueprint.feeds(),
                blueprint.notes(),
                blueprint.latency(),
                blueprint.voices().stream()
                        .map(voices -> List.of(voices.id(), voices.part(), voices.queries()))
                        .toList(),
                sections.stream()
                        .flatMap(section -> section.graph().nodes().stream())
                        .map(node ->
                                List.of(node.kind(), node.type(), node.scope(), node.inputs(), meaning.apply(node)))
                        .toList());
    }
}
