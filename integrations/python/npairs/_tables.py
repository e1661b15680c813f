"""Hands files and data frames to the library's reader, whose rules decide what their columns mean."""

import errno
import os
import re
from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _jvm
from ._errors import InputError
from ._ids import NOT_FOUND, is_long, spell
from ._jvm import Java, java
from ._waiting import LOG

_COLUMNS = ("source_column", "target_column", "weight", "direction_column", "reverse_column")
_WIDEST_EDGE_LIST_WITHOUT_NAMES = 4


def _either(method: str, yes: object, no: object) -> Callable[[Java, Any], object]:
    def choose(reader: Java, value: object) -> None:
        if value not in (yes, no):
            raise ValueError(f"{value!r} must be {yes!r} or {no!r}")
        getattr(reader, method)(bool(value == yes))

    return choose


def _delimiter(reader: Java, value: str) -> None:
    mark = {"tab": "\t", "space": " "}.get(value, value)
    if len(mark) != 1:
        raise ValueError(f"The delimiter must be one character, but is {value!r}")
    reader.delimiter(mark)


def _encoding(reader: Java, value: str) -> None:
    try:
        with _jvm.calling():
            reader.encoding(java("java.nio.charset.Charset").forName(value))
    except ValueError:
        raise ValueError(f"Java has no encoding {value!r}. Use a name such as 'UTF-8' or 'windows-1252'.") from None


def _decimal_mark(reader: Java, value: str) -> None:
    if value not in ("point", "comma"):
        raise ValueError(f"decimal_mark must be 'point' or 'comma', but is {value!r}")
    reader.decimalMark("." if value == "point" else ",")


_SETTERS: dict[str, Callable[[Java, Any], object]] = {
    "directed": lambda reader, value: value and reader.directed(),
    "unweighted": lambda reader, value: value and reader.unweighted(),
    "weight": lambda reader, value: reader.weightColumn(str(value)),
    "max_memory": lambda reader, value: reader.maxMemory(value),
    "source_column": lambda reader, value: reader.sourceColumn(str(value)),
    "target_column": lambda reader, value: reader.targetColumn(str(value)),
    "direction_column": lambda reader, value: reader.directionColumn(str(value)),
    "direction_codes": lambda reader, value: reader.directionCodes(value),
    "reverse_column": lambda reader, value: reader.reverseColumn(str(value)),
    "closed": _either("skipClosed", "skip", "keep"),
    "format": lambda reader, value: reader.format(java(".io.GraphFormat").named(value)),
    "header": _either("header", True, False),
    "delimiter": _delimiter,
    "encoding": _encoding,
    "transposed": _either("transposed", True, False),
    "comments": _either("comments", True, False),
    "missing": _either("skipMissing", "skip", "keep"),
    "zeros": _either("skipZeros", "skip", "keep"),
    "match_names": lambda reader, value: reader.matchNames(_jvm.constant(".io.NameMatching", "match_names", value)),
    "decimal_mark": _decimal_mark,
    "vertex_names": _either("labels", "label", "id"),
}


def _word(setting: Java, given: Java) -> str:
    """Spells a setting that a remedy names as a keyword."""
    name, value = str(setting.name()).lower().replace("weight_column", "weight"), str(given)
    if name in ("directed", "unweighted"):
        return f"{name}=True"
    if name in ("header", "transposed", "comments") and value:
        return f"{name}={value == 'yes'}"
    others = {
        "heap": "JAVA_OPTS=-Xmx",
        "temporary_folder": "JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
        "unpacker": f"first, with '{value}'",
    }
    return others.get(name, f"{name}={value!r}" if value else f"{name}=")


def _reader(reading: dict[str, Any], hear: Callable[[str, bool], None]) -> Java:
    reader = java(".io.GraphFiles").reader().wording(_word)
    reader.onNotice(lambda notice: hear(str(notice.message()), bool(notice.isWarning())))
    for name, value in reading.items():
        _SETTERS[name](reader, value)
    return reader


def _tell(message: str, warning: bool, notices: list[str]) -> None:
    if warning:
        notices.append(message)
    else:
        LOG.info("%s", message)


def existing(file: str | os.PathLike[str]) -> Java:
    if not Path(file).expanduser().exists():
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), os.fspath(file))
    return _jvm.path(file)


def read_file(
    file: str | os.PathLike[str], reading: dict[str, Any], split_zones: bool, watch: Java, notices: list[str]
) -> Java:
    path = existing(file)
    if Path(file).expanduser().is_file() and java(".algorithms.Oracles").isIndex(path):
        raise InputError(f"{os.fspath(file)} is an index, not a graph. Use npairs.open().")
    reader = _reader(reading, lambda message, warning: _tell(message, warning, notices))
    watch.reading(True)
    try:
        read = (reader.splitZones() if split_zones else reader).read(path)
    finally:
        watch.reading(False)
    LOG.info("%s: %s", os.fspath(file), str(read.describe()))
    return read.graph()


