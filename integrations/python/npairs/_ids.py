"""Translates between the user's ids and the library's vertices."""

import numbers
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, TypeAlias

import jpype
import numpy as np
from numpy.typing import NDArray

from . import _jvm
from ._errors import UnknownVertexError
from ._jvm import Java, java

Ends: TypeAlias = Iterable[Hashable] | Hashable
"""Some ids, or a single one."""

NOT_FOUND = -1


def is_long(value: object) -> bool:
    return isinstance(value, int | np.integer) and not isinstance(value, bool) and -(2**63) <= int(value) < 2**63


def spell(value: object) -> str:
    """Returns the text under which an id is stored. Equal numbers, such as 12 and 12.0, have one spelling."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, tuple):
        return str(tuple(part.item() if isinstance(part, np.generic) else part for part in value))
    if isinstance(value, float | np.floating) and float(value).is_integer() and abs(float(value)) < 2**53:
        return str(int(value))
    return str(value)


def objects(values: Sequence[object]) -> NDArray[np.object_]:
    """Unlike ``np.array``, this keeps a tuple or a list as one element."""
    return np.fromiter(values, object, len(values))


class Ids:
    """The ids of a graph. Java has them as numbers or text; ``originals`` has any that are other Python objects."""

    def __init__(self, graph: Java, originals: Sequence[Hashable] | None = None) -> None:
        self.originals = originals
        self._names = graph.names()
        self.zones = java(".io.spi.Zones").of(self._names)
        self._count = int(graph.vertexCount())
        self._numeric = bool(self._names.isNumeric())
        self._vertices = None if originals is None else {original: v for v, original in enumerate(originals)}

    def listed(self, ends: Ends) -> tuple[NDArray[Any] | list[Any], bool]:
        """Returns the ids as something that can be indexed, and whether they were a single one."""
        if isinstance(ends, tuple) and self._has(ends):
            return [ends], True
        if isinstance(ends, range):
            return np.arange(ends.start, ends.stop, ends.step), False
        if hasattr(ends, "__array__"):
            array = np.asarray(ends)
            if array.ndim > 1:
                raise ValueError(f"Ids must come in one dimension, but their shape is {array.shape}")
            # NumPy's own dates and durations do not hash as pandas' do.
            plain = array.dtype.kind not in "mM" or not isinstance(ends, Iterable)
            return (np.atleast_1d(array) if plain else list(ends)), array.ndim == 0  # type: ignore[arg-type]
        if isinstance(ends, str | bytes) or not isinstance(ends, Iterable):
            return [ends], True
        return list(ends), False

    def _has(self, key: Hashable) -> bool:
        if self._vertices is not None:
            return key in self._vertices
        return not self._numeric and int(self._names.vertexOf(spell(key))) != NOT_FOUND

    def find(self, ids: NDArray[Any] | list[Any]) -> tuple[Java, bool]:
        """Returns the vertices as a Java array, and whether the graph has them all."""
        if isinstance(ids, np.ndarray) and ids.dtype.kind == "b" and self._vertices is None:
            raise TypeError("Ids cannot be booleans. For the places that a mask selects, use numpy.flatnonzero(mask).")
        whole = _as_longs(ids) if self._numeric and self._vertices is None else None
        if whole is not None:
            vertices = jpype.JInt[len(whole)]
            return vertices, java(".python.Loops").findIds(self._names, _jvm.share(whole), vertices) == 0
        keys = ids.tolist() if isinstance(ids, np.ndarray) else ids
        known = self._vertices
        if known is None:
            distinct = list(dict.fromkeys(keys))
            found = java(".python.Loops").findNames(self._names, _jvm.strings([spell(key) for key in distinct]))
            known = dict(zip(distinct, np.array(found).tolist(), strict=True))
        places = np.fromiter((known.get(key, NOT_FOUND) for key in keys), np.int32, len(keys))
        return _jvm.ints(places), bool((places != NOT_FOUND).all())

    def require(self, ends: Ends) -> NDArray[np.int32]:
        """Returns the vertices of ids that must all be known."""
        given, _ = self.listed(ends)
        found, known = self.find(given)
        vertices = np.array(found, np.int32)
        if not known:
            unknown = given[int(np.argmin(vertices))]
            raise UnknownVertexError(unknown.item() if isinstance(unknown, np.generic) else unknown)
        return vertices

    def of(self, vertices: NDArray[Any]) -> NDArray[Any]:
        if self.originals is not None:
            return objects([self.originals[v] for v in vertices.tolist()])
        if self._numeric:
            return np.array(java(".python.Loops").idsOf(self._names, _jvm.ints(vertices)), np.int64)
        return objects([str(name) for name in java(".python.Loops").namesOf(self._names, _jvm.ints(vertices))])

    def all(self) -> NDArray[Any]:
        ids = self.of(np.arange(self._count))
        return ids[ids <= java(".io.spi.Zones").ARRIVAL] if self.zones.exist() else ids


def _as_longs(ids: NDArray[Any] | list[Any]) -> NDArray[np.int64] | None:
    """Returns the ids as 64-bit integers if all are such, and so need no look at each."""
    if isinstance(ids, list):
        if not all(issubclass(kind, numbers.Integral) for kind in set(map(type, ids))):
            return None
        ids = np.array(ids)
        if ids.dtype.kind == "f":  # Integers that no one type holds have been rounded.
            return None
    kind = ids.dtype.kind
    if kind == "f":
        # Beyond the mantissa, neighbouring ids have been rounded onto each other.
        exact = np.abs(ids) < 2.0 ** (np.finfo(ids.dtype).nmant + 1)
        if (np.isfinite(ids) & ~exact).any():
            raise ValueError(f"These ids are too large for {ids.dtype}, which rounds them. Keep them as integers.")
        fits = (ids == np.rint(ids)).all() and exact.all()
    else:
        fits = kind == "i" or (kind == "u" and ids.max(initial=0) < 2**63)
    return np.ascontiguousarray(ids, np.int64) if fits else None
