package org.npairs.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.io.Samples.readGraph;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.io.text.Compression;
import org.npairs.memory.region.MemoryScope;

/** Damages good files at random. Each must be read, or refused with an explanation, and must leave no memory behind. */
class FuzzTest {
    private static final long SEED = Long.getLong("npairs.fuzz.seed", 7);
    private static final int ROUNDS = Integer.getInteger("npairs.fuzz.rounds", 150);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Above the 130 MiB that an xz header may ask for. */
    private static final long MOST_HEAP_BYTES = 140 << 20;

    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "'",
            "#",
            "%",
            "-",
            ".",
            "0",
            "1",
            "e",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            "*",
            "~",
            "\\",
            "\0",
            "\u00e9",
            "\u0081",
            "2000000000",
            "99999999999999999999",
            "1e999",
            "&#9999999;",
            "\n*Matrix\n",
            " array ",
            "\n% bip weighted\n",
            "weight",
            "NA",
            ":",
            "=",
            "\n#",
            "\n# 1\n",
            ",,",
            "\u00cc\u0081",
            "-1",
            "source,target\n",
            "\n\n");

    private interface Reading {
        void of(InputStream in) throws IOException;
    }

    private static void fuzz(Function<Graph, String> spelling, Reading reading) {
        Random random = new Random(SEED);
        long liveBytes = MemoryScope.liveBytes();
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text;
            try (Graph graph = Spellings.randomGraph(random)) {
                text = damage(spelling.apply(graph), random);
            }
            long before = THREADS.getCurrentThreadAllocatedBytes();

            try {
                reading.of(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
            } catch (InputException | MemoryLimitException explained) {
                refused++;
            } catch (IOException | RuntimeException e) {
                throw new AssertionError("Failed on:\n" + text, e);
            }
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
                    .as(text)
                    .isLessThan(MOST_HEAP_BYTES);
        }
        assertThat(refused).isStrictlyBetween(0, ROUNDS);
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(liveBytes);
    }

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(1 + (random.nextBoolean() ? damaged.length() : Math.min(40, damaged.length())));
            switch (random.nextInt(7)) {
                case 2 -> damaged.replace(at, at + 1, String.valueOf((char) random.nextInt(256)));
                case 3 ->
                    damaged.insert(
                            random.nextInt(1 + damaged.length()),
                            damaged.substring(at, Math.min(damaged.length(), at + random.nextInt(30))));
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.delete(at, at + 1 + random.nextInt(8));
                default -> damaged.insert(at, INSERTS.get(random.nextInt(INSERTS.size())));
            }
        }
        return damaged.toString();
    }

    private static GraphReader reader() {
        return GraphFiles.reader().maxMemory(1 << 20);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PARQUET")
    void graphs(GraphFormat format) {
        fuzz(graph -> Spellings.of(graph, format), in -> reader().read(in, "in").close());
        fuzz(
                graph -> Spellings.of(graph, format),
                in -> reader().format(format).read(in, "in").close());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"from\",\"to\",\"km\"\n\"1\",\"a\",NA,2\n\"2\",\"#b\",\"a\",0\n#b,c,1\n",
                "trip_id,pickup,dropoff,x\n1,2,3,4\n2,3,4,5\n3,2,4,6\n",
                "_id,_labels,_start,_end,cost\n1,:A,,,\n,,1,2,3\n",
                "% bip weighted\n% 2 2 3\n1 1 2\n2 3 4\n",
                "% sym unweighted\n% 2 4 4\n1 2\n2 4\n",
                "source,1,2,3,4,5\ntarget,2,3,4,5,6\n",
                "4 3\n1 2\n2 3\n3 4\n",
                "1: 2, 3\n2: 1\n4:\n",
                "1 2 3 4\n2 3\n3\n4 1 2\n",
                "a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n",
                "Creator \"Gephi\"\ngraph\n[\nnode\n[\nid a b\nlabel \"&ouml;\"\n]\nedge\n[\nsource a b\ntarget c\n]\n]\n",
                "text\n*Vertices 3 1\n1 \"2\"\n*Arcslist\n1 -2 3\n*Matrix\n0 4\n",
                "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n4\n0\n"
            })
    void dialects(String text) {
        fuzz(unused -> text, in -> reader().read(in, "in").close());
        fuzz(
                unused -> text,
                in -> reader().skipMissing(true).unweighted().read(in, "in").close());
    }

    @ParameterizedTest
    @EnumSource
    void archives(Compression compression) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (OutputStream out = compression.compress(archive)) {
            out.write("from,to\n1,2\n2,3\n".getBytes(ISO_8859_1));
        }
        fuzz(
                unused -> archive.toString(ISO_8859_1).repeat(2),
                in -> reader().read(in, "in").close());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"x\"\n\"1\",2\n\"2\",a\n",
                "1\n2\na\n",
                "name,node\nx,1\ny,a\n",
                "vertex,level\n1,0\na,2\n",
                "1 0\n2 1\n"
            })
    void verticesLevelsAndFolders(String text, @TempDir Path folder) throws IOException {
        Path part = folder.resolve("part-1.csv");
        Files.writeString(folder.resolve("part-0.csv"), text);
        try (Graph graph = readGraph("1 2\n2 a\n")) {
            fuzz(unused -> text, in -> {
                Files.write(part, in.readAllBytes());
                for (Path path : List.of(part, folder)) {
                    if (text.contains("0")) {
                        GraphFiles.readLevels(path, graph, notice -> {});
                    } else {
                        PairFiles.reader(graph.names()).readVertices(path);
                    }
                }
            });
        }
    }

    @Test
    void networkxLists() {
        fuzz(Spellings::networkx, in -> reader().read(in, "in").close());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,note\n1,2,\"a\"\n2,a,b\n",
                "1 2\n2 1\n",
                ",0,1\n0,1,2\n1,2,a\n",
                "1 2 1 2\n2 1 1 2\n",
                "trip,o_node,d_node,from,to\n1,1,2,2,1\n#2,a,1,1,2\n",
                "c\np aux sp p2p 2\nq 1 2\nq 2 1\n"
            })
    void pairs(String text) throws IOException {
        try (Graph graph = readGraph("1 2\n2 a\n")) {
            fuzz(unused -> text, in -> {
                try (PairFile pairs =
                        PairFiles.reader(graph.names()).keepColumns().open(in, "in")) {
                    AnswerWriter answers = pairs.answers(OutputStream.nullOutputStream());
                    for (PairBatch batch = pairs.next(9); batch != null; batch = pairs.next(9)) {
                        answers.write(batch, new double[batch.sources().length], null, null);
                    }
                }
            });
        }
    }
}
