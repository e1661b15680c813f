package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Does what the messages of a run advise. */
final class Advice {
    private static final Pattern OPTIONS =
            Pattern.compile("(to confirm, |For [^;]*?, )use (--.*?)\\.(?= |$)", Pattern.MULTILINE);

    private Advice() {}

    /** Returns the options that the messages offer, one reading to an entry. */
    private static List<String> offered(Run run) {
        return OPTIONS.matcher(run.err()).results().map(found -> found.group(2)).toList();
    }

    static Run follow(List<String> command, String options) {
        return Run.npairs(with(command, options).toArray());
    }

    private static List<String> with(List<String> command, String options) {
        return Stream.concat(command.stream(), Stream.of(options.split(" "))).toList();
    }

    /** Each reading's options must be accepted and end that doubt, and those that confirm must change no answer. */
    static void assertWorks(List<String> command, Run run) {
        OPTIONS.matcher(run.err()).results().forEach(found -> {
            Run again = follow(command, found.group(2));
            // A reading that the user insists on may meet a vertex that the graph lacks, or a further choice.
            if (found.group(1).startsWith("to confirm")) {
                again.succeeded();
            } else if (again.status() != 0 && !again.err().contains("The graph has no vertex")) {
                again.failed(1, "leaves open");
                assertWorks(with(command, found.group(2)), again);
            }
            assertThat(offered(again)).as(run.err()).doesNotContain(found.group(2));
            if (found.group(1).startsWith("to confirm")) {
                assertThat(again.out()).as(run.err()).isEqualTo(run.out());
            }
        });
    }
}
