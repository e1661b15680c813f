package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, from the archive unpacked under a name with a space and called through a link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final String VERSION = System.getProperty("npairs.version");

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void unpack() throws Exception {
        shell = new Shell(folder);
        Path archive = Path.of("target/npairs-" + VERSION + ".tar.gz").toAbsolutePath();
        shell.run("tar xf '" + archive + "' && mv npairs-* 'my tools' && ln -s 'my tools/bin/npairs' npairs"
                        + " && cp 'my tools'/examples/* .")
                .succeeded();
        Run.npairs("generate", "road", "-n", 30_000, "-o", folder.resolve("roads.csv"))
                .succeeded();
        Run.npairs("build", folder.resolve("roads.csv"), "-o", folder.resolve("roads.npairs"))
                .succeeded();
    }

    @Test
    void solvesTheExampleWithoutAWordFromTheJvm() throws Exception {
        for (String npairs : new String[] {"./npairs", "\"$JAVA_HOME/bin/java\" -jar 'my tools/lib/npairs.jar'"}) {
            Run run = shell.run(npairs + " solve metro.csv trips.csv -q --index always")
                    .succeeded();

            assertThat(run.out()).isEqualTo(SolveTest.TRIP_DISTANCES);
            assertThat(run.err()).isEmpty();
        }
        assertThat(folder.resolve("my tools/LICENSE")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LANG=C", "LC_ALL=POSIX", "LANG=xx_YY.UTF-8", "LC_CTYPE=C.UTF-8 LC_TIME=xx_YY"})
    void opensNamesOutsideAsciiUnderAnyLocale(String locale) throws Exception {
        Run run = shell.run(
                        "name=$'m\\303\\251tro'; mkdir -p $name && cp metro.csv $name/$name.csv && cd $name && env -i"
                                + " PATH=\"$PATH\" JAVA_HOME=\"$JAVA_HOME\" " + locale
                                + " ../npairs solve $name.csv ../trips.csv -o $name.out && cat $name.out")
                .succeeded();
        assertThat(run.out()).isEqualTo(SolveTest.TRIP_DISTANCES);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theBareJarNamesTheLocaleAsTheCause() throws Exception {
        shell.run("LC_ALL=C \"$JAVA_HOME/bin/java\" -jar 'my tools/lib/npairs.jar' info $'m\\303\\251tro.csv'")
                .failed(1, "m??tro.csv", "LC_ALL=C.UTF-8");
    }

    /** The launcher's flags are the JIT's own, which change between releases. */
    @Test
    void theLauncherIsAsQuietOnJava25() throws Exception {
        String home = shell.run("echo ${JAVA25_HOME:-$(ls -d /usr/lib/jvm/*-25-* 2>/dev/null | head -n 1)}")
                .out()
                .strip();
        assumeTrue(!home.isEmpty(), "no Java 25 is installed");

        Run run = shell.run("JAVA_HOME='" + home + "' ./npairs solve metro.csv trips.csv -q --index always")
                .succeeded();

        assertThat(run.out()).isEqualTo(SolveTest.TRIP_DISTANCES);
        assertThat(run.err()).isEmpty();
    }

    /** The jar leaves out parts of Parquet's library. */
    @Test
    void writesAndReadsParquetQuietly() throws Exception {
        Run run = shell.run(
                        "./npairs solve metro.csv trips.csv -q -o answers.parquet && ./npairs solve metro.csv - -q < answers.parquet")
                .succeeded();
        assertThat(run.out()).isEqualTo(SolveTest.TRIP_DISTANCES);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void explainsZstdWithoutATemporaryFolder() throws Exception {
        Run.npairs("generate", "road", "-n", 100, "-o", folder.resolve("small.csv.zst"))
                .succeeded();
        for (String command : new String[] {"info small.csv.zst", "solve metro.csv trips.csv -o new.csv.zst"}) {
            shell.run("JAVA_OPTS=-Djava.io.tmpdir=absent ./npairs " + command)
                    .failed(1, "temporary folder absent", "-Djava.io.tmpdir=FOLDER");
        }
    }

    @Test
    void takesTheUsersCollector() throws Exception {
        assertThat(shell.run("JAVA_TOOL_OPTIONS=-XX:+UseG1GC ./npairs --version")
                        .succeeded()
                        .out())
                .isEqualTo("npairs " + VERSION + "\n");
    }

    @Test
    void completesCommandsAndOptions() throws Exception {
        Run run = shell.run("source 'my tools/completion/npairs.bash'; COMP_WORDS=(npairs query --tol); COMP_CWORD=2;"
                + " COMP_LINE='npairs query --tol'; _complete_npairs; echo \"${COMPREPLY[@]}\"");

        assertThat(run.out().strip()).isEqualTo("--tolerance");
    }

    @Test
    void aClosedPipeEndsAnEndlessListQuietly() throws Exception {
        Run run = shell.run("./npairs query roads.npairs - -q < <(yes 5,5 2>/dev/null) | head -n 2")
                .succeeded();

        assertThat(run.out()).isEqualTo("source,target,distance\n5,5,0\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aFullDiskIsAFailure() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));

        shell.run("./npairs solve metro.csv trips.csv >/dev/full").failed(1, "Cannot write standard output");
    }

    @Test
    void streamsMoreRowsThanTheHeapHolds() throws Exception {
        Run run = shell.run("JAVA_OPTS=-Xmx48m ./npairs solve roads.csv - < <(yes 17,2900 | head -n 6000000) | wc -l");

        assertThat(run.succeeded().out().strip()).isEqualTo("6000001");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void answersARowWhileTheInputStaysOpen() throws Exception {
        Process process = shell.command("exec ./npairs query roads.npairs - -q").start();
        try (Writer questions = process.outputWriter()) {
            BufferedReader answers = process.inputReader();
            questions.write("source,target\n5,5\n");
            questions.flush();
            assertThat(answers.readLine()).isEqualTo("source,target,distance");
            assertThat(answers.readLine()).isEqualTo("5,5,0");
        } finally {
            process.destroy();
        }
    }

    @Test
    void aSmallHeapGetsARemedy() throws Exception {
        shell.run("JAVA_OPTS=-Xmx12m ./npairs generate power-law -n 5e6").failed(1, "out of memory", "-Xmx");
    }

    @Test
    void aRedirectedInputIsNotOverwritten() throws Exception {
        shell.run("./npairs solve metro.csv - -o trips.csv <trips.csv").failed(2, "is an input");
        shell.run("./npairs solve metro.csv trips.csv >>trips.csv").failed(2, "an input");

        assertThat(folder.resolve("trips.csv")).hasSameBinaryContentAs(Run.TRIPS);
    }

    @Test
    void aBuildKilledWhileSavingLeavesAWholeIndex() throws Exception {
        Path saved = Files.createDirectory(folder.resolve("saved"));
        Path index = Files.copy(folder.resolve("roads.npairs"), saved.resolve("roads.npairs"));
        Process build = shell.command("exec ./npairs build roads.csv -k 2 -o saved/roads.npairs")
                .start();
        boolean saving = false;
        while (build.isAlive() && !saving) {
            saving = Arrays.stream(saved.toFile().listFiles())
                    .anyMatch(file -> !file.toPath().equals(index) && file.length() > 0);
            Thread.sleep(1);
        }
        build.destroyForcibly().waitFor();

        assertThat(saving).as("wrote under another name first").isTrue();
        Run.npairs("info", index).succeeded();
        boolean killedBeforeTheRename = saved.toFile().list().length == 2;
        assertThat(Files.mismatch(index, folder.resolve("roads.npairs")) == -1).isEqualTo(killedBeforeTheRename);
    }
}
