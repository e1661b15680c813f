package org.npairs.verify;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.npairs.EdgeVisitor;

/** Uniform points in a unit cube, with a k-d tree to find the nearest neighbours of each. */
final class PointCloud {
    private static final int LARGEST_LEAF = 16;

    private final int dimensions;
    private final double[][] points;

    /** The tree: the middle of each range splits it on one axis, and the axes take turns. */
    private final int[] tree;

    /** The coordinates in the order of the tree, so that a leaf is read in one go. */
    private final double[] packed;

    PointCloud(int count, int dimensions, SplittableRandom random) {
        this.dimensions = dimensions;
        points = new double[count][];
        Arrays.setAll(points, point -> random.doubles(dimensions).toArray());
        tree = IntStream.range(0, count).toArray();
        arrange(0, count, 0);
        packed = Arrays.stream(tree)
                .mapToObj(point -> points[point])
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private void arrange(int from, int to, int axis) {
        if (to - from > LARGEST_LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, axis);
            arrange(from, middle, (axis + 1) % dimensions);
            arrange(middle + 1, to, (axis + 1) % dimensions);
        }
    }

    /** Quickselect; the points are in random order, so any of them is a fair pivot. */
    private void select(int first, int last, int wanted, int axis) {
        for (int low = first, high = last; low < high; ) {
            double pivot = points[tree[high]][axis];
            int below = low;
            for (int i = low; i <= high; i++) {
                if (i == high || points[tree[i]][axis] < pivot) {
                    int point = tree[i];
                    tree[i] = tree[below];
                    tree[below++] = point;
                }
            }
            high = below > wanted ? below - 2 : high;
            low = below - 1 <= wanted ? below : low;
        }
    }

    /** Joins each point to its nearest, at their Euclidean distance. */
    void link(int neighbours, EdgeVisitor edges) {
        for (int point : tree) {
            Search search = new Search(point, neighbours);
            search.visit(0, tree.length, 0);
            for (int i = 0; i < neighbours; i++) {
                edges.visit(point, search.nearest[i], Math.sqrt(search.squares[i]));
            }
        }
    }

    /** The nearest points so far, by rising distance. */
    private final class Search {
        final int[] nearest;
        final double[] squares;
        private final int point;
        private final double[] centre;

        Search(int point, int neighbours) {
            this.point = point;
            centre = points[point];
            nearest = new int[neighbours];
            squares = new double[neighbours];
            Arrays.fill(squares, Double.POSITIVE_INFINITY);
        }

        void visit(int from, int to, int axis) {
            if (to - from <= LARGEST_LEAF) {
                for (int place = from; place < to; place++) {
                    offer(place);
                }
                return;
            }
            int middle = (from + to) >>> 1;
            int next = (axis + 1) % dimensions;
            double beyond = centre[axis] - packed[middle * dimensions + axis];
            offer(middle);
            visit(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, next);
            if (beyond * beyond < squares[squares.length - 1]) {
                visit(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, next);
            }
        }

        private void offer(int place) {
            double square = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double difference = centre[axis] - packed[place * dimensions + axis];
                square += difference * difference;
            }
            int at = squares.length - 1;
            if (square < squares[at] && tree[place] != point) {
                for (; at > 0 && squares[at - 1] > square; at--) {
                    squares[at] = squares[at - 1];
                    nearest[at] = nearest[at - 1];
                }
                squares[at] = square;
                nearest[at] = tree[place];
            }
        }
    }
}
