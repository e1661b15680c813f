package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a gzip, bzip2 or xz archive as one stream. What follows a member is judged here, alike for all three:
 * the JDK takes a member that is cut inside its header for the end, and the bzip2 reader refuses padding.
 */
final class ArchiveMembers extends InputStream {
    /** Opens one member, of which it reads no more than belongs to it. */
    interface Opener {
        InputStream open(PushbackInputStream archive) throws IOException;
    }

    static final int BUFFER_BYTES = 1 << 16;

    private final PushbackInputStream archive;
    private final byte[] magic;
    private final Opener opener;

    private @Nullable InputStream member;

    /** Whether bytes that are neither a member nor padding have ended the archive. */
    boolean hasTail;

    /** The magic is that which starts each member. */
    ArchiveMembers(InputStream in, String magic, Opener opener) throws IOException {
        archive = new PushbackInputStream(new BufferedInputStream(in, BUFFER_BYTES), BUFFER_BYTES) {
            @Override
            public void close() {}
        };
        this.magic = magic.getBytes(ISO_8859_1);
        this.opener = opener;

        member = opener.open(archive);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (member != null) {
            int count = member.read(into, offset, length);
            if (count >= 0) {
                return count;
            }
            close();
            member = startsMember() ? opener.open(archive) : null;
        }
        return -1;
    }

    private boolean startsMember() throws IOException {
        int first = archive.read();
        while (first == 0) {
            first = archive.read();
        }
        if (first < 0) {
            return false;
        }
        archive.unread(first);
        byte[] start = archive.readNBytes(magic.length);
        archive.unread(start);
        int alike = 0;
        for (int i = 0; i < start.length; i++) {
            alike += start[i] == magic[i] ? 1 : 0;
        }
        // The start of a member that is cut, or has one bad byte, is left to fail.
        hasTail = alike < Math.min(start.length, magic.length - 1);
        return !hasTail;
    }

    @Override
    public void close() throws IOException {
        if (member != null) {
            member.close();
            member = null;
        }
    }
}
