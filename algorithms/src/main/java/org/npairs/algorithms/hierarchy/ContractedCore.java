package org.npairs.algorithms.hierarchy;

import java.util.stream.IntStream;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Hashes;

/**
 * The core of a contracted graph, numbered from 0. Every other vertex hangs from its nearest neighbour above, so each
 * member stands for a tree of vertices.
 */
final class ContractedCore {
    private final Survey survey;
    private final Contraction contraction;

    /** The member that stands for each vertex, or none in a component that was contracted away. */
    private final int[] members;

    private final int[] masses;

    ContractedCore(Survey survey) {
        this.survey = survey;
        contraction = survey.contraction();
        members = new int[survey.vertexCount()];
        masses = new int[members.length];
        for (int rank = 0; rank < members.length; rank++) {
            int vertex = contraction.vertexAt(rank);
            masses[vertex]++;
            members[vertex] = rank < contraction.coreStart() ? nearestAbove(vertex) : Paths.NONE;
            if (members[vertex] != Paths.NONE) {
                masses[members[vertex]] += masses[vertex];
            }
        }
        for (int rank = members.length - 1; rank >= 0; rank--) {
            int vertex = contraction.vertexAt(rank);
            if (rank >= contraction.coreStart()) {
                members[vertex] = rank - contraction.coreStart();
            } else if (members[vertex] != Paths.NONE) {
                members[vertex] = members[members[vertex]];
            }
        }
    }

    private int nearestAbove(int vertex) {
        CsrGraph upward = graph();
        int nearest = Paths.NONE;
        double lightest = Double.POSITIVE_INFINITY;
        for (long arc = upward.firstArc(vertex), end = upward.firstArc(vertex + 1);
                arc < end;
                arc += upward.arcBytes()) {
            if (upward.weight(arc) < lightest) {
                lightest = upward.weight(arc);
                nearest = upward.head(arc);
            }
        }
        return nearest;
    }

    /** Returns the upward graph, in which a search from the core stays in the core. */
    CsrGraph graph() {
        return contraction.upward();
    }

    int size() {
        return contraction.coreSize();
    }

    int vertex(int member) {
        return contraction.vertexAt(contraction.coreStart() + member);
    }

    int member(int vertex) {
        return members[vertex];
    }

    /** Returns how many vertices hang from a vertex, itself included. */
    int mass(int vertex) {
        return masses[vertex];
    }

    /** Returns how many members can be picked, at up to {@code each} in a component. */
    long mostPicks(int each) {
        int[] sizes = new int[survey.components().count()];
        for (int member = 0; member < size(); member++) {
            sizes[survey.components().of(vertex(member))]++;
        }
        return IntStream.of(sizes).mapToLong(size -> Math.min(size, each)).sum();
    }

    /** Returns for each component the core vertex that stands for a random one of its vertices. */
    int[] randomRoots(long seed, int draw) {
        return IntStream.range(0, survey.components().count())
                .map(component -> {
                    int start = survey.componentStart(component);
                    int size = survey.componentStart(component + 1) - start;
                    long random = Hashes.mix(Hashes.mix(seed, -1L - draw), component);
                    return members[survey.vertexAt(start + Math.floorMod(random, size))];
                })
                .filter(member -> member != Paths.NONE)
                .map(this::vertex)
                .toArray();
    }
}
