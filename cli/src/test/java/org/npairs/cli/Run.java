package org.npairs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.npairs.cli.streams.Console;

/** One finished command. */
record Run(int status, String out, String err) {
    static final Path METRO = Path.of("../examples/metro.csv");
    static final Path TRIPS = Path.of("../examples/trips.csv");
    static final Path STATIONS = Path.of("../examples/stations.csv");

    /** Runs a command in this process, with nothing on standard input. */
    static Run npairs(Object... args) {
        return piping("", args);
    }

    static Run piping(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
        int status = Npairs.run(console, words(args));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static String[] words(Object... args) {
        return Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts a clean refusal: this status, these words, no results and no stack trace. */
    Run failed(int expected, String... words) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(out).isEmpty();
        return this;
    }

    /** Returns the rows under the header, of output that has no quoted cell. */
    List<String[]> rows() {
        return succeeded().out.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    double[] column(int column) {
        return rows().stream()
                .mapToDouble(row -> Double.parseDouble(row[column].replace("inf", "Infinity")))
                .toArray();
    }
}