def read_frame(
    frame: Any, reading: dict[str, Any], watch: Java, notices: list[str]
) -> tuple[Java, list[Hashable] | None]:
    """Returns the graph, and the id of each vertex unless all are integers."""
    columns = _Columns(frame)
    reading = {"match_names": "exact"} | reading
    reading |= {name: columns.name_of(reading[name]) for name in _COLUMNS if name in reading}
    table = java(".python.Frame")(columns.fields(), len(frame), columns.load, watch)
    try:
        with _jvm.calling():
            read = _reader(reading, lambda message, warning: _tell(_of_frame(message), warning, notices)).read(table)
        ends = [str(read.sourceColumn().get()), str(read.targetColumn().get())]
        LOG.info("data frame: source = %s, target = %s, weight = %s", *ends, str(read.weightColumn().orElse("none")))
        return read.graph(), columns.originals(ends, read.graph())
    except InputError as error:
        raise InputError(_of_frame(str(error))) from None
    finally:
        columns.release()


def _of_frame(message: str) -> str:
    message = re.sub(r"^data frame:(\d+):", lambda row: f"data frame, position {int(row[1]) - 1}:", message)
    return re.sub(r"\b([Tt]he) file\b", r"\1 frame", message)


class _Columns:
    """The columns of a frame, with the levels of its index that may be ends."""

    def __init__(self, frame: Any) -> None:
        index = frame.index
        numbered = list(frame.columns) == list(range(frame.shape[1]))
        if index.equals(frame.columns) and len(frame) > (_WIDEST_EDGE_LIST_WITHOUT_NAMES if numbered else 0):
            raise InputError(
                "This frame is an adjacency matrix, not a list of edges. Pass frame.stack().rename('weight') with "
                "zeros='skip' and missing='skip'."
            )
        named = [(label, frame.iloc[:, place]) for place, label in enumerate(frame.columns)]
        levels = [
            (f"level_{level}" if label is None else label, index.get_level_values(level).to_series())
            for level, label in enumerate(index.names)
            if (index.nlevels > 1 or label is not None) and label not in frame.columns
        ]
        # The reader takes a last column without a number for an index, and uses it only if it is named like an end.
        self._apart = index.nlevels == 1 and bool(levels)
        both = named + levels if self._apart else levels + named
        self._labels = [label for label, _ in both]
        self._names = [f"column{label}" if is_long(label) or label == "" else str(label) for label, _ in both]
        if len(set(self._names)) < len(self._names):
            raise InputError(f"The frame has two columns of one name: {self._names}. Rename or drop one.")
        self._values = [values.infer_objects() for _, values in both]
        self._distinct: dict[int, list[Hashable]] = {}
        self._lent: list[NDArray[Any]] = []

    def release(self) -> None:
        """Java holds this object until its next garbage collection, and must not hold the frame too."""
        self._values, self._distinct, self._lent = [], {}, []

    def name_of(self, label: object) -> object:
        return self._names[self._labels.index(label)] if label in self._labels else label

    def fields(self) -> Java:
        field, kinds = java(".io.spi.TypedRows$Field"), java(".io.spi.CellType")
        fields = []
        for place, (name, values) in enumerate(zip(self._names, self._values, strict=True)):
            kind = values.dtype.kind
            cell = {"i": "WHOLE", "u": "WHOLE", "f": "REAL", "m": "REAL", "b": "TRUTH"}.get(kind, "TEXT")
            bits = np.finfo(f"f{min(8, values.dtype.itemsize)}").nmant + 1 if kind in "fm" else 64
            number = 0 if self._apart and place == len(self._names) - 1 else place + 1
            fields.append(field(name, kinds.valueOf(cell), number, bits, "seconds" if kind == "m" else ""))
        return field[:](fields)

    def load(self, place: int, rows: int) -> Java:
        values = self._values[place].iloc[:rows]
        kind, words = values.dtype.kind, None
        if kind in "fm":
            numbers = (values.dt.total_seconds() if kind == "m" else values).to_numpy(np.float64, na_value=np.nan)
        elif kind in "iu" and not values.hasnans and values.max() < 2**63:
            numbers = values.to_numpy(np.int64)
        else:
            try:
                codes, distinct = values.factorize()
            except TypeError:  # Lists, as OSMnx has them for merged streets.
                codes, distinct = values.map(str, na_action="ignore").factorize()
            self._distinct[place] = distinct.tolist()
            numbers = codes.astype(np.int64) + 1
            words = _jvm.strings(["", *map(spell, self._distinct[place])])
        self._lent.append(np.ascontiguousarray(numbers))
        return java(".python.Frame$Column")(_jvm.share(self._lent[-1]), words)

    def originals(self, ends: list[str], graph: Java) -> list[Hashable] | None:
        """The reader knows ids only by their spelling. This finds the frame's own again, and that none were merged."""
        places = [self._names.index(name) for name in ends]
        if all(self._values[place].dtype.kind in "iuf" for place in places) and graph.names().isNumeric():
            return None
        ids = list(dict.fromkeys(each for place in places for each in self._distinct_in(place)))
        found = np.array(java(".python.Loops").findNames(graph.names(), _jvm.strings([spell(each) for each in ids])))
        originals: dict[int, Hashable] = {}
        for vertex, original in zip(found.tolist(), ids, strict=True):
            if vertex != NOT_FOUND and originals.setdefault(vertex, original) is not original:
                graph.close()
                raise InputError(
                    f"data frame: The ids {originals[vertex]!r} and {original!r} are spelled alike. "
                    "Give both ends one type, for example with astype(str)."
                )
        if len(originals) < graph.vertexCount():
            return None
        return [originals[vertex] for vertex in range(len(originals))]

    def _distinct_in(self, place: int) -> list[Hashable]:
        known = self._distinct.get(place)
        return known if known is not None else list(self._values[place].dropna().unique().tolist())
