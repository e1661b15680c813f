package org.npairs.io.text;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressions that are read and written. Each library is loaded only when a file needs it. */
public enum Compression {
    GZIP(".gz") {
        @Override
        boolean starts(String magic) {
            return magic.startsWith("\u001f\u008b");
        }

        @Override
        InputStream expand(InputStream in) throws IOException {
            // The JDK looks for a further member only if bytes are available, and a pipe may have none for now.
            InputStream neverDry = new FilterInputStream(in) {
                @Override
                public int available() {
                    return 1;
                }
            };
            return new GZIPInputStream(neverDry, BUFFER_BYTES);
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
        InputStream expand(InputStream in) throws IOException {
            return Libraries.expandBzip2(new BufferedInputStream(in, BUFFER_BYTES));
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
        InputStream expand(InputStream in) throws IOException {
            return Libraries.expandXz(new BufferedInputStream(in, BUFFER_BYTES));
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
        InputStream expand(InputStream in) throws IOException {
            return Libraries.expandZstd(in);
        }

        @Override
        public OutputStream compress(OutputStream out) throws IOException {
            return Libraries.compressZstd(out);
        }
    };

    private static final int BUFFER_BYTES = 1 << 16;

    private final String extension;

    Compression(String extension) {
        this.extension = extension;
    }

    /** Returns whether a file that begins with these bytes, read as Latin-1, is compressed in this way. */
    abstract boolean starts(String magic);

    abstract InputStream expand(InputStream in) throws IOException;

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

    /** Apart from the constants, because verifying a class loads the streams that it returns. */
    private static final class Libraries {
        /** Twice what {@code xz -9} needs. A header can ask for gigabytes. */
        private static final int XZ_LIMIT_KIB = 130 << 10;

        static InputStream expandBzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static OutputStream compressBzip2(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }

        static InputStream expandXz(InputStream in) throws IOException {
            return new XZInputStream(in, XZ_LIMIT_KIB);
        }

        static OutputStream compressXz(OutputStream out) throws IOException {
            return new XZOutputStream(out, new LZMA2Options(2));
        }

        static InputStream expandZstd(InputStream in) throws IOException {
            return new ZstdInputStream(in);
        }

        static OutputStream compressZstd(OutputStream out) throws IOException {
            return new ZstdOutputStream(out).setChecksum(true);
        }
    }
}
