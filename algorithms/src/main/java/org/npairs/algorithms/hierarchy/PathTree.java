package org.npairs.algorithms.hierarchy;

import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.TreeSearch;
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
        for (int above = parents.get(top); mass > 0 && above != Paths.NONE; above = parents.get(above)) {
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
        private final TreeSearch search;

        /** The members, each after its children. */
        private final int[] settled;

        private final int[] parentOf;
        private final int[] childrenLeft;
        private final int[] sizes;
        private final int[] massBelow;

        Grower(ContractedCore core, MemoryScope scope) {
            this.core = core;
            this.scope = scope;
            search = new TreeSearch(core.graph(), true);
            settled = new int[core.size()];
            parentOf = new int[core.size()];
            childrenLeft = new int[core.size()];
            sizes = new int[core.size()];
            massBelow = new int[core.size()];
        }

        /** Grows the forest from one root in each component of the core. */
        PathTree grow(int[] roots) {
            search.run(roots);
            for (int member = 0; member < settled.length; member++) {
                int parent = search.parent(core.vertex(member));
                parentOf[member] = parent == Paths.NONE ? Paths.NONE : core.member(parent);
                sizes[member] = 1;
                massBelow[member] = core.mass(core.vertex(member));
                if (parent != Paths.NONE) {
                    childrenLeft[parentOf[member]]++;
                }
            }
            int count = 0;
            for (int member = 0; member < settled.length; member++) {
                if (childrenLeft[member] == 0) {
                    settled[count++] = member;
                }
            }
            for (int i = 0; i < count; i++) {
                int parent = parentOf[settled[i]];
                if (parent != Paths.NONE) {
                    sizes[parent] += sizes[settled[i]];
                    massBelow[parent] += massBelow[settled[i]];
                    if (--childrenLeft[parent] == 0) {
                        settled[count++] = parent;
                    }
                }
            }
            return layOut();
        }

        /** Places parents before children. While that goes on, a subtree's end is where its next child goes. */
        private PathTree layOut() {
            PathTree tree = new PathTree(settled.length, scope);
            int nextRoot = 0;
            for (int i = settled.length - 1; i >= 0; i--) {
                int member = settled[i];
                int parent = parentOf[member] == Paths.NONE ? Paths.NONE : tree.places.get(parentOf[member]);
                int place = parent == Paths.NONE ? nextRoot : tree.ends.get(parent);
                if (parent == Paths.NONE) {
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
