package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout, with scripts that stand in for Maven and Java and tell how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String NPAIRS = "PATH=$PWD/fake/bin:$PATH JAVA_HOME=$PWD/fake checkout/bin/npairs";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void makeCheckout() throws Exception {
        shell = new Shell(folder);
        Path fakes = Files.createDirectories(folder.resolve("fake/bin"));
        Files.writeString(fakes.resolve("mvn"), """
                #!/bin/sh
                echo "$* [$JAVA_TOOL_OPTIONS]" >>../builds
                echo "Maven's chatter"
                cat >/dev/null
                sleep 0.3
                [ ! -e ../broken ] && echo jar >cli/target/npairs.jar
                """);
        Files.writeString(fakes.resolve("java"), "#!/bin/sh\necho \"$GLIBC_TUNABLES $*\"\ncat\n");
        shell.run("chmod +x fake/bin/* && mkdir -p checkout/{bin,io/src/main} && touch checkout/io/src/main/A.java"
                        + " && cp '" + Path.of("../bin/npairs").toAbsolutePath() + "' checkout/bin")
                .succeeded();
    }

    private Path builds() {
        return folder.resolve("builds");
    }

    @Test
    void buildsOnceAndLeavesTheStandardStreamsToTheCommand() throws Exception {
        Run first = shell.run("echo pairs | " + NPAIRS + " solve").succeeded();
        Run second = shell.run(NPAIRS + " solve").succeeded();

        assertThat(first.out()).endsWith("npairs.jar solve\npairs\n").hasLineCount(2);
        assertThat(second.err()).isEmpty();
        assertThat(builds()).content().hasLineCount(1).contains("-Dquick", "-pl cli -am");
    }

    @Test
    void rebuildsAfterAnEditOrADeletion() throws Exception {
        shell.run(NPAIRS + " && touch checkout/io/src/main/A.java && sleep 0.1 && " + NPAIRS)
                .succeeded();
        assertThat(builds()).content().hasLineCount(2);

        shell.run("rm checkout/io/src/main/A.java && " + NPAIRS).succeeded();
        assertThat(builds()).content().hasLineCount(3);
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        Run both = shell.run(NPAIRS + " one & " + NPAIRS + " two && wait $!").succeeded();

        assertThat(both.out()).contains("npairs.jar one", "npairs.jar two");
        assertThat(builds()).content().hasLineCount(1);
    }

    @Test
    void aFailedBuildShowsMavensOutputAndRunsNothing() throws Exception {
        shell.run("touch broken; " + NPAIRS).failed(1, "Maven's chatter", "build failed");
    }

    @Test
    void anOldJavaIsNamedBeforeAnythingIsBuilt() throws Exception {
        Files.writeString(folder.resolve("fake/bin/java"), "#!/bin/sh\necho 'openjdk version \"1.8.0_412\"' >&2\n");
        shell.run(NPAIRS).failed(1, "is Java 8", "17 or later");
        Files.writeString(folder.resolve("fake/release"), "JAVA_VERSION=\"11.0.2\"\n");
        shell.run(NPAIRS).failed(1, "is Java 11", "JAVA_HOME");

        assertThat(builds()).doesNotExist();
    }

    @Test
    void theJarStartsInAClassThatJava8CanLoad() throws Exception {
        try (JarFile jar = new JarFile("target/npairs.jar")) {
            String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
            byte[] header = jar.getInputStream(jar.getEntry(main.replace('.', '/') + ".class"))
                    .readNBytes(8);

            assertThat(header[7]).isEqualTo((byte) 52);
        }
    }

    @Test
    void theUsersSettingsWin() throws Exception {
        Run chosen = shell.run(
                "GLIBC_TUNABLES=mine JAVA_OPTS='-Xmx256m -ea' JAVA_TOOL_OPTIONS='-XX:+UseZGC -Da=b' " + NPAIRS);

        assertThat(chosen.out())
                .startsWith("mine ")
                .contains("-Xmx256m -ea -jar")
                .doesNotContain("GC");
        assertThat(builds()).content().contains("-Da=b").doesNotContain("ZGC");
        assertThat(shell.run(NPAIRS).out())
                .startsWith("glibc.malloc.hugetlb=1 ")
                .contains("GC");
    }
}
