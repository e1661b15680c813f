"""The calls that users make."""

import functools
import operator
import os
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from typing import Any, TypeVar, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _answers, _changes, _errors, _graphs, _jvm, _tables, _waiting
from ._answers import Answers, Method, Question
from ._errors import InputWarning
from ._graphs import Graph, Handle
from ._ids import Ends
from ._jvm import Java, java
from ._nearest import Nearest, Radii, Search
from ._options import (
    Accuracy,
    Asking,
    Building,
    Finding,
    Opening,
    Reaching,
    Reading,
    ReadingAndFinding,
    ReadingAndReaching,
    ReadingAndWaiting,
    Solving,
    given,
)

T = TypeVar("T")

# An index answers this many pairs too soon to be worth a thread or a Ctrl-C.
_FEW_PAIRS = 64


def solve(graph: object, sources: Ends, targets: Ends, **options: Unpack[Solving]) -> Answers:
    """Returns the distance from each source to its target, by the method that suits these pairs.

    Either side may be a single id. The answers are exact where that is about as quick as an estimate, or with
    ``exact=True``.
    """
    return _solve(graph, sources, targets, False, given(options, Solving))


def matrix(graph: object, sources: Ends, targets: Ends | None = None, **options: Unpack[Solving]) -> Answers:
    """Like ``solve``, with a row for each source and a column for each target. By default those are the sources."""
    sources, targets = _sides(sources, targets)
    return _solve(graph, sources, targets, True, given(options, Solving))


def nearest(
    graph: object, sources: Ends | None = None, targets: Ends | None = None, **options: Unpack[ReadingAndFinding]
) -> Nearest:
    """Returns for each source the nearest ``count`` targets, those within ``radius``, or both. None is all vertices."""
    return _search(graph, sources, targets, given(options, ReadingAndFinding), Search.nearest)


def totals(
    graph: object,
    sources: Ends | None = None,
    targets: Ends | None = None,
    *,
    radius: Radii,
    values: ArrayLike | None = None,
    **options: Unpack[ReadingAndReaching],
) -> NDArray[np.float64]:
    """Counts the targets within the radius of each source, or adds their values. Several radii give a column each."""
    chosen = given(options, ReadingAndReaching)
    return _search(graph, sources, targets, chosen, lambda search, *rest: search.totals(radius, values, *rest))


def read(graph: object, **options: Unpack[ReadingAndWaiting]) -> Graph:
    """Reads a graph once, for several calls or to learn its ids."""
    return _read(graph, given(options, ReadingAndWaiting))


def build(graph: object, **options: Unpack[Building]) -> "Index":
    """Builds an index: an exact one where that is about as quick. Its calls inherit ``exact`` and ``tolerance``."""
    chosen = given(options, Building)
    _answers.tolerance_of(chosen)

    def work(ours: Graph, watch: Java) -> Index:
        plan = _builder(ours, chosen, watch).plan()
        return Index(plan, plan.oracle().get(), ours._ids.originals, str(plan.reason()), chosen, type(graph))

    return _with_graph(graph, chosen, work)


def open(
    path: str | os.PathLike[str], *, quick_check: bool = False, preload: bool = False, **options: Unpack[Opening]
) -> "Index":
    """Opens an index that this package, the command or the library has saved. Processes share its memory."""
    chosen = given(options, Opening)
    _answers.tolerance_of(chosen)

    def work(watch: Java) -> Index:
        watch.onProgress("opening the index", 0)
        opener = _answering(java(".algorithms.Oracles").opener(_tables.existing(path)), chosen)
        opener = opener.quickCheck() if quick_check else opener
        oracle = (opener.preload() if preload else opener).open()
        return Index(oracle, oracle, None, f"from a saved index of {oracle.info().algorithm()}", chosen)

    with _jvm.calling():
        return _waiting.run(work, chosen.get("progress"))


