package org.npairs.algorithms.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.npairs.ProgressListener;

/** Tells the caller's listener how far a build is, and stops the build between two tasks when the caller says so. */
public final class BuildProgress {
    /** The stages in order, each with the share of a typical build that is done at its end. */
    public enum Stage {
        CUTS("looking for small cuts", 0.02),
        SHORTCUTS("weighing shortcuts", 0.6),
        LABELS("filling labels", 1),
        HIERARCHY("choosing the hierarchy", 0.2),
        HEIGHTS("finding pivots", 0.3),
        CLUSTERS("growing clusters", 0.5),
        BUNCHES("collecting bunches", 0.6),
        TABLE("filling the table", 0.85),
        ROWS("measuring from landmarks", 1);

        private final String words;
        private final double end;

        Stage(String words, double end) {
            this.words = words;
            this.end = end;
        }
    }

    private final ForkJoinPool pool;
    private final ProgressListener listener;
    private final BooleanSupplier cancelled;
    private final Thread caller = Thread.currentThread();
    private final Workers workers;
    private Stage stage = Stage.CUTS;
    private double stageStart;
    private double layerStart;
    private double layerShare = 1;
    private double reported;

    public BuildProgress(ForkJoinPool pool, ProgressListener listener, BooleanSupplier cancelled) {
        this.pool = pool;
        this.listener = listener;
        this.cancelled = cancelled;
        workers = new Workers(pool, (task, taskCount) -> advance((double) task / taskCount));
    }

    /** Returns the workers whose tasks count as progress. */
    public Workers workers() {
        return workers;
    }

    /** Returns a progress for work on the side: it can be cancelled, and reports nothing. */
    public BuildProgress silent() {
        return new BuildProgress(pool, (words, fraction) -> {}, cancelled);
    }

    /** Starts a layer that takes this share of what is left of the build. */
    public synchronized void beginLayer(double shareOfRest) {
        layerStart = reported;
        layerShare = (1 - reported) * shareOfRest;
        stage = Stage.HIERARCHY;
        stageStart = 0;
        advance(0);
    }

    public synchronized void begin(Stage next) {
        stageStart = stage.end;
        stage = next;
        advance(0);
    }

    public synchronized void announce(String reason) {
        listener.onChoice(reason);
    }

    public synchronized void advise(String advice) {
        listener.onAdvice(advice);
    }

    public synchronized void finish() {
        listener.onProgress("done", 1);
    }

    private synchronized void advance(double shareOfStage) {
        if (caller.isInterrupted() || cancelled.getAsBoolean()) {
            throw new CancellationException("The build was cancelled");
        }
        // A stage may run several rounds of tasks, so only the first can be followed closely.
        double shareOfLayer = stageStart + Math.max(0, stage.end - stageStart) * shareOfStage;
        reported = Math.max(reported, layerStart + layerShare * shareOfLayer);
        listener.onProgress(stage.words, reported);
    }
}
