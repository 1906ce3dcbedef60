package dev.rosin.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** {@code rosin} with its list of commands, from which the shell's completion is written too. */
@Command(
        subcommands = {
            EditCommand.class,
            RenderCommand.class,
            PlayCommand.class,
            PluginCommand.class,
            PluginServerCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            ModulesCommand.class,
            PackCommand.class,
            SourcesCommand.class,
            SearchCommand.class,
            InstallCommand.class,
            UpdateCommand.class,
            UninstallCommand.class,
            AddOnsCommand.class,
            NewModuleCommand.class,
            DevelopCommand.class,
            PublishCommand.class,
            LoopCommand.class,
            InfoCommand.class,
            DevicesCommand.class
        })
final class AllCommands extends RosinCommand {
    /**
     * The command that the first word names, after any flags of {@code rosin} itself; with no word, those of the demo.
     * None means that all must be read, as for help.
     */
    static List<Class<?>> neededBy(String[] args) {
        for (String word : args) {
            if (!word.equals("--safe") && !word.equals("--debug")) {
                return classFor(word).stream().toList();
            }
        }
        return List.of(EditCommand.class, RenderCommand.class);
    }

    /** A class is named for its word, as {@code AddOnsCommand} for {@code add-ons}. To search would load them all. */
    private static Optional<Class<?>> classFor(String word) {
        StringBuilder name = new StringBuilder(AllCommands.class.getPackageName()).append('.');
        for (String part : word.split("-", -1)) {
            if (part.isEmpty() || !part.chars().allMatch(letter -> letter >= 'a' && letter <= 'z')) {
                return Optional.empty();
            }
            name.append(Character.toUpperCase(part.charAt(0))).append(part.substring(1));
        }
        Class<?> found = Class.forName(AllCommands.class.getModule(), name + "Command");
        return Optional.<Class<?>>ofNullable(found).filter(command -> command != RosinCommand.class);
    }
}
