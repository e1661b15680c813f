package org.npairs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.npairs.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.memory.region.MemoryScope;

class TextIdsTest {
    private static final List<String> PIECES =
            List.of("a", "A", "\u00e9", "\u00c9", "e\u0301", "E\u0301", "[", "{", "longerpiece");

    @Property(tries = 60, seed = "1")
    void eachMatchingGivesTheVerticesOfAPlainMap(@ForAll long seed, @ForAll NameMatching matching) throws IOException {
        Random random = new Random(seed);
        List<String> names = Stream.generate(() -> random.nextInt(9) == 0
                        ? String.valueOf(random.nextInt(50))
                        : "n"
                                + random.ints(1 + random.nextInt(4), 0, PIECES.size())
                                        .mapToObj(PIECES::get)
                                        .collect(Collectors.joining()))
                .limit(800)
                .toList();
        Map<String, String> first = new LinkedHashMap<>();
        for (String name : names) {
            String key = matching == NameMatching.EXACT ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
            first.putIfAbsent(matching == NameMatching.ANY_CASE ? key.toLowerCase(Locale.ROOT) : key, name);
        }
        String text = "from,to\n" + Samples.lines(names.size() / 2, i -> names.get(2 * i) + "," + names.get(2 * i + 1));
        try (Graph graph = GraphFiles.reader()
                .matchNames(matching)
                .read(Samples.stream(text), "in")
                .graph()) {
            assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph.names()::nameOf))
                    .containsExactlyElementsOf(first.values());
        }
    }

    @Test
    void namesCountAgainstTheBudget() {
        long before = MemoryScope.liveBytes();
        String text = Samples.lines(200, i -> "a" + i + "x".repeat(10_000) + ",b") + "a,b,c,d\n";
        assertThatThrownBy(() -> read(GraphFiles.reader().maxMemory(1 << 20), text))
                .isInstanceOf(MemoryLimitException.class);
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(before);
    }

    @Test
    void aMillionNamesLoadInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Path file =
                Files.writeString(folder.resolve("g.csv"), Samples.lines(500_000, i -> "left-" + i + ",right-" + i));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TextIdsTest.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).contains("1000000 vertices");
        assertThat(java.waitFor()).isZero();
    }

    public static void main(String[] args) throws IOException {
        try (GraphFile file = GraphFiles.reader().read(Path.of(args[0]))) {
            System.out.println(file.graph().vertexCount() + " vertices");
        }
    }
}
