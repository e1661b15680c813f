"""Asks the library one request, and makes arrays of its answers."""

import ctypes
import mmap
import sys
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _errors, _jvm
from ._errors import EstimateWarning, UnknownVertexError
from ._ids import NOT_FOUND, Ends, Ids, objects
from ._jvm import Java, java

_LARGE_BYTES = 64 << 20
_STEP_BYTES = 4 << 20
_POPULATE_WRITE = 23  # Advice that changes no byte. A kernel before 5.14 refuses it, which does no harm.


@dataclass(frozen=True)
class Method:
    """How answers are found, and the factor by which one may exceed the true distance."""

    reason: str
    stretch: float


class Answers(np.ndarray[Any, np.dtype[Any]]):
    """An array of distances, ``inf`` where there is no path, that knows how they were found.

    What is sliced or computed from it is a plain array.
    """

    method: str
    """What was chosen, and why."""
    stretch: float
    """No answer exceeds the true distance by more than this factor, and none is below it."""
    lower: NDArray[np.float64]
    """With ``bounds=True``, values that the true distances are not below."""
    routes: NDArray[np.object_]
    """With ``routes=True``, a list of ids for each answer, or None where there is no path."""

    @property
    def exact(self) -> bool:
        return self.stretch == 1

    @property
    def guarantee(self) -> str:
        """The promise as a formula in the true distance d."""
        return guarantee(self.stretch)

    def __array_finalize__(self, original: object) -> None:
        # A copy or another shape keeps the promise, but its places need not be those of the bounds and routes.
        if isinstance(original, Answers):
            self.method, self.stretch = original.method, original.stretch

    def __getitem__(self, key: Any) -> Any:
        return self.view(np.ndarray)[key]

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        if array is self:
            return self
        return array[()] if return_scalar else array.view(np.ndarray)

    def __repr__(self) -> str:
        return repr(self.view(np.ndarray))

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return _answers, (self.view(np.ndarray), self.__dict__)


def _answers(values: NDArray[Any], facts: dict[str, Any]) -> Answers:
    answers = values.view(Answers)
    answers.__dict__.update(facts)
    return answers


def guarantee(stretch: float) -> str:
    return "answer = d" if stretch == 1 else f"d <= answer <= {stretch:.15g} d"


def tolerance_of(options: dict[str, Any]) -> float | None:
    if options.get("exact") and options.get("tolerance", 1) != 1:
        raise ValueError("exact=True is tolerance=1. Give one of them.")
    tolerance = 1 if options.get("exact") else options.get("tolerance")
    if tolerance is not None and not 1 <= tolerance < np.inf:
        raise ValueError(f"The tolerance is a factor of 1 or more, such as 1.1 for ten percent, but is {tolerance}")
    return None if tolerance is None else float(tolerance)


def announce(stretch: float, options: dict[str, Any], advice: str = "") -> None:
    if stretch > 1 and "exact" not in options and "tolerance" not in options:
        _errors.warn(
            f"These answers are estimates: {guarantee(stretch)}, for the true distance d. Pass exact=True for true "
            f"distances, tolerance=1.1 to cap the error, or exact=False to accept estimates. {advice}".rstrip(),
            EstimateWarning,
        )


