package dev.rosin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;

class AllCommandsTest {
    @Test
    void everyCommandIsFoundByItsNameAfterRosinsOwnFlags() {
        for (Class<?> command : AllCommands.class.getAnnotation(Command.class).subcommands()) {
            String name = command.getAnnotation(Command.class).name();
            assertThat(AllCommands.neededBy(new String[] {"--debug", "--safe", name, "render"}))
                    .containsExactly(command);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "--help", "Render", "render-", "addons", "rosin", "a/b", "a.b", "[", "\u0131nfo"})
    void noOtherWordNamesOne(String word) {
        assertThat(AllCommands.neededBy(new String[] {word, "render"})).isEmpty();
    }
}
