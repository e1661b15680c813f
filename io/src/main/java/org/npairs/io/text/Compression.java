package org.npairs.io.text;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.TableFormat;
import org.npairs.memory.region.MemoryBudget;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressions that are read and written. Each library is loaded only when a file needs it. */
public enum Compression {
    GZIP(".gz"),
    BZIP2(".bz2"),
    XZ(".xz"),
    ZSTD(".zst");

    private static final String BZIP2_MAGIC = "BZh";
    private static final String XZ_MAGIC = "\u00fd7zXZ";

    /** Twice what {@code xz -9} needs. A header can ask for gigabytes, and this is on the heap. */
    private static final int XZ_LIMIT_KIB = 130 << 10;

    private static final int LEAST_ZSTD_WINDOW_LOG = 27;
    private static final int MOST_ZSTD_WINDOW_LOG = 31;

    private final String extension;

    Compression(String extension) {
        this.extension = extension;
    }

    /** Returns how a file that begins with these bytes, read as Latin-1, is compressed. */
    public static @Nullable Compression ofContent(String magic) {
        if (magic.startsWith(BZIP2_MAGIC) && (magic.startsWith("1A", 4) || magic.startsWith("\u0017r", 4))) {
            return BZIP2;
        }
        boolean skippableFrame = magic.startsWith("*M\u0018", 1);
        if (magic.startsWith("(\u00b5/\u00fd") || skippableFrame) {
            return ZSTD;
        }
        return magic.startsWith("\u001f\u008b") ? GZIP : magic.startsWith(XZ_MAGIC) ? XZ : null;
    }

    public static @Nullable Compression ofName(String name) {
        for (Compression compression : values()) {
            if (name.toLowerCase(Locale.ROOT).endsWith(compression.extension)) {
                return compression;
            }
        }
        return null;
    }

    InputStream expand(InputStream in, Origin input) throws IOException {
        return this == GZIP
                ? new ArchiveMembers(in, GzipMember.MAGIC, GzipMember::new)
                : Libraries.expand(this, in, input);
    }

    public OutputStream compress(OutputStream out) throws IOException {
        return this == GZIP ? new GZIPOutputStream(out, ArchiveMembers.BUFFER_BYTES) : Libraries.compress(this, out);
    }

    /** Returns the error for a failure to expand an archive, which may be whole and only need more memory. */
    Refusal explain(IOException failure, Origin input) {
        String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
        if (this == XZ && failure instanceof org.tukaani.xz.MemoryLimitException large) {
            String problem = "The xz archive needs " + MemoryBudget.describe(1024L * large.getMemoryNeeded())
                    + " for its dictionary, and the limit is " + (XZ_LIMIT_KIB >> 10) + " MiB.";
            return input.error(0, problem, "Unpack it {}.", Setting.UNPACKER.to("xz -dc"));
        }
        if (this == ZSTD && detail.contains("too much memory")) {
            String window = MemoryBudget.describe(1L << zstdWindowLog(input));
            String problem = "The zstd archive needs a window above the limit of " + window + ".";
            return input.error(0, problem, "Unpack it {}.", Setting.UNPACKER.to("zstd -dc --long=31"));
        }
        String kind = name().toLowerCase(Locale.ROOT);
        return input.error(
                0, "The " + kind + " archive is cut short or damaged" + detail + ".", "Fetch or pack it again.");
    }

    /** A window may take a quarter of the memory, and always as much as zstd allows by default. */
    private static int zstdWindowLog(Origin input) {
        int quarter = Long.numberOfTrailingZeros(Long.highestOneBit(input.options.memoryLimit())) - 2;
        return Math.max(LEAST_ZSTD_WINDOW_LOG, Math.min(MOST_ZSTD_WINDOW_LOG, quarter));
    }

    /** Apart from the constants, because verifying a class loads the streams that it returns. */
    private static final class Libraries {
        static InputStream expand(Compression kind, InputStream in, Origin input) throws IOException {
            if (kind == ZSTD) {
                TableFormat.requireZstd(input.name);
                return new ZstdInputStream(in).setLongMax(zstdWindowLog(input));
            }
            return kind == XZ
                    ? new ArchiveMembers(in, XZ_MAGIC, member -> new SingleXZInputStream(member, XZ_LIMIT_KIB))
                    : new ArchiveMembers(in, BZIP2_MAGIC, BZip2CompressorInputStream::new);
        }

        static OutputStream compress(Compression kind, OutputStream out) throws IOException {
            if (kind == ZSTD) {
                TableFormat.requireZstd("the output");
                return new ZstdOutputStream(out).setChecksum(true);
            }
            return kind == XZ
                    ? new XZOutputStream(out, new LZMA2Options(2))
                    : new BZip2CompressorOutputStream(new BufferedOutputStream(out, ArchiveMembers.BUFFER_BYTES));
        }
    }
}