class Index(Handle):
    """A distance oracle from ``npairs.build`` or ``npairs.open``. Threads may share it."""

    def __init__(
        self,
        handle: Java,
        oracle: Java,
        originals: Sequence[Hashable] | None,
        method: str,
        options: dict[str, Any],
        built_from: type | None = None,
    ) -> None:
        super().__init__(handle, oracle.graph(), originals)
        self._oracle = oracle
        self._options = options
        self._built_from = built_from
        self._accuracy = {name: value for name, value in options.items() if name in Accuracy.__annotations__}
        self._waiting = {"progress": options.get("progress")}
        self._method = Method(method, float(oracle.guarantee().stretch()))
        self.method = method
        self.algorithm = str(oracle.info().algorithm())
        self.nbytes = int(oracle.info().sizeInBytes())
        self.stretch = min(self._method.stretch, _answers.tolerance_of(options) or self._method.stretch)
        self.guarantee = _answers.guarantee(self.stretch)

    def distances(self, sources: Ends, targets: Ends, **options: Unpack[Asking]) -> Answers:
        """Returns the distance from each source to its target. Either side may be a single id."""
        return self._ask(sources, targets, False, given(options, Asking))

    def matrix(self, sources: Ends, targets: Ends | None = None, **options: Unpack[Asking]) -> Answers:
        """Returns a row for each source and a column for each target. By default those are the sources."""
        return self._ask(*_sides(sources, targets), True, given(options, Asking))

    def distance(self, source: Hashable, target: Hashable, **options: Unpack[Accuracy]) -> float:
        """Returns one distance. For many, ``distances`` is far quicker."""
        return float(self._ask([source], [target], False, given(options, Accuracy))[0])

    def route(self, source: Hashable, target: Hashable, **options: Unpack[Accuracy]) -> list[Any] | None:
        """Returns the ids along one route, or None if there is no path."""
        route: list[Any] | None
        (route,) = self._ask([source], [target], False, given(options, Accuracy) | {"routes": True}).routes
        return route

    def nearest(self, sources: Ends | None = None, targets: Ends | None = None, **options: Unpack[Finding]) -> Nearest:
        """Like ``npairs.nearest``. The answers are exact on any index."""
        return self._search(sources, targets, given(options, Finding), Search.nearest)

    def totals(
        self,
        sources: Ends | None = None,
        targets: Ends | None = None,
        *,
        radius: Radii,
        values: ArrayLike | None = None,
        **options: Unpack[Reaching],
    ) -> NDArray[np.float64]:
        """Like ``npairs.totals``."""
        chosen = given(options, Reaching)
        return self._search(sources, targets, chosen, lambda search, *rest: search.totals(radius, values, *rest))

    def reweigh(
        self, graph: object = None, *, changes: Iterable[Any] | None = None, **options: Unpack[ReadingAndWaiting]
    ) -> "Index":
        """Returns a new index, and leaves this one as it is. Its ``method`` says whether it had to be built again.

        Give either the whole graph as it is now, which is read as the first was if it is of the same type, or changes:
        rows of source, target and weight, where ``inf`` closes. A change holds both ways unless ``self.directed``.
        """
        if (graph is None) == (changes is None):
            raise TypeError("Give either the whole graph or changes=, and not both.")
        chosen = self._inherited(graph) | given(options, ReadingAndWaiting)

        def work(now: Graph | None, watch: Java) -> Index:
            reweigher = java(".algorithms.Oracles").reweigh(self._oracle).progress(watch).cancelWhen(watch)
            if "max_memory" in chosen:
                reweigher.maxMemory(_graphs.byte_count(chosen["max_memory"]))
            if now is not None:
                reweigher.graph(now._open())
            elif changes is not None:
                _changes.add(reweigher, self._ids, changes)
            oracle = reweigher.build()
            return Index(oracle, oracle, self._ids.originals, str(watch.choice()), self._options, self._built_from)

        with _jvm.calling():
            self._open()
        if graph is not None:
            return _with_graph(graph, chosen, work)
        for name in given(options, ReadingAndWaiting).keys() - {"max_memory", "progress"}:
            raise TypeError(f"{name} does not apply to changes.")
        return _waiting.run(functools.partial(work, None), chosen.get("progress"))

    def _inherited(self, graph: object) -> dict[str, Any]:
        names = {"max_memory", "progress"}
        if graph is None or isinstance(graph, Graph):
            return {name: value for name, value in self._options.items() if name in names}
        names |= set(Reading.__annotations__) if type(graph) is self._built_from else {"directed"}
        kept = {name: value for name, value in self._options.items() if name in names}
        zones = {"split_zones": True} if self._ids.zones.exist() else {}
        return ({"directed": True} if self.directed else {}) | zones | kept

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes one file, whole or not at all. Ids other than integers are saved as their text."""
        with _jvm.calling():
            self._open()
            self._oracle.save(_jvm.path(path))

    def _ask(self, sources: Ends, targets: Ends, matrix: bool, options: dict[str, Any]) -> Answers:
        inherited = {} if options.keys() & Accuracy.__annotations__.keys() else self._accuracy
        options = self._waiting | inherited | options
        with _jvm.calling():
            self._open()
            question = Question(self._ids, sources, targets, matrix, options)
            work = functools.partial(question.answer, self._oracle.answer, self._method)
            few = question.request.size() <= _FEW_PAIRS
            answers = work(java(".python.Watch")()) if few else _waiting.run(work, options["progress"])
        _answers.announce(answers.stretch, options)
        return answers

    def _search(self, sources: Ends | None, targets: Ends | None, options: dict[str, Any], ask: Callable[..., T]) -> T:
        with _jvm.calling():
            self._open()
            start = functools.partial(_target_builder, self._oracle, self._options)
            work = functools.partial(ask, Search(self._ids, sources, targets, options), start)
            return _waiting.run(work, (self._waiting | options)["progress"])

    def __repr__(self) -> str:
        return f"<npairs.Index of {self._describe()}: {self.algorithm}, {self.guarantee}>"


def _sides(sources: Ends, targets: Ends | None) -> tuple[Ends, Ends]:
    sources = list(sources) if isinstance(sources, Iterator) else sources
    return sources, sources if targets is None else targets


def _solve(graph: object, sources: Ends, targets: Ends, matrix: bool, options: dict[str, Any]) -> Answers:
    _answers.tolerance_of(options)

    def work(ours: Graph, watch: Java) -> tuple[Answers, str]:
        question = Question(ours._ids, sources, targets, matrix, options)
        with _builder(ours, options, watch).plan(question.request) as plan:
            _waiting.LOG.info("%s", str(plan.reason()))
            method = Method(str(plan.reason()), float(plan.stretch()))
            return question.answer(plan.answer, method, watch), _jvm.in_python_words(watch.lastAdvice())

    # An index could be saved for a program that does not know of split zones, so there closed="skip" must ask.
    answers, advice = _with_graph(graph, options | {"split_zones": True}, work)
    _answers.announce(answers.stretch, options, advice)
    return answers


def _search(
    graph: object, sources: Ends | None, targets: Ends | None, options: dict[str, Any], ask: Callable[..., T]
) -> T:
    def work(ours: Graph, watch: Java) -> T:
        start = functools.partial(_target_builder, ours._open(), options)
        return ask(Search(ours._ids, sources, targets, options), start, watch)

    return _with_graph(graph, options | {"split_zones": True}, work)


def _target_builder(graph_or_oracle: Java, options: dict[str, Any], targets: Java) -> Java:
    builder = java(".algorithms.TargetSet").builder(graph_or_oracle, targets)
    if "threads" in options:
        builder.pool(_pool(operator.index(options["threads"])))
    return builder.maxMemory(_graphs.byte_count(options["max_memory"])) if "max_memory" in options else builder


def _read(graph: object, options: dict[str, Any]) -> Graph:
    notices: list[str] = []
    with _jvm.calling():
        ours = _waiting.run(lambda watch: _graphs.convert(graph, options, watch, notices), options.get("progress"))
    for notice in notices:
        _errors.warn(notice, InputWarning)
    return ours


def _with_graph(graph: object, options: dict[str, Any], work: Callable[[Graph, Java], T]) -> T:
    """The graph is read in a step of its own, so that its warnings come before a long build."""
    ours = _read(graph, options)
    with nullcontext() if ours is graph else ours:
        ours._open()
        return _waiting.run(functools.partial(work, ours), options.get("progress"))


def _builder(graph: Graph, options: dict[str, Any], watch: Java) -> Java:
    watch.onProgress("choosing a method", 0)
    builder = _answering(java(".algorithms.Oracles").builder(graph._open()), options)
    builder.progress(watch).cancelWhen(watch)
    for name, enum in (("algorithm", ".Algorithm"), ("hierarchy", ".HierarchyKind")):
        if name in options:
            getattr(builder, name)(_jvm.constant(enum, name, options[name]))
    for name in options.keys() & {"k", "seed"}:
        getattr(builder, name)(operator.index(options[name]))
    for name, limit in (("max_memory", builder.maxMemory), ("index_size", builder.indexSize)):
        if name in options:
            limit(_graphs.byte_count(options[name]))
    tolerance = _answers.tolerance_of(options)
    return builder if tolerance is None else builder.tolerance(tolerance)


def _answering(builder_or_opener: Java, options: dict[str, Any]) -> Java:
    if "sweep" in options:
        builder_or_opener.sweep(_jvm.constant(".Sweep", "sweep", options["sweep"]))
    if "threads" in options:
        builder_or_opener.pool(_pool(operator.index(options["threads"])))
    return builder_or_opener


@functools.cache
def _pool(threads: int) -> Java:
    """A pool lets its threads go when they are idle, so it needs no closing."""
    if threads < 1:
        raise ValueError(f"threads must be 1 or more, but is {threads}")
    return java("java.util.concurrent.ForkJoinPool")(threads)
