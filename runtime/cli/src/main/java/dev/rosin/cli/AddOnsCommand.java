package dev.rosin.cli;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.seal.Rights;
import dev.rosin.app.Rosin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rosin add-ons}. */
@Command(
        name = "add-ons",
        description = "Lists the bundles and subpatches that you have installed, or disables or enables one.",
        footer = {"  rosin add-ons", "  rosin add-ons --disable acme.fold"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AddOnsCommand implements Runnable {
    @Option(names = "--disable", paramLabel = "NAME", description = "Takes one out of use, and keeps its file.")
    List<String> disable = new ArrayList<>();

    @Option(names = "--enable", paramLabel = "NAME", description = "Takes one back into use.")
    List<String> enable = new ArrayList<>();

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        // The problems are told below the list, and not as they come.
        try (Rosin rosin = new Rosin(() -> RosinCommand.of(spec).safe, told -> {})) {
            AddOns addOns = rosin.addOns();
            disable.forEach(name -> addOns.enable(name, false));
            enable.forEach(name -> addOns.enable(name, true));
            List<AddOn> all = addOns.list();
            Map<String, Rights> rights = addOns.rights(List.of());
            terminal.say((all.isEmpty() ? "Nothing is installed in " : "Installed in ") + rosin.home());
            if (!all.isEmpty()) {
                terminal.table(Stream.concat(
                                Stream.of(List.of("name", "version", "vendor", "state", "rights", "types")),
                                all.stream().map(addOn -> row(addOn, rights)))
                        .toList());
            }
            all.forEach(addOn -> addOn.problems().forEach(terminal::warn));
        }
    }

    private static List<String> row(AddOn addOn, Map<String, Rights> rights) {
        return List.of(
                addOn.name(),
                addOn.isSubpatch() ? "subpatch" : addOn.version(),
                addOn.vendor(),
                addOn.state().name().toLowerCase(Locale.ROOT),
                addOn.rightsAmong(rights),
                String.join(", ", addOn.types()));
    }
}
