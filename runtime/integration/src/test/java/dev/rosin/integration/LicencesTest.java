package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.io.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void theListNamesExactlyTheThirdPartyJarsThatAreShipped() throws IOException {
        String list =
                Files.readString(Path.of(System.getProperty("rosin.root"), "runtime/distribution/licences/README.md"));
        List<String> listed = Pattern.compile("`([\\w.-]+)`[, ]")
                .matcher(list)
                .results()
                .map(jar -> jar.group(1))
                .toList();
        try (Stream<Path> files = Files.walk(Installation.current().folder(), 2)) {
            assertThat(files.filter(file -> !file.getParent().endsWith("modules"))
                            .map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("rosin"))
                            .map(name -> name.replaceFirst("-\\d.*", "")))
                    .containsExactlyInAnyOrderElementsOf(listed);
        }
    }
}
