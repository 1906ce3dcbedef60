package dev.rosin.cli;

import dev.rosin.api.Declaration;
import dev.rosin.api.Port;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin modules}. */
@Command(
        name = "modules",
        description = "Lists the module types, those that a word finds, or the ports of one.",
        footer = {"  rosin modules", "  rosin modules window", "  rosin modules vco", "  rosin modules --json"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ModulesCommand extends CommandWithModules implements Runnable {
    private static final List<String> COLUMNS = List.of("name", "kind", "values", "default", "help");

    @Parameters(arity = "0..1", paramLabel = "TYPE", description = "A type to show in full, or a word to search for.")
    @Nullable
    String type;

    @Option(names = "--json", description = "Prints an array with an object for each type.")
    boolean json;

    @Option(names = "--markdown", description = "Prints the reference page of the built-in types, or of one type.")
    boolean markdown;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Catalog catalog = rosin().catalog();
        List<Catalog.Listing> listings = type == null ? catalog.listings() : find(catalog, type);
        if (json) {
            terminal.say(JsonWriter.memberPerLine(
                    new Value.Items(listings.stream().map(ModulesCommand::json).toList()), ""));
        } else if (markdown) {
            (type == null
                            ? ModuleReference.page(listings)
                            : listings.stream()
                                    .flatMap(listing -> ModuleReference.section(listing.declaration()).stream())
                                    .toList())
                    .forEach(terminal::say);
        } else if (type == null || catalog.find(type).isEmpty()) {
            terminal.table((type == null ? catalog.search("") : listings)
                    .stream()
                            .map(Catalog.Listing::declaration)
                            .map(declaration -> List.of(declaration.type(), family(declaration), declaration.help()))
                            .toList());
        } else {
            describe(listings.get(0), terminal);
        }
    }

    /** A name with a vendor is no word to search for: the type is there or it is not. */
    private static List<Catalog.Listing> find(Catalog catalog, String name) {
        List<Catalog.Listing> found =
                catalog.find(name).map(List::of).orElseGet(() -> name.contains(".") ? List.of() : catalog.search(name));
        if (found.isEmpty()) {
            throw new Failure(catalog.lacks(name));
        }
        return found;
    }

    private static void describe(Catalog.Listing listing, Terminal terminal) {
        Declaration declaration = listing.declaration();
        terminal.say(declaration.type() + ": " + declaration.help());
        if (!declaration.aliases().isEmpty()) {
            terminal.say(ModuleReference.aliases(declaration));
        }
        terminal.say("From the bundle " + listing.bundle() + " " + listing.version() + ".");
        for (Port port : declaration.ports()) {
            PortSummary summary = PortSummary.of(port);
            terminal.say("");
            terminal.say("  " + summary.name() + " (" + summary.kind() + ": " + summary.values()
                    + (summary.initial().isEmpty() ? "" : "; default " + summary.initial()) + ")");
            terminal.say("      " + summary.help());
        }
    }

    static String family(Declaration declaration) {
        return declaration.family().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Value json(Catalog.Listing listing) {
        Declaration declaration = listing.declaration();
        Map<String, Value> fields = texts(
                List.of("type", "bundle", "version", "family", "help"),
                List.of(
                        declaration.type(),
                        listing.bundle(),
                        listing.version(),
                        family(declaration),
                        declaration.help()));
        List<Value> ports = declaration.ports().stream()
                .<Value>map(port ->
                        new Value.Fields(texts(COLUMNS, PortSummary.of(port).cells())))
                .toList();
        fields.put(
                "aliases",
                new Value.Items(declaration.aliases().stream()
                        .<Value>map(Value.Text::new)
                        .toList()));
        fields.put("ports", new Value.Items(ports));
        return new Value.Fields(fields);
    }

    private static Map<String, Value> texts(List<String> keys, List<String> values) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            fields.put(keys.get(i), new Value.Text(values.get(i)));
        }
        return fields;
    }
}
