package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;

import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void showsAnswersBesideTrueDistancesAndWhatToRunNext() {
        Run run = npairs("demo", "--vertices", 6000, "--pairs", 5000).succeeded();

        List<String[]> rows = run.out()
                .lines()
                .filter(line -> line.matches("( +[\\d.]+){4}"))
                .map(line -> line.trim().split(" +"))
                .toList();
        assertThat(rows)
                .hasSize(5)
                .allSatisfy(row -> assertThat(Double.parseDouble(row[2]) / Double.parseDouble(row[3]))
                        .isBetween(1.0, 7.0));
        assertThat(run.err()).contains("6,000 vertices", "heavy-edge");
        assertThat(run.out())
                .contains(
                        "5,000 pairs in",
                        "exact search took",
                        "random pairs",
                        "near pairs",
                        "npairs solve GRAPH PAIRS");
    }

    @Test
    void refusesTooFewPoints() {
        npairs("demo", "--vertices", 5).failed(2, "--vertices");
    }
}
