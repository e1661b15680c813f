package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the folders of {@code resources/cases}, which hold files as users bring them. Each has a {@code command}, and
 * {@code expected} lines: the words of a {@code refusal} or a {@code warning}, rows that come {@code first}, advice to
 * {@code follow}, and then each {@code row} of the answers or some lines of {@code info}.
 */
class CasesTest {
    static Stream<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/cases"))) {
            return folders.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource
    void cases(Path folder) throws IOException {
        List<String> command = Stream.of(
                        Files.readString(folder.resolve("command")).strip().split(" "))
                .skip(1)
                .filter(word -> !word.equals("-q"))
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .collect(Collectors.toCollection(ArrayList::new));
        command.add("-q");
        List<String> expected = Files.readAllLines(folder.resolve("expected"));
        Run run = Run.npairs(command.toArray());
        if (!after("refusal", expected).isEmpty()) {
            run.failed(1, after("refusal", expected).toArray(String[]::new));
            assertThat(run.err()).doesNotContain("--on-unknown");
            return;
        }
        run.succeeded();
        assertThat(run.err().isEmpty())
                .as(run.err())
                .isEqualTo(after("warning", expected).isEmpty());
        for (String words : after("warning", expected)) {
            assertThat(run.err()).contains(words);
        }
        assertThat(run.out().lines()).containsAll(after("first", expected));
        Advice.assertWorks(command, run);
        for (String options : after("follow", expected)) {
            assertThat(run.err()).contains("use " + options + ".");
            run = Advice.follow(command, options);
        }
        if (command.get(0).equals("info")) {
            assertThat(run.out().replaceAll(" +", " ").lines()).containsAll(after("info", expected));
        } else {
            assertThat(run.out().lines().skip(1)).isNotEmpty().isEqualTo(after("row", expected));
        }
    }

    private static List<String> after(String key, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length() + 1))
                .toList();
    }
}
