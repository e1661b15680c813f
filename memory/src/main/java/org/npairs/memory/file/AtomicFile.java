package org.npairs.memory.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: written under a temporary name beside its target, forced to disk and
 * renamed. Closing without {@link #commit()} leaves the old file as it was, and so does SIGINT or SIGTERM.
 */
public final class AtomicFile implements Closeable {
    private static final FileAttribute<Set<PosixFilePermission>> OWNER_ONLY =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

    private final Path target;
    private final Path temporary;
    private final FileChannel channel;
    private final Thread cleanup;

    /** Starts a replacement for a file, or for the file that a link points to, even if that is not there yet. */
    public AtomicFile(Path file) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "not a regular file; give the name of a file");
        }
        target = exists ? file.toRealPath() : endOfDanglingLinks(file.toAbsolutePath());
        if (!Files.isDirectory(folder())) {
            throw new NoSuchFileException(folder().toString(), null, "no such folder; create it first");
        }
        String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
        temporary = target.resolveSibling(".npairs-" + unique + ".tmp");
        // Whoever opens a file keeps it open through any change of mode, so a replacement starts out private.
        channel = exists && posixView(target) != null
                ? FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), OWNER_ONLY)
                : FileChannel.open(temporary, CREATE_NEW, WRITE);
        cleanup = new Thread(temporary.toFile()::delete, "npairs-cleanup");
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleanup));
    }

    private static Path endOfDanglingLinks(Path file) throws IOException {
        Path end = file;
        while (Files.isSymbolicLink(end)) {
            if (!Files.notExists(end)) {
                throw new FileSystemException(
                        file.toString(), null, "a link that loops or may not be followed; mend or remove it");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        return end;
    }

    private static @Nullable PosixFileAttributeView posixView(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class);
    }

    public FileChannel channel() {
        return channel;
    }

    public void commit() throws IOException {
        channel.force(true);
        channel.close();
        PosixFileAttributeView old = posixView(target);
        if (old != null && Files.exists(target)) {
            takeOver(old.readAttributes(), Objects.requireNonNull(posixView(temporary)));
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel entries = FileChannel.open(folder(), READ)) {
            entries.force(true);
        } catch (IOException foldersCannotBeOpened) {
            // So on Windows. The file is whole either way; only the rename may be lost to a power cut.
        }
    }

    /** Gives the replacement the old file's group, mode and owner, as far as this user may. */
    private static void takeOver(PosixFileAttributes old, PosixFileAttributeView replacement) throws IOException {
        String mode = PosixFilePermissions.toString(old.permissions());
        try {
            if (!old.group().equals(replacement.readAttributes().group())) {
                replacement.setGroup(old.group());
            }
        } catch (FileSystemException notAMember) {
            // The group's rights were meant for other people.
            mode = mode.substring(0, 3) + mode.substring(6).repeat(2);
        }
        replacement.setPermissions(PosixFilePermissions.fromString(mode));
        try {
            replacement.setOwner(old.owner());
        } catch (FileSystemException notRoot) {
            // Only root can give a file away.
        }
    }

    private static void unlessShuttingDown(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException shuttingDown) {
            // A hook of the caller's own may save a file.
        }
    }

    private Path folder() {
        return Objects.requireNonNull(target.getParent());
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleanup));
            Files.deleteIfExists(temporary);
        }
    }
}
