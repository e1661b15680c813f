package org.npairs.memory.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
    private static final int SIZE = 1500;

    @AutoClose
    private final MemoryScope scope = Scopes.unlimited();

    @Test
    void usesAgronaExactlyWhenTheFlagIsGiven() {
        assertThat(Region.AGRONA).isEqualTo(Scopes.WITH_FLAGS);
        assertThat(scope.allocate(SIZE).chunks()).hasSize(Scopes.WITH_FLAGS ? 6 : 1);
    }

    @Test
    void actsLikeALittleEndianBufferAtEveryOffset() {
        Region region = scope.allocate(SIZE);
        ByteBuffer model = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        for (int step = 0; step < 5000; step++) {
            int at = random.nextInt(SIZE - 7);
            long value = random.nextLong();
            switch (step % 4) {
                case 0 -> {
                    region.putByte(at, (int) value);
                    model.put(at, (byte) value);
                }
                case 1 -> {
                    region.putShort(at, (int) value);
                    model.putShort(at, (short) value);
                }
                case 2 -> {
                    region.putInt(at, (int) value);
                    model.putInt(at, (int) value);
                }
                default -> {
                    region.putLong(at, value);
                    model.putLong(at, value);
                }
            }
        }
        for (int at = 0; at <= SIZE - 8; at++) {
            assertThat(region.getByte(at)).isEqualTo(model.get(at) & 0xFF);
            assertThat(region.getShort(at)).isEqualTo(model.getShort(at) & 0xFFFF);
            assertThat(region.getInt(at)).isEqualTo(model.getInt(at));
            assertThat(region.getLong(at)).isEqualTo(model.getLong(at));
        }
    }

    @Test
    void copiesAcrossChunksAndNothingElse() {
        Region from = scope.allocate(SIZE);
        Region to = scope.allocate(SIZE);
        IntStream.range(0, SIZE).forEach(at -> from.putByte(at, at % 251 + 1));
        from.copyTo(100, to, 333, 1000);
        for (int at = 0; at < SIZE; at++) {
            assertThat(to.getByte(at)).isEqualTo(at >= 333 && at < 1333 ? from.getByte(at - 233) : 0);
        }
        assertThatThrownBy(() -> from.copyTo(1, to, 0, SIZE)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> from.copyTo(0, to, 1, SIZE)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, SIZE, 40_001})
    void addsItsBytesToAChecksumThatRefusesNativeBuffersAsOnJava22(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        Region region = scope.allocate(size);
        IntStream.range(0, size).forEach(at -> region.putByte(at, bytes[at]));
        CRC32 expected = new CRC32();
        expected.update(bytes);

        CRC32 found = new CRC32() {
            @Override
            public void update(ByteBuffer buffer) {
                assertThat(buffer.isDirect()).isFalse();
                super.update(buffer);
            }
        };
        region.addTo(found);
        assertThat(found.getValue()).isEqualTo(expected.getValue());
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, SIZE, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE})
    void refusesOffsetsOutside(long at) {
        Region region = scope.allocate(SIZE);
        List<Runnable> accesses = List.of(
                () -> region.getByte(at),
                () -> region.getShort(at),
                () -> region.getInt(at),
                () -> region.getLong(at),
                () -> region.putByte(at, 1),
                () -> region.putShort(at, 1),
                () -> region.putInt(at, 1),
                () -> region.putLong(at, 1));
        accesses.forEach(access -> assertThatThrownBy(access::run).isInstanceOf(IndexOutOfBoundsException.class));
    }
}
