package org.npairs.cli.streams;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.npairs.algorithms.Oracles;

/** What can be told about an input from its name, without using up a pipe. */
public final class Inputs {
    private Inputs() {}

    /** Returns whether this is {@code -}, the name of standard input or output. */
    public static boolean isStandard(Path file) {
        return file.toString().equals("-");
    }

    public static String name(Path file) {
        return isStandard(file) ? "standard input" : file.toString();
    }

    /** The usual suffix counts too, so that an index whose start is lost is reported as an index. */
    public static boolean isIndex(Path file) throws IOException {
        return !isStandard(file)
                && Files.isRegularFile(file)
                && (file.toString().endsWith(".npairs") || Oracles.isIndex(file));
    }

    public static void requireReadable(Path file) throws IOException {
        if (isStandard(file)) {
            return;
        }
        if (file.toString().isEmpty()) {
            throw new IOException("The name of a file is empty. Check the variables on the command line.");
        }
        if (Files.notExists(file)) {
            throw new IOException(file + ": No such file. Check the name and the working folder.");
        }

        if (!Files.isReadable(file)) {
            throw new IOException(file + ": Cannot be read. Check the name and the permissions.");
        }
        if (Files.isDirectory(file)) {
            try (Stream<Path> entries = Files.list(file)) {
                if (entries.findAny().isEmpty()) {
                    throw new IOException(file + ": This is a folder, and it is empty. Give the name of a file.");
                }
            }
        }
    }

    /** Sees through links of both kinds, into a folder of parts, and through a redirection of standard input. */
    public static boolean include(List<Path> inputs, Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        for (Path input : inputs) {
            Path source = isStandard(input) ? Path.of("/dev/stdin") : input;
            boolean part = Files.isDirectory(source) && file.toRealPath().startsWith(source.toRealPath());
            if (part || (Files.exists(source) && Files.isSameFile(source, file))) {
                return true;
            }
        }
        return false;
    }
}
