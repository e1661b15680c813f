package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells an encoding from the first bytes of a file, given as Latin-1 text, and converts it to UTF-8. */
final class Encodings {
    static final char REPLACEMENT = 0xFFFD;

    record Marked(Charset encoding, int markBytes) {}

    private Encodings() {}

    static @Nullable Marked byMark(String first) {
        if (first.startsWith("\u00ef\u00bb\u00bf")) {
            return new Marked(UTF_8, 3);
        }
        if (first.startsWith("\u00ff\u00fe\0\0")) {
            return new Marked(Charset.forName("UTF-32LE"), 4);
        }
        if (first.startsWith("\0\0\u00fe\u00ff")) {
            return new Marked(Charset.forName("UTF-32BE"), 4);
        }
        if (first.startsWith("\u00ff\u00fe")) {
            return new Marked(UTF_16LE, 2);
        }
        return first.startsWith("\u00fe\u00ff") ? new Marked(UTF_16BE, 2) : null;
    }

    /** Recognises UTF-16 by the zero half of its Latin characters, and reads an XML declaration. */
    static @Nullable Charset byContent(String first) {
        int[] zeros = new int[2];
        for (int i = 0; i < first.length(); i++) {
            zeros[i % 2] += first.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > first.length() / 4 && Math.min(zeros[0], zeros[1]) <= first.length() / 64) {
            return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
        }
        if (first.startsWith("<?xml")) {
            Matcher declared = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                    .matcher(first);
            // A declaration that could be read as ASCII is wrong about UTF-16, and UTF-8 is tried anyway.
            if (declared.lookingAt()
                    && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                    && Charset.isSupported(declared.group(1))) {
                return Charset.forName(declared.group(1));
            }
        }
        return null;
    }

    /**
     * Decodes UTF-8 with each invalid byte as Windows-1252, or returns null if one has no meaning there either. One
     * stray byte thus does not respell the names around it.
     */
    static @Nullable String withLegacyBytes(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        while (decoder.decode(in, out, true).isError()) {
            char legacy = new String(new byte[] {in.get()}, Charset.forName("windows-1252")).charAt(0);
            if (legacy == REPLACEMENT) {
                return null;
            }
            out.put(legacy);
        }
        return out.flip().toString();
    }

    /** Returns a stream that throws {@link CharacterCodingException} where the source is not in the encoding. */
    static InputStream toUtf8(InputStream source, Charset encoding) {
        return new Transcoder(new InputStreamReader(source, encoding.newDecoder()));
    }

    private static final class Transcoder extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[1 << 13];
        private InputStream pending = InputStream.nullInputStream();

        Transcoder(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? pending.read() : -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return refill() ? pending.read(buffer, offset, length) : -1;
        }

        private boolean refill() throws IOException {
            if (pending.available() > 0) {
                return true;
            }
            int count = reader.read(characters);
            pending = new ByteArrayInputStream(new String(characters, 0, Math.max(count, 0)).getBytes(UTF_8));
            return count > 0;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
