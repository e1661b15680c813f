package org.npairs.cli.streams;

import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** The only class that touches the progress bar library, which therefore loads only on a terminal. */
final class TerminalBar implements Progress {
    private static final int WIDTH = 79;
    private static final int STAGE_WIDTH = 24;
    private static final int STEPS = 100;
    private static final int UNKNOWN_LENGTH = -1;

    private final Consumer<String> screen;
    private final ProgressBar bar;
    private boolean closed;

    TerminalBar(String task, Consumer<String> screen) {
        this.screen = screen;
        bar = ProgressBar.builder()
                .setTaskName(task)
                .setInitialMax(UNKNOWN_LENGTH)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(150)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
        bar.refresh();
    }

    @Override
    public void onProgress(String stage, double fraction) {
        // A fixed width keeps the bar from jumping between stages.
        String padded = (stage + " ".repeat(STAGE_WIDTH)).substring(0, STAGE_WIDTH);
        bar.maxHint(STEPS).stepTo((long) (fraction * STEPS)).setExtraMessage(padded);
    }

    @Override
    public void onRows(long rows) {
        bar.stepTo(rows);
    }

    private synchronized void draw(String line) {
        if (!closed) {
            screen.accept(line);
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            draw("");
            closed = true;
        }
        bar.close();
    }
}
