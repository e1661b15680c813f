package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each section of docs/recipes.md in a folder of its own. A section has either a console block, with a command
 * above its output, or a block of Python and a block of what that prints.
 */
@DisabledOnOs(OS.WINDOWS)
class RecipesIT {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath();
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");

    /** Without this, the launcher would spend two more runs on recording classes in each new folder. */
    private static final String NO_RECORDING = "export JAVA_OPTS=-Xshare:auto; ";

    static Stream<Named<String>> sections() throws IOException {
        return Arrays.stream(
                        Files.readString(CHECKOUT.resolve("docs/recipes.md")).split("\n## "))
                .skip(1)
                .map(section -> named(section.substring(0, section.indexOf('\n')), section));
    }

    @ParameterizedTest
    @MethodSource("sections")
    void printsWhatThePageShows(String section, @TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("from='" + CHECKOUT + "'; mkdir lib && cp -R \"$from\"/{bin,examples} ."
                        + " && cp \"$from/cli/target/npairs.jar\" lib")
                .succeeded();
        List<MatchResult> blocks = BLOCK.matcher(section).results().toList();
        List<String> languages = blocks.stream().map(block -> block.group(1)).toList();

        if (languages.equals(List.of("console"))) {
            String[] commandAndOutput = blocks.get(0).group(2).split("(?<![&|])\n", 2);
            assertPrints(shell, commandAndOutput[0].substring("$ ".length()), commandAndOutput[1]);
        } else {
            assertThat(languages).containsExactly("python", "text");
            Files.writeString(folder.resolve("recipe.py"), blocks.get(0).group(2));
            assertPrints(shell, python(shell) + " recipe.py", blocks.get(1).group(2));
        }
    }

    /** A warning would be part of what the user sees, so standard error is compared too. */
    private static void assertPrints(Shell shell, String command, String shown) throws Exception {
        Run run = shell.run(NO_RECORDING + command).succeeded();
        assertThat(run.err() + run.out()).isEqualTo(shown);
    }

    private static String python(Shell shell) throws Exception {
        String found = shell.run("for python in /usr/bin/python3 python3; do"
                        + " $python -c 'import pandas' && echo $python && break; done")
                .out()
                .strip();
        assumeTrue(!found.isEmpty(), "no python3 has pandas");
        return found;
    }
}
