package dev.rosin.engine;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.compiler.graph.Stores;
import java.util.List;

/** When a released voice, or a whole song's tail, counts as over. */
public final class Silence {
    /** -100 dB. */
    public static final float THRESHOLD = 1e-5f;

    private static final double LEAST_HOLD_SECONDS = 0.02;

    private Silence() {}

    /** For how many frames a scope must be silent before it is over: what is in a line or a buffer may yet come out. */
    public static int holdFrames(Program program, int scope) {
        int longest = 0;
        for (Section section : program.sections()) {
            for (Node node : section.scope() == scope ? section.graph().nodes() : List.<Node>of()) {
                Stores stores = section.graph().stores();
                if (node.kind() == Kind.WRITE) {
                    longest =
                            Math.max(longest, stores.lines().get(node.detail()).longest());
                } else if (node.kind() == Kind.PUT) {
                    longest = Math.max(
                            longest, stores.buffers().get(node.detail()).holds());
                }
            }
        }
        int oversampling = scope == Node.ONCE
                ? 1
                : program.blueprint().voices().get(scope).part().oversampling();
        return Math.max(longest / oversampling, (int) (LEAST_HOLD_SECONDS * program.rate()));
    }
}
