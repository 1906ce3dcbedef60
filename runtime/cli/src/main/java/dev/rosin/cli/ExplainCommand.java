package dev.rosin.cli;

import dev.rosin.app.CompiledPatch;
import dev.rosin.compiler.Cost;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.plan.Part;
import dev.rosin.plan.Plan;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin explain}. */
@Command(
        name = "explain",
        description = "Shows where each module exists, what it costs, which cables are delayed, and what code runs.",
        footer = {"  rosin explain lead", "  rosin explain lead --set edge.edge=cosine"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExplainCommand extends CommandWithModules implements Runnable {
    /** The JIT takes about a second for each 700. */
    private static final int MOST_OPERATIONS_TRIED = 6000;

    @Parameters(paramLabel = "PATCH", description = PatchOptions.PATCH_HELP)
    Path patch;

    @Mixin
    PatchOptions options = new PatchOptions();

    @Option(names = "--quick", description = "Leaves out the trial of the vector code, which takes seconds.")
    boolean quick;

    @Option(names = "--thorough", description = "Makes that trial even for a patch so large that it takes minutes.")
    boolean thorough;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        CompiledPatch compiled = options.compile(rosin(), patch);
        List<Voices> schedulers = compiled.program().blueprint().voices();
        terminal.say(compiled.name() + ", at " + options.rate + " Hz. Costs are in operations.");
        for (int scope = 0; scope < schedulers.size(); scope++) {
            Part part = schedulers.get(scope).part();
            terminal.say("");
            terminal.say("In each voice of '" + schedulers.get(scope).id() + "' (up to " + part.voices()
                    + (part.oversampling() > 1 ? ", oversampled " + part.oversampling() + " times" : "") + "):");
            terminal.table(costs(compiled, scope));
        }
        terminal.say("");
        terminal.say("Once:");
        terminal.table(costs(compiled, Node.ONCE));
        terminal.say("");
        delays(compiled.program()).forEach(terminal::say);
        if (!quick && !schedulers.isEmpty()) {
            terminal.say("");
            long operations = IntStream.range(0, schedulers.size())
                    .mapToObj(scope -> Cost.byModule(compiled.program(), scope).values())
                    .flatMap(Collection::stream)
                    .mapToLong(Cost::perSample)
                    .sum();
            if (thorough || operations <= MOST_OPERATIONS_TRIED) {
                tryVectorCode(compiled.program(), terminal);
            } else {
                terminal.say("The vector code was not tried, which is slow for " + operations
                        + " operations. --thorough tries it.");
            }
        }
    }

    private static void tryVectorCode(Program program, Terminal terminal) {
        terminal.say("Measured on this computer:");
        try (PatchProcessor processor = new PatchProcessor(program.fixed(), Backend.AUTO, 0)) {
            processor
                    .awaitCodeChoices()
                    .forEach(choice -> terminal.say("  '" + choice.scheduler() + "' runs " + choice.reason()));
        }
    }

    private static List<List<String>> costs(CompiledPatch compiled, int scope) {
        Map<String, Cost> costs = Cost.byModule(compiled.program(), scope);
        Map<String, String> types = compiled.wiring().instances().stream()
                .collect(Collectors.toMap(
                        Instance::id, instance -> instance.declaration().type()));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("module", "type", "each sample", "look-ups", "each event", "delay samples"));
        compiled.program().blueprint().scopes().forEach((id, scopes) -> {
            if (scopes.contains(scope) || !costs.getOrDefault(id, Cost.NOTHING).equals(Cost.NOTHING)) {
                String type = types.get(id) + (scopes.contains(scope) ? "" : " (summing)");
                rows.add(row(id, type, costs.getOrDefault(id, Cost.NOTHING)));
            }
        });
        rows.add(row("total", "", costs.values().stream().reduce(Cost.NOTHING, Cost::plus)));
        return rows;
    }

    private static List<String> row(String id, String type, Cost cost) {
        return Stream.of(id, type, cost.perSample(), cost.lookups(), cost.perEvent(), cost.delaySamples())
                .map(String::valueOf)
                .toList();
    }

    private static List<String> delays(Program program) {
        List<String> lines = new ArrayList<>(List.of("Inserted delays:"));
        for (Wire wire : program.blueprint().delayed()) {
            lines.add("  1 sample on the cable from " + wire.from() + " to " + wire.to() + ", to close a loop");
        }
        for (Section section : program.sections()) {
            if (section.late()) {
                lines.add("  " + Plan.FRAMES + " samples on a mix that is fed back into the voices of '"
                        + program.blueprint().voices().get(section.scope()).id() + "'");
            }
        }
        return lines.size() == 1 ? List.of("No delay was inserted.") : lines;
    }
}
