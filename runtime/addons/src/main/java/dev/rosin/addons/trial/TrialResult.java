package dev.rosin.addons.trial;

import dev.rosin.io.PropertyFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a bundle's trial ended.
 *
 * @param problem empty if it passed
 * @param lacking whether another bundle may mend the problem
 * @param copied tells the copying of the jar that was tried from any other
 * @param companions the digests of the bundles that it was tried beside
 */
public record TrialResult(List<String> types, String problem, boolean lacking, String copied, List<String> companions) {
    public static TrialResult providing(List<String> types) {
        return new TrialResult(types, "", false, "", List.of());
    }

    static TrialResult failed(String problem, boolean lacking) {
        return new TrialResult(List.of(), problem, lacking, "", List.of());
    }

    static Optional<TrialResult> read(Path file) {
        Map<String, String> fields = PropertyFile.read(file);
        return Optional.ofNullable(fields.get("problem"))
                .map(problem -> new TrialResult(
                        words(fields.getOrDefault("types", "")),
                        problem,
                        Boolean.parseBoolean(fields.get("lacking")),
                        fields.getOrDefault("copied", ""),
                        words(fields.getOrDefault("company", ""))));
    }

    boolean passed() {
        return problem.isEmpty();
    }

    /** Why it cannot be used beside the types that are there, each given with its owner. */
    public Optional<String> objection(Map<String, String> owners) {
        return !passed()
                ? Optional.of(problem)
                : types.stream()
                        .filter(owners::containsKey)
                        .findFirst()
                        .map(type -> "the type name '" + type + "' is taken by " + owners.get(type));
    }

    TrialResult on(String copying, List<String> others) {
        return new TrialResult(types, problem, lacking, copying, others);
    }

    void write(Path file) {
        PropertyFile.write(
                file,
                Map.of(
                        "types",
                        String.join(" ", types),
                        "problem",
                        problem,
                        "lacking",
                        String.valueOf(lacking),
                        "copied",
                        copied,
                        "company",
                        String.join(" ", companions)));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}
