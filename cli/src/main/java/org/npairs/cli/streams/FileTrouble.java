package org.npairs.cli.streams;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts what the file system refuses into words. */
public final class FileTrouble {
    private FileTrouble() {}

    /** Returns the cause without the file's name, which may be a temporary one. */
    public static String reason(IOException failure) {
        if (!(failure instanceof FileSystemException about)) {
            return String.valueOf(failure.getMessage());
        }
        if (about instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(
                about.getReason(), about instanceof NoSuchFileException ? "no such file or folder" : "cannot be used");
    }
}
