package org.npairs.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.algorithms.Graphs;
import org.npairs.io.PairFile;
import org.npairs.io.PairFiles;

/** What the library is told and handed. It searches once for each distinct source of a request. */
class PairListTest {
    private static final int VERTICES = 1000;
    private static final int SOURCES = 100;

    private final Graph graph = Graphs.builder().vertices(VERTICES).build();

    @AfterEach
    void closeGraph() {
        graph.close();
    }

    private PairFile shuffled(int rows) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("source,target\n");
        for (int row = 0; row < rows; row++) {
            text.append(random.nextInt(SOURCES))
                    .append(',')
                    .append(random.nextInt(VERTICES))
                    .append('\n');
        }
        return PairFiles.reader(graph.names())
                .open(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "list");
    }

    private static List<Request> requests(PairList list, boolean large) throws IOException {
        List<Request> all = new ArrayList<>();
        for (Request next = list.next(large, rows -> {}); next != null; next = list.next(large, rows -> {})) {
            all.add(next);
        }
        assertThat(all.stream().mapToLong(Request::size).sum()).isEqualTo(list.rowCount());
        return all;
    }

    @Test
    void aLongShuffledListCostsOneSearchForEachSource() throws IOException {
        try (PairFile file = shuffled(2_000_000)) {
            PairList list = new PairList(file, VERTICES);

            assertThat(list.preview().totalSize()).hasValue(2_000_000);
            assertThat(requests(list, true).stream()
                            .mapToLong(request ->
                                    Arrays.stream(request.sources()).distinct().count())
                            .sum())
                    .isEqualTo(SOURCES);
        }
    }

    @Test
    void theStartOfAListSaysSoAndTheRestJoinsIt() throws IOException {
        try (PairFile file = shuffled(300_000)) {
            PairList list = new PairList(file, 1000, Long.MAX_VALUE);
            Request start = list.preview();
            List<Request> requests = requests(list, true);

            assertThat(start.totalSize()).isEmpty();
            assertThat(requests).extracting(Request::size).containsExactly(300_000L);
            assertThat(Arrays.copyOf(requests.get(0).targets(), start.targets().length))
                    .isEqualTo(start.targets());
        }
    }

    @Test
    void aSmallHeapOrAnIndexTakesTheListInParts() throws IOException {
        try (PairFile first = shuffled(300_000);
                PairFile second = shuffled(300_000)) {
            assertThat(requests(new PairList(first, 1000, 4 << 20), true)).hasSize(3);
            assertThat(requests(new PairList(second, VERTICES), false)).hasSize(5);
        }
    }
}
