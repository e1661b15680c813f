"""New weights, against SciPy on the changed graph."""

from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from graphs import cloud
from numpy.testing import assert_allclose
from scipy.sparse.csgraph import dijkstra

import npairs

N = 300
GRAPH = cloud(N, 2, 5)
STREETS = pd.DataFrame({"u": ["a", "b", "a"], "v": ["b", "c", "c"], "length": [1, 1, 1], "time": [2, 3, 9]})


@pytest.mark.parametrize("directed", [False, True])
def test_a_whole_graph_gives_a_new_index_and_leaves_the_old(directed: bool) -> None:
    now = GRAPH.copy()
    now.data *= np.random.default_rng(1).uniform(0.5, 3, now.nnz)
    with npairs.build(GRAPH, directed=directed, algorithm="exact-labels") as old:
        new = old.reweigh(now)
        assert_allclose(old.matrix(range(N)), dijkstra(GRAPH, directed=directed))
    with new:
        assert "old hierarchy" in new.method
        assert_allclose(new.matrix(range(N)), dijkstra(now, directed=directed))


@pytest.mark.parametrize("form", [list, np.array, pd.DataFrame])
def test_changes_set_and_close_arcs(form: Any) -> None:
    now = GRAPH.tocoo(copy=True)
    now.data[:40] = np.tile([np.inf, 0.001], 20)
    rows = list(zip(now.row[:40].tolist(), now.col[:40].tolist(), now.data[:40].tolist(), strict=True))
    with npairs.build(GRAPH) as old, old.reweigh(changes=form(rows)) as new:
        assert_allclose(new.matrix(range(N)), dijkstra(now.tocsr()))


def test_a_frame_is_read_as_the_first_was(tmp_path: Path) -> None:
    with npairs.build(STREETS, directed=True, weight="time") as old:
        with old.reweigh(STREETS.assign(time=[2, 30, 9])) as new:
            assert new.matrix(["a", "c"]).tolist() == [[0, 9], [np.inf, 0]]
        old.save(tmp_path / "streets.npairs")
    with npairs.open(tmp_path / "streets.npairs") as old, old.reweigh(STREETS, weight="length") as new:
        assert new.matrix(["a", "c"]).tolist() == [[0, 1], [np.inf, 0]]


def test_ids_stay_the_users() -> None:
    with npairs.build(nx.grid_2d_graph(2, 2)) as old, old.reweigh(changes=[((0, 0), (0, 1), np.inf)]) as new:
        assert new.route((0, 1), (0, 0)) == [(0, 1), (1, 1), (1, 0), (0, 0)]


def test_bad_changes_are_refused() -> None:
    with npairs.build(STREETS, weight="time") as index:
        with pytest.raises(TypeError, match="either"):
            index.reweigh()
        with pytest.raises(TypeError, match="weight does not apply"):
            index.reweigh(changes=[], weight="length")
        with pytest.raises(ValueError, match="source, target and weight"):
            index.reweigh(changes=("a", "b", 1))
        with pytest.raises(npairs.InputError, match=r"\('a', 'b'\) would weigh nan"):
            index.reweigh(changes=[("a", "b", np.nan)])
        with pytest.raises(npairs.UnknownVertexError):
            index.reweigh(changes=[("a", "z", 1)])
        with pytest.raises(ValueError, match="'z'"):
            index.reweigh(STREETS.replace("c", "z"))
        assert index.distance("a", "c") == 5
