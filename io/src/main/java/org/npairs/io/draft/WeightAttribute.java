package org.npairs.io.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.WeightColumns;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/** Takes weights from the named attributes that edges have in GraphML, GML and networkx lists. */
public final class WeightAttribute {
    private static final int MAX_NAMES = 1000;

    private final InputFile input;
    private final ReadOptions options;
    private final WeightReader weights;
    private final List<String> names = new ArrayList<>();
    private final List<String> numericNames = new ArrayList<>();
    private @Nullable String chosen;
    private long missing;
    private long firstMissingLine;

    public WeightAttribute(InputFile input, ReadOptions options) {
        this.input = input;
        this.options = options;
        weights = new WeightReader(input, options);
    }

    /** Returns the weight of an edge. The first edge that has a fitting attribute chooses it for all. */
    public double of(Map<String, String> attributes, long line) throws InputException {
        if (options.unweighted) {
            return 1;
        }
        if (chosen == null) {
            choose(attributes);
        }
        String value = chosen == null ? null : attributes.get(chosen);
        if (value != null) {
            return weights.of(Numerals.strip(value), line);
        }
        if (missing++ == 0) {
            firstMissingLine = line;
        }
        return 1;
    }

    private void choose(Map<String, String> attributes) throws InputException {
        int known = names.size();
        attributes.forEach((name, value) -> {
            if (names.size() < MAX_NAMES && !names.contains(name)) {
                names.add(name);
                if (Numerals.isNumber(Numerals.strip(value))) {
                    numericNames.add(name);
                }
            }
        });
        if (names.size() > known) {
            int found = options.weightColumn == null
                    ? WeightColumns.ofAttributes(names, numericNames, input)
                    : ColumnNames.indexOf(names, options.weightColumn);
            chosen = found < 0 ? null : names.get(found);
        }
    }

    /** Reports on the edges that had no weight, and returns the name of the attribute if one was used. */
    @Nullable
    public String finish() throws InputException {
        if (chosen == null && options.weightColumn != null && !options.unweighted) {
            throw input.error(
                    0,
                    "No edge has the attribute " + InputFile.quote(options.weightColumn) + ".",
                    names.isEmpty() ? "Leave out --weight-column." : "Choose from " + ColumnNames.list(names) + ".");
        }
        if (chosen == null) {
            WeightColumns.warnOfUnused(numericNames, input);
        } else if (missing > 0) {
            String problem = "This edge has no " + InputFile.quote(chosen) + " (" + missing + " in all).";
            // Gephi leaves out a weight of 1, and networkx takes a missing one for 1. No such custom covers a length.
            if (!chosen.equalsIgnoreCase("weight") && !chosen.equalsIgnoreCase("value")) {
                throw input.error(firstMissingLine, problem, "Fill it in, or ignore the weights with --unweighted.");
            }
            input.warn(firstMissingLine, problem + " Such edges weigh 1.");
        }
        return chosen;
    }
}
