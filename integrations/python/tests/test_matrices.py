"""Sparse matrices, against SciPy's Dijkstra."""

from typing import Any

import numpy as np
import pytest
from graphs import assert_routes_add_up, cloud, pairs
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

import npairs

N = 300


@pytest.mark.parametrize("directed", [None, True, False])
@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "lil", "dok"])
def test_every_layout_and_direction_agrees(layout: str, directed: Any) -> None:
    graph = cloud(N).asformat(layout)
    truth = dijkstra(graph.tocsr(), directed=directed is not False)
    sources, targets = pairs(N, 500)

    assert_allclose(npairs.solve(graph, sources, targets, directed=directed, exact=True), truth[sources, targets])
    assert_allclose(npairs.matrix(graph, range(N), directed=directed, exact=True), truth)


@pytest.mark.parametrize("dtype", [bool, np.uint8, np.int64, np.float32])
def test_every_type_of_weight_agrees(dtype: Any) -> None:
    graph = sparse.csr_matrix((cloud(N) * 100).astype(dtype))

    assert_allclose(npairs.matrix(graph, range(N), exact=True), dijkstra(graph))
    assert_array_equal(npairs.matrix(graph, range(N), unweighted=True), dijkstra(graph, unweighted=True))


def test_a_stored_zero_is_an_edge_and_infinity_is_none_and_repeats_add_up() -> None:
    graph = sparse.coo_array(([0, 2, 3, np.inf], ([0, 1, 1, 2], [1, 2, 2, 3])), shape=(5, 5))

    assert_array_equal(npairs.matrix(graph, range(5)), dijkstra(graph.tocsr()))
    assert npairs.solve(graph, 0, [1, 2, 3, 4]).tolist() == [0, 5, np.inf, np.inf]
    assert graph.nnz == 4


def test_only_a_symmetric_matrix_loses_its_directions() -> None:
    one_way = sparse.csr_array(([0.0], ([0], [1])), shape=(2, 2))

    assert npairs.read(one_way).directed
    assert not npairs.read(cloud(N) + cloud(N).T, directed=True).directed


@pytest.mark.parametrize("algorithm", ["auto", "exact-labels", "heavy-edge", "thorup-zwick"])
def test_routes_bounds_and_limits_hold_by_every_method(algorithm: str) -> None:
    graph = cloud(N).maximum(cloud(N).T)
    sources, targets = pairs(N, 200)
    truth = dijkstra(graph)[sources, targets]

    found = npairs.solve(graph, sources, targets, algorithm=algorithm, tolerance=1.2, bounds=True, routes=True)
    near = npairs.solve(graph, sources, targets, algorithm=algorithm, within=0.5)

    assert found.stretch <= 1.2
    assert (found.lower <= truth + 1e-9).all()
    assert ((truth - 1e-9 <= found) & (found <= truth * found.stretch + 1e-9)).all()
    assert_routes_add_up(found, sources, targets, lambda u, v: graph[u, v] or np.inf)
    assert near.dtype == bool
    assert_array_equal(near, truth <= 0.5)


@pytest.mark.parametrize("weight", [-1, np.nan, 1e300])
def test_a_bad_weight_is_named_with_its_edge(weight: float) -> None:
    with pytest.raises(npairs.InputError, match=r"edge \(2, 1\) weighs"):
        npairs.read(sparse.coo_array(([1, weight], ([0, 2], [1, 1])), shape=(3, 3)))


def test_what_is_no_graph_is_refused() -> None:
    with pytest.raises(npairs.InputError, match="square"):
        npairs.read(sparse.csr_array((2, 3)))
    with pytest.raises(TypeError, match="csr_array"):
        npairs.read(np.eye(3))
    with pytest.raises(TypeError, match="weight does not apply"):
        npairs.read(cloud(9), weight="km")
