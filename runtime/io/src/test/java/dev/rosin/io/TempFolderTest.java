package dev.rosin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class TempFolderTest {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it reads POSIX permissions")
    void eachIsItsOwnersAloneAndGoesOnClosing() throws IOException {
        Path folder;
        try (TempFolder one = new TempFolder();
                TempFolder other = new TempFolder()) {
            folder = one.newFolder().getParent();
            assertThat(other.newFolder().getParent()).isNotEqualTo(folder);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                    .isEqualTo("rwx------");
        }
        assertThat(folder).doesNotExist();
    }
}
