"""The package's own exceptions and warnings."""

import inspect
import warnings


class JavaError(RuntimeError):
    """Java is missing or too old, cannot run in this process, or has failed."""


class InputError(ValueError):
    """A graph cannot be read as it stands."""


class IndexFileError(OSError):
    """A file is not a whole index that this version can open."""


class UnknownVertexError(KeyError):
    """The graph lacks an id. It is the first of ``args``."""

    def __str__(self) -> str:
        return f"The graph has no vertex {self.args[0]!r}. For NaN as the answer of such pairs, use on_unknown='nan'."


class InputWarning(UserWarning):
    """A graph was read, but perhaps not as meant."""


class EstimateWarning(UserWarning):
    """The answers are estimates, and the caller has not said that those will do."""


def warn(message: str, category: type[Warning]) -> None:
    """Warns in the name of the first caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
