package dev.rosin.compiler.build;

import dev.rosin.api.Recording;
import dev.rosin.compiler.graph.Node;
import dev.rosin.plan.Part;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** What all sites of a patch share. The lists are by scope. */
record Surroundings(
        Scopes scopes, List<Part> parts, List<NoteAnswers> answers, double rate, Function<Path, Recording> recordings) {
    int oversampling(int scope) {
        return scope == Node.ONCE ? 1 : parts.get(scope).oversampling();
    }
}
