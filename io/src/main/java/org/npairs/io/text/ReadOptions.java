package org.npairs.io.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.memory.region.MemoryBudget;

/** What the user has said about a file. Null, or 0 for a character, leaves the matter to be recognised. */
public final class ReadOptions implements Cloneable {
    /** What the file holds, which decides the settings that it has. */
    public enum Kind {
        GRAPH,
        PAIRS,
        VERTICES,
        LEVELS
    }

    /** Takes warnings and notes. The remedy may be empty. */
    public interface Listener {
        void tell(boolean warning, String file, long line, String cause, Remedy remedy);
    }

    public static final Listener DEAF = (warning, file, line, cause, remedy) -> {};

    public Kind kind;
    public Listener listener = DEAF;
    public @Nullable String sourceColumn;
    public @Nullable String targetColumn;
    public @Nullable String weightColumn;
    public @Nullable String valueColumn;
    public @Nullable String directionColumn;
    public @Nullable String reverseColumn;
    public String directionCodes = "";
    public @Nullable Boolean skipClosed;
    public boolean splitZones;
    public @Nullable Boolean header;
    public @Nullable Boolean labels;
    public @Nullable Charset encoding;
    public @Nullable Boolean transposed;
    public @Nullable Boolean comments;
    public @Nullable Boolean skipMissing;
    public @Nullable Boolean skipZeros;
    public @Nullable Boolean foldForm;
    public boolean foldCase;
    public char delimiter;
    public char decimalMark;
    public boolean pgRouting;
    public boolean isPart;
    public boolean unweighted;
    public boolean directed;
    public boolean blankUnknown;
    public boolean keepColumns;
    public long maxMemory;

    public ReadOptions(Kind kind) {
        this.kind = kind;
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

    public boolean skipsClosed(boolean byDefault) {
        return skipClosed == null ? byDefault : skipClosed;
    }

    public boolean namesAnEnd() {
        return sourceColumn != null || targetColumn != null;
    }

    public void delimiter(char wanted) {
        boolean usable = wanted == '\t' || (wanted >= ' ' && wanted < 127 && wanted != '"');
        if (!usable || Character.isLetterOrDigit(wanted)) {
            throw new IllegalArgumentException("The delimiter must be a tab, a space or ASCII punctuation other than"
                    + " a double quote, but is " + Refusal.quote(String.valueOf(wanted)));
        }
        delimiter = wanted;
    }

    public boolean has(Setting setting) {
        boolean ofLists = setting == Setting.COLUMN || setting == Setting.HEADER || setting == Setting.TRANSPOSED;
        return kind != Kind.LEVELS && (kind != Kind.VERTICES || ofLists);
    }

    /** Returns "use" and a setting, or the other advice where this kind of file lacks the setting. */
    public Remedy use(Setting setting, String value, String otherwise) {
        return has(setting) ? Remedy.of("use {}", setting.to(value)) : Remedy.of(otherwise);
    }

    /** Returns ", or use" and a setting, or nothing where this kind of file lacks it. */
    public Remedy orUse(Setting setting) {
        return has(setting) ? Remedy.of(", or use {}", setting) : Remedy.of("");
    }
}
