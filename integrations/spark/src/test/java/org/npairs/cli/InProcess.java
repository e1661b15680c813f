package org.npairs.cli;

import java.io.InputStream;
import java.io.OutputStream;
import org.npairs.cli.streams.Console;

/** Runs the command beside the job. It lies in the command's package, whose entry point would exit. */
public final class InProcess {
    private InProcess() {}

    public static int npairs(OutputStream out, OutputStream err, String... args) {
        return Npairs.run(new Console(InputStream.nullInputStream(), out, err, false), args);
    }
}
