package dev.rosin.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs another program in the benchmarks' scratch folder. */
final class Tool {
    static final Path SCRATCH = Patches.FOLDER.resolve("target/scratch");

    /** The best of some runs: its seconds on the clock, and its most resident megabytes. */
    record Usage(double seconds, double megabytes) {}

    private Tool() {}

    /** Returns what it printed. Lists among the words are spread out. */
    static String run(Object... words) throws IOException, InterruptedException {
        List<String> command = spread(words);
        Path complaints = Files.createDirectories(SCRATCH).resolve("complaints.txt");
        Process process = new ProcessBuilder(command)
                .directory(SCRATCH.toFile())
                .redirectError(complaints.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + Files.readString(complaints));
        }
        return printed;
    }

    static Usage time(int runs, Object... words) throws IOException, InterruptedException {
        Usage best = new Usage(Double.MAX_VALUE, 0);
        for (int i = 0; i < runs; i++) {
            long began = System.nanoTime();
            run("/usr/bin/time", "-f", "%M", "-o", "resident.txt", spread(words));
            double kilobytes = Double.parseDouble(Files.readString(SCRATCH.resolve("resident.txt")));
            best = new Usage(
                    Math.min(best.seconds(), (System.nanoTime() - began) / 1e9),
                    Math.max(best.megabytes(), kilobytes / 1024));
        }
        return best;
    }

    private static List<String> spread(Object... words) {
        return Stream.of(words)
                .<Object>flatMap(word -> word instanceof List<?> more ? more.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList();
    }
}
