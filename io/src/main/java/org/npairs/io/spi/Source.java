package org.npairs.io.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file on any file system, a folder of part files, or a table that another library reads. */
@SuppressWarnings("exports") // The null marks are not needed to compile against this type.
public interface Source {
    /** Returns the name for messages. Its extension is a hint at the format. */
    String name();

    /** Returns the bytes of a file, from the start. */
    default InputStream open() throws IOException {
        return InputStream.nullInputStream();
    }

    /** Returns the same bytes to be read in any order, or null if they come as from a pipe. */
    default @Nullable SeekableByteChannel channel() throws IOException {
        return null;
    }

    /** Returns the rows if they need no parsing, or else null. */
    default @Nullable TypedRows rows() throws IOException {
        return null;
    }

    /** Returns the parts of a folder; empty for anything else. */
    default List<Part> parts() throws IOException {
        return List.of();
    }

    /** Returns the names in a folder, given by its path from this one, such as {@code ../metadata}; empty if there is none. */
    default List<String> list(String folder) throws IOException {
        return List.of();
    }

    /** A file of a table, with the subfolders above it, such as {@code year=2024}. */
    record Part(Source file, long size, List<String> subfolders) implements Serializable {
        /** Puts part 2 before part 10, since pairs are answered in order. */
        public static String sortKey(String name) {
            return name.replaceAll("\\d+", "0000000000$0").replaceAll("0*(\\d{10,})", "$1");
        }
    }
}
