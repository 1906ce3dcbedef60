package dev.rosin.cli;

import dev.rosin.addons.library.Offer;
import dev.rosin.addons.library.Offers;
import dev.rosin.addons.seal.Rights;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.Sources;
import dev.rosin.io.UserFolder;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin search}. */
@Command(
        name = "search",
        description = "Searches your sources by name, type, tag and help. Offline, it uses their last indexes.",
        footer = {"  rosin search fold", "  rosin search --json"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SearchCommand implements Runnable {
    private static final int MOST_HELP = 70;

    @Parameters(paramLabel = "WORD", description = "With none, all is listed.")
    List<String> words = new ArrayList<>();

    @Option(names = "--json", description = "Prints an array of objects.")
    boolean json;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Sources sources = new Sources(UserFolder.path(), new Fetcher());
        Getting.refresh(sources, terminal);
        List<Offer> found = new Offers(sources.list()).search(String.join(" ", words));
        if (json) {
            terminal.say(JsonWriter.memberPerLine(
                    new Value.Items(found.stream().map(SearchCommand::value).toList()), ""));
        } else if (found.isEmpty()) {
            terminal.say(sources.list().isEmpty() ? SourcesCommand.NONE : "Nothing matches.");
        } else {
            terminal.table(Stream.concat(
                            Stream.of(List.of("name", "version", "source", "rights", "types", "help")),
                            found.stream().map(SearchCommand::row))
                    .toList());
        }
    }

    private static List<String> row(Offer offer) {
        Release newest = offer.newest();
        return List.of(
                newest.name(),
                newest.version(),
                offer.source().name(),
                Rights.label(newest.sealed()),
                newest.types().isEmpty()
                        ? "(" + newest.kind() + ")"
                        : shortened(String.join(", ", newest.types().keySet())),
                shortened(newest.about().description()));
    }

    private static String shortened(String text) {
        return text.length() <= MOST_HELP ? text : text.substring(0, text.offsetByCodePoints(MOST_HELP, -3)) + "...";
    }

    private static Value value(Offer offer) {
        Release newest = offer.newest();
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("name", new Value.Text(newest.name()));
        fields.put("version", new Value.Text(newest.version()));
        fields.put("types", Value.ofTexts(newest.types().keySet()));
        fields.put("source", new Value.Text(offer.source().name()));
        fields.put("sealed", new Value.Literal(String.valueOf(newest.sealed())));
        fields.put("kind", new Value.Text(newest.kind().toString()));
        fields.put("help", new Value.Text(newest.about().description()));
        fields.put("tags", Value.ofTexts(newest.about().tags()));
        fields.put("license", new Value.Text(newest.about().license()));
        fields.put(
                "versions",
                Value.ofTexts(offer.versions().stream().map(Release::version).toList()));
        return new Value.Fields(fields);
    }
}
