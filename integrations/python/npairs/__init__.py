"""Millions of shortest-path distances on a large graph: exact where that is as quick, else within a stated bound.

    d = npairs.solve(graph, sources, targets, exact=True)
    with npairs.build(graph) as index:
        index.matrix(sources, targets)

A graph is a SciPy sparse matrix, a pandas data frame, a NetworkX graph or a path. The work is done in a JVM, which
starts on first use.
"""

from ._answers import Answers
from ._calls import Index, build, matrix, nearest, open, read, solve, totals
from ._errors import EstimateWarning, IndexFileError, InputError, InputWarning, JavaError, UnknownVertexError
from ._graphs import Graph
from ._nearest import Nearest

__all__ = [
    "Answers",
    "EstimateWarning",
    "Graph",
    "Index",
    "IndexFileError",
    "InputError",
    "InputWarning",
    "JavaError",
    "Nearest",
    "UnknownVertexError",
    "build",
    "matrix",
    "nearest",
    "open",
    "read",
    "solve",
    "totals",
]
