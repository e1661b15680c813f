package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.cli.options.OptionConverters;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove g p                             | Did you mean solve
            solve g                               | PAIRS
            solve g p --exakt                     | --exact
            solve - -                             | Only one input
            solve g p -k 0                        | from 1 to 32
            solve g p -k 33                       | up to 32
            solve g p -k two                      | whole number
            solve g p --threads 0                 | --threads
            solve g p --tolerance 0.1             | 1 or more
            solve g p --tolerance NaN             | 1 or more
            solve g p --exact --tolerance 2       | Give one
            solve g p --within -1                 | 0 or more
            solve g p --within 3 --paths          | Leave out
            solve g p --max-memory lots           | 512m or 8g
            solve g p --max-memory 0              | 512m or 8g
            solve g p --algorithm dijkstra        | thorup-zwick
            solve g p --hierarchy given           | auto, random, degree, cover]
            solve g p --hierarchy cover --levels l| Give one
            solve g p --format xls                | dimacs
            solve g p --delimiter ab              | one punctuation mark
            solve g p --encoding runes            | UTF-8
            solve g p --index never               | always
            info - --unweighted --weight-column w | Give one
            build g                               | --output
            build g -o -                          | standard output
            query - p -k 3                        | -k
            info g --check --quick-check          | Give one
            evaluate g --html -                   | name of a file
            generate                              | power-law
            generate road                         | --vertices
            generate dense -n 4 -m 7              | from 0 to 6
            """)
    void badUsageExitsWithTwoAndSaysWhatIsWanted(String line, String words) {
        npairs((Object[]) line.split(" ")).failed(2, words, "--help");
    }

    @Test
    void noArgumentsListTheCommands() {
        npairs().failed(2, "solve", "Examples:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "build",
                "query",
                "matrix",
                "nearest",
                "info",
                "evaluate",
                "emulator",
                "generate",
                "generate road",
                "generate power-law",
                "generate dense",
                "generate pairs"
            })
    void helpHasAnExampleAndFitsTheTerminal(String command) {
        Run run = npairs((Object[]) (command + " --help").split(" ")).succeeded();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("Examples:", "\n  npairs " + command);
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
    }

    @ParameterizedTest
    @CsvSource({"4096, 4096", "1k, 1024", "1.5G, 1610612736", "512MiB, 536870912", "2tb, 2199023255552"})
    void sizesAreBinary(String text, long bytes) {
        assertThat(new OptionConverters.Size().convert(text)).isEqualTo(bytes);
    }
}
