package dev.rosin.cli;

import dev.rosin.io.ClassPathJar;
import dev.rosin.io.Draft;
import dev.rosin.io.InputFiles;
import java.nio.file.Path;

/**
 * The {@code kit} folder of a module's project. Its copy of the API goes into git, so that anyone can build the
 * project. Its test kit only points to an installed Rosin, so git ignores it.
 */
record ProjectKit(Path project, Path installed) {
    private static final String API = "rosin-api.jar";
    private static final String TEST_KIT = "rosin-testkit.jar";

    Path api() {
        return project.resolve("kit").resolve(API);
    }

    void copyApi() {
        Draft.save(api(), InputFiles.bytes(installed.resolve(API), 16));
    }

    void linkTestKit() {
        ClassPathJar.write(api().resolveSibling(TEST_KIT), installed.resolve(TEST_KIT));
    }
}
