package org.npairs.bench.measuring;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.npairs.bench.contenders.Contender;

/**
 * One contender on one graph, in a JVM of its own with the flags of this one.
 *
 * <p>So every contender starts with the same cold compiler and empty heap, none is compiled for another's profile or
 * collects another's garbage, and a build that is given up ends with its process. The run goes to that JVM in a
 * temporary file, and the outcome comes back in the same file.
 */
record IsolatedRun(Contender contender, GraphSource graph, Pairs job, Pairs known, Rules rules)
        implements Serializable {
    /** Measures in a new JVM and waits until that is gone. */
    Outcome run() throws IOException, InterruptedException {
        Path file = Files.createTempFile("npairs-run", ".bin");
        Path log = Files.createTempFile("npairs-run", ".log");
        try {
            write(this, file);
            Process jvm = new ProcessBuilder(command(file))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            int status = waitFor(jvm);
            if (status != 0) {
                throw new IOException(contender.name() + " on " + graph.name() + " failed with status " + status + ":\n"
                        + Files.readString(log));
            }
            return read(Outcome.class, file);
        } finally {
            Files.delete(file);
            Files.delete(log);
        }
    }

    /** Measures the run in the file {@code args[0]}, and replaces it by its outcome. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = Path.of(args[0]);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        write(Timekeeper.measure(read(IsolatedRun.class, file)), file);
        // A build that was given up is still running.
        System.exit(0);
    }

    private static List<String> command(Path file) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), IsolatedRun.class.getName(), file.toString()));
        return command;
    }

    private static int waitFor(Process jvm) throws InterruptedException {
        Thread stopper = new Thread(jvm::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            return jvm.waitFor();
        } finally {
            jvm.destroyForcibly();
            Runtime.getRuntime().removeShutdownHook(stopper);
        }
    }

    private static void write(Serializable value, Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(value);
        }
    }

    private static <T> T read(Class<T> type, Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException("The classes changed during the race; run it again", e);
        }
    }
}
