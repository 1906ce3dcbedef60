package dev.rosin.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where Rosin keeps what is the user's own: settings, patches and recovery files. Several processes may share it. */
public final class UserFolder {
    private UserFolder() {}

    /** ROSIN_HOME, or else the platform's own place. It may not exist yet. */
    public static Path path() {
        return path(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    static Path path(Map<String, String> environment, String system, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return variable.apply("ROSIN_HOME").orElseGet(() -> {
            if (system.startsWith("Windows")) {
                return variable.apply("APPDATA")
                        .orElse(home.resolve("AppData/Roaming"))
                        .resolve("Rosin");
            }
            return system.startsWith("Mac")
                    ? home.resolve("Library/Application Support/Rosin")
                    : variable.apply("XDG_DATA_HOME")
                            .orElse(home.resolve(".local/share"))
                            .resolve("rosin");
        });
    }
}
