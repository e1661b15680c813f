package org.npairs.io.text;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Source;

/** A file of this machine, or a folder as Spark, DuckDB and Dask leave it, with subfolders such as {@code year=2024}. */
public record LocalFile(Path path) implements Source {
    private static final int MAX_DEPTH = 16;

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws Refusal {
        try {
            // A channel cannot tell how many bytes wait in a named pipe.
            return Files.isRegularFile(path) || !Files.exists(path)
                    ? Files.newInputStream(path)
                    : new FileInputStream(path.toFile());
        } catch (NoSuchFileException e) {
            throw refusal("There is no such file.", "Check the path.");
        } catch (AccessDeniedException e) {
            throw refusal("There is no permission to read the file.", "Check its permissions.");
        } catch (IOException e) {
            throw refusal("The file cannot be opened (" + e.getMessage() + ").", "Check the path.");
        }
    }

    @Override
    public @Nullable SeekableByteChannel channel() throws IOException {
        return Files.isRegularFile(path) ? Files.newByteChannel(path) : null;
    }

    @Override
    public List<String> list(String folder) {
        String[] names = path.resolve(folder).toFile().list();
        return names == null ? List.of() : List.of(names);
    }

    @Override
    public List<Part> parts() throws IOException {
        List<Part> parts = new ArrayList<>();
        if (Files.isDirectory(path) && collect(path, List.of(), parts).isEmpty()) {
            throw refusal("This is a folder without part files.", "Name a file.");
        }
        return parts;
    }

    private List<Part> collect(Path folder, List<String> subfolders, List<Part> parts) throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.sorted(Comparator.comparing(entry -> Part.sortKey(entry.toString())))
                    .toList();
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.indexOf('=') > 0 && Files.isDirectory(entry) && subfolders.size() < MAX_DEPTH) {
                collect(
                        entry,
                        Stream.concat(subfolders.stream(), Stream.of(name)).toList(),
                        parts);
            } else if (!name.startsWith("_") && !name.startsWith(".")) {
                String first =
                        parts.isEmpty() ? name : new File(parts.get(0).file().name()).getName();
                if (Files.isDirectory(entry)) {
                    throw refusal(
                            "This is a folder, and " + Refusal.quote(name) + " in it is not a part file.",
                            "Name a file, or the folder that holds the parts.");
                }
                if (!stem(name).equals(stem(first))) {
                    throw refusal(
                            "This is a folder, and " + Refusal.quote(first) + " and " + Refusal.quote(name)
                                    + " are not named like parts of one table.",
                            "Name a file in it, or keep only files such as part-0.csv and part-1.csv there.");
                }
                parts.add(new Part(new LocalFile(entry), Files.size(entry), subfolders));
            }
        }
        return parts;
    }

    /** Returns a name without its numbers, random ids and extensions. */
    private static String stem(String name) {
        return name.replaceAll("\\..*|\\p{XDigit}{4,}|[\\d_-]", "");
    }

    private Refusal refusal(String problem, String remedy) {
        return new Refusal(name(), 0, problem, Remedy.of(remedy));
    }
}
