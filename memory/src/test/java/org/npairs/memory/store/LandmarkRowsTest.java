package org.npairs.memory.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.IndexFileException;
import org.npairs.memory.file.IndexReader;
import org.npairs.memory.file.IndexWriter;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Scopes;
import org.npairs.memory.simd.Bounds;
import org.npairs.memory.simd.Lanes;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.simd.RowKernel;

class LandmarkRowsTest {
    private static final int VERTICES = 24;

    @AutoClose
    private final MemoryScope scope = Scopes.unlimited();

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "63, true, 1",
        "64, true, 2",
        "16383, true, 2",
        "16384, true, 4",
        "1073741823, true, 4",
        "1073741824, true, 8",
        "1, false, 8"
    })
    void lanesAreAsNarrowAsLosesNothing(double longest, boolean whole, int laneBytes) {
        assertThat(LengthArray.laneBytes(longest, whole)).isEqualTo(laneBytes);
    }

    @ParameterizedTest
    @ValueSource(longs = {Integer.MIN_VALUE, 0, 96, 1 << 26})
    void aFileCannotSizeTheScratchOfAKernelBeyondItsRows(long rowBytes, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("rows");
        IndexWriter.write(new Manifest().add(Integer.BYTES).add(rowBytes).add(scope.allocate(64)), file);
        try (IndexReader reader = new IndexReader(file, scope)) {
            assertThatExceptionOfType(IndexFileException.class).isThrownBy(() -> LandmarkRows.readFrom(reader));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 128", "2, 7", "2, 64", "4, 3", "4, 64", "4, 100", "8, 5", "8, 64"})
    void allKernelsGiveTheLeastSumAndLargestDifference(int laneBytes, int landmarks) {
        LandmarkRows rows = LandmarkRows.allocate(VERTICES, landmarks, laneBytes, 0, scope);
        double[][] model = fill(rows, laneBytes);
        List<RowKernel> kernels = kernels(rows);
        assertThat(RowKernel.vector(rows.lengths(), rows.columns()).isPresent())
                .isEqualTo(Scopes.WITH_FLAGS && laneBytes == 4);
        Bounds bounds = new Bounds();
        for (int u = 0; u < VERTICES; u++) {
            for (int v = 0; v < VERTICES; v++) {
                double upper = Double.POSITIVE_INFINITY;
                double lower = 0;
                for (int column = 0; column < rows.columns(); column++) {
                    upper = Math.min(upper, model[u][column] + model[v][column]);
                    lower = Math.max(lower, Math.abs(model[u][column] - model[v][column]));
                }
                for (RowKernel kernel : kernels) {
                    kernel.scan(u, v, bounds);
                    assertThat(new double[] {bounds.lower, bounds.upper})
                            .as("%s", kernel)
                            .containsExactly(lower, upper);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void everyKernelFindsTheLeastSumOfAnyTwoRuns(int laneBytes) {
        LandmarkRows rows = LandmarkRows.allocate(VERTICES, 96, laneBytes, 0, scope);
        double[] lanes = Arrays.stream(fill(rows, laneBytes))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<RowKernel> kernels = kernels(rows);
        for (int trial = 0; trial < 2000; trial++) {
            int count = 1 + trial % rows.columns();
            int first = random.nextInt(lanes.length - count + 1);
            int second = trial % 7 == 0 ? lanes.length - count : random.nextInt(lanes.length - count + 1);
            double least = IntStream.range(0, count)
                    .mapToDouble(i -> lanes[first + i] + lanes[second + i])
                    .min()
                    .orElseThrow();
            for (RowKernel kernel : kernels) {
                assertThat(kernel.leastSum((long) first * laneBytes, (long) second * laneBytes, count))
                        .isEqualTo(least);
            }
        }
    }

    private static List<RowKernel> kernels(LandmarkRows rows) {
        List<RowKernel> kernels =
                new ArrayList<>(List.of(RowKernel.scalar(rows.lengths(), rows.columns()), rows.newKernel()));
        RowKernel.wordParallel(rows.lengths(), rows.columns()).ifPresent(kernels::add);
        RowKernel.array(rows.lengths(), rows.columns()).ifPresent(kernels::add);
        RowKernel.vector(rows.lengths(), rows.columns()).ifPresent(kernels::add);
        return kernels;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void relaxingLowersEachLaneAndNeverWraps(int laneBytes) {
        LandmarkRows rows = LandmarkRows.allocate(VERTICES, 40, laneBytes, 0, scope);
        double[][] model = fill(rows, laneBytes);
        for (int v = 1; v < VERTICES; v++) {
            double weight = v % 5 == 0 ? 1e15 : distance(laneBytes);
            rows.relax(v, 0, weight);
            for (int column = 0; column < rows.columns(); column++) {
                assertThat(rows.get(v, column)).isEqualTo(Math.min(model[v][column], model[0][column] + weight));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void setsLanesFromTheirDigitsAndNoOther(int laneBytes) {
        LandmarkRows rows = LandmarkRows.allocate(VERTICES, 96, laneBytes, 0, scope);
        double[][] model = fill(rows, laneBytes);
        for (int v = 0; v < VERTICES; v++) {
            int from = v % 2 == 0 ? 64 : 0;
            long[] digits = new long[6];
            for (int column = from; column < Math.min(from + 64, rows.columns()); column++) {
                long distance = random.nextInt(64);
                model[v][column] = distance;
                for (int digit = 0; digit < digits.length; digit++) {
                    digits[digit] |= ((distance >> digit) & 1) << (column - from);
                }
            }
            rows.setDigits(v, from, digits);
        }
        for (int v = 0; v < VERTICES; v++) {
            for (int column = 0; column < rows.columns(); column++) {
                assertThat(rows.get(v, column)).isEqualTo(model[v][column]);
            }
        }
    }

    /** Two rows are all largest and all zero; the others are near some value, with one lane far from it. */
    private double[][] fill(LandmarkRows rows, int laneBytes) {
        double[][] model = new double[VERTICES][rows.columns()];
        for (int v = 0; v < VERTICES; v++) {
            Arrays.setAll(model[v], column -> Math.floor(largest(laneBytes) / 2 + distance(laneBytes) / 8));
            model[v][random.nextInt(rows.columns())] = distance(laneBytes);
            if (v == 1 || v == 2) {
                Arrays.fill(model[v], v == 1 ? largest(laneBytes) : 0);
            }
            for (int column = 0; column < rows.columns(); column++) {
                rows.set(v, column, model[v][column]);
            }
        }
        return model;
    }

    private double distance(int laneBytes) {
        double real = random.nextDouble() * largest(laneBytes);
        return laneBytes == 8 ? real : Math.rint(real);
    }

    private static double largest(int laneBytes) {
        return laneBytes == 8 ? 1e9 : (double) Lanes.largest(laneBytes);
    }
}
