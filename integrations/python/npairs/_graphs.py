"""Makes the library's graph of whatever holds the user's."""

import numbers
import os
import re
import sys
from collections.abc import Hashable, Sequence
from typing import Any, NoReturn, Self

import jpype
import numpy as np
from numpy.typing import NDArray

from . import _jvm, _tables
from ._errors import InputError
from ._ids import Ids, is_long, spell
from ._jvm import Java, java
from ._options import Reading

_FOR_ANY_GRAPH = {"directed", "unweighted", "max_memory"}


class Handle:
    """Something in Java that has the ids of a graph, and memory to free. Threads may share it."""

    def __init__(self, handle: Java, graph: Java, originals: Sequence[Hashable] | None) -> None:
        self._handle = handle
        self._ids = Ids(graph, originals)
        self._closed = False
        self.vertex_count = int(graph.vertexCount())
        self.edge_count = int(graph.edgeCount())
        self.directed = bool(graph.isDirected())

    def _open(self) -> Java:
        if self._closed:
            raise ValueError(f"The {type(self).__name__.lower()} is closed")
        return self._handle

    @property
    def ids(self) -> NDArray[Any]:
        """The id of every vertex."""
        with _jvm.calling():
            self._open()
            return self._ids.all()

    def close(self) -> None:
        """Frees the memory, after any call under way. Closing twice does nothing."""
        with _jvm.calling():
            self._closed = True
            self._handle.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __reduce__(self) -> NoReturn:
        raise TypeError("It lives in Java and cannot be pickled. Save an index, and npairs.open() it in each process.")

    def _describe(self) -> str:
        return f"{self.vertex_count:,} vertices and {self.edge_count:,} {'arcs' if self.directed else 'edges'}"


class Graph(Handle):
    """A graph that ``npairs.read`` has read, to be used in several calls."""

    def __repr__(self) -> str:
        return f"<npairs.Graph of {self._describe()}>"


def byte_count(size: object) -> int:
    spelled = re.fullmatch(r"(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?", str(size).lower())
    if spelled is None:
        raise ValueError(f"{size!r} is not a number of bytes, or a size such as '512m' or '8g'")
    return int(float(spelled[1]) * 1024 ** " kmgt".index(spelled[2] or " "))


def convert(graph: object, options: dict[str, Any], watch: Java, notices: list[str]) -> Graph:
    """Returns a new graph, or the one given if it is ours already."""
    reading = {name: value for name, value in options.items() if name in Reading.__annotations__}
    if isinstance(graph, Graph):
        _refuse_others(reading, {"max_memory"}, "a graph that has been read. Give it to npairs.read()")
        return graph
    if reading.get("unweighted") and "weight" in reading:
        raise ValueError("unweighted and weight contradict each other. Give one of them.")
    if "max_memory" in reading:
        reading["max_memory"] = byte_count(reading["max_memory"])
    watch.onProgress("reading the graph", 0)
    originals: Sequence[Hashable] | None = None
    # A library that has not been imported cannot have made the graph, so none of them is a dependency.
    sparse, pandas, networkx = (sys.modules.get(name) for name in ("scipy.sparse", "pandas", "networkx"))
    if isinstance(graph, str | os.PathLike):
        made = _tables.read_file(graph, reading, "split_zones" in options, watch, notices)
    elif pandas and isinstance(graph, pandas.DataFrame | pandas.Series):
        made, originals = _tables.read_frame(pandas.DataFrame(graph), reading, watch, notices)
    elif sparse and sparse.issparse(graph):
        _refuse_others(reading, _FOR_ANY_GRAPH, "a sparse matrix")
        made = _of_matrix(graph, reading)
    elif networkx and isinstance(graph, networkx.Graph):
        _refuse_others(reading, _FOR_ANY_GRAPH | {"weight"}, "a NetworkX graph")
        made, originals = _of_networkx(graph, reading, notices)
    else:
        raise TypeError(
            f"A graph is a SciPy sparse matrix, a pandas data frame, a NetworkX graph or a path, not "
            f"{type(graph).__name__}. Wrap an adjacency array in scipy.sparse.csr_array, or edges in pandas.DataFrame."
        )
    return Graph(made, made, originals)


def _refuse_others(reading: dict[str, Any], allowed: set[str], kind: str) -> None:
    for name in reading.keys() - allowed:
        raise TypeError(f"{name} does not apply to {kind}.")


