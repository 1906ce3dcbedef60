package dev.rosin.compiler.graph;

/** The passes that make a graph cheaper and leave every bit of its results as it was. */
public final class Optimizer {
    private Optimizer() {}

    public static Graph optimize(Graph graph) {
        // Merging first lets folding see that both sides of a selection are the same.
        Graph merged = CommonSubexpressions.merge(DeadCode.remove(graph));
        return DeadCode.remove(CommonSubexpressions.merge(Bounds.prune(StillStates.fold(Folding.fold(merged)))));
    }
}
