package org.npairs.algorithms.elimination;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.store.Topology;

/**
 * A batch of pairs, as a walk in preorder meets them. A pair is listed under its later end. Its earlier end waits in a
 * slot, which is free again after its last pair. An end is a place and a way: in a directed graph, a source or a target.
 */
final class PairSchedule {
    static final int BYTES_PER_PAIR = 4 * Integer.BYTES + 2 * Long.BYTES;
    static final int BYTES_PER_END = 4 * Integer.BYTES;

    /** The low bits of an end that give its way: 1 in a directed graph, else 0. */
    final int wayBits;

    /** The pairs of a later end start here. The next three arrays are in that order. */
    final int[] starts;

    final int[] positions;
    final int[] earlierEnds;

    /** The number of common ancestors of each pair. */
    final int[] prefixes;

    /** For each end, the longest prefix of its pairs as the earlier end; and of all pairs of its subtree. */
    final int[] kept;

    final int[] needed;
    final int[] slots;
    private int slotCount;

    PairSchedule(Topology topology, boolean directed, int[] sources, int[] targets) {
        wayBits = directed ? 1 : 0;
        int endCount = topology.vertexCount() << wayBits;
        starts = new int[endCount + 2];
        positions = new int[sources.length];
        earlierEnds = new int[sources.length];
        prefixes = new int[sources.length];
        kept = new int[endCount];
        needed = new int[endCount];
        slots = new int[endCount];
        sort(topology, sources, targets);
        findPrefixes(topology);
        for (int end = endCount - 1; end >= 0; end--) {
            handUp(topology, end);
        }
        giveSlots();
    }

    private void sort(Topology topology, int[] sources, int[] targets) {
        int[] earlier = new int[sources.length];
        int[] later = prefixes;
        for (int i = 0; i < sources.length; i++) {
            int source = topology.place(sources[i]) << wayBits;
            int target = (topology.place(targets[i]) << wayBits) | wayBits;
            earlier[i] = Math.min(source, target);
            later[i] = Math.max(source, target);
            starts[later[i] + 2]++;
        }
        for (int end = 2; end < starts.length; end++) {
            starts[end] += starts[end - 1];
        }
        for (int i = 0; i < sources.length; i++) {
            int pair = starts[later[i] + 1]++;
            positions[pair] = i;
            earlierEnds[pair] = earlier[i];
        }
    }

    /** An ancestor of the later end is one of the earlier end too, unless it comes after it. */
    private void findPrefixes(Topology topology) {
        int[] path = new int[topology.height()];
        for (int end = 0; end < needed.length; end++) {
            int depth = topology.depth(end >> wayBits);
            path[depth] = end >> wayBits;
            for (int pair = starts[end]; pair < starts[end + 1]; pair++) {
                int found = Arrays.binarySearch(path, 0, depth + 1, earlierEnds[pair] >> wayBits);
                prefixes[pair] = found >= 0 ? found + 1 : ~found;
                kept[earlierEnds[pair]] = Math.max(kept[earlierEnds[pair]], prefixes[pair]);
                needed[end] = Math.max(needed[end], prefixes[pair]);
                slots[earlierEnds[pair]] = pair;
            }
        }
    }

    private void handUp(Topology topology, int end) {
        needed[end] = Math.max(needed[end], kept[end]);
        int parent = topology.parent(end >> wayBits);
        if (parent != Topology.NONE) {
            int above = (parent << wayBits) | (end & wayBits);
            needed[above] = Math.max(needed[above], needed[end]);
        }
    }

    /** Replaces the last pair of each earlier end, which is in its place so far, by its slot. */
    private void giveSlots() {
        IntArrayList free = new IntArrayList();
        int[] freedBy = new int[positions.length];
        for (int end = 0; end < slots.length; end++) {
            if (kept[end] > 0) {
                int slot = free.isEmpty() ? slotCount++ : free.removeAt(free.size() - 1);
                freedBy[slots[end]] = slot + 1;
                slots[end] = slot;
            }
            for (int pair = starts[end]; pair < starts[end + 1]; pair++) {
                if (freedBy[pair] > 0) {
                    free.addInt(freedBy[pair] - 1);
                }
            }
        }
    }

    int slotCount() {
        return slotCount;
    }

    /** Returns how many entries of its labels the subtree of a place needs. */
    int neededAt(int place) {
        return Math.max(needed[place << wayBits], needed[(place << wayBits) | wayBits]);
    }
}
