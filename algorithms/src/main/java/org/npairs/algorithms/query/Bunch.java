package org.npairs.algorithms.query;

import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.HubBearings;

/** One vertex's bunch, unpacked into arrays that a reader reuses. Hubs rise, and a value above all hubs ends them. */
public final class Bunch {
    static final int END = Integer.MAX_VALUE;

    public final int[] hubs;
    public final double[] distances;

    /** 1 for a pivot, else 0. */
    public final int[] pivots;

    /** After {@link #findPivots}, the places of the pivots, and then the place of the end. */
    final int[] pivotPlaces;

    public int size;

    double radius;

    /** How much nearer each member may be to the other end than this end is, judging by a landmark. */
    final double[] advances;

    /** For each member, a length that no walk over it to the other end is below. */
    private final double[] floors;

    public Bunch(int largest) {
        hubs = new int[largest + 1];
        distances = new double[hubs.length];
        pivots = new int[hubs.length];
        advances = new double[hubs.length];
        pivotPlaces = new int[hubs.length];
        floors = new double[hubs.length];
    }

    void load(BunchStore store, int vertex) {
        int count = 0;

        for (long member = store.first(vertex), end = store.first(vertex + 1);
                member < end;
                member += store.memberBytes()) {
            int key = store.key(member);
            hubs[count] = BunchStore.numberIn(key);
            pivots[count] = key & 1;
            distances[count] = store.distance(member);
            advances[count] = distances[count];
            count++;
        }
        hubs[count] = END;
        size = count;
        radius = store.radius(vertex);
    }

    /**
     * Returns the shortest walk over a hub of both bunches, or {@code bound} if that is shorter.
     *
     * <p>On the way it notes how useful each member can still be. One that both bunches hold is spent. Any other is at
     * least as far from the other end as that end's own members of no higher level, or it would be one of them.
     */
    public double meet(Bunch other, boolean pivotsOnly, double bound) {
        double best = bound;
        double farthest = 0;
        double otherFarthest = 0;
        int i = size - 1;
        int j = other.size - 1;
        while (i >= 0 || j >= 0) {
            int order = (i < 0 ? -1 : hubs[i]) - (j < 0 ? -1 : other.hubs[j]);
            if (order == 0 && (!pivotsOnly || pivots[i] + other.pivots[j] > 0)) {
                best = Math.min(best, distances[i] + other.distances[j]);
            }
            if (order >= 0) {
                floors[i] = order == 0 ? Double.POSITIVE_INFINITY : distances[i] + otherFarthest;
                farthest = Math.max(farthest, distances[i--]);
            }
            if (order <= 0) {
                other.floors[j] = order == 0 ? Double.POSITIVE_INFINITY : other.distances[j] + farthest;
                otherFarthest = Math.max(otherFarthest, other.distances[j--]);
            }
        }
        return best;
    }

    /**
     * After {@link #meet}, notes which way the members lie. What a member falls short of advancing by its whole distance,
     * any walk over it exceeds the lower bound by.
     *
     * @param own this end's lane in the column
     * @param step the advance for each count that a lane is higher
     */
    void takeBearings(HubBearings bearings, int column, double own, double step, double lower) {
        for (int i = 0; hubs[i] < bearings.hubCount(); i++) {
            advances[i] = (bearings.get(column, hubs[i]) - own) * step;
        }
        for (int i = 0; hubs[i] < bearings.hubCount(); i++) {
            floors[i] = Math.max(floors[i], lower + distances[i] - advances[i]);
        }
    }

    /** After {@link #meet}, drops the members over which no walk can be shorter than {@code best}. */
    public void keepUseful(double best) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            hubs[kept] = hubs[i];
            distances[kept] = distances[i];
            pivots[kept] = pivots[i];
            advances[kept] = advances[i];
            kept += TableSweep.isNegative(floors[i] - best);
        }
        hubs[kept] = END;
        size = kept;
    }

    void findPivots() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            pivotPlaces[count] = i;
            count += pivots[i];
        }
        pivotPlaces[count] = size;
    }
}
