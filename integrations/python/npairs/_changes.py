"""New weights for some edges."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _jvm
from ._errors import InputError
from ._ids import Ids
from ._jvm import Java, java

_SHAPE = "changes must be rows of source, target and weight"


def add(reweigher: Java, ids: Ids, changes: Iterable[Any]) -> None:
    tails, heads, given = _columns(changes)
    try:
        weights = np.ascontiguousarray(given, np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"A new weight is no number: {error}") from None
    starts, ends = ids.require(tails), ids.require(heads)
    most = float(java(".Graph").MAX_WEIGHT)
    for bad in np.flatnonzero(~(((weights >= 0) & (weights <= most)) | (weights == np.inf))):
        edge = tuple(ids.of(np.array([starts[bad], ends[bad]])).tolist())
        raise InputError(f"The edge {edge!r} would weigh {weights[bad]}. Give 0 to {most:g}, or inf to close it.")
    arrivals = _jvm.ints(ends)
    java(".python.Loops").arriveAt(ids.zones, arrivals)
    java(".python.Loops").changeEdges(reweigher, _jvm.ints(starts), arrivals, _jvm.share(weights))


def _columns(changes: Any) -> list[Any]:
    """A frame is taken by its columns, since a row of it would turn ids into floats."""
    if hasattr(changes, "iloc") or isinstance(changes, np.ndarray):
        if changes.shape[1:] != (3,):
            raise ValueError(f"{_SHAPE}, but their shape is {changes.shape}")
        return [getattr(changes, "iloc", changes)[:, column] for column in range(3)]
    rows = list(changes)
    for row in rows:
        if isinstance(row, str) or not hasattr(row, "__len__") or len(row) != 3:
            raise ValueError(f"{_SHAPE}, but one is {row!r}")
    return [[row[column] for row in rows] for column in range(3)]
