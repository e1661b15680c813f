package org.npairs.memory.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Scopes;

class HubTableTest {
    @Property(tries = 60, seed = "1")
    void holdsExactlyWhatWasWritten(
            @ForAll @IntRange(min = 1, max = 200) int hubs, @ForAll long seed, @ForAll boolean whole) {
        Random random = new Random(seed);
        double[][] lengths = new double[hubs][];
        long entries = 0;
        try (MemoryScope scope = Scopes.unlimited()) {
            HubTableBuilder builder = new HubTableBuilder(hubs, 1e6, whole, scope, scope);
            List<HubTableBuilder.RowWriter> writers = List.of(builder.newRowWriter(), builder.newRowWriter());
            for (int row = 0; row < hubs; row++) {
                double density = Math.pow(random.nextDouble(), 3);
                double[] ofRow = random.doubles(row)
                        .map(coin ->
                                coin >= density ? Double.POSITIVE_INFINITY : whole ? random.nextInt(1_000_001) : coin)
                        .toArray();
                int[] columns = IntStream.range(0, row)
                        .filter(c -> Double.isFinite(ofRow[c]))
                        .toArray();
                writers.get(random.nextInt(2)).write(row, columns, columns.length, ofRow);
                lengths[row] = ofRow;
                entries += columns.length;
            }
            HubTable table = builder.layOut(scope);
            builder.moveRows(hubs / 2, hubs);
            builder.moveRows(0, hubs / 2);

            assertThat(table.entryCount()).isEqualTo(entries);
            assertThat(table.shortest())
                    .isEqualTo(Stream.of(lengths)
                            .flatMapToDouble(Arrays::stream)
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
            for (int row = 0; row < hubs; row++) {
                assertRow(table, row, lengths[row]);
            }
        }
    }

    private static void assertRow(HubTable table, int row, double[] lengths) {
        assertThat(IntStream.range(0, row)
                        .mapToDouble(column -> table.get(row, column))
                        .toArray())
                .isEqualTo(lengths);
        assertThat(IntStream.range(0, row)
                        .mapToDouble(column -> table.get(column, row))
                        .toArray())
                .isEqualTo(lengths);
        double longest = Arrays.stream(lengths).filter(Double::isFinite).max().orElse(0);
        assertThat(table.longest(row)).isBetween(longest, longest * 1.001);
    }
}
