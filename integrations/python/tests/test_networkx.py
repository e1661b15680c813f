"""NetworkX graphs, against NetworkX's Dijkstra."""

import random
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pytest
from graphs import assert_routes_add_up
from numpy.testing import assert_allclose

import npairs

NAMES: dict[str, Any] = {
    "large": lambda v: 12_050_427_898 - 7 * v,
    "huge": lambda v: 2**70 + v,
    "text": lambda v: f"Café {v} \U0001f686",
    "tuples": lambda v: divmod(v, 7),
    "alike": lambda v: v // 2 if v % 2 else str(v // 2),
}


@pytest.mark.parametrize("names", NAMES)
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_every_kind_agrees_in_its_own_nodes(kind: Any, names: str) -> None:
    draw, graph = random.Random(1), kind()
    nodes = [NAMES[names](v) for v in range(40)]
    graph.add_nodes_from(nodes)
    graph.add_edges_from((*draw.choices(nodes[1:], k=2), {"km": draw.randrange(20) / 4}) for _ in range(120))
    truth = dict(nx.all_pairs_dijkstra_path_length(graph, weight="km"))

    with npairs.build(graph, weight="km", exact=True) as index:
        assert list(index.ids) == nodes
        assert_allclose(index.matrix(graph), [[truth[u].get(v, np.inf) for v in nodes] for u in nodes])
        assert_routes_add_up(
            index.distances(nodes[5], nodes, routes=True),
            [nodes[5]] * len(nodes),
            nodes,
            lambda u, v: nx.path_weight(graph, [u, v], "km"),
        )


def test_a_saved_index_is_asked_in_the_same_tuples(tmp_path: Path) -> None:
    with npairs.build(nx.grid_2d_graph(4, 4)) as index:
        index.save(tmp_path / "grid.npairs")
    with npairs.open(tmp_path / "grid.npairs") as index:
        assert index.distances((0, 0), [(3, 3), (np.int64(1), 0)]).tolist() == [6, 1]
        assert index.route((0, 0), (0, 1)) == ["(0, 0)", "(0, 1)"]


def test_directions_can_be_ignored() -> None:
    assert npairs.solve(nx.DiGraph([(1, 2)]), 2, 1).tolist() == [np.inf]
    assert npairs.solve(nx.DiGraph([(1, 2)]), 2, 1, directed=False).tolist() == [1]


def test_a_missing_weight_is_never_silent() -> None:
    streets = nx.Graph([(1, 2, {"length": 5}), (2, 3, {"length": 7, "time": "soon"})])

    with pytest.warns(npairs.InputWarning, match=r"\['length'\] with weight=") as heard:
        assert npairs.solve(streets, 1, 3).tolist() == [2]
    assert heard[0].filename == __file__
    with pytest.raises(npairs.InputError, match=r"\(1, 2\) has no 'time'"):
        npairs.read(streets, weight="time")
    streets.edges[1, 2].update(time=1, weight=3)
    with pytest.raises(npairs.InputError, match="'soon', which is no number"):
        npairs.read(streets, weight="time")
    with pytest.warns(npairs.InputWarning, match="1 of 2 edges"):
        assert npairs.solve(streets, 1, 3).tolist() == [4]
