package org.npairs.algorithms.labels;

import java.util.Arrays;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.CsrGraph;
import org.npairs.memory.EntryFormat;
import org.npairs.memory.EntryLists;
import org.npairs.memory.MemoryScope;
import org.npairs.memory.Region;

/**
 * Weighs the arcs from each vertex up to its ancestors: its own edges, and the shortest ways through vertices below it.
 *
 * <p>Eliminating a vertex joins each two of its upward neighbours. All of them lie on its path to the root, so with
 * children before parents the arcs that are still open fit one small triangular matrix, indexed by depth, and no arc is
 * ever looked up. Subtrees are eliminated in parallel; each hands what it leaves in the matrix on to the trunk.
 */
final class Shortcuts {
    private final CsrGraph graph;
    private final EliminationTree tree;
    private final double longest;
    private final EntryLists.Writer arcWriter;

    /** For each depth, the weights of the arcs from there to lesser depths, and a bit for each arc that may be there. */
    private final double[][] weights;

    private final long[][] present;

    // The row that was taken last, by rising depth.
    private final int[] heads;
    private final double[] lengths;

    private Shortcuts(Survey survey, EliminationTree tree, EntryLists arcs) {
        graph = survey.graph();
        this.tree = tree;
        longest = survey.longestDistance();
        arcWriter = arcs.newWriter();
        weights = new double[tree.height()][];
        present = new long[tree.height()][];
        heads = new int[tree.height()];
        lengths = new double[tree.height()];
        for (int depth = 0; depth < weights.length; depth++) {
            weights[depth] = new double[depth];
            present[depth] = new long[depth / Long.SIZE + 1];
            Arrays.fill(weights[depth], Double.POSITIVE_INFINITY);
        }
    }

    /** Returns for each place its upward arcs, keyed by the depth of their head, deepest first. */
    static EntryLists of(Survey survey, EliminationTree tree, int[] pieces, Workers workers, MemoryScope scope) {
        int height = tree.height();
        EntryLists arcs = new EntryLists(tree.sizes.length, format(height, survey), scope);
        try (MemoryScope temporary = scope.child()) {
            EntryLists leftovers = new EntryLists(pieces.length - 1, format(height * height, survey), temporary);
            workers.forEach(leftovers.count(), () -> {
                Shortcuts matrix = new Shortcuts(survey, tree, arcs);
                EntryLists.Writer writer = leftovers.newWriter();
                return piece -> {
                    if (!tree.isTrunk(pieces[piece])) {
                        for (int place = pieces[piece + 1] - 1; place >= pieces[piece]; place--) {
                            matrix.eliminate(place);
                        }
                        matrix.handOver(tree.depths[pieces[piece]], piece, writer);
                    }
                };
            });
            Shortcuts matrix = new Shortcuts(survey, tree, arcs);
            for (int piece = leftovers.count() - 1; piece >= 0; piece--) {
                workers.checkIn();
                if (tree.isTrunk(pieces[piece])) {
                    matrix.eliminate(pieces[piece]);
                } else {
                    matrix.takeOver(leftovers, piece);
                }
            }
        }
        return arcs;
    }

    static EntryFormat format(int keyCount, Survey survey) {
        return EntryFormat.of(keyCount, survey.longestDistance(), survey.isExact());
    }

    private void eliminate(int place) {
        int depth = tree.depths[place];
        int vertex = tree.vertices[place];
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = tree.places[graph.head(arc)];
            if (head < place) {
                lower(depth, tree.depths[head], graph.weight(arc));
            }
        }
        int count = takeRow(depth);
        arcWriter.begin(place, count);
        for (int i = count - 1; i >= 0; i--) {
            arcWriter.add(heads[i], lengths[i]);
            joinToLesser(i);
        }
    }

    private void joinToLesser(int i) {
        double[] row = weights[heads[i]];
        double firstLeg = lengths[i];
        for (int j = 0; j < i; j++) {
            // Lengths order as their bits do, and the least of two longs takes no branch.
            long detour = Double.doubleToRawLongBits(firstLeg + lengths[j]);
            row[heads[j]] = Double.longBitsToDouble(Math.min(detour, Double.doubleToRawLongBits(row[heads[j]])));
        }
    }

    private void lower(int depth, int head, double weight) {
        weights[depth][head] = Math.min(weights[depth][head], weight);
        present[depth][head / Long.SIZE] |= 1L << head;
    }

    /**
     * Empties a row, and returns how many of its arcs are short enough for a shortest path. Its bits go to its deepest
     * head, and from there on up, so they reach every row that joining its heads writes to.
     */
    private int takeRow(int depth) {
        double[] row = weights[depth];
        long[] bits = present[depth];
        int count = 0;
        int deepest = EliminationTree.NONE;
        for (int word = 0; word < bits.length; word++) {
            for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                deepest = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                heads[count] = deepest;
                lengths[count] = row[deepest];
                count += row[deepest] <= longest ? 1 : 0;
                row[deepest] = Double.POSITIVE_INFINITY;
            }
        }
        if (deepest != EliminationTree.NONE) {
            bits[deepest / Long.SIZE] ^= 1L << deepest;
            for (int word = 0; word <= deepest / Long.SIZE; word++) {
                present[deepest][word] |= bits[word];
                bits[word] = 0;
            }
        }
        return count;
    }

    /** Empties the rows above a piece into a list. */
    private void handOver(int depthOfPiece, int piece, EntryLists.Writer writer) {
        int total = 0;
        for (int depth = 0; depth < depthOfPiece; depth++) {
            for (double weight : weights[depth]) {
                total += weight <= longest ? 1 : 0;
            }
        }
        writer.begin(piece, total);
        for (int depth = depthOfPiece - 1; depth >= 0; depth--) {
            for (int i = takeRow(depth) - 1; i >= 0; i--) {
                writer.add(depth * weights.length + heads[i], lengths[i]);
            }
        }
    }

    private void takeOver(EntryLists leftovers, int piece) {
        EntryFormat format = leftovers.format();
        Region slab = leftovers.slab(piece);
        for (long at = leftovers.start(piece), end = leftovers.end(piece); at < end; at += format.bytes()) {
            int key = format.key(slab, at);
            lower(key / weights.length, key % weights.length, format.length(slab, at));
        }
    }
}
