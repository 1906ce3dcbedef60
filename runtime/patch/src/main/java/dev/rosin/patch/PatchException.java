package dev.rosin.patch;

import dev.rosin.io.Failure;
import java.util.List;
import java.util.stream.Collectors;

/** A patch that cannot be used, with all the problems that were found in it. */
public class PatchException extends Failure {
    private static final int MOST_SHOWN = 20;

    private final List<Problem> problems;

    public PatchException(List<Problem> problems) {
        super(describe(problems));
        this.problems = List.copyOf(problems);
    }

    public PatchException(Problem problem) {
        this(List.of(problem));
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String describe(List<Problem> problems) {
        String shown =
                problems.stream().limit(MOST_SHOWN).map(Problem::toString).collect(Collectors.joining("\n"));
        return problems.size() > MOST_SHOWN ? shown + "\nand " + (problems.size() - MOST_SHOWN) + " more" : shown;
    }
}
