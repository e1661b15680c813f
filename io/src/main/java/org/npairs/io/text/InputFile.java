package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.Source;
import org.npairs.io.spi.TableLog;

/**
 * The bytes of a file, decompressed and without a byte-order mark. They are UTF-8,
 * except that a file of unknown encoding is passed on as it is and {@link #decode} sorts it out.
 */
public final class InputFile extends Origin implements Closeable {
    private static final int PEEK_BYTES = 512;
    private static final int PATIENCE_MILLIS = 5;

    public final Source source;
    private final InputStream raw;
    private final boolean mayPause;
    private InputStream bytes;
    private @Nullable Compression compression;
    private @Nullable ArchiveMembers archive;
    private @Nullable Charset encoding;
    private boolean legacyNoted;
    private boolean parquet;

    private InputFile(Source source, ReadOptions options, List<Source.Part> parts, InputStream raw) {
        super(source.name(), options, parts);
        this.source = source;
        this.raw = raw;
        mayPause = raw instanceof FileInputStream || raw instanceof LentStream;
        bytes = new LentStream(raw, name);
    }

    public static InputFile open(Source source, ReadOptions options) throws IOException {
        if (!source.list(".").isEmpty()) {
            TableLog.requirePlain(source);
        }
        List<Source.Part> parts = source.parts();
        return new InputFile(source, options, parts, parts.isEmpty() ? source.open() : InputStream.nullInputStream())
                .start();
    }

    private InputFile start() throws IOException {
        try {
            String first = peek();
            compression = Compression.ofContent(first);
            if (compression != null) {
                bytes = compression.expand(bytes, this);
                archive = bytes instanceof ArchiveMembers members ? members : null;
                bytes = mayPause ? bytes : new ReadAhead(bytes);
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

        Encodings.Marked marked = Encodings.byMark(first);
        if (marked != null) {
            bytes.skipNBytes(marked.markBytes());
            encoding = marked.encoding();
        } else {
            encoding = options.encoding != null ? options.encoding : Encodings.byContent(first);
        }
        if (first.indexOf(0) >= 0) {
            ForeignFormats.refuse(first, this);
            if (encoding == null) {
                throw error(0, "The file is binary, not text.", "Export it as CSV{}.", options.orUse(Setting.ENCODING));
            }
        }
        if (encoding != null && !encoding.equals(UTF_8)) {
            bytes = Encodings.toUtf8(bytes, encoding);
        }
    }

    /** Reads like a stream. The line is the one that an error should name. */
    public int read(byte[] buffer, int offset, int length, long line) throws Refusal {
        try {
            int count = bytes.read(buffer, offset, length);
            if (count < 0 && archive != null && archive.hasTail) {
                warn(0, "Bytes that are not compressed follow the archive and are ignored.", "Check that it is whole.");
                archive = null;
            }
            return count;
        } catch (IOException e) {
            throw explain(e, line);
        }
    }

    private Refusal explain(IOException cause, long line) {
        if (cause instanceof Refusal explained) {
            return explained;
        }
        Refusal explained;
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
    String decode(byte[] source, int from, int to, long line) throws Refusal {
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
            note(line, "Text that is not UTF-8 is read as Windows-1252.", "{}", encodingRemedy());
        }
        return mended;
    }

    public Refusal misencoded(long line) {
        return error(
                line, "The text is not valid " + (encoding == null ? UTF_8 : encoding) + ".", "{}", encodingRemedy());
    }

    private Remedy encodingRemedy() {
        return Remedy.of("If it has another encoding, save it as UTF-8{}.", options.orUse(Setting.ENCODING));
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

    public boolean isParquet() {
        return parquet;
    }

    /** Returns the bytes to be read in any order. Those of a pipe or an archive are stored in the temporary folder first. */
    public SeekableByteChannel channel() throws IOException {
        SeekableByteChannel file = compression == null ? source.channel() : null;
        try {
            if (file == null) {
                Path copy = Files.createTempFile("npairs", null);
                file = Files.newByteChannel(
                        copy, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
                bytes.transferTo(Channels.newOutputStream(file));
            }
            return file;
        } catch (IOException e) {
            if (file != null) {
                file.close();
            }
            throw error(
                    0,
                    "The file cannot be unpacked into the temporary folder (" + e.getMessage() + ").",
                    "Name a plain file.");
        }
    }

    @Override
    public void close() throws IOException {
        try (raw) {
            bytes.close();
        }
    }
}
