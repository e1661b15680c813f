"""Measures the package: a million pairs against the Java call, landmarks against SciPy, nearest against pandana.

Run ``python race.py landmarks|pairs|nearest GRAPH.csv`` on a list of source, target and weight.
"""

import importlib
import statistics
import sys
import time
from collections.abc import Callable

import jpype
import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

import npairs

LANDMARKS = 500
PAIRS = 10**6
ROUNDS = 31
TARGETS = 1000
NEAREST = 3


def seconds(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    call()
    return time.perf_counter() - start


def landmarks(graph: sparse.csr_array) -> None:
    """The call pays for the start of the JVM."""
    count = graph.shape[0]
    sources = np.random.default_rng(1).choice(count, min(LANDMARKS, count), replace=False)
    tables = []
    ours = seconds(lambda: tables.append(npairs.matrix(graph, sources, range(count), directed=False, exact=True)))
    theirs = seconds(lambda: tables.append(dijkstra(graph, directed=False, indices=sources)))
    if not all(np.allclose(a, b, rtol=1e-9, atol=0) for a, b in zip(*tables, strict=True)):
        raise SystemExit("The distances differ from SciPy's")
    print(f"{len(sources)} x {count:,}: {ours:.2f} s, SciPy {theirs:.2f} s, {theirs / ours:.1f}x; {tables[0].method}")


def pairs(graph: sparse.csr_array) -> None:
    sources, targets = np.random.default_rng(1).integers(graph.shape[0], size=(2, PAIRS))
    with npairs.build(graph, directed=False, exact=False) as index:
        arrays = (
            jpype.JInt[:](sources.astype(np.int32)),
            jpype.JInt[:](targets.astype(np.int32)),
            jpype.JDouble[PAIRS],
        )
        calls = (lambda: index.distances(sources, targets), lambda: index._oracle.distances(*arrays))
        times = [[seconds(call) for call in calls] for _ in range(ROUNDS)]
    ours, java = (statistics.median(column) for column in zip(*times, strict=True))
    # A shared machine drifts, so each call is held against its neighbour.
    ratio = statistics.median(a / b for a, b in times)
    print(f"{PAIRS:,} pairs: {ours * 1e3:.0f} ms, Java {java * 1e3:.0f} ms, {ratio:.2f}x; {index.algorithm}")


def nearest(graph: sparse.csr_array) -> None:
    """Pandana needs a radius, and gets the least that gives the same answers. We pay for the start of the JVM."""
    count, edges = graph.shape[0], graph.tocoo()
    targets = np.random.default_rng(1).choice(count, min(TARGETS, count), replace=False)
    start = time.perf_counter()
    with npairs.read(graph, directed=False) as ours:
        found = npairs.nearest(ours, None, targets, count=NEAREST)
        whole = time.perf_counter() - start
        again = min(seconds(lambda: npairs.nearest(ours, None, targets, count=NEAREST)) for _ in range(3))
    start = time.perf_counter()
    nowhere, weights = pd.Series(np.zeros(count)), pd.DataFrame({"weight": edges.data})
    network = importlib.import_module("pandana").Network(
        nowhere, nowhere, pd.Series(edges.row), pd.Series(edges.col), weights, twoway=True
    )
    built = time.perf_counter() - start
    radius, tables = found.distance.max() + 1, []

    def theirs() -> None:
        network.net.initialize_category(radius, NEAREST, b"targets", targets.astype(np.int64))
        tables.append(network.net.find_all_nearest_pois(radius, NEAREST, b"targets", 0)[0])

    query = seconds(theirs)
    distances = np.ravel(tables[0])
    if not np.allclose(distances[distances >= 0], found.distance, rtol=1e-3):
        raise SystemExit("The distances differ from pandana's")
    print(f"From the matrix: {whole:.2f} s, pandana {built + query:.2f} s; again: {again:.2f} s, pandana {query:.2f} s")


def main(race: str, file: str) -> None:
    edges = pd.read_csv(file)
    ids, ends = np.unique(edges.iloc[:, :2].to_numpy(), return_inverse=True)
    graph = sparse.csr_array((edges.iloc[:, 2].to_numpy(float), ends.reshape(-1, 2).T), shape=(len(ids), len(ids)))
    {"landmarks": landmarks, "pairs": pairs, "nearest": nearest}[race](graph)


if __name__ == "__main__":
    main(*sys.argv[1:])
