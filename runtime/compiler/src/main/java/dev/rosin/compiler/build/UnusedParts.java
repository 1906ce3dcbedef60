package dev.rosin.compiler.build;

import dev.rosin.api.SettingException;
import dev.rosin.plan.Part;
import dev.rosin.plan.Scheduler;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes the parts of an ensemble that will get no note out of a wiring, before any of their modules is built. */
public final class UnusedParts {
    private UnusedParts() {}

    /**
     * The wiring without the voices of such parts, which gives the same samples. A part stays if it hears any cable
     * from outside its voices, since its notes or its place in a loop may come that way. If none is played all stay, so
     * that their faults are still found.
     */
    public static Wiring remove(Wiring wiring, double rate, Predicate<Part> isPlayed) {
        Scopes scopes = new Scopes(wiring);
        List<Instance> schedulers = scopes.schedulers();
        if (schedulers.size() < 2) {
            return wiring;
        }
        Set<Integer> unused = IntStream.range(0, schedulers.size()).boxed().collect(Collectors.toSet());
        for (Wire wire : wiring.wires()) {
            scopes.of(wire.to().module()).stream()
                    .filter(scope -> !scopes.of(wire.from().module()).contains(scope))
                    .forEach(unused::remove);
        }
        unused.removeIf(scope -> isNeeded(schedulers.get(scope), rate, isPlayed));
        return unused.size() == schedulers.size()
                ? wiring
                : wiring.without(wiring.instances().stream()
                        .map(Instance::id)
                        .filter(id -> unused.containsAll(scopes.of(id)))
                        .collect(Collectors.toSet()));
    }

    private static boolean isNeeded(Instance scheduler, double rate, Predicate<Part> isPlayed) {
        try {
            return isPlayed.test(((Scheduler) scheduler.type()).part(scheduler::get, rate));
        } catch (SettingException namedByTheBuild) {
            return true;
        }
    }
}
