package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.IndexFileException;
import org.npairs.IndexFileException.Problem;

class DamagedIndexTest {
    private static final int VERSION_AT = 8;

    @TempDir
    Path folder;

    private byte[] saved(Samples sample, Algorithm algorithm) throws IOException {
        try (DistanceOracle oracle = sample.oracle(sample == Samples.ROAD ? 64 : 30, algorithm)) {
            oracle.save(folder.resolve("whole"));
        }
        return Files.readAllBytes(folder.resolve("whole"));
    }

    private Path fileOf(byte[] bytes) throws IOException {
        Files.deleteIfExists(folder.resolve("index"));
        return Files.write(folder.resolve("index"), bytes);
    }

    private static IndexFileException refusal(OracleOpener opener) {
        return catchThrowableOfType(
                IndexFileException.class, () -> opener.open().close());
    }

    @Test
    void givesEachProblemItsOwnMessage() throws IOException {
        byte[] whole = saved(Samples.SOCIAL, Algorithm.HEAVY_EDGE);
        byte[] newer = whole.clone();
        CRC32C crc = new CRC32C();
        newer[VERSION_AT] = 99;
        crc.update(newer, 0, VERSION_AT + 4);
        ByteBuffer.wrap(newer).order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION_AT + 4, (int) crc.getValue());
        byte[] damagedVersion = whole.clone();
        damagedVersion[VERSION_AT] = 99;

        assertRefused(new byte[0], Problem.EMPTY, "is empty");
        assertRefused("source,target\n1,2\n".getBytes(), Problem.FOREIGN, "is not an npairs index");
        assertRefused(newer, Problem.NEWER, "has index format 99");
        assertRefused(Arrays.copyOf(whole, whole.length - 1), Problem.TRUNCATED, "of " + whole.length + " bytes");
        assertRefused(Arrays.copyOf(whole, whole.length + 1), Problem.DAMAGED, "should have " + whole.length);
        assertRefused(damagedVersion, Problem.DAMAGED, "fails its checksum");
        assertThatThrownBy(() -> Oracles.open(folder)).hasMessageContaining("not a regular file");
    }

    private void assertRefused(byte[] bytes, Problem problem, String words) throws IOException {
        Path file = fileOf(bytes);
        IndexFileException refusal = refusal(Oracles.opener(file).quickCheck());
        assertThat(refusal).hasMessageStartingWith(file.toString()).hasMessageContaining(words);
        assertThat(refusal.problem()).isEqualTo(problem);
        assertThat(Oracles.isIndex(file)).isEqualTo(problem != Problem.EMPTY && problem != Problem.FOREIGN);
    }

    @Test
    void noticesEveryTruncationEvenUnderTheQuickCheck() throws IOException {
        byte[] whole = saved(Samples.SOCIAL, Algorithm.HEAVY_EDGE);
        for (int length = 1; length < whole.length; length++) {
            assertThat(refusal(Oracles.opener(fileOf(Arrays.copyOf(whole, length)))
                                    .quickCheck())
                            .problem())
                    .isEqualTo(Problem.TRUNCATED);
        }
    }

    @ParameterizedTest
    @CsvSource({"ROAD, HEAVY_EDGE", "SOCIAL, MIDPOINT", "ISLANDS, EDGE_ONLY", "ISLANDS, EMULATOR"})
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void refusesAnyChangedByteAndSurvivesItUnchecked(Samples sample, Algorithm algorithm) throws IOException {
        refusesAnyChangedByteAndSurvivesItUnchecked(saved(sample, algorithm));
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void doesSoForTheLabelsOfADirectedGraph() throws IOException {
        try (DistanceOracle oracle = Samples.PRICES.directedOracle(16)) {
            oracle.save(folder.resolve("whole"));
        }
        refusesAnyChangedByteAndSurvivesItUnchecked(Files.readAllBytes(folder.resolve("whole")));
    }

    private void refusesAnyChangedByteAndSurvivesItUnchecked(byte[] whole) throws IOException {
        Random random = new Random(1);
        int answered = 0;
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 + random.nextInt(255));
            Path file = fileOf(changed);
            assertThat(refusal(Oracles.opener(file))).as("byte %d", at).isNotNull();
            try (DistanceOracle unchecked = Oracles.opener(file).quickCheck().open()) {
                answered += Samples.transcript(unchecked, 12).size() / 12;
            } catch (IndexFileException | IndexOutOfBoundsException | IllegalStateException allowed) {
                assertThat(allowed).hasNoCause();
            }
        }
        assertThat(answered).as("files that got as far as the searches").isGreaterThan(whole.length / 2);
    }
}
