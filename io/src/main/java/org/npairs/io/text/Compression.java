package org.npairs.io.text;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import com.github.luben.zstd.util.Native;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.memory.region.MemoryBudget;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressions that are read and written. Each library is loaded only when a file needs it. */
public enum Compression {
    GZIP(".gz") {
        @Override
        boolean starts(String magic) {
            return magic.startsWith("\u001f\u008b");
        }

        @Override
        InputStream expand(InputStream in, InputFile input) throws IOException {
            return new ArchiveMembers(in, GzipMember.MAGIC, GzipMember::new, input);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return new GZIPOutputStream(out, BUFFER_BYTES);
        }
    },
    BZIP2(".bz2") {
        @Override
        boolean starts(String magic) {
            return magic.startsWith("BZh") && (magic.startsWith("1A", 4) || magic.startsWith("\u0017r", 4));
        }

        @Override
        InputStream expand(InputStream in, InputFile input) throws IOException {
            return new ArchiveMembers(in, "BZh", Libraries::expandBzip2, input);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return Libraries.compressBzip2(new BufferedOutputStream(out, BUFFER_BYTES));
        }
    },
    XZ(".xz") {
        @Override
        boolean starts(String magic) {
            return magic.startsWith("\u00fd7zXZ");
        }

        @Override
        InputStream expand(InputStream in, InputFile input) throws IOException {
            return new ArchiveMembers(in, "\u00fd7zXZ", Libraries::expandXz, input);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return Libraries.compressXz(out);
        }
    },
    ZSTD(".zst") {
        @Override
        boolean starts(String magic) {
            boolean skippableFrame = magic.startsWith("*M\u0018", 1);
            return magic.startsWith("(\u00b5/\u00fd") || skippableFrame;
        }

        @Override
        InputStream expand(InputStream in, InputFile input) throws IOException {
            return Libraries.expandZstd(in, input.options.memoryLimit());
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return Libraries.compressZstd(out);
        }
    };

    private static final int BUFFER_BYTES = 1 << 16;

    /** Twice what {@code xz -9} needs. A header can ask for gigabytes, and this is on the heap. */
    private static final int XZ_LIMIT_KIB = 130 << 10;

    private static final int LEAST_ZSTD_WINDOW_LOG = 27;
    private static final int MOST_ZSTD_WINDOW_LOG = 31;

    private final String extension;

    Compression(String extension) {
        this.extension = extension;
    }

    /** Returns whether a file that begins with these bytes, read as Latin-1, is compressed in this way. */
    abstract boolean starts(String magic);

    abstract InputStream expand(InputStream in, InputFile input) throws IOException;

    public abstract OutputStream compress(OutputStream out) throws IOException;

    public static @Nullable Compression ofContent(String magic) {
        for (Compression compression : values()) {
            if (compression.starts(magic)) {
                return compression;
            }
        }
        return null;
    }

    public static @Nullable Compression ofName(String name) {
        for (Compression compression : values()) {
            if (name.toLowerCase(Locale.ROOT).endsWith(compression.extension)) {
                return compression;
            }
        }
        return null;
    }

    /** Returns the error for a failure to expand an archive, which may be whole and only need more memory. */
    InputException explain(IOException failure, InputFile input) {
        String kind = name().toLowerCase(Locale.ROOT);
        String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
        String pipe = " FILE | npairs ...', with - in place of the file.";
        if (failure instanceof NoNativeCodeException unloaded) {
            return unloaded.about(input);
        }
        if (this == XZ && failure instanceof org.tukaani.xz.MemoryLimitException large) {
            return input.error(
                    0,
                    "The xz archive needs " + MemoryBudget.describe(1024L * large.getMemoryNeeded())
                            + " for its dictionary, and the limit is " + (XZ_LIMIT_KIB >> 10) + " MiB.",
                    "Unpack it on the way in: 'xz -dc" + pipe);
        }
        if (this == ZSTD && detail.contains("too much memory")) {
            long window = 1L << zstdWindowLog(input.options.memoryLimit());
            return input.error(
                    0,
                    "The zstd archive needs a window above the limit of " + MemoryBudget.describe(window) + ".",
                    "Unpack it on the way in: 'zstd -dc --long=" + MOST_ZSTD_WINDOW_LOG + pipe);
        }
        return input.error(
                0, "The " + kind + " archive is cut short or damaged" + detail + ".", "Fetch or pack it again.");
    }

    /** A window may take a quarter of the memory, and always as much as zstd allows by default. */
    private static int zstdWindowLog(long memoryLimit) {
        int quarter = Long.numberOfTrailingZeros(Long.highestOneBit(memoryLimit)) - 2;
        return Math.max(LEAST_ZSTD_WINDOW_LOG, Math.min(MOST_ZSTD_WINDOW_LOG, quarter));
    }

    /** Loads zstd's native code, which is unpacked into the temporary folder. */
    public static void requireZstd() throws NoNativeCodeException {
        try {
            Native.load();
        } catch (LinkageError e) {
            throw new NoNativeCodeException(e);
        }
    }

    /** The temporary folder is missing, full or read-only, or forbids running code. */
    public static final class NoNativeCodeException extends IOException {
        private static final long serialVersionUID = 1;
        private static final String PROBLEM = "zstd cannot unpack and run its native code in the temporary folder "
                + System.getProperty("java.io.tmpdir") + ".";
        private static final String REMEDY = "Name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.";

        NoNativeCodeException(LinkageError cause) {
            super(PROBLEM + " " + REMEDY, cause);
        }

        public InputException about(InputFile input) {
            return input.error(0, PROBLEM, REMEDY);
        }
    }

    /** Apart from the constants, because verifying a class loads the streams that it returns. */
    private static final class Libraries {

        static InputStream expandBzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, false);
        }

        static OutputStream compressBzip2(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }

        static InputStream expandXz(InputStream in) throws IOException {
            return new SingleXZInputStream(in, XZ_LIMIT_KIB);
        }

        static OutputStream compressXz(OutputStream out) throws IOException {
            return new XZOutputStream(out, new LZMA2Options(2));
        }

        static InputStream expandZstd(InputStream in, long memoryLimit) throws IOException {
            requireZstd();
            return new ZstdInputStream(in).setLongMax(zstdWindowLog(memoryLimit));
        }

        static OutputStream compressZstd(OutputStream out) throws IOException {
            requireZstd();
            return new ZstdOutputStream(out).setChecksum(true);
        }
    }
}
