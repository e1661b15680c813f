package org.npairs.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.npairs.cli.InProcess;

/**
 * Runs the folders of {@code resources/tables} through the command and through the job, which must give the same answers,
 * warnings and refusals. Each has a {@code command} and the {@code expected} output. If that starts with {@code message:
 * REGEX}, the file is doubtful, and a message that matches will do instead. What matches {@code forbidden} must not be said.
 */
class ReadingContractTest {
    private static final Path TABLES = Path.of("src/test/resources/tables");

    @TempDir
    private Path scratch;

    private record Outcome(int status, List<List<String>> rows, List<String> said) {}

    static Stream<String> tables() throws IOException {
        try (Stream<Path> folders = Files.list(TABLES)) {
            return folders.map(folder -> folder.getFileName().toString()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void bothReadItAlikeAndRightly(String name) throws IOException {
        Path folder = TABLES.resolve(name);
        List<String> words = Stream.of(
                        Files.readString(folder.resolve("command")).strip().split(" "))
                .skip(1)
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        Outcome command = command(words);
        assertRight(command, folder);
        if (words.get(0).equals("solve")) {
            Outcome job = job(words.subList(1, words.size()));
            assertRight(job, folder);
            // Only Spark has a reader for a stream's log.
            if (!name.contains("stream")) {
                assertThat(job.said).containsExactlyInAnyOrderElementsOf(command.said);
                assertThat(job.status).isEqualTo(command.status);
                assertThat(job.rows).isEqualTo(job.status == 0 ? command.rows : List.of());
            }
        }
    }

    private static void assertRight(Outcome outcome, Path folder) throws IOException {
        String said = String.join("\n", outcome.said);
        if (Files.exists(folder.resolve("forbidden"))) {
            assertThat(said)
                    .doesNotContainPattern(
                            Files.readString(folder.resolve("forbidden")).strip());
        }
        String expected = Files.readString(folder.resolve("expected"));
        if (expected.startsWith("message: ")) {
            String[] lines = expected.substring("message: ".length()).split("\n", 2);
            if (Pattern.compile(lines[0]).matcher(said).find()) {
                return;
            }
            expected = lines[1];
        }
        assertThat(outcome.rows).as(said).isNotEmpty().isEqualTo(rows(expected));
        assertThat(outcome.status).isZero();
    }

    private static Outcome command(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = InProcess.npairs(
                out, err, Stream.concat(words.stream(), Stream.of("-q")).toArray(String[]::new));
        return new Outcome(status, rows(out.toString(UTF_8)), complaints(err.toString(UTF_8)));
    }

    private Outcome job(List<String> words) throws IOException {
        Path answers = scratch.resolve("answers.csv");
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(words.stream(), Stream.of("-o", answers.toString()))
                .toArray(String[]::new);
        int status = SolveJob.run(LocalSpark::session, new PrintWriter(err, true), args);
        List<List<String>> rows = new ArrayList<>();
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path part : files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .sorted()
                    .toList()) {
                List<List<String>> own = rows(Files.readString(part));
                rows.addAll(own.subList(rows.isEmpty() ? 0 : 1, own.size()));
            }
        }
        return new Outcome(status, rows, complaints(err.toString()));
    }

    /** Returns the warnings and refusals, without the names of the files, or what only the job can advise. */
    private static List<String> complaints(String err) {
        return err.lines()
                .filter(line -> line.matches("(warning|npairs): .*"))
                .map(line -> line.replaceFirst(" Or give spark-submit.*", "").replaceFirst(": \\S+?(:\\d+)?: ", "$1: "))
                .toList();
    }

    private static List<List<String>> rows(String csv) {
        return CsvReader.builder().ofCsvRecord(csv).stream()
                .map(row -> row.getFields().stream()
                        .map(ReadingContractTest::normal)
                        .toList())
                .toList();
    }

    private static String normal(String cell) {
        return cell.matches("[\\d.]+(E\\d+)?")
                ? String.format(Locale.ROOT, "%.9g", Double.parseDouble(cell))
                : cell.replace("Infinity", "inf");
    }
}
