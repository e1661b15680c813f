package org.npairs.chronicle;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.UUID;

/** Makes a file appear whole or not at all, and never in place of another. A dangling link is followed. */
final class NewFile {
    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private NewFile() {}

    static void write(Path name, Content content) throws IOException {
        Path file = name;
        while (Files.isSymbolicLink(file) && Files.notExists(file)) {
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        Path draft = file.toAbsolutePath().resolveSibling(".npairs-" + UUID.randomUUID() + ".tmp");
        if (!Files.isDirectory(draft.resolveSibling("."))) {
            throw new NoSuchFileException(file.toString(), null, "no such folder; create it first");
        }
        if (Files.exists(file)) {
            throw new FileAlreadyExistsException(file.toString(), null, "the file exists; name a new one");
        }
        try {
            content.writeTo(draft);
            try {
                Files.createLink(file, draft); // Unlike a rename, it cannot replace what a rival has just made.
            } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
                Files.move(draft, file);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
