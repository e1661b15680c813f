package org.npairs.algorithms.labels;

import java.util.Arrays;
import java.util.List;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * Weighs the arcs from each vertex up to its ancestors: its own edges, and the shortest ways through vertices below it.
 *
 * <p>Eliminating a vertex joins each two of its upward neighbours. All of them lie on its path to the root, so with
 * children before parents the arcs that are still open fit one small triangular matrix, indexed by depth, and no arc is
 * ever looked up. Subtrees are eliminated in parallel; each hands what it leaves in the matrix on to the trunk.
 *
 * <p>A directed graph has two {@link ShortcutMatrix matrices}, one for each way, over the same pattern of arcs.
 */
final class Shortcuts {
    private final EliminationTree tree;
    private final List<CsrGraph> graphs;
    private final ShortcutMatrix[] matrices;
    private final EntryLists.Writer[] arcWriters;

    /** For each depth, a bit for each lesser depth that an arc may join it to, in either direction. */
    private final long[][] present;

    private Shortcuts(LabelSurvey survey, EliminationTree tree, List<EntryLists> arcs) {
        this.tree = tree;
        graphs = survey.ways();
        matrices = new ShortcutMatrix[graphs.size()];
        Arrays.setAll(matrices, way -> new ShortcutMatrix(tree.height(), survey.longestDistance()));
        arcWriters = newWriters(arcs);
        present = new long[tree.height()][];
        Arrays.setAll(present, depth -> new long[depth / Long.SIZE + 1]);
    }

    /** Returns, for each way, the upward arcs of each place, keyed by the depth of their head, deepest first. */
    static List<EntryLists> of(
            LabelSurvey survey, EliminationTree tree, int[] pieces, Workers workers, MemoryScope scope) {
        int height = tree.height();
        List<EntryLists> arcs = newLists(tree.sizes.length, height, survey, scope);
        try (MemoryScope temporary = scope.child()) {
            List<EntryLists> leftovers = newLists(pieces.length - 1, height * height, survey, temporary);
            workers.forEach(pieces.length - 1, () -> {
                Shortcuts open = new Shortcuts(survey, tree, arcs);
                EntryLists.Writer[] writers = newWriters(leftovers);
                return piece -> {
                    if (!tree.isTrunk(pieces[piece])) {
                        for (int place = pieces[piece + 1] - 1; place >= pieces[piece]; place--) {
                            open.eliminate(place);
                        }
                        open.handOver(tree.depths[pieces[piece]], piece, writers);
                    }
                };
            });
            Shortcuts open = new Shortcuts(survey, tree, arcs);
            for (int piece = pieces.length - 2; piece >= 0; piece--) {
                workers.checkIn();
                if (tree.isTrunk(pieces[piece])) {
                    open.eliminate(pieces[piece]);
                } else {
                    open.takeOver(leftovers, piece);
                }
            }
        }
        return arcs;
    }

    static EntryFormat format(int keyCount, LabelSurvey survey) {
        return EntryFormat.of(keyCount, survey.longestDistance(), survey.isExact());
    }

    private static List<EntryLists> newLists(int count, int keyCount, LabelSurvey survey, MemoryScope scope) {
        return survey.ways().stream()
                .map(way -> new EntryLists(count, format(keyCount, survey), scope))
                .toList();
    }

    private static EntryLists.Writer[] newWriters(List<EntryLists> lists) {
        return lists.stream().map(EntryLists::newWriter).toArray(EntryLists.Writer[]::new);
    }

    private void eliminate(int place) {
        for (int way = 0; way < matrices.length; way++) {
            addOwnArcs(way, place);
        }
        takeRow(tree.depths[place]);
        for (int way = 0; way < matrices.length; way++) {
            arcWriters[way].begin(place, matrices[way].takenCount());
            matrices[way].writeTaken(0, arcWriters[way]);
            matrices[way].joinTaken(matrices[matrices.length - 1 - way]);
        }
    }

    private void addOwnArcs(int way, int place) {
        CsrGraph graph = graphs.get(way);
        int vertex = tree.vertices[place];
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = tree.places[graph.head(arc)];
            if (head < place) {
                lower(way, tree.depths[place], tree.depths[head], graph.weight(arc));
            }
        }
    }

    private void lower(int way, int depth, int head, double weight) {
        matrices[way].lower(depth, head, weight);
        present[depth][head / Long.SIZE] |= 1L << head;
    }

    /**
     * Empties a row. Its bits go to its deepest head, and from there on up, so they reach every row that joining its
     * heads writes to.
     */
    private void takeRow(int depth) {
        long[] bits = present[depth];
        int deepest = EliminationTree.NONE;
        for (ShortcutMatrix matrix : matrices) {
            deepest = matrix.takeRow(depth, bits);
        }
        if (deepest != EliminationTree.NONE) {
            bits[deepest / Long.SIZE] ^= 1L << deepest;
            for (int word = 0; word <= deepest / Long.SIZE; word++) {
                present[deepest][word] |= bits[word];
                bits[word] = 0;
            }
        }
    }

    /** Empties the rows above a piece into a list for each way. */
    private void handOver(int depthOfPiece, int piece, EntryLists.Writer[] writers) {
        for (int way = 0; way < matrices.length; way++) {
            writers[way].begin(piece, matrices[way].countAbove(depthOfPiece));
        }
        for (int depth = depthOfPiece - 1; depth >= 0; depth--) {
            takeRow(depth);
            for (int way = 0; way < matrices.length; way++) {
                matrices[way].writeTaken(depth * present.length, writers[way]);
            }
        }
    }

    private void takeOver(List<EntryLists> leftovers, int piece) {
        for (int way = 0; way < matrices.length; way++) {
            EntryLists lists = leftovers.get(way);
            EntryFormat format = lists.format();
            Region slab = lists.slab(piece);
            for (long at = lists.start(piece), end = lists.end(piece); at < end; at += format.bytes()) {
                int key = format.key(slab, at);
                lower(way, key / present.length, key % present.length, format.length(slab, at));
            }
        }
    }
}
