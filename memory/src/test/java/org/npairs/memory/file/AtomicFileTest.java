package org.npairs.memory.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    @TempDir
    Path folder;

    private static void write(Path file, boolean commit) throws IOException {
        try (AtomicFile output = new AtomicFile(file)) {
            output.channel().write(ByteBuffer.wrap(new byte[] {'n', 'e', 'w'}));
            if (commit) {
                output.commit();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void replacesOnlyOnCommitAndLeavesNothingElse(boolean commit) throws IOException {
        Path file = Files.writeString(folder.resolve("index"), "old");
        write(file, commit);
        assertThat(file).hasContent(commit ? "new" : "old");
        assertThat(folder.toFile().list()).containsExactly("index");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("index"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        write(link, true);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "r--r-----", "rw-rw-rw-"})
    @DisabledOnOs(OS.WINDOWS)
    void aReplacementIsPrivateUntilItTakesTheOldMode(String mode) throws IOException {
        Path file = Files.writeString(folder.resolve("index"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        try (AtomicFile output = new AtomicFile(file);
                DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, "*.tmp")) {
            assertThat(Files.getPosixFilePermissions(drafts.iterator().next()))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            output.commit();
        }
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString(mode));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @EnabledIfSystemProperty(named = "user.name", matches = "root")
    void keepsOwnerAndGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("index"), "old");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        write(file, true);
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 5678));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsDanglingLinksAndRefusesALoop() throws IOException {
        Path releases = Files.createDirectory(folder.resolve("releases"));
        Files.createSymbolicLink(releases.resolve("latest"), Path.of("v2"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("releases/latest"));
        write(link, true);
        assertThat(link).isSymbolicLink();
        assertThat(releases.resolve("v2")).hasContent("new");
        assertThat(Files.getPosixFilePermissions(link))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))));

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> write(loop, true)).hasMessageContaining("a link that loops");
        assertThat(loop).isSymbolicLink();
    }

    @Test
    void namesAMissingFolderAndRefusesToReplaceOne() {
        assertThatThrownBy(() -> write(folder.resolve("missing/index"), true)).hasMessageContaining("no such folder");
        assertThatThrownBy(() -> write(folder, true)).hasMessageContaining("not a regular file");
    }
}
