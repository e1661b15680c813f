#!/usr/bin/python3
"""Solver check of the bounds of heavy-edge, midpoint, sparsified and edge-only for the pivot sweep, on any graph and hierarchy.

Usage: check-stretch-bound.py [MAX_K]      Needs Debian's python3-z3.

A shortest path of length 1 is cut to a few points. All that is assumed of their heights is true in every graph:
they rise with the level and differ by at most the distance. The solver looks for heights at which every probe of
the sweep exceeds the bound. "unsat" proves the bound; the run at a lower value shows that the check can fail.
docs/stretch-bound.md has the arguments.
"""
import sys
from itertools import product

from z3 import And, BoolVal, Implies, Or, Real, RealVal, Solver, sat, unsat

U, LEFT, RIGHT, V = POINTS = range(4)


def heights(solver, k, name, highest_h0=0):
    """Returns the heights of one vertex at levels 0 to k-1."""
    h = [Real(f"h{name}_{i}") for i in range(k)]
    solver.add(0 <= h[0], h[0] <= highest_h0, *(low <= high for low, high in zip(h, h[1:])))
    return h


def in_bunch(distance, level, owner):
    """A vertex of this level or higher, at most this far from the owner of these heights, lies in its bunch."""
    return BoolVal(True) if level == len(owner) - 1 else distance < owner[level + 1]


def heavy_edge_can_exceed(k, bound, highest_h0=0, odd_midpoint=False):
    """The points are the ends of the path (U, V) and the ends of the edge that holds its middle (LEFT, RIGHT)."""
    solver = Solver()
    at = [RealVal(0), Real("left"), Real("right"), RealVal(1)]
    solver.add(0 <= at[LEFT], at[LEFT] <= 0.5, 0.5 <= at[RIGHT], at[RIGHT] <= 1)
    if odd_midpoint:
        solver.add(at[LEFT] + at[RIGHT] == 1, 3 * at[LEFT] >= 1)
    h = [heights(solver, k, x, highest_h0) for x in POINTS]

    def d(x, y):
        return at[max(x, y)] - at[min(x, y)]

    def reaches(x, i, y):
        """The level-i pivot of x is certain to lie in the bunch of y."""
        return BoolVal(True) if x == y else in_bunch(h[x][i] + d(x, y), i, h[y])

    for x, i in product(POINTS[:-1], range(k)):
        solver.add(h[x][i] - h[x + 1][i] <= d(x, x + 1), h[x + 1][i] - h[x][i] <= d(x, x + 1))

    for x, i in product(POINTS, range(k)):
        solver.add(Implies(And(reaches(x, i, U), reaches(x, i, V)), 1 + 2 * h[x][i] > bound))
        for y, j in product(POINTS, range(k)):
            if x != U and y != V:
                continue
            probed = And(reaches(x, i, U), reaches(y, j, V))
            outer = d(U, x) + d(y, V) + 2 * h[x][i] + 2 * h[y][j]
            entries = [(And(reaches(x, i, c), reaches(y, j, c)), d(x, c) + d(c, y)) for c in POINTS]
            if x == LEFT and not odd_midpoint:
                entries.append((reaches(y, j, RIGHT), d(LEFT, RIGHT) + d(RIGHT, y)))
            if y == RIGHT and not odd_midpoint:
                entries.append((reaches(x, i, LEFT), d(x, LEFT) + d(LEFT, RIGHT)))
            for stored, inner in entries:
                solver.add(Implies(And(probed, stored), outer + inner > bound))
    return solver.check()


def edge_only_can_exceed(k, bound):
    """The points are the ends and, for each pivot of an end v, the last vertex x whose bunch lacks that pivot."""
    solver = Solver()
    ends = {name: heights(solver, k, name) for name in "uv"}
    for name, other in ("uv", "vu"):
        u, v = ends[name], ends[other]
        for j in range(k):
            solver.add(u[j] <= v[j] + 1)
            if j == k - 1:
                solver.add(1 + 2 * v[j] > bound)
                continue
            x, height = Real(f"x{name}_{j}"), Real(f"hx{name}_{j}")  # d(u, x), and the height of x at level j+1
            probed = in_bunch(x + height, j + 1, u)
            through_edge = And(0 <= x, x <= 1, height <= v[j] + 1 - x, Implies(probed, 1 + 2 * (height + v[j]) > bound))
            common = in_bunch(v[j] + 1, j, u)
            solver.add(Implies(common, 1 + 2 * v[j] > bound), Or(common, through_edge))
    return solver.check()


def sparsified_can_exceed(k, bound):
    """At the first scale that keeps the whole path, each of its vertices is within the path's length of A_0."""
    return heavy_edge_can_exceed(k, bound, highest_h0=1)


def odd_midpoint_can_exceed(k, bound):
    """No heavy-edge step, on an unweighted path of odd length 3 or more: its middle edge is at most a third of it."""
    return heavy_edge_can_exceed(k, bound, odd_midpoint=True)


def claims(k):
    """Yields each algorithm with its check, its stretch, and a lower value that the check must refuse."""
    s_k, e_k = max(k, 4 * k // 3 - 1), 2 * k - 1 - 2 * (k // 3)
    yield "heavy-edge", heavy_edge_can_exceed, s_k, s_k - 0.05
    yield "sparsified", sparsified_can_exceed, s_k + 4, s_k
    if k >= 3:
        yield "midpoint", odd_midpoint_can_exceed, s_k, s_k - 0.05
        yield "edge-only", edge_only_can_exceed, e_k, e_k - 0.05


if __name__ == "__main__":
    proved = True
    for k in range(2, int(sys.argv[1] if len(sys.argv) > 1 else 10) + 1):
        for algorithm, can_exceed, stretch, too_low in claims(k):
            at_stretch, below = can_exceed(k, stretch), can_exceed(k, too_low)
            print(f"k={k} {algorithm} above {stretch}: {at_stretch}; above {too_low}: {below}", flush=True)
            proved &= at_stretch == unsat and below == sat
    sys.exit(0 if proved else 1)
