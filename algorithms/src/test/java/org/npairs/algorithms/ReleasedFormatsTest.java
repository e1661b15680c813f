package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;

/**
 * Every index that a release has written must open for good. The fixtures of a format are never made again: a new
 * format gets a new folder, from {@code -Dnpairs.test.newFixtures=FOLDER}, and entries of its own here.
 */
class ReleasedFormatsTest {

    private static final int PAIRS = 60;

    /** Together these hold every kind of section. */
    private enum Fixture {
        ROAD(1, "heavy-edge", () -> Samples.ROAD.oracle(120, Algorithm.HEAVY_EDGE)),
        MESH(1, "midpoint", () -> Samples.MESH.oracle(90, Algorithm.MIDPOINT)),
        SOCIAL(1, "thorup-zwick", () -> Samples.SOCIAL.oracle(80, Algorithm.THORUP_ZWICK)),
        ISLANDS(1, "sparsified", () -> Samples.ISLANDS.oracle(24, Algorithm.SPARSIFIED)),
        LABELS(2, "exact-labels", () -> Samples.PRICES.oracle(200, Algorithm.EXACT_LABELS)),
        REAL_LABELS(2, "real-labels", () -> Samples.ISLANDS.oracle(90, Algorithm.EXACT_LABELS)),
        HOP_LABELS(2, "hop-labels", () -> Samples.SOCIAL.oracle(90, Algorithm.EXACT_LABELS)),
        DIRECTED(2, "directed", () -> Samples.PRICES.directedOracle(120)),
        REAL_DIRECTED(2, "real-directed", () -> Samples.CLOUD.directedOracle(60)),
        PRICES(2, "heavy-edge", () -> Samples.PRICES.oracle(120, Algorithm.HEAVY_EDGE)),
        /** With the rounding and the sweep that only a far larger graph gets by default. */
        ROUNDED(2, "rounded", () -> Samples.CLOUD.oracle(400, Algorithm.HEAVY_EDGE)),
        FULL_LABELS(3, "full-labels", () -> Samples.PRICES.oracle(200, Algorithm.EXACT_LABELS)),
        TOP_LABELS(3, "top-labels", () -> Samples.ISLANDS.withTopLabels(150)),
        DIRECTED_HIERARCHY(3, "directed", () -> Samples.CLOUD.directedOracle(60)),
        NEAR_PAIRS(3, "near-pairs", () -> Samples.CLOUD.oracle(400, builder -> builder.k(3))),
        LANDMARKS(3, "landmarks", () -> Samples.PRICES.oracle(120, Algorithm.LANDMARKS));

        final int version;
        final String fileName;
        final Supplier<DistanceOracle> recipe;

        Fixture(int version, String fileName, Supplier<DistanceOracle> recipe) {
            this.version = version;
            this.fileName = fileName;
            this.recipe = recipe;
        }

        Path in(Path folder, String extension) {
            return folder.resolve(fileName + extension);
        }
    }

    private static Path folderOf(int version) {
        return Path.of("src/test/resources/format-" + version);
    }

    /** Returns what the file itself decides: bounds and routes may improve from release to release. */
    private static List<String> content(DistanceOracle oracle) {
        Graph graph = oracle.graph();
        List<String> lines = new ArrayList<>();
        lines.add(oracle.info().algorithm() + " " + oracle.info().k() + " "
                + oracle.info().hierarchy() + " " + oracle.info().sweep() + " "
                + oracle.info().seed());
        int[] sources = Samples.vertices(graph, PAIRS, 1);
        int[] targets = Samples.vertices(graph, PAIRS, 2);
        try (DistanceReader reader = oracle.newReader()) {
            for (int i = 0; i < PAIRS; i++) {
                String name = graph.names().nameOf(sources[i]);
                int u = graph.names().vertexOf(name);
                lines.add(String.format(
                        Locale.ROOT,
                        "%s\t%d\t%d\t%.9f\t%.9f",
                        name,
                        graph.degree(u),
                        targets[i],
                        reader.distance(u, targets[i]),
                        reader.distance(u, targets[i], DistanceReader.EXACT)));
            }
        }
        return lines;
    }

    @ParameterizedTest
    @EnumSource(Fixture.class)
    void opensTheFixturesOfEveryVersion(Fixture fixture, @TempDir Path scratch) throws IOException {
        Path folder = folderOf(fixture.version);
        try (DistanceOracle oracle = Oracles.open(fixture.in(folder, ".npairs"))) {
            assertThat(content(oracle)).isEqualTo(Files.readAllLines(fixture.in(folder, ".txt")));
            oracle.save(scratch.resolve("copy"));
        }
        assertThat(scratch.resolve("copy")).hasSameBinaryContentAs(fixture.in(folder, ".npairs"));
    }

    /** Stores of answers are tied to it. */
    @Test
    void keepsTheFingerprintOfAReleasedIndex() throws IOException {
        try (DistanceOracle oracle = Oracles.open(Fixture.ROAD.in(folderOf(1), ".npairs"))) {
            assertThat(oracle.info().fingerprint()).isEqualTo(0x506B9A0E394AF823L);
        }
    }

    @ParameterizedTest
    @EnumSource(Fixture.class)
    void hasFixturesOfTheVersionItWrites(Fixture fixture, @TempDir Path scratch) throws IOException {
        Path folder =
                Files.createDirectories(Path.of(System.getProperty("npairs.test.newFixtures", scratch.toString())));
        try (DistanceOracle oracle = fixture.recipe.get()) {
            oracle.save(fixture.in(folder, ".npairs"));
            Files.write(fixture.in(folder, ".txt"), content(oracle));
        }
        assertThat(Stream.of(Fixture.values()).map(each -> (byte) each.version))
                .contains(Files.readAllBytes(fixture.in(folder, ".npairs"))[8]);
    }
}
