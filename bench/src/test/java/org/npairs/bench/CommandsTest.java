package org.npairs.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int race(String words, Object... more) {
        String[] args = Stream.concat(Stream.of((words + " --builds 1 --sample-time 0.05").split(" ")), Stream.of(more))
                .map(Object::toString)
                .toArray(String[]::new);
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
    }

    @Test
    void everyPeerFinishesAndAgrees() {
        int status = race(
                "peers road:400 --peers search,graphhopper,jgrapht,jgrapht-ch -k 3 --tolerances 1", "--plots", folder);

        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString()).contains("road:400: 400 vertices", "| npairs -k 3 ");
        for (String exact : new String[] {
            "npairs --exact", "bidirectional search", "GraphHopper CH", "JGraphT Dijkstra", "JGraphT CH"
        }) {
            assertThat(out.toString()).containsPattern("\\| " + exact + " .* 1\\.0000 / 1\\.0000 \\| +1 \\|");
        }
        assertThat(folder.resolve("race-road-400.png"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("\u0089PNG");
    }

    @Test
    void aPeerThatCannotHoldTheWeightsOfAFileIsLeftOut() throws IOException {
        Path file = Files.writeString(folder.resolve("real.csv"), "source,target,weight\na,b,0.5\nb,c,2\nd,e,1\n");

        assertThat(race("peers --brief --peers graphhopper,search", file, "--plots", folder))
                .as(err.toString())
                .isZero();
        assertThat(out.toString())
                .contains("real.csv: 5 vertices, 3 edges", "GraphHopper CH on real.csv: exact only for whole weights");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "algorithms power-law:300 --weights --algorithms thorup-zwick -k 2; \\| thorup-zwick \\| k = 2, \\w+ \\| +3 ",
                "dense --vertices 200 --edges 5000; \\| emulator +\\| 5,000 ",
                "directed road:300; \\| Index with graph +\\|.* MB \\| +1\\.\\d+x",
                "threads road:300 --threads 2; \\| road:300 .*x \\|",
                "scale --kinds power-law --vertices 200; \\| power-law:200 .* 1x \\|",
                "memory road:300; \\| road:300 \\| +[\\d.]+ MB",
                "hierarchy road:300 --sizes 80,2000; \\| +300 \\| +[\\d.]+ .?s",
                "row road:300 --targets 10; \\| reader.distances .*x \\|",
                "planner --vertices 100 --shapes few-pairs,near-pairs; \\| road:100, directed +\\| +\\S+ / \\S+ \\|",
                "swap road:300 --interval 5; \\| none +\\| +0 \\| +[1-9]"
            })
    void eachCommandPrintsItsTable(String command, String row) {
        assertThat(race(command)).as(err.toString()).isZero();
        assertThat(out.toString()).containsPattern(row);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "peers no-such-file.gr; no-such-file.gr",
                "peers dense:10:99; edges on 10 vertices",
                "peers road:100 --threads 0; must be above 0"
            })
    void aMistakeGetsAMessageAndNoStackTrace(String command, String cause) {
        assertThat(race(command)).isEqualTo(1);
        assertThat(err.toString()).startsWith("race: ").contains(cause).doesNotContain("\tat ");
    }
}
