package org.npairs.memory.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.region.Scopes;

class EntryFormatTest {
    @ParameterizedTest
    @CsvSource({
        "16, 15, true, 1",
        "17, 15, true, 2",
        "16, 16, true, 2",
        "300000, 20, true, 3",
        "300000, 1000, true, 4",
        "300000, 2000000, true, 5",
        "2147483648, 100000, true, 6",
        "2147483648, 30000000, true, 7",
        "2147483648, 8589934591, true, 8",
        "2147483648, 8589934592, true, 12",
        "2, 9007199254740991, true, 7",
        "2, 1e200, true, 12",
        "2, 0.1, false, 12"
    })
    void takesTheFewestBytesThatLoseNothing(long keyCount, double longest, boolean whole, int bytes) {
        EntryFormat format = EntryFormat.of(keyCount, longest, whole);
        assertThat(format.bytes()).isEqualTo(bytes);
        try (MemoryScope scope = Scopes.unlimited()) {
            Region region = scope.allocate(3L * bytes);
            int lastKey = (int) (keyCount - 1);
            format.put(region, 0, lastKey, longest);
            format.put(region, 2L * bytes, lastKey, longest);
            format.put(region, bytes, 1, 0);
            assertThat(IntStream.range(0, 3).map(i -> format.key(region, (long) i * bytes)))
                    .containsExactly(lastKey, 1, lastKey);
            assertThat(IntStream.range(0, 3).mapToDouble(i -> format.length(region, (long) i * bytes)))
                    .containsExactly(longest, 0.0, longest);
        }
    }
}
