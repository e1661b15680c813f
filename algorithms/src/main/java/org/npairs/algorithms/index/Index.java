package org.npairs.algorithms.index;

import java.io.IOException;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;

/** All the bytes that an oracle answers from, built or mapped. Unguarded: whoever reads them holds a lease. */
public sealed interface Index permits PaperIndex, ExactIndex, LandmarkIndex {
    GraphStore graph();

    Settings settings();

    WeightUnit unit();

    /** Returns the graph with its weights in the unit of the stored lengths. */
    default CsrGraph scaledGraph() {
        return unit().view(graph().csr());
    }

    /** Returns the largest number of landmarks in one component. */
    int landmarks();

    /** Returns the members of all bunches, or the entries of all labels. */
    long bunchEntries();

    long tableEntries();

    /** Lists the content in the order of the index file. */
    Manifest manifest();

    Guarantee guarantee(Sweep sweep);

    static Index readFrom(Manifest.Cursor cursor) throws IOException {
        Settings settings = Settings.readFrom(cursor.enter("settings"));
        GraphStore graph = GraphStore.readFrom(cursor.enter("graph"));
        return switch (settings.algorithm()) {
            case EXACT_LABELS -> TreeIndex.readFrom(cursor, graph, settings);
            case LANDMARKS -> LandmarkIndex.readFrom(cursor, graph, settings);
            default -> PaperIndex.readFrom(cursor, graph, settings);
        };
    }
}
