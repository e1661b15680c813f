package org.npairs.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** One member of a gzip file (RFC 1952). The JDK's reader cannot be stopped after one; its inflater does the work. */
final class GzipMember extends InflaterInputStream {
    static final String MAGIC = "\u001f\u008b\b";

    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int TIME_AND_SYSTEM_BYTES = 6;

    private final PushbackInputStream archive;
    private final CRC32 checksum = new CRC32();

    GzipMember(PushbackInputStream archive) throws IOException {
        super(pastHeader(archive), new Inflater(true), ArchiveMembers.BUFFER_BYTES / 2);
        this.archive = archive;
    }

    private static InputStream pastHeader(InputStream in) throws IOException {
        for (int i = 0; i < MAGIC.length(); i++) {
            if (number(in, 1) != MAGIC.charAt(i)) {
                throw new IOException("a member has a bad header");
            }
        }
        long flags = number(in, 1);
        number(in, TIME_AND_SYSTEM_BYTES);
        for (long extra = (flags & HAS_EXTRA) == 0 ? 0 : number(in, 2); extra > 0; extra--) {
            number(in, 1);
        }
        for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(in, 1) == 0 ? 1 : 0;
        }
        number(in, (flags & HAS_CHECKSUM) == 0 ? 0 : 2);
        return in;
    }

    private static long number(InputStream in, int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            long next = in.read();
            if (next < 0) {
                throw new EOFException("it ends inside a member");
            }
            value |= next << (Byte.SIZE * i);
        }
        return value;
    }

    /** Must not be called again once it has returned -1. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        if (count >= 0) {
            checksum.update(into, offset, count);
            return count;
        }
        archive.unread(buf, len - inf.getRemaining(), inf.getRemaining());
        if (number(archive, Integer.BYTES) != checksum.getValue()
                || (int) number(archive, Integer.BYTES) != (int) inf.getBytesWritten()) {
            throw new IOException("the checksum is wrong");
        }
        return -1;
    }

    @Override
    public void close() {
        inf.end();
    }
}