def _of_matrix(matrix: Any, reading: dict[str, Any]) -> Java:
    """Follows ``scipy.sparse.csgraph``: a stored 0 is an edge, infinity is none, and an entry leads from its row."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix must be square, but its shape is {matrix.shape}")
    if matrix.dtype.kind == "c":
        raise InputError("The weights are complex numbers. Take their absolute values.")
    rows = matrix.tocsr()
    tails = np.repeat(np.arange(rows.shape[0]), np.diff(rows.indptr))
    heads, weights = rows.indices[: len(tails)], rows.data[: len(tails)]
    symmetric = _is_symmetric(rows)
    used = (weights != np.inf) & (tails <= heads if symmetric else True)
    builder = java(".algorithms.Graphs").builder().vertices(rows.shape[0])
    # Directions that change no distance would only rule methods out.
    directed = reading.get("directed", True) and not symmetric
    return _build(builder, tails[used], heads[used], weights[used], directed, reading, range(rows.shape[0]))


def _is_symmetric(rows: Any) -> bool:
    columns = rows.tocsc()
    rows = rows if rows.has_sorted_indices else columns.tocsr()
    return all(np.array_equal(getattr(rows, part), getattr(columns, part)) for part in ("indptr", "indices", "data"))


def _of_networkx(graph: Any, reading: dict[str, Any], notices: list[str]) -> tuple[Java, list[Hashable] | None]:
    nodes = list(graph)
    vertex = {node: v for v, node in enumerate(nodes)}
    attribute = reading.get("weight", "weight")
    if not isinstance(attribute, str | int):
        raise TypeError("weight must be the name of an edge attribute")
    edges = list(graph.edges(data=attribute))
    tails, heads = (np.fromiter((vertex[edge[end]] for edge in edges), np.int64, len(edges)) for end in (0, 1))
    weights = np.ones(len(edges)) if reading.get("unweighted") else _weights(graph, edges, reading, notices)
    builder = java(".algorithms.Graphs").builder()
    numeric = all(map(is_long, nodes))
    if numeric:
        builder.ids(jpype.JLong[:](np.array(nodes, np.int64)))
    else:
        names = [spell(node) for node in nodes]
        if len(set(names)) < len(names):  # Such as 1 and "1".
            names = [f"{name} #{v}" for v, name in enumerate(names)]
        builder.names(java("java.util.Arrays").asList(_jvm.strings(names)))
    directed = graph.is_directed() and reading.get("directed", True)
    used = weights != np.inf
    return _build(
        builder, tails[used], heads[used], weights[used], directed, reading, nodes
    ), None if numeric else nodes


def _weights(graph: Any, edges: list[Any], reading: dict[str, Any], notices: list[str]) -> NDArray[np.float64]:
    """As in NetworkX, an edge without a weight weighs 1; but not silently, and not if the user named the attribute."""
    attribute = reading.get("weight", "weight")
    bare = [edge for edge in edges if edge[2] is None]
    if bare and attribute != "weight":
        raise InputError(f"The edge {bare[0][:2]!r} has no {attribute!r}. Give every edge one, or name another weight.")
    if 0 < len(bare) < len(edges):
        notices.append(f"{len(bare):,} of {len(edges):,} edges have no 'weight', and weigh 1.")
    elif bare:
        first = next(iter(graph.edges(data=True)))[2]
        others = [name for name, value in first.items() if _is_number(value)]
        if others or "weight" in reading:
            remedy = f"Name one of {others} with weight=, or confirm" if others else "Confirm"
            notices.append(f"No edge has a 'weight', so each weighs 1. {remedy} with unweighted=True.")
    weights = np.ones(len(edges))
    for place, (u, v, weight) in enumerate(edges):
        try:
            weights[place] = 1 if weight is None else weight
        except (TypeError, ValueError):
            raise InputError(f"The {attribute!r} of the edge {(u, v)!r} is {weight!r}, which is no number.") from None
    return weights


def _is_number(value: object) -> bool:
    return not isinstance(value, bool) and isinstance(value, numbers.Real)


def _build(
    builder: Java,
    tails: NDArray[Any],
    heads: NDArray[Any],
    weights: NDArray[Any],
    directed: bool,
    reading: dict[str, Any],
    ids: Sequence[Hashable],
) -> Java:
    tails, heads = np.ascontiguousarray(tails, np.int64), np.ascontiguousarray(heads, np.int64)
    weights = np.ones(len(tails)) if reading.get("unweighted") else np.ascontiguousarray(weights, np.float64)
    with builder:
        if "max_memory" in reading:
            builder.maxMemory(reading["max_memory"])
        if directed:
            builder.directed()
        shared = (_jvm.share(array) for array in (tails, heads, weights))
        bad = java(".python.Loops").addEdges(builder, *shared, len(tails), bool(directed))
        if bad >= 0:
            raise InputError(
                f"The edge {(ids[tails[bad]], ids[heads[bad]])!r} weighs {weights[bad]}, but a weight must be from 0 "
                f"to {float(java('.Graph').MAX_WEIGHT):g}. Correct it, or ignore the weights with unweighted=True."
            )
        return builder.build()
