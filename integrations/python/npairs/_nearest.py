"""The targets that are nearest to each source, or within its reach."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _jvm
from ._ids import Ends, Ids
from ._jvm import Java, java

Radii: TypeAlias = float | Sequence[float] | NDArray[Any]

_MOST_COUNT = 2**31 - 1


@dataclass(frozen=True, eq=False)
class Nearest:
    """A row for each source and each target that it found: source by source, the nearest first, and always exact.

    ``pandas.DataFrame(vars(found))`` makes a table of it.
    """

    source: NDArray[Any]
    target: NDArray[Any]
    distance: NDArray[np.float64]
    source_index: NDArray[np.int64]
    """The source's place in the list that was given."""
    target_index: NDArray[np.int32]
    """Likewise, which tells apart targets that share a vertex."""

    def __len__(self) -> int:
        return len(self.distance)


class Search:
    """Sources and targets, in the user's ids. None stands for all vertices."""

    def __init__(self, ids: Ids, sources: Ends | None, targets: Ends | None, options: dict[str, Any]) -> None:
        self._ids = ids
        self._options = options
        self._sources, self._targets = (ids.require(ids.all() if ends is None else ends) for ends in (sources, targets))

    def nearest(self, start: Any, watch: Java) -> Nearest:
        """``start`` makes a ``TargetSetBuilder`` of vertices."""
        if "count" not in self._options and "radius" not in self._options:
            raise TypeError("Give count, radius or both. For every distance, use matrix().")
        builder, sources = self._builder(start, watch)
        if "count" in self._options:
            builder.count(max(-_MOST_COUNT, min(operator.index(self._options["count"]), _MOST_COUNT)))
        if "radius" in self._options:
            builder.radius(float(self._options["radius"]))
        sink = java(".python.NearestSink")(len(sources), watch)
        with builder.prepareFor(sources) as prepared:
            prepared.nearest(sources, sink)
        counts, places = np.zeros(len(sources), np.int64), np.empty(int(sink.size()), np.int32)
        distances = np.empty(len(places))
        sink.write(_jvm.share(counts), _jvm.share(places), _jvm.share(distances))
        rows = np.arange(len(counts)).repeat(counts)
        return Nearest(self._ids.of(self._sources)[rows], self._ids.of(self._targets)[places], distances, rows, places)

    def totals(self, radius: Radii, values: ArrayLike | None, start: Any, watch: Java) -> NDArray[np.float64]:
        radii = np.asarray(radius, np.float64)
        if radii.ndim > 1 or radii.size == 0:
            raise ValueError("radius must be a number, or a list of one or more")
        builder, sources = self._builder(start, watch)
        if values is not None:
            builder.values(_jvm.doubles(np.ravel(np.asarray(values, np.float64))))
        totals = np.empty(len(sources) * radii.size)
        with builder.radius(float(radii.max())).prepareFor(sources) as prepared:
            java(".python.NearestSink").totals(
                prepared, sources, _jvm.doubles(radii.ravel()), _jvm.share(totals), watch
            )
        return totals.reshape(len(sources), *radii.shape)

    def _builder(self, start: Any, watch: Java) -> tuple[Java, Java]:
        watch.onProgress("preparing the targets", 0)
        sources, targets = _jvm.ints(self._sources), _jvm.ints(self._targets)
        reverse = bool(self._options.get("reverse"))
        java(".python.Loops").arriveAt(self._ids.zones, sources if reverse else targets)
        builder = start(targets).progress(watch).cancelWhen(watch)
        return builder.reverse() if reverse else builder, sources
