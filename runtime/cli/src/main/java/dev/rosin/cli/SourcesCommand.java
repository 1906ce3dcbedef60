package dev.rosin.cli;

import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Signing;
import dev.rosin.addons.source.Sources;
import dev.rosin.io.UserFolder;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin sources}. */
@Command(
        name = "sources",
        description = "Lists, adds or removes the sources that you get add-ons from. Adding one remembers its key.",
        footer = {"  rosin sources add https://example.org/rosin/", "  rosin sources remove acme"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SourcesCommand implements Runnable {
    static final String NONE = "You have no sources. Add one with: rosin sources add URL_OR_DIR";

    /** The first word. */
    enum Action {
        LIST,
        ADD,
        REMOVE
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "add|remove", description = "With neither, they are listed.")
    Action action = Action.LIST;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SOURCE",
            description = "A web address or folder to add, or a name to remove.")
    String source = "";

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        if (source.isBlank() != (action == Action.LIST)) {
            throw new ParameterException(spec.commandLine(), "give 'add URL_OR_DIR', 'remove NAME', or nothing");
        }
        Sources sources = new Sources(UserFolder.path(), new Fetcher());
        switch (action) {
            case ADD -> {
                AddOnSource added = sources.add(source, Progress.UNSEEN);
                terminal.say("Added " + added.name() + ", with "
                        + Terminal.count(added.index().byName().size(), "add-on") + ". Its key is "
                        + Signing.fingerprint(added.index().key()) + ".");
            }
            case REMOVE -> {
                sources.remove(source);
                terminal.say("Removed " + source + ". What you installed from it stays.");
            }
            case LIST -> list(sources.list(), terminal);
        }
    }

    private static void list(List<AddOnSource> all, Terminal terminal) {
        if (all.isEmpty()) {
            terminal.say(NONE);
            return;
        }
        terminal.table(Stream.concat(
                        Stream.of(List.of("name", "place", "add-ons", "key")),
                        all.stream()
                                .map(one -> List.of(
                                        one.name(),
                                        one.place(),
                                        String.valueOf(one.index().byName().size()),
                                        Signing.fingerprint(one.index().key()))))
                .toList());
    }
}
