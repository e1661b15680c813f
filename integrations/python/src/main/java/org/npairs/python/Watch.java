package org.npairs.python;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.npairs.ProgressListener;

/** The state of long work. Python's waiting thread polls it, so that no worker ever waits for the GIL. */
public final class Watch implements ProgressListener, BooleanSupplier {
    private final Queue<String> advice = new ConcurrentLinkedQueue<>();
    private volatile String stage = "starting";
    private volatile String lastAdvice = "";
    private volatile String choice = "";
    private volatile double fraction;
    private volatile boolean cancelled;
    private @Nullable Thread reader;

    @Override
    public void onProgress(String newStage, double newFraction) {
        stage = newStage;
        fraction = newFraction;
    }

    @Override
    public void onAdvice(String sentence) {
        lastAdvice = sentence;
        advice.add(sentence);
    }

    @Override
    public void onChoice(String reason) {
        choice = reason;
    }

    public String choice() {
        return choice;
    }

    public String stage() {
        return stage;
    }

    public double fraction() {
        return fraction;
    }

    public String lastAdvice() {
        return lastAdvice;
    }

    /** Takes the oldest sentence that has not been taken. */
    public @Nullable String nextAdvice() {
        return advice.poll();
    }

    /** Says that this thread starts or stops reading a file, which only an interrupt can end early. */
    public synchronized void reading(boolean starts) {
        reader = starts ? Thread.currentThread() : null;
    }

    public synchronized void cancel() {
        cancelled = true;
        if (reader != null) {
            reader.interrupt();
        }
    }

    /** Returns whether the work is cancelled. */
    @Override
    public boolean getAsBoolean() {
        return cancelled;
    }
}
