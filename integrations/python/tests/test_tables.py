"""Data frames and files, which the library's reading rules interpret."""

import re
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from graphs import cloud, pairs
from numpy.testing import assert_allclose, assert_array_equal
from scipy.sparse.csgraph import dijkstra

import npairs
from npairs import _jvm, _options, _tables

EXAMPLES = Path(__file__).parents[3] / "examples"

IDS: dict[str, Any] = {
    "whole": lambda v: pd.Series(v * 10**9 - 5),
    "nullable": lambda v: pd.Series(v, dtype="Int32"),
    "unsigned": lambda v: pd.Series(v.astype(np.uint64) + 2**63),
    "floats": lambda v: pd.Series(v, dtype=float),
    "text": lambda v: pd.Series([f"stop {each}" for each in v]),
    "numerals": lambda v: pd.Series(v).astype(str),
    "categories": lambda v: pd.Series([f"é{each}" for each in v], dtype="category"),
    "tuples": lambda v: pd.Series([divmod(each, 9) for each in v.tolist()]),
    "dates": lambda v: pd.Series(pd.to_datetime(v, unit="D")),
}


@pytest.mark.parametrize("kind", IDS)
def test_a_long_frame_agrees_in_its_own_ids(kind: str) -> None:
    graph, name = cloud(700).tocoo(), IDS[kind]
    tails, heads = graph.row.astype(np.int64), graph.col.astype(np.int64)
    edges = pd.DataFrame({"note": "x", "to": name(heads), "from": name(tails), "length": graph.data})
    sources, targets = pairs(700, 100)

    found = npairs.solve(edges, name(sources), name(targets), directed=True, routes=True)

    assert_allclose(found, dijkstra(graph.tocsr())[sources, targets])
    assert [route[0] for route in found.routes if route] == name(sources)[np.isfinite(found)].tolist()


def test_osmnx_has_the_ends_in_the_index_and_lists_in_its_cells() -> None:
    streets: Any = pd.read_csv(EXAMPLES / "streets.csv").set_index(["u", "v", "key"])
    streets["osmid"] = [[row, 7] if row % 2 else row for row in range(len(streets))]
    streets["geometry"] = object()

    table = npairs.matrix(streets, [101, 103, 107], directed=True, weight="travel_time")

    assert table.tolist() == [[0, 38.9, 72.6], [75.6, 0, 64], [np.inf, np.inf, 0]]
    with pytest.warns(npairs.InputWarning, match="directed=True"):
        npairs.read(streets, weight="travel_time")


def test_the_commands_rules_read_a_frame() -> None:
    marked = pd.DataFrame({"source": [1, 2], "target": [2, 3], "oneway": [False, True], "km": [4, 5]})
    costs = pd.DataFrame({"source": [1, 2], "target": [2, 3], "cost": [4, 5], "reverse_cost": [6, -1]})

    assert npairs.solve(marked, [1, 2, 3], [3, 1, 2], directed=True).tolist() == [9, 4, np.inf]
    assert npairs.solve(costs, [1, 2, 3], [3, 1, 2], directed=True).tolist() == [9, 6, np.inf]
    assert npairs.solve(marked.set_index("source"), 1, 3, directed=True).tolist() == [9]


def test_directions_and_costs_back_can_be_named() -> None:
    links = pd.DataFrame({"source": [1, 2], "target": [2, 3], "km": [4, 5], "way": ["x", "y"], "home": [6, 7]})
    coded = npairs.read(links, directed=True, direction_column="way", direction_codes="x=both,y=forward", closed="skip")

    assert npairs.solve(coded, [1, 2, 3], [3, 1, 2]).tolist() == [9, 4, np.inf]
    assert npairs.solve(links, 3, 1, directed=True, reverse_column="home").tolist() == [13]


def test_columns_go_by_their_labels() -> None:
    edges = pd.DataFrame([[9.5, 1, 2, 3], [9.5, 2, 3, 4]])
    timed = pd.DataFrame({"u": [1], "v": [2], "took": pd.to_timedelta(["90s"])})

    assert npairs.solve(edges, 1, 3, source_column=1, target_column=2, weight=3).tolist() == [7]
    assert npairs.solve(timed, 1, 2, weight="took").tolist() == [90]


