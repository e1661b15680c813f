package org.npairs.io.text;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.NameMatching;
import org.npairs.io.Notice;
import org.npairs.memory.region.MemoryBudget;

/** What the user has said about a file. Null, or 0 for a character, leaves the matter to be recognised. */
public final class ReadOptions implements Cloneable {
    /** What the file holds, which decides the names of its options on the command line. */
    public enum Kind {
        GRAPH,
        PAIRS,
        VERTICES,
        LEVELS
    }

    public Kind kind;

    /** What the options of this file start with on the command line. */
    public String prefix;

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

    public @Nullable Boolean transposed;
    public @Nullable Boolean comments;
    public @Nullable Boolean skipMissing;
    public @Nullable Boolean skipZeros;
    public @Nullable NameMatching nameMatching;
    public char delimiter;
    public char decimalMark;
    public boolean isPart;
    public boolean unweighted;
    public boolean directed;
    public boolean blankUnknown;
    public boolean keepColumns;
    public long maxMemory;

    public ReadOptions(Kind kind) {
        this.kind = kind;
        prefix = kind == Kind.PAIRS ? "--pair-" : "--";
    }

    public ReadOptions copy() {
        try {
            return (ReadOptions) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public long memoryLimit() {
        return maxMemory > 0 ? maxMemory : MemoryBudget.defaultLimit();
    }

    public boolean namesAnEnd() {
        return sourceColumn != null || targetColumn != null;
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
        return prefix + name;
    }

    /** Returns whether the command line has this option for this kind of file. */
    public boolean has(String option) {
        return switch (kind) {
            case GRAPH, PAIRS -> true;
            case VERTICES -> option.matches("(?:column|header|transposed)\\b.*");
            case LEVELS -> false;
        };
    }

    /** Returns "use" and an option, or the other advice where this kind of file lacks the option. */
    public String use(String option, String otherwise) {
        return has(option) ? "use " + flag(option) : otherwise;
    }

    /** Returns a remedy followed by the option that is an alternative to it, if this kind of file has that. */
    public String remedy(String remedy, String option) {
        return has(option) ? remedy + ", or use " + flag(option) + "." : remedy + ".";
    }
}