class Question:
    """Pairs or a matrix, in the user's ids."""

    def __init__(self, ids: Ids, sources: Ends, targets: Ends, matrix: bool, options: dict[str, Any]) -> None:
        on_unknown = options.get("on_unknown", "raise")
        if on_unknown not in ("raise", "nan"):
            raise ValueError(f"on_unknown must be 'raise' or 'nan', but is {on_unknown!r}")
        if "within" in options and (options.get("bounds") or options.get("routes") or on_unknown == "nan"):
            raise ValueError("within answers only True or False. Leave out bounds, routes and on_unknown.")
        self._ids = ids
        (starts, one_start), (ends, one_end) = ids.listed(sources), ids.listed(targets)
        self._matrix = matrix or one_start or one_end
        if not self._matrix and len(starts) != len(ends):
            raise ValueError(f"There are {len(starts)} sources but {len(ends)} targets. For all pairs, use matrix().")
        self._full = (len(starts), len(ends)) if self._matrix else (len(starts),)
        self._shape = self._full if matrix else (int(np.prod(self._full)),)
        self._known: Any = None
        (tails, all_tails), (heads, all_heads) = ids.find(starts), ids.find(ends)
        if not (all_tails and all_heads):
            tails, heads = np.array(tails), np.array(heads)
            for given, found in ((starts, tails), (ends, heads)):
                if on_unknown == "raise" and NOT_FOUND in found:
                    unknown = given[int(np.argmin(found))]
                    raise UnknownVertexError(unknown.item() if isinstance(unknown, np.generic) else unknown)
            tails, heads = self._leave_out_unknown(tails, heads)
        java(".python.Loops").arriveAt(ids.zones, heads)
        self.request = _request(tails, heads, self._matrix, options)

    def _leave_out_unknown(self, tails: NDArray[Any], heads: NDArray[Any]) -> tuple[Java, Java]:
        rows, columns = tails != NOT_FOUND, heads != NOT_FOUND
        if self._matrix:
            self._known = np.outer(rows, columns)
        else:
            self._known = rows = columns = rows & columns
        return _jvm.ints(tails[rows]), _jvm.ints(heads[columns])

    def answer(self, library: Callable[[Java, Java], object], method: Method, watch: Java) -> Answers:
        request, size = self.request, int(self.request.size())
        values = _empty(size, bool if request.limit().isPresent() else np.float64)
        lower = np.empty(size if request.wantsLowerBounds() else 0)
        sink = java(".python.ArraySink")(request, _jvm.share(values), _jvm.share(lower), self._ids.zones, watch)
        library(request.cancelWhen(watch), sink)
        facts: dict[str, Any] = {"method": method.reason, "stretch": min(method.stretch, float(request.tolerance()))}
        if request.wantsLowerBounds():
            facts["lower"] = self._spread(lower, np.nan)
        if request.wantsRoutes():
            facts["routes"] = self._spread(self._routes(sink, size), None)
        return _answers(self._spread(values, np.nan), facts)

    def _spread(self, values: NDArray[Any], blank: object) -> NDArray[Any]:
        if self._known is not None:
            known, values = values, np.full(self._full, blank, values.dtype)
            values[self._known] = known
        return values.reshape(self._shape)

    def _routes(self, sink: Java, size: int) -> NDArray[np.object_]:
        bounds = np.zeros(size + 1, np.int64)
        vertices = np.empty(int(sink.writeRouteEnds(_jvm.share(bounds[1:]))), np.int32)
        sink.writeRoutes(_jvm.share(vertices))
        # Routes share one object for each id.
        distinct = np.unique(vertices)
        stops = self._ids.of(distinct).astype(object)[np.searchsorted(distinct, vertices)]
        ends = bounds.tolist()
        return objects([stops[ends[i] : ends[i + 1]].tolist() or None for i in range(size)])


def _empty(size: int, dtype: type) -> NDArray[Any]:
    """Has Linux map a large array's pages while the first block is answered. That takes as long as a quick method."""
    array: NDArray[Any] = np.empty(size, dtype)

    def populate() -> None:
        # In steps, since the process cannot map other memory during one.
        for start in range(-array.ctypes.data % mmap.PAGESIZE, array.nbytes - _STEP_BYTES, _STEP_BYTES):
            libc.madvise(ctypes.c_void_p(array.ctypes.data + start), ctypes.c_size_t(_STEP_BYTES), _POPULATE_WRITE)

    if sys.platform == "linux" and array.nbytes >= _LARGE_BYTES:
        libc = ctypes.CDLL(None)
        threading.Thread(target=populate, name="npairs-pages", daemon=True).start()
    return array


def _request(sources: Java, targets: Java, matrix: bool, options: dict[str, Any]) -> Java:
    request = (java(".Request").matrix if matrix else java(".Request").pairs)(sources, targets)
    tolerance = tolerance_of(options)
    request = request if tolerance is None else request.withTolerance(tolerance)
    request = request.withLowerBounds() if options.get("bounds") else request
    request = request.withRoutes() if options.get("routes") else request
    return request.within(float(options["within"])) if "within" in options else request
