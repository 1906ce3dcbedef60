package dev.rosin.cli;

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
     * The command that the first word names, after any flags of {@code rosin} itself. Its class is found by its name,
     * as {@code AddOnsCommand} is for {@code add-ons}, since to read the list would load them all.
     */
    static Optional<Class<?>> namedIn(String[] args) {
        for (String word : args) {
            if (!word.equals("--safe") && !word.equals("--debug")) {
                return classFor(word);
            }
        }
        return Optional.empty();
    }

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