def test_names_are_taken_as_they_are() -> None:
    names = ["NA", "null", "\u00e9", "e\u0301", " padded", "#1", "007", "=x"]
    edges = pd.DataFrame({"source": names[:-1], "target": names[1:]})

    assert npairs.solve(edges, names[0], names[-1], routes=True).routes[0] == names


def test_a_gap_is_refused_at_its_position_and_its_remedy_works() -> None:
    edges = pd.DataFrame({"source": ["a", "b", "a"], "target": ["b", "c", "c"], "weight": [1, 2, np.nan]})

    with pytest.raises(npairs.InputError, match=r"position 2: .*missing='skip'"):
        npairs.read(edges)
    assert quietly(edges, missing="skip") == 3


def test_an_adjacency_frame_is_refused_and_its_remedy_works() -> None:
    table = nx.to_pandas_adjacency(nx.Graph([("a", "b", {"weight": 1}), ("b", "c", {"weight": 2})]))

    with pytest.raises(npairs.InputError, match=r"frame\.stack"):
        npairs.read(table)
    assert quietly(table.stack().rename("weight"), zeros="skip", missing="skip") == 3


def quietly(edges: Any, **options: Any) -> float:
    return float(npairs.solve(edges, "a", "c", **options)[0])


def test_ids_that_would_be_merged_are_refused() -> None:
    with pytest.raises(npairs.InputError, match="2 and '2' are spelled alike"):
        npairs.read(pd.DataFrame({"source": [1, 2], "target": ["2", "3"]}))


def test_a_file_is_found_from_the_current_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    metro = npairs.read(EXAMPLES / "metro.csv")
    monkeypatch.chdir(tmp_path)
    Path("größe.gr").write_text("p sp 3 4\na 1 2 5\na 2 1 5\na 2 3 6\na 3 2 6\n")
    trips = pd.read_csv(EXAMPLES / "trips.csv")

    assert npairs.solve("größe.gr", [1, 2], [2, 3]).tolist() == [5, 6]
    assert_array_equal(npairs.solve(metro, trips.iloc[:, 0], trips.iloc[:, 1]), [21, 14.5, 16.5, 14, 0, np.inf])
    assert "Café Row" in metro.ids
    with pytest.raises(FileNotFoundError):
        npairs.read("absent.csv")


def test_no_route_passes_a_traffic_zone(tmp_path: Path) -> None:
    file = tmp_path / "town.tntp"
    links = "".join(f"{u}\t{v}\t9\t{length}\t;\n" for u, v, length in [(2, 1, 1), (1, 3, 1), (2, 3, 5)])
    file.write_text(
        "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n"
        f"~\tinit_node\tterm_node\tcapacity\tlength\t;\n{links}"
    )

    found = npairs.solve(file, [2, 2, 1, 1], [3, 1, 3, 1], directed=True, routes=True)

    assert found.tolist() == [5, 1, 1, 0]
    assert found.routes.tolist() == [[2, 3], [2, 1], [1, 3], [1]]
    with npairs.build(file, directed=True, closed="skip") as index:
        assert index.distances(2, index.ids).tolist() == [1, 0, 5]


def test_a_files_remedy_is_spelled_as_keywords(tmp_path: Path) -> None:
    file = tmp_path / "edges.csv"
    file.write_text("source;target;weight\na;b;1,5\nb;c;-2\n")

    with pytest.raises(npairs.InputError, match=r"edges.csv:3: .* unweighted=True"):
        npairs.read(file)
    with pytest.raises(ValueError, match="no encoding"):
        npairs.read(file, encoding="klingon")
    assert quietly(file, unweighted=True, delimiter=";", header=True, encoding="latin1", format="csv") == 2


def test_every_setting_that_a_remedy_can_name_is_a_keyword() -> None:
    of_pairs_or_the_process = {"COLUMN", "ON_UNKNOWN", "HEAP", "TEMPORARY_FOLDER", "UNPACKER"}
    settings = [s for s in _jvm.java(".io.spi.Remedy$Setting").values() if str(s) not in of_pairs_or_the_process]

    assert {re.sub("=.*", "", _tables._word(s, "")) for s in settings} <= _tables._SETTERS.keys()
    assert _tables._SETTERS.keys() == _options.Reading.__annotations__.keys()
