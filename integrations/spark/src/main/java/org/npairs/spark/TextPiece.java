package org.npairs.spark;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.npairs.io.spi.Source;

/**
 * The lines of a large text file that one task reads. It reads them behind the file's own head, from which the reader
 * decides what it decided on the driver, and passes over that head's rows.
 *
 * @param headBytes 0 for a piece that starts the file
 * @param linesBefore the lines of the file above this piece
 */
record TextPiece(int part, HadoopSource file, int headBytes, long headLines, long from, long to, long linesBefore)
        implements Source, Serializable {
    /** The readers decide from no more than this, or from 500 lines. */
    private static final int HEAD_BYTES = 1 << 20;

    private static final int LEAST_HEAD_LINES = 500;

    /** The whole lines that start in a range of bytes. They are plain if each is surely one row, in text like ASCII. */
    private record Lines(int part, long from, long to, long count, boolean plain) implements Serializable {}

    /** Cuts the parts into pieces of about this size, but leaves whole any in which a row may span lines. */
    static List<TextPiece> of(JavaSparkContext spark, List<Source.Part> parts, long pieceBytes) throws IOException {
        Map<Integer, List<Lines>> cuts = new TreeMap<>();
        List<TextPiece> ranges = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            TextPiece whole = whole(parts, part);
            Lines head = whole.to > pieceBytes + HEAD_BYTES && whole.file.codec() == null
                    ? whole.range(0, HEAD_BYTES).scan()
                    : null;
            if (head != null && head.plain && head.count >= LEAST_HEAD_LINES && head.to < 2 * HEAD_BYTES) {
                cuts.put(part, new ArrayList<>(List.of(head)));
                for (long from = HEAD_BYTES; from < whole.to; from += pieceBytes) {
                    ranges.add(whole.range(from, Math.min(whole.to, from + pieceBytes)));
                }
            }
        }
        if (!ranges.isEmpty()) {
            for (Lines lines : spark.parallelize(ranges, ranges.size())
                    .map(TextPiece::scan)
                    .collect()) {
                cuts.computeIfAbsent(lines.part, part -> new ArrayList<>()).add(lines);
            }
        }
        List<TextPiece> pieces = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            pieces.addAll(whole(parts, part).cut(cuts.getOrDefault(part, List.of())));
        }
        return pieces;
    }

    private static TextPiece whole(List<Source.Part> parts, int part) {
        return new TextPiece(
                part,
                (HadoopSource) parts.get(part).file(),
                0,
                0,
                0,
                parts.get(part).size(),
                0);
    }

    private TextPiece range(long start, long end) {
        return new TextPiece(part, file, 0, 0, start, end, 0);
    }

    private List<TextPiece> cut(List<Lines> runs) {
        if (runs.isEmpty() || !runs.stream().allMatch(Lines::plain)) {
            return List.of(this);
        }
        Lines head = runs.get(0);
        List<TextPiece> pieces = new ArrayList<>(List.of(range(0, runs.get(1).to)));
        long before = head.count + runs.get(1).count;
        for (Lines run : runs.subList(2, runs.size())) {
            pieces.add(new TextPiece(part, file, (int) head.to, head.count, run.from, run.to, before));
            before += run.count;
        }
        return pieces;
    }

    private Lines scan() throws IOException {
        try (FSDataInputStream in = file.raw()) {
            long at = Math.max(0, from - 1);
            in.seek(at);
            long start = from == 0 ? 0 : -1;
            long count = 0;
            boolean quoted = false;
            byte last = '\n';
            byte[] bytes = new byte[1 << 16];
            for (int read; (read = in.read(bytes)) > 0; ) {
                for (int i = 0; i < read; last = bytes[i++]) {
                    at++;
                    byte next = bytes[i];
                    if (next == '\n' && !quoted) {
                        count += start < 0 ? 0 : 1;
                        start = start < 0 ? at : start;
                        if (at >= to) {
                            return new Lines(part, start, at, count, true);
                        }
                    } else if (next == '\n' || next == 0 || last == '\r' || (next == '"' && last == '\\')) {
                        return new Lines(part, from, at, count, false);
                    }
                    quoted ^= next == '"' && start >= 0;
                }
            }
            return new Lines(part, start < 0 ? at : start, at, count, !quoted);
        }
    }

    /** Returns whether this is less than a file of that size. */
    boolean isCut(long size) {
        return from > 0 || to < size;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public InputStream open() throws IOException {
        FSDataInputStream in = file.raw();
        byte[] head = in.readNBytes(headBytes);
        in.seek(from);
        InputStream lines = BoundedInputStream.builder()
                .setInputStream(new BufferedInputStream(in))
                .setMaxCount(to - from)
                .get();
        return new SequenceInputStream(new ByteArrayInputStream(head), lines);
    }

    /** Returns a message with its line counted in the whole file. */
    String inWholeFile(String message) {
        Matcher line = Pattern.compile(Pattern.quote(name()) + ":(\\d+):").matcher(message);
        if (!line.find() || Long.parseLong(line.group(1)) <= headLines) {
            return message;
        }
        return message.substring(0, line.start(1))
                + (Long.parseLong(line.group(1)) - headLines + linesBefore)
                + message.substring(line.end(1));
    }
}
