"""The calls that users make."""

import functools
import operator
import os
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import nullcontext
from typing import Any, TypeVar, Unpack

from . import _answers, _errors, _graphs, _jvm, _tables, _waiting
from ._answers import Answers, Method, Question
from ._errors import InputWarning
from ._graphs import Graph, Handle
from ._ids import Ends
from ._jvm import Java, java
from ._options import Accuracy, Asking, Building, Opening, ReadingAndWaiting, Solving, given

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


def read(graph: object, **options: Unpack[ReadingAndWaiting]) -> Graph:
    """Reads a graph once, for several calls or to learn its ids."""
    return _read(graph, given(options, ReadingAndWaiting))


def build(graph: object, **options: Unpack[Building]) -> "Index":
    """Builds an index: an exact one where that is about as quick. Its calls inherit ``exact`` and ``tolerance``."""
    chosen = given(options, Building)
    _answers.tolerance_of(chosen)

    def work(ours: Graph, watch: Java) -> Index:
        plan = _builder(ours, chosen, watch).plan()
        return Index(plan, plan.oracle().get(), ours._ids.originals, str(plan.reason()), chosen)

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
        self, handle: Java, oracle: Java, originals: Sequence[Hashable] | None, method: str, options: dict[str, Any]
    ) -> None:
        super().__init__(handle, oracle.graph(), originals)
        self._oracle = oracle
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
