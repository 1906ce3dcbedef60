package dev.rosin.benchmarks;

import dev.rosin.addons.library.Offers;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Index;
import dev.rosin.addons.source.IndexText;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.Signing;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.addons.source.Sources;
import dev.rosin.io.Installation;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.About;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Times {@code rosin search} among 10,000 add-ons, beside the same among 10, and a search in a running editor. */
public final class SearchBenchmark {
    private static final List<String> WORDS =
            List.of("warm", "bright", "tape", "string", "grain", "drum", "room", "fold");
    private static final int RUNS = 5;

    private SearchBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (int count : new int[] {10, 10_000}) {
            try (TempFolder temp = new TempFolder()) {
                Path home = temp.newFolder();
                Path site = temp.newFolder();
                Files.write(
                        site.resolve(Index.FILE),
                        IndexText.write(
                                "many",
                                1,
                                IntStream.range(0, count)
                                        .mapToObj(SearchBenchmark::release)
                                        .toList(),
                                Signing.of(home)));
                Sources sources = new Sources(home, new Fetcher());
                sources.add(site.toString(), Progress.UNSEEN);
                Offers offers = new Offers(sources.list());
                double[] whole = new double[RUNS];
                double[] within = new double[RUNS];
                int found = 0;
                for (int run = 0; run < RUNS; run++) {
                    ProcessBuilder search = new ProcessBuilder(
                                    Installation.current()
                                            .folder()
                                            .resolve("bin/rosin")
                                            .toString(),
                                    "search",
                                    "tape")
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
                    search.environment().put("ROSIN_HOME", home.toString());
                    long start = System.nanoTime();
                    if (search.start().waitFor() != 0) {
                        throw new IllegalStateException("the search has failed");
                    }
                    long middle = System.nanoTime();
                    found = offers.search("tape").size();
                    whole[run] = (middle - start) / 1e6;
                    within[run] = (System.nanoTime() - middle) / 1e6;
                }
                Arrays.sort(whole);
                Arrays.sort(within);
                System.out.printf(
                        Locale.ROOT,
                        "%d add-ons, %d found: the whole command %.0f ms, in the editor %.1f ms%n",
                        count,
                        found,
                        whole[RUNS / 2],
                        within[RUNS / 2]);
            }
        }
    }

    private static Release release(int number) {
        String word = WORDS.get(number % WORDS.size());
        String name = "com.maker" + number / 20 + "." + word + number;
        String help = "A module for a " + word + " sound, with a knob for its depth and another for its speed.";
        String hash = String.format(Locale.ROOT, "%064x", number);
        return new Release(
                Release.Kind.BUNDLE,
                name,
                "1.0.0",
                new About(help, List.of(word), "Maker", "MIT"),
                Map.of(name.substring(4), help),
                Map.of(),
                Map.of(
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        name,
                        "Bundle-Version",
                        "1.0.0",
                        "Import-Package",
                        "dev.rosin.api;version=\"[1.3,2)\",java.lang"),
                true,
                new SourceFile("files/" + name + ".jar", 5000, hash),
                Optional.of(new SourceFile("files/" + name + ".wav", 880_000, hash)));
    }
}
