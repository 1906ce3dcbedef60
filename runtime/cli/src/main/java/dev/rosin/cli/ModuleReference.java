package dev.rosin.cli;

import dev.rosin.api.Declaration;
import dev.rosin.api.Port;
import dev.rosin.wiring.Catalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference page, in Markdown. All that it says of a module comes from the module's declaration. */
final class ModuleReference {
    private static final String PREFACE = """
            # Modules

            `rosin modules --markdown` writes this page from the modules' declarations.

            An **input** uses its set value only while no cable adds to it. A **knob** adds its cables to its set
            value, within its range; only a scheduler's knobs take none. An **option** takes no cables, and changing it
            compiles the patch again. A port whose values are **notes** takes or gives [note cables](notes.md) only.
            """;

    private ModuleReference() {}

    /** The page of the built-in types, which are those with no vendor in their names. */
    static List<String> page(List<Catalog.Listing> listings) {
        List<Declaration> types = listings.stream()
                .map(Catalog.Listing::declaration)
                .filter(declaration -> !declaration.type().contains("."))
                .sorted(Comparator.comparing(Declaration::family).thenComparing(Declaration::type))
                .toList();
        List<String> lines = new ArrayList<>(PREFACE.lines().toList());
        lines.addAll(heading("Type", "Family", "What it is"));
        for (Declaration type : types) {
            String link = "[`" + type.type() + "`](#" + type.type() + ")";
            lines.add(row(link, ModulesCommand.family(type), type.help()));
        }
        for (Declaration type : types) {
            lines.add("");
            lines.addAll(section(type));
        }
        return lines;
    }

    static List<String> section(Declaration type) {
        List<String> lines =
                new ArrayList<>(List.of("## " + type.type(), "", (type.help() + " " + aliases(type)).strip()));
        lines.addAll(heading("Port", "Kind", "Values", "Default", "What it does"));
        for (Port port : type.ports()) {
            PortSummary it = PortSummary.of(port);
            lines.add(row("`" + it.name() + "`", it.kind(), it.values(), it.initial(), it.help()));
        }
        return lines;
    }

    static String aliases(Declaration type) {
        return type.aliases().isEmpty() ? "" : "Also found as: " + String.join(", ", type.aliases()) + ".";
    }

    private static List<String> heading(String... titles) {
        return List.of("", row(titles), "|---".repeat(titles.length) + "|");
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.replaceAll("[\\\\|*<]", "\\\\$0").replace('\n', ' '))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }
}
