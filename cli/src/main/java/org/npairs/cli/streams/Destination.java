package org.npairs.cli.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.npairs.io.OutputFile;
import org.npairs.io.OutputFormat;

/** Where results go: standard output, or a file that appears only on {@link #commit()}. Errors name it. */
public final class Destination extends OutputStream {
    public static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    /** The reader has seen enough, as {@code head} does. That is no failure. */
    public static final class ClosedPipeException extends IOException {
        private static final long serialVersionUID = 1;

        ClosedPipeException(IOException cause) {
            super(cause);
        }
    }

    private final Path path;
    private final OutputStream stream;
    private final @Nullable OutputFile file;

    private Destination(Path path, OutputStream stream, @Nullable OutputFile file) {
        this.path = path;
        this.stream = stream;
        this.file = file;
    }

    public static Destination standard(Console console) {
        return new Destination(STANDARD_OUTPUT, console.out(), null);
    }

    public static Destination file(Path path) throws IOException {
        try {
            OutputFile file = OutputFile.create(path);
            return new Destination(path, file.stream(), file);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /** Fails unless a regular file of this name can be written, and leaves nothing behind. */
    public static void tryFile(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw cannotWrite(path, new IOException("not a regular file; give the name of a file"));
        }
        file(path).close();
    }

    public static IOException cannotWrite(Path path, IOException cause) {
        String name = path.equals(STANDARD_OUTPUT) ? "standard output" : path.toString();
        return new IOException("Cannot write " + name + ": " + FileTrouble.reason(cause), cause);
    }

    /** Returns whether results may be scrolling through the terminal, where a progress bar would garble them. */
    public boolean mayBeTerminal() {
        return !Files.isRegularFile(path) && file == null;
    }

    /** Returns the format that the file's name stands for. */
    public OutputFormat format() {
        return OutputFormat.ofName(path.toString());
    }

    public void print(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            stream.flush();
        } catch (IOException e) {
            throw explained(e);
        }
    }

    public void commit() throws IOException {
        flush();
        try {
            if (file != null) {
                file.commit();
            }
        } catch (IOException e) {
            throw explained(e);
        }
    }

    private IOException explained(IOException failure) {
        return "Broken pipe".equals(failure.getMessage()) || isTranslatedBrokenPipe()
                ? new ClosedPipeException(failure)
                : cannotWrite(path, failure);
    }

    /** Java gives only the system's message, in the user's language; but a pipe has no other way to fail. */
    private boolean isTranslatedBrokenPipe() {
        try {
            int type = (Integer) Files.getAttribute(path, "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
