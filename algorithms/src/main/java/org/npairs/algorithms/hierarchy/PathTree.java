package org.npairs.algorithms.hierarchy;

import org.npairs.algorithms.search.Dijkstra;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/** A shortest-path forest over a {@link ContractedCore} that counts descendants. It is in preorder, so a subtree is a range. */
final class PathTree {
    /** The place of each member. The other arrays are by place. */
    private final IntArray places;

    private final IntArray parents;
    private final IntArray ends;
    private final IntArray masses;

    private PathTree(int size, MemoryScope scope) {
        places = IntArray.unfilled(size, scope);
        parents = IntArray.unfilled(size, scope);
        ends = IntArray.unfilled(size, scope);
        masses = IntArray.unfilled(size, scope);
    }

    /** Returns the vertices at or below a member that no cut has taken. */
    int descendants(int member) {
        return masses.get(places.get(member));
    }

    void cut(int member) {
        int top = places.get(member);
        int mass = masses.get(top);
        for (int above = parents.get(top); mass > 0 && above != Dijkstra.NONE; above = parents.get(above)) {
            masses.set(above, masses.get(above) - mass);
        }
        for (int place = top, end = ends.get(top); place < end; ) {
            int next = masses.get(place) == 0 ? ends.get(place) : place + 1;
            masses.set(place, 0);
            place = next;
        }
    }

    /** Grows trees on one thread. */
    static final class Grower {
        private final ContractedCore core;
        private final MemoryScope scope;
        private final Dijkstra search;
        private final int[] settled;
        private final int[] parentOf;
        private final int[] sizes;
        private final int[] massBelow;

        Grower(ContractedCore core, MemoryScope scope) {
            this.core = core;
            this.scope = scope;
            search = new Dijkstra(core.graph(), true);
            settled = new int[core.size()];
            parentOf = new int[core.size()];
            sizes = new int[core.size()];
            massBelow = new int[core.size()];
        }

        /** Grows the forest from one root in each component of the core. */
        PathTree grow(int[] roots) {
            search.clear();
            for (int root : roots) {
                search.addSource(root);
            }
            for (int i = 0; i < settled.length; i++) {
                int vertex = search.settleNext();
                int member = core.member(vertex);
                settled[i] = member;
                parentOf[member] =
                        search.parent(vertex) == Dijkstra.NONE ? Dijkstra.NONE : core.member(search.parent(vertex));
                sizes[member] = 1;
                massBelow[member] = core.mass(vertex);
            }
            for (int i = settled.length - 1; i >= 0; i--) {
                int member = settled[i];
                if (parentOf[member] != Dijkstra.NONE) {
                    sizes[parentOf[member]] += sizes[member];
                    massBelow[parentOf[member]] += massBelow[member];
                }
            }
            return layOut();
        }

        /** Places parents before children. While that goes on, a subtree's end is where its next child goes. */
        private PathTree layOut() {
            PathTree tree = new PathTree(settled.length, scope);
            int nextRoot = 0;
            for (int member : settled) {
                int parent = parentOf[member] == Dijkstra.NONE ? Dijkstra.NONE : tree.places.get(parentOf[member]);
                int place = parent == Dijkstra.NONE ? nextRoot : tree.ends.get(parent);
                if (parent == Dijkstra.NONE) {
                    nextRoot += sizes[member];
                } else {
                    tree.ends.set(parent, place + sizes[member]);
                }
                tree.places.set(member, place);
                tree.parents.set(place, parent);
                tree.ends.set(place, place + 1);
                tree.masses.set(place, massBelow[member]);
            }
            return tree;
        }
    }
}
