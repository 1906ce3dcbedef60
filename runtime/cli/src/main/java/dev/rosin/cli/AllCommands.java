package dev.rosin.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    /** The command that the first word names, after any flags of {@code rosin} itself. */
    static Optional<Class<?>> namedIn(String[] args) {
        return Stream.of(args)
                .dropWhile(List.of("--safe", "--debug")::contains)
                .limit(1)
                .flatMap(word -> Stream.of(
                                AllCommands.class.getAnnotation(Command.class).subcommands())
                        .filter(command ->
                                command.getAnnotation(Command.class).name().equals(word)))
                .findFirst();
    }
}
