"""Nearest targets and totals, against SciPy's distances sorted."""

from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from graphs import cloud, pairs
from numpy.testing import assert_array_equal
from scipy.sparse.csgraph import dijkstra

import npairs

N = 600
GRAPH = cloud(N, 2, 5)
GRAPH.data = np.ceil(GRAPH.data * 200)  # Whole weights, so that there are ties.
TRUTH = dijkstra(GRAPH)
SOURCES, TARGETS = pairs(N, 200)


def assert_sorted_rows(found: npairs.Nearest, table: Any, count: int, radius: float) -> None:
    order = np.argsort(table, axis=1, kind="stable")[:, :count]
    nearest = np.take_along_axis(table, order, axis=1)
    kept = (nearest <= radius) & np.isfinite(nearest)
    assert kept.any()
    assert_array_equal(found.distance, nearest[kept])
    assert_array_equal(found.target_index, order[kept])
    assert_array_equal(found.source_index, np.nonzero(kept)[0])


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("limits", [{"count": 3}, {"radius": 20}, {"count": 2, "radius": 10}, {"count": 10**12}])
def test_rows_are_the_sorted_distances(limits: dict[str, Any], reverse: bool) -> None:
    table = (TRUTH.T if reverse else TRUTH)[np.ix_(SOURCES, TARGETS)]
    with npairs.build(GRAPH) as index:
        by_index = index.nearest(SOURCES, TARGETS, reverse=reverse, **limits)
    for found in (by_index, npairs.nearest(GRAPH, SOURCES, TARGETS, reverse=reverse, threads=1, **limits)):
        assert_sorted_rows(found, table, limits.get("count", N), limits.get("radius", np.inf))
        assert_array_equal(found.source, SOURCES[found.source_index])
        assert_array_equal(found.target, TARGETS[found.target_index])


def test_an_index_of_estimates_answers_exactly_for_all_vertices() -> None:
    with npairs.build(GRAPH, directed=False, k=4) as index:
        assert index.stretch > 1
        assert_sorted_rows(index.nearest(count=4), dijkstra(GRAPH, directed=False), 4, np.inf)


def test_totals_count_or_add() -> None:
    values = np.arange(len(TARGETS)) / 4
    within = TRUTH[:, TARGETS, None] <= [30, 10]
    assert_array_equal(npairs.totals(GRAPH, None, TARGETS, radius=30), within[..., 0].sum(axis=1))
    with npairs.build(GRAPH) as index:
        totals = index.totals(None, TARGETS, radius=[30, 10], values=pd.Series(values))
    assert_array_equal(totals, np.einsum("str,t->sr", within, values))


def test_ids_stay_the_users() -> None:
    found = npairs.nearest(nx.grid_2d_graph(3, 3), (0, 0), [(2, 2), (0, 1), (1, 0)], count=2)
    assert pd.DataFrame(vars(found)).to_numpy().tolist() == [[(0, 0), (0, 1), 1, 0, 1], [(0, 0), (1, 0), 1, 0, 2]]


def test_empty_lists_find_nothing() -> None:
    assert len(npairs.nearest(GRAPH, [], TARGETS, count=1)) == len(npairs.nearest(GRAPH, SOURCES, [], count=1)) == 0
    assert npairs.totals(GRAPH, [1, 2], [], radius=5).tolist() == [0, 0]


def test_bad_questions_are_refused() -> None:
    with npairs.build(GRAPH) as index:
        with pytest.raises(TypeError, match="count, radius or both"):
            index.nearest(SOURCES, TARGETS)
        with pytest.raises(ValueError, match="1 or more"):
            index.nearest(SOURCES, TARGETS, count=0)
        with pytest.raises(ValueError, match="radius"):
            index.totals(SOURCES, TARGETS, radius=[5, -1])
        with pytest.raises(ValueError, match="one for each"):
            index.totals(SOURCES, TARGETS, radius=5, values=[1, 2])
        with pytest.raises(npairs.UnknownVertexError):
            index.nearest([N], TARGETS, count=1)
    with pytest.raises(ValueError, match="closed"):
        index.nearest(count=1)
