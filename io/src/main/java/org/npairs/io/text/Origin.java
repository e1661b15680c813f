package org.npairs.io.text;

import java.util.List;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Source;

/** The place to report on a file or a folder, and what the user has said about it. */
public class Origin {
    /** In a folder, the bits of a line number from here up give the part. */
    private static final int PART_SHIFT = 40;

    private static final long LINE_MASK = (1L << PART_SHIFT) - 1;

    public final String name;
    public final ReadOptions options;

    /** The files of a folder, in order; empty for anything else. */
    public final List<Source.Part> parts;

    Origin(String name, ReadOptions options, List<Source.Part> parts) {
        this.name = name;
        this.options = options;
        this.parts = parts;
    }

    /** Returns a number by which a folder's messages name a line of one of its parts. */
    public static long lineInPart(int part, long line) {
        return (part + 1L) << PART_SHIFT | line;
    }

    public static long lineOf(long lineInPart) {
        return lineInPart & LINE_MASK;
    }

    private String nameAt(long line) {
        return line <= LINE_MASK
                ? name
                : parts.get((int) (line >>> PART_SHIFT) - 1).file().name();
    }

    public Refusal error(long line, String problem, String remedy, Remedy... settings) {
        return new Refusal(nameAt(line), line & LINE_MASK, problem, Remedy.of(remedy, settings));
    }

    public void warn(long line, String cause, String remedy, Remedy... settings) {
        options.listener.tell(true, nameAt(line), line & LINE_MASK, cause, Remedy.of(remedy, settings));
    }

    public void note(long line, String cause, String remedy, Remedy... settings) {
        options.listener.tell(false, nameAt(line), line & LINE_MASK, cause, Remedy.of(remedy, settings));
    }
}
