"""The keywords that the calls share. Each is the command line's option of that name."""

from collections.abc import Callable, Mapping
from typing import Literal, TypedDict


class Reading(TypedDict, total=False):
    """How to read a graph. From ``source_column`` on, they are for files and data frames."""

    directed: bool
    weight: str | int
    unweighted: bool
    max_memory: int | str
    source_column: str | int
    target_column: str | int
    direction_column: str | int
    direction_codes: str
    reverse_column: str | int
    closed: Literal["skip", "keep"]
    format: str
    header: bool
    delimiter: str
    encoding: str
    transposed: bool
    comments: bool
    missing: Literal["skip", "keep"]
    zeros: Literal["skip", "keep"]
    match_names: Literal["exact", "unicode", "any-case"]
    decimal_mark: Literal["point", "comma"]
    vertex_names: Literal["id", "label"]


class Accuracy(TypedDict, total=False):
    """How close the answers must be. ``exact=False`` accepts estimates, which otherwise come with a warning."""

    exact: bool
    tolerance: float


class Waiting(TypedDict, total=False):
    """Whether long work shows its progress, or a function that hears the stage and the share that is done."""

    progress: bool | Callable[[str, float], object]


class Asking(Accuracy, Waiting, total=False):
    """What is wanted of each pair."""

    bounds: bool
    routes: bool
    within: float
    on_unknown: Literal["raise", "nan"]


class Opening(Accuracy, Waiting, total=False):
    """How an index answers."""

    sweep: str
    threads: int


class ReadingAndWaiting(Reading, Waiting, total=False):
    pass


class Building(Reading, Opening, total=False):
    """Which index to build."""

    algorithm: str
    k: int
    hierarchy: str
    seed: int
    index_size: int | str


class Solving(Building, Asking, total=False):
    pass


class Reaching(Waiting, total=False):
    """With ``reverse``, distances are measured from the target to the source."""

    reverse: bool


class Finding(Reaching, total=False):
    """At most ``count`` targets for a source, none beyond ``radius``."""

    count: int
    radius: float


class ReadingAndReaching(Reading, Reaching, total=False):
    threads: int


class ReadingAndFinding(ReadingAndReaching, Finding, total=False):
    pass


def given(options: Mapping[str, object], allowed: type) -> dict[str, object]:
    """Returns the options that are not None, and refuses unknown ones, which ``**options`` lets through."""
    for name in options:
        if name not in allowed.__annotations__:
            raise TypeError(f"Unexpected keyword {name!r}. This call takes {', '.join(allowed.__annotations__)}.")
    return {name: value for name, value in options.items() if value is not None}
