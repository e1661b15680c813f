package org.npairs.io.text;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.Notice;

/** What the user has said about a file. Null, or 0 for a character, leaves the matter to be recognised. */
public final class ReadOptions {
    /** What the file holds, which decides the names of its options on the command line. */
    public enum Kind {
        GRAPH,
        PAIRS,
        LEVELS
    }

    public final Kind kind;

    @Nullable
    public GraphFormat format;

    @Nullable
    public String sourceColumn;

    @Nullable
    public String targetColumn;

    @Nullable
    public String weightColumn;

    @Nullable
    public Boolean header;

    @Nullable
    public Boolean labels;

    @Nullable
    public Charset encoding;

    @Nullable
    public Consumer<Notice> notices;

    public char delimiter;
    public char decimalMark;
    public boolean unweighted;
    public boolean blankUnknown;
    public boolean keepColumns;
    public long maxMemory;

    public ReadOptions(Kind kind) {
        this.kind = kind;
    }

    public void delimiter(char wanted) {
        boolean usable = wanted == '\t' || (wanted >= ' ' && wanted < 127 && wanted != '"');
        if (!usable || Character.isLetterOrDigit(wanted)) {
            throw new IllegalArgumentException("The delimiter must be a tab, a space or ASCII punctuation other than"
                    + " a double quote, but is " + InputFile.quote(String.valueOf(wanted)));
        }
        delimiter = wanted;
    }

    /** Returns an option as the command line spells it for this kind of file. */
    public String flag(String name) {
        return (kind == Kind.PAIRS ? "--pair-" : "--") + name;
    }

    /** Returns a remedy followed by the option that is an alternative to it, if this kind of file has options. */
    public String remedy(String remedy, String option) {
        return kind == Kind.LEVELS ? remedy + "." : remedy + ", or use " + flag(option) + ".";
    }

    /** Refuses an option that the format would ignore, since the user expects other distances from it. */
    public void requireApplicable(GraphFormat found, InputFile input) throws InputException {
        boolean list = found == GraphFormat.EDGE_LIST || found == GraphFormat.PGROUTING;
        boolean attributes = found == GraphFormat.GML || found == GraphFormat.GRAPHML;
        String idle = null;
        if (!list && (sourceColumn != null || targetColumn != null)) {
            idle = "--source-column and --target-column";
        } else if (!list && !attributes && found != GraphFormat.TNTP && weightColumn != null) {
            idle = "--weight-column";
        } else if (!attributes && found != GraphFormat.PAJEK && Boolean.TRUE.equals(labels)) {
            idle = "--vertex-names label";
        }
        if (idle != null) {
            throw input.error(
                    0,
                    "The format is " + found + ", which has no use for " + idle + ".",
                    "Leave that out, or name another format with --format.");
        }
    }
}
