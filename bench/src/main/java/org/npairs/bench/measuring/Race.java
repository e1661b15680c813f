package org.npairs.bench.measuring;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.npairs.bench.contenders.Contender;

/** Measures contenders one after another, has each checked, and keeps the results for the tables. */
public final class Race {
    private final PrintWriter progress;
    private final List<Result> results = new ArrayList<>();
    private final List<String> dropouts = new ArrayList<>();

    public Race(PrintWriter progress) {
        this.progress = progress;
    }

    /**
     * Measures each contender.
     *
     * @throws WrongAnswerException at the first answer that breaks a promise
     */
    public void run(Workload workload, List<? extends Contender> contenders, Rules rules)
            throws IOException, InterruptedException {
        for (Contender contender : contenders) {
            String run = contender.name() + " on " + workload.source().name();
            progress.print(run + ": ");
            progress.flush();
            Outcome outcome =
                    new IsolatedRun(contender, workload.source(), workload.job(), workload.knownPairs(), rules).run();
            if (outcome instanceof Outcome.Finished figures) {
                Result result = new Result(workload, contender, figures);
                progress.println("job " + result.marked(Units.time(figures.jobSeconds())));
                Referee.check(result, resultsOn(workload));
                results.add(result);
            } else if (outcome instanceof Outcome.Unfinished unfinished) {
                progress.println(unfinished.reason());
                dropouts.add(run + ": " + unfinished.reason() + ".");
            }
        }
    }

    public List<Result> results() {
        return List.copyOf(results);
    }

    List<Result> resultsOn(Workload workload) {
        return results.stream()
                .filter(result -> result.workload().source().equals(workload.source()))
                .toList();
    }

    /** Prints the results in each of the tables, and then the contenders that have none. */
    public void report(PrintWriter out, String title, List<MarkdownTable<Result>> tables) {
        out.println("**" + title + "**\n");
        tables.forEach(table -> out.println(table.render(results)));
        dropouts.forEach(dropout -> out.println(dropout + "\n"));
    }
}
