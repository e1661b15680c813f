package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.Notice;

/**
 * The bytes of a file, decompressed and without a byte-order mark, and the place to report on them. They are UTF-8,
 * except that a file of unknown encoding is passed on as it is and {@link #decode} sorts it out.
 */
public final class InputFile implements Closeable {
    private static final int PEEK_BYTES = 512;

    private static final int QUOTED_CHARACTERS = 60;
    private static final int PATIENCE_MILLIS = 5;

    /** In a folder, the bits of a line number from here up give the part. */
    private static final int PART_SHIFT = 40;

    private final String name;
    public final ReadOptions options;
    private final InputStream raw;
    private final boolean ownsRaw;
    private final boolean mayPause;
    private InputStream bytes;
    private @Nullable Compression compression;
    private @Nullable Charset encoding;
    private boolean legacyNoted;
    private boolean parquet;
    private @Nullable Path path;
    private List<Path> parts = List.of();

    private InputFile(InputStream raw, String name, ReadOptions options, boolean ownsRaw, boolean mayPause) {
        this.raw = raw;
        this.name = name;
        this.options = options;
        this.ownsRaw = ownsRaw;
        this.mayPause = mayPause;
        bytes = new FilterInputStream(raw) {
            @Override
            public void close() {}
        };
    }

    public static InputFile open(Path file, ReadOptions options) throws IOException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            InputFile folder = new InputFile(InputStream.nullInputStream(), name, options, false, false);
            folder.parts = PartFiles.in(file, folder);
            folder.path = file;
            return folder;
        }
        boolean regular = Files.isRegularFile(file);
        InputStream raw;
        try {
            // A channel cannot tell how many bytes wait in a named pipe.
            raw = regular || !Files.exists(file) ? Files.newInputStream(file) : new FileInputStream(file.toFile());
        } catch (NoSuchFileException e) {
            throw new InputException(name, 0, "There is no such file.", "Check the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(name, 0, "There is no permission to read the file.", "Check its permissions.");
        } catch (IOException e) {
            throw new InputException(name, 0, "The file cannot be opened (" + e.getMessage() + ").", "Check the path.");
        }
        InputFile input = new InputFile(raw, name, options, true, !regular).start();
        input.path = regular && input.compression == null ? file : null;
        return input;
    }

    public static InputFile of(InputStream in, String name, ReadOptions options) throws IOException {
        return new InputFile(in, name, options, false, true).start();
    }

    private InputFile start() throws IOException {
        try {
            String first = peek();
            compression = Compression.ofContent(first);
            if (compression != null) {
                bytes = compression.expand(bytes, this);
                first = peek();
            }
            // A page or the footer follows the magic, and tells it from a gene called PAR1.
            parquet = first.startsWith("PAR1")
                    && first.length() > 4
                    && first.charAt(4) < ' '
                    && !Character.isWhitespace(first.charAt(4));
            if (!parquet) {
                settleEncoding(first);
            }
            return this;
        } catch (IOException e) {
            close();
            throw explain(e, 0);
        }
    }

    /** Returns the first bytes as Latin-1, without waiting for more than the first line. */
    private String peek() throws IOException {
        byte[] first = new byte[PEEK_BYTES];
        String text = "";
        for (int read = 0; read >= 0 && text.length() < PEEK_BYTES && text.indexOf('\n', 1) < 0; ) {
            read = bytes.read(first, text.length(), PEEK_BYTES - text.length());
            text = new String(first, 0, text.length() + Math.max(0, read), ISO_8859_1);
        }
        bytes = new SequenceInputStream(new ByteArrayInputStream(first, 0, text.length()), bytes);
        return text;
    }

    private void settleEncoding(String first) throws IOException {
        if (first.startsWith("PK\u0003\u0004") || first.startsWith("ustar", 257)) {
            throw error(
                    0, "This is a zip or tar archive, or a workbook.", "Unpack the file you want, or save it as CSV.");
        }
        Encodings.Marked marked = Encodings.byMark(first);
        if (marked != null) {
            bytes.skipNBytes(marked.markBytes());
            encoding = marked.encoding();
        } else {
            encoding = options.encoding != null ? options.encoding : Encodings.byContent(first);
        }
        if (encoding == null && first.indexOf(0) >= 0) {
            throw error(0, "The file is binary, not text.", options.remedy("Export it as CSV", "encoding"));
        }
        if (encoding != null && !encoding.equals(UTF_8)) {
            bytes = Encodings.toUtf8(bytes, encoding);
        }
    }

    /** Reads like a stream. The line is the one that an error should name. */
    public int read(byte[] buffer, int offset, int length, long line) throws InputException {
        try {
            return bytes.read(buffer, offset, length);
        } catch (IOException e) {
            throw explain(e, line);
        }
    }

    private InputException explain(IOException cause, long line) {
        if (cause instanceof InputException explained) {
            return explained;
        }
        InputException explained;
        String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        if (cause instanceof CharacterCodingException) {
            explained = misencoded(0);
        } else if (compression != null) {
            explained = compression.explain(cause, this);
        } else {
            explained = error(line, "Reading failed" + detail + ".", "Check the file and try again.");
        }
        explained.initCause(cause);
        return explained;
    }

    /** Returns whether the source is a pipe or a terminal that has nothing new just now. */
    boolean isDry() throws IOException {
        return mayPause && raw.available() == 0;
    }

    /** Returns whether the source is a pipe or a terminal that has had nothing new for a few milliseconds. */
    public boolean isPaused() throws IOException {
        for (int waited = 0; isDry(); waited++) {
            if (waited == PATIENCE_MILLIS) {
                return true;
            }
            LockSupport.parkNanos(1_000_000);
        }
        return false;
    }

    /** Returns text. If no encoding is known, the bytes that are not valid UTF-8 are taken for Windows-1252. */
    String decode(byte[] source, int from, int to, long line) throws InputException {
        String text = new String(source, from, to - from, UTF_8);
        if (text.indexOf(Encodings.REPLACEMENT) < 0) {
            return text;
        }
        String mended = Encodings.withLegacyBytes(source, from, to);
        if (text.equals(mended)) {
            return text;
        }
        if (encoding != null || mended == null) {
            throw misencoded(line);
        }
        if (!legacyNoted) {
            legacyNoted = true;
            note(line, "Text that is not UTF-8 is read as Windows-1252. " + encodingRemedy());
        }
        return mended;
    }

    public InputException misencoded(long line) {
        return error(line, "The text is not valid " + (encoding == null ? UTF_8 : encoding) + ".", encodingRemedy());
    }

    private String encodingRemedy() {
        return options.remedy("If it has another encoding, save it as UTF-8", "encoding");
    }

    /** Returns the extension in lower case, looking past that of a compression. */
    public String extension() {
        return extensionOf(name);
    }

    public static String extensionOf(String name) {
        String plain = Compression.ofName(name) == null ? name : name.substring(0, name.lastIndexOf('.'));
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public InputException error(long line, String problem, String remedy) {
        return new InputException(nameAt(line), withinPart(line), problem, remedy);
    }

    public boolean isParquet() {
        return parquet;
    }

    /** Returns the files of a folder, in order; empty for anything else. */
    public List<Path> parts() {
        return parts;
    }

    /** Returns the folder, or the file if its bytes can be read as they lie and in any order. */
    public @Nullable Path path() {
        return path;
    }

    /** Returns a number by which a folder's messages name a line of one of its parts. */
    public static long lineInPart(int part, long line) {
        return (part + 1L) << PART_SHIFT | line;
    }

    private String nameAt(long line) {
        int part = (int) (line >>> PART_SHIFT);
        return part == 0 ? name : parts.get(part - 1).toString();
    }

    private static long withinPart(long line) {
        return line & ((1L << PART_SHIFT) - 1);
    }

    public void warn(long line, String message) {
        tell(true, line, message);
    }

    public void note(long line, String message) {
        tell(false, line, message);
    }

    private void tell(boolean warning, long line, String message) {
        if (options.notices != null) {
            options.notices.accept(new Notice(warning, nameAt(line), withinPart(line), message));
        }
    }

    /** Returns a piece of a file for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return "'" + shown.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }

    @Override
    public void close() throws IOException {
        try {
            bytes.close();
        } finally {
            if (ownsRaw) {
                raw.close();
            }
        }
    }
}
