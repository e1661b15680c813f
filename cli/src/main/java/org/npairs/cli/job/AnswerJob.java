package org.npairs.cli.job;

import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.npairs.Answers;
import org.npairs.DistanceOracle;
import org.npairs.Request;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Plan;
import org.npairs.cli.options.AnswerOptions;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.io.AnswerWriter;
import org.npairs.io.PairBatch;

/** Takes questions to the library, and its answers to their rows. One block is written while the next is answered. */
public final class AnswerJob {
    private static final String EXACT = "answer = d";

    private final Subcommand command;
    private final AnswerOptions asking;
    private final Questions questions;
    private final AnswerWriter writer;
    private final Destination out;
    private long answered;
    private long unreachable;

    public AnswerJob(AnsweringCommand command, Questions questions, AnswerWriter writer, Destination out) {
        this.command = command;
        this.asking = command.asking;
        this.questions = questions;
        this.writer = writer;
        this.out = out;
        asking.chooseColumns(writer);
    }

    /** Answers by the method that the library plans. */
    public void solve(OracleBuilder builder, boolean allowSearch) throws IOException {
        questions.checkStart();
        Request preview = allowSearch ? asking.about(questions.preview()) : null;
        asking.errorAllowed().ifPresent(builder::tolerance);
        long start = System.nanoTime();
        Plan plan;
        try (Progress bar = command.console().building()) {
            builder.progress(bar);
            plan = preview == null ? builder.plan() : builder.plan(preview);
        }
        try (plan) {
            if (plan.oracle().isPresent()) {
                command.console()
                        .summarize(
                                "index",
                                IndexOptions.describe(plan.oracle().get().info()),
                                start);
                answerFrom(
                        plan.oracle().get(),
                        allowSearch && plan.oracle().get().info().exact().isPresent());
            } else {
                command.console().summarize("index", "none (--index always builds one)");
                answerAll(plan::answer, true, EXACT);
            }
        }
    }

    public void answerFrom(DistanceOracle oracle) throws IOException {
        answerFrom(oracle, false);
    }

    /** An exact index that was planned for the list may have no labels, and then takes all pairs in one pass. */
    private void answerFrom(DistanceOracle oracle, boolean large) throws IOException {
        String guarantee = asking.errorAllowed()
                .filter(factor -> factor < oracle.guarantee().stretch())
                .map(factor -> factor == 1 ? EXACT : "d <= answer <= " + Figures.plain(factor) + " d")
                .orElse(
                        Double.isFinite(oracle.guarantee().stretch())
                                ? oracle.guarantee().toString()
                                : EXACT);
        answerAll(oracle::answer, large, guarantee);
    }

    private void answerAll(BiConsumer<Request, Consumer<Answers>> library, boolean large, String guarantee)
            throws IOException {
        long start = System.nanoTime();
        try (Progress bar = out.mayBeTerminal()
                        ? Progress.HIDDEN
                        : command.console().progress("Answering");
                WriteBehind writes = new WriteBehind(command.pool())) {
            Consumer<PairBatch> rows = batch -> writes.add(batch.rowCount(), () -> writer.expect(batch));
            Consumer<Answers> sink = answers -> {
                writes.add(answers.count(), () -> write(answers));
                answered += answers.count();
                bar.onRows(answered);
            };
            for (Request next = questions.next(large, rows); next != null; next = questions.next(large, rows)) {
                library.accept(asking.about(next), sink);
            }
        }
        writer.finish();
        out.commit();
        summarize(guarantee, start);
    }

    private void write(Answers answers) throws IOException {
        writer.write(answers);
        if (asking.within.isEmpty()) {
            for (double distance : answers.distances()) {
                unreachable += Double.isInfinite(distance) ? 1 : 0;
            }
        }
    }

    private void summarize(String guarantee, long start) {
        Console console = command.console();
        long rows = questions.rowCount();
        String counts = Figures.count(rows, "pair", "pairs");
        console.summarize(
                "answers",
                unreachable == 0 ? counts : counts + ", " + Figures.count(unreachable) + " unreachable",
                start);
        console.summarize(
                "guarantee",
                asking.within.isPresent() ? "every answer is exact" : guarantee + ", for the true distance d");
        if (answered < rows) {
            console.warn(Figures.count(rows - answered, "row names", "rows name")
                    + " a vertex that the graph lacks; the answer is left empty.");
        }
    }
}
