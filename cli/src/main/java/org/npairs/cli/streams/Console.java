package org.npairs.cli.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.npairs.cli.report.Figures;
import org.npairs.io.Notice;

/** The standard streams. Results go to {@link #out()}; everything else that is said goes to standard error. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int LABEL_WIDTH = 11;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private boolean quiet;

    /** Takes the three streams, and whether the last is a terminal. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.terminal = terminal;
    }

    /** Bypasses {@code System.out}, which would swallow the news of a closed pipe or a full disk. */
    public static Console ofProcess() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                errorIsTerminal() && !"dumb".equals(System.getenv("TERM")));
    }

    /** Java cannot ask this of standard error, so the launcher tells; without it, Linux does. */
    private static boolean errorIsTerminal() {
        try {
            return Boolean.getBoolean("npairs.terminal")
                    || Files.readSymbolicLink(Path.of("/proc/self/fd/2")).startsWith("/dev/pts");
        } catch (IOException notLinux) {
            return false;
        }
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    public void beQuiet() {
        quiet = true;
    }

    /** Says one line of the summary. */
    public void summarize(String label, String text) {
        if (!quiet) {
            say(label + " ".repeat(LABEL_WIDTH - label.length()) + text);
        }
    }

    /** Says one line of the summary, with the time since a reading of {@link System#nanoTime()}. */
    public void summarize(String label, String text, long start) {
        summarize(label, text + " (" + Figures.duration((double) (System.nanoTime() - start)) + ")");
    }

    public void notice(Notice notice) {
        if (notice.isWarning() || !quiet) {
            say(notice.toString());
        }
    }

    public void warn(String message) {
        say("warning: " + message);
    }

    public void say(String line) {
        err.println(terminal ? ERASE_LINE + line : line);
    }

    /** Starts a progress bar, which shows only on a terminal. */
    public Progress progress(String task) {
        return terminal && !quiet ? new TerminalBar(task, this::draw) : Progress.HIDDEN;
    }

    /** Starts the bar of a build, which also says at once what the library has chosen and what it advises. */
    public Progress building() {
        Progress bar = progress("Building");
        return new Progress() {
            @Override
            public void onProgress(String stage, double fraction) {
                bar.onProgress(stage, fraction);
            }

            @Override
            public void onChoice(String reason) {
                summarize("method", reason);
            }

            @Override
            public void onAdvice(String advice) {
                summarize("hint", advice);
            }

            @Override
            public void close() {
                bar.close();
            }
        };
    }

    /** Wrapping is off meanwhile, so that a narrow window cuts the line instead of filling up with copies of it. */
    private void draw(String line) {
        err.print(ERASE_LINE + "\033[?7l" + line + "\033[?7h");
    }
}
