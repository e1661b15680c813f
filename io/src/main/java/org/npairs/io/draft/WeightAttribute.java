package org.npairs.io.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.WeightColumns;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;

/** Takes weights from the named attributes that edges have in GraphML, GML and networkx lists. */
public final class WeightAttribute {
    private static final int MAX_NAMES = 1000;

    private final Origin input;
    private final ReadOptions options;
    private final WeightReader weights;
    private final List<String> names = new ArrayList<>();
    private final List<String> numericNames = new ArrayList<>();
    private @Nullable String chosen;
    private long missing;
    private long firstMissingLine;

    public WeightAttribute(Origin input) {
        this.input = input;
        options = input.options;
        weights = new WeightReader(input);
    }

    /** Returns the weight of an edge. The first edge that has a fitting attribute chooses it for all. */
    public double of(Map<String, String> attributes, long line) throws Refusal {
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

    private void choose(Map<String, String> attributes) throws Refusal {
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

    /** Reports on the edges that had no weight, and names the attribute if one was used. */
    public void finish(GraphDraft draft) throws Refusal {
        if (chosen == null && options.weightColumn != null && !options.unweighted) {
            throw input.error(
                    0,
                    "No edge has the attribute " + Refusal.quote(options.weightColumn) + ".",
                    names.isEmpty() ? "Leave out {}." : "Choose from {}.",
                    names.isEmpty() ? Setting.WEIGHT_COLUMN : Remedy.of(ColumnNames.list(names)));
        }
        if (chosen == null) {
            WeightColumns.warnOfUnused(numericNames, input);
        } else if (missing > 0) {
            String problem = "This edge has no " + Refusal.quote(chosen) + " (" + missing + " in all).";
            // Gephi leaves out a weight of 1, and networkx takes a missing one for 1. No such custom covers a length.
            if (!chosen.equalsIgnoreCase("weight") && !chosen.equalsIgnoreCase("value")) {
                throw input.error(
                        firstMissingLine, problem, "Fill it in, or ignore the weights with {}.", Setting.UNWEIGHTED);
            }
            input.warn(firstMissingLine, problem, "Such edges weigh 1.");
        }
        if (chosen != null) {
            draft.roles.put("weight", chosen);
        }
    }
}
