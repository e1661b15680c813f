package org.npairs.bench.measuring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.bench.contenders.Contender;
import org.npairs.bench.contenders.SearchContender;
import org.npairs.bench.contenders.Solver;

class RaceTest {
    private static final GraphSource GRAPH = new GraphSource("road:200", false, 1);
    private static final Rules RULES = new Rules(2, 1, 60, 0.05);

    private final Race race = new Race(new PrintWriter(Writer.nullWriter()));

    /** Promises a stretch of 2 and answers a multiple of the distance, after a pause. */
    private record Scaled(String name, double factor, long pauseNanos) implements Contender {
        @Override
        public Supplier<Solver> load(Graph graph, ForkJoinPool pool) {
            return () -> new Solver() {
                @Override
                public Query newQuery() {
                    ExactSearch search = ExactSearch.on(graph);
                    return (source, target) -> {
                        LockSupport.parkNanos(pauseNanos);
                        return factor * search.distance(source, target);
                    };
                }

                @Override
                public double stretch() {
                    return 2;
                }
            };
        }
    }

    private record Endless(String name) implements Contender {
        @Override
        public Supplier<Solver> load(Graph graph, ForkJoinPool pool) {
            return () -> {
                while (true) {
                    Thread.onSpinWait();
                }
            };
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 2.001})
    void anAnswerOutsideThePromiseStopsTheRace(double factor) {
        assertThatThrownBy(() -> race.run(Workload.lay(GRAPH, 50, 2), List.of(new Scaled("cheat", factor, 0)), RULES))
                .isInstanceOf(WrongAnswerException.class)
                .hasMessageContainingAll("cheat", "a plain search");
    }

    @Test
    void aLaterExactPeerExposesAWrongAnswerInTheJob() {
        Workload withoutKnownPairs = Workload.lay(GRAPH, 50, 0);
        List<Contender> contenders = List.of(new Scaled("cheat", 0.5, 0), new SearchContender());
        assertThatThrownBy(() -> race.run(withoutKnownPairs, contenders, RULES))
                .isInstanceOf(WrongAnswerException.class)
                .hasMessageContainingAll("cheat", "bidirectional search");
    }

    @Test
    void aSlowContenderIsExtrapolatedFromASample() throws Exception {
        race.run(Workload.lay(GRAPH, 100_000, 2), List.of(new Scaled("slow", 1.5, 1_000_000)), RULES);

        Result result = race.results().get(0);
        Outcome.Batch job = result.figures().job();
        assertThat(job.answers().length).isBetween(1, 99_999);
        assertThat(job.whole().seconds()).isEqualTo(job.timing().seconds() * (100_000.0 / job.answers().length));
        assertThat(result.marked("1 s")).isEqualTo("~1 s");
        assertThat(result.randomStretch()).isEqualTo(1.5);
    }

    @Test
    void aBuildPastTheLimitIsReportedAndLeavesNoProcess() throws Exception {
        race.run(Workload.lay(GRAPH, 50, 2), List.of(new Endless("endless")), new Rules(2, 1, 0.1, 0.05));

        StringWriter report = new StringWriter();
        race.report(new PrintWriter(report), "title", List.of());
        assertThat(report.toString()).contains("endless on road:200: not built in 100 ms.");
        assertThat(race.results()).isEmpty();
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }
}
