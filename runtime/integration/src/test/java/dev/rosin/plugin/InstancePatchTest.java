package dev.rosin.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.app.Rosin;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.live.HostedEngine;
import dev.rosin.patch.PatchFile;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstancePatchTest {
    @TempDir
    Path home;

    @Test
    void anEditThatCouldNotBeWrittenIsTriedAgain() {
        try (Rosin rosin = new Rosin(Installation.current(), home, () -> false, warning -> {});
                HostedEngine engine = new HostedEngine(rosin.newEngine(48_000), true);
                InstancePatch patch = new InstancePatch(rosin, engine, new PatchChoices(rosin.installation(), home))) {
            AtomicBoolean full = new AtomicBoolean(true);
            patch.edited(
                    () -> {
                        if (full.getAndSet(false)) {
                            throw new Failure("the disk is full");
                        }
                        return PatchFile.parse(home.resolve("a.rosin"), "{\"name\": \"Edited\", \"modules\": {}}");
                    },
                    false);

            assertThatThrownBy(patch::capture).hasMessage("the disk is full");
            patch.capture();

            assertThat(patch.name()).isEqualTo("Edited");
            assertThat(patch.state()).isNotEmpty();
        }
    }
}
