package org.npairs.chronicle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import net.openhft.chronicle.map.ChronicleMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SecondProcessTest {
    @AutoClose
    private final Graph graph = RandomGraphs.roadLike(1000, 1);

    @AutoClose
    private final DistanceOracle oracle = Oracles.builder(graph).build();

    @TempDir
    private Path folder;

    private Process other;

    /** The other process: it obeys one command for each line of its input. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0], "answers");
        try (DistanceOracle index =
                        Oracles.opener(Path.of(args[0], "index")).quickCheck().open();
                AnswerStore store = AnswerStore.opener(file, index).tolerance(1).open()) {
            for (Scanner commands = new Scanner(System.in); commands.hasNext(); ) {
                System.out.println(
                        switch (commands.next()) {
                            case "lookUp" -> store.lookUp(commands.nextInt(), commands.nextInt());
                            case "distance" -> store.distance(commands.nextInt(), commands.nextInt());
                            default -> lock(file, commands.nextLong());
                        });
            }
        }
    }

    /** Stands for a writer that is caught in the middle of its work. */
    private static String lock(Path file, long key) throws IOException {
        ChronicleMap.of(Long.class, Long.class)
                .createPersistedTo(file.toFile())
                .queryContext(key)
                .writeLock()
                .lock();
        return "locked";
    }

    @BeforeEach
    void saveTheIndex() throws IOException {
        oracle.save(folder.resolve("index"));
    }

    @AfterEach
    void endTheOtherProcess() throws InterruptedException {
        other.destroyForcibly().waitFor();
    }

    @Test
    void processesSeeEachOthersAnswersAndOutliveAKilledWriter() throws Exception {
        double[] published = new double[2];
        double fromOther;
        try (AnswerStore store = open("answers")) {
            store.distances(new int[] {1, 2}, new int[] {900, 800}, published);
            start("@jvm.options");
            assertThat(ask("lookUp 900 1")).isEqualTo("OptionalDouble[" + published[0] + "]");

            assertThat(ask("lookUp 3 700")).isEqualTo("OptionalDouble.empty");
            double later = store.distance(3, 700);
            assertThat(ask("lookUp 3 700")).isEqualTo("OptionalDouble[" + later + "]");

            fromOther = Double.parseDouble(ask("distance 4 600"));
            assertThat(store.lookUp(600, 4)).hasValue(fromOther);
        }
        assertThat(ask("lock " + StoreFile.keyOf(4, 600))).isEqualTo("locked");
        other.destroyForcibly().waitFor();

        AnswerStore.recover(folder.resolve("answers"), folder.resolve("repaired"));
        try (AnswerStore store = open("repaired")) {
            assertThat(store.size()).isEqualTo(4);
            assertThat(store.lookUp(4, 600)).hasValue(fromOther);
        }
    }

    @Test
    void missingFlagsAreListed() throws Exception {
        start("--add-opens=java.base/java.io=ALL-UNNAMED");
        assertThat(complaint())
                .contains("Start java with: --add-exports=java.base/jdk.internal.ref=ALL-UNNAMED")
                .contains("--add-opens=java.base/java.lang.reflect=ALL-UNNAMED")
                .doesNotContain("java.io=");
    }

    @Test
    void aRuntimeWithoutACompilerIsNamed() throws Exception {
        start("--limit-modules=java.se,jdk.unsupported,jdk.management");
        assertThat(complaint()).contains("Run on a JDK");
    }

    private AnswerStore open(String name) throws IOException {
        return AnswerStore.opener(folder.resolve(name), oracle)
                .tolerance(1)
                .createIfMissing(100)
                .open();
    }

    private void start(String option) throws IOException {
        other = java(option, SecondProcessTest.class, folder);
    }

    static Process java(String option, Class<?> main, Path argument) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(option, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(main.getName(), argument.toString()));
        return new ProcessBuilder(command).start();
    }

    private String complaint() {
        return String.join("\n", other.errorReader().lines().toList());
    }

    private String ask(String command) throws IOException {
        new PrintWriter(other.outputWriter(), true).println(command);
        return other.inputReader().readLine();
    }
}
