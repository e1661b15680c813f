"""Starts the one JVM of this process, and carries arrays and errors across."""

import ctypes
import functools
import gc
import os
import re
import shlex
import shutil
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeAlias

import jpype
import jpype.config
import numpy as np
from numpy.typing import NDArray

from ._errors import IndexFileError, InputError, JavaError

Java: TypeAlias = Any
"""An object or class in the JVM."""

_LEAST_VERSION = 17
_REMEDY = f"Install Java {_LEAST_VERSION} or later, or point JAVA_HOME at it."
_JARS = [Path(__file__).parent / "jars" / name for name in ("npairs.jar", "npairs-python.jar")]
_PAGE_SHIFT = 30

# The launcher's options, which bin/npairs explains.
_TUNING = (
    "-Xlog:disable",
    "-Xlog:all=warning,cds*=off:stderr",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-UsePerfData",
    "-XX:Tier3BackEdgeThreshold=4000",
    "-XX:InlineSmallCode=600",
    "-XX:FreqInlineSize=100",
    "-XX:-UseLoopPredicate",
    "-XX:-UseProfiledLoopPredicate",
    "-XX:-LoopUnswitching",
    "-XX:-PartialPeelLoop",
)
# The jar's manifest gives the command the first two. The last leaves Ctrl-C and other signals to Python.
_EMBEDDING = ("--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED", "--enable-native-access=ALL-UNNAMED", "-Xrs")

_starting = threading.Lock()
_ready = False
_forked = False


def _after_fork() -> None:
    """A child has none of the JVM's threads, so JPype must not wait for them, to collect garbage or at exit."""
    global _forked
    if jpype.isJVMStarted() or _starting.locked():
        _forked = True
        jpype.config.onexit = False
        gc.callbacks[:] = [call for call in gc.callbacks if getattr(call, "__module__", "") != "_jpype"]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def require() -> None:
    """Starts the JVM unless it runs, and refuses a process in which it cannot."""
    global _ready
    if _forked:
        raise JavaError(
            "Java cannot run in a process that was forked after it started. Use threads, or "
            "multiprocessing.get_context('spawn') and npairs.open() in each worker."
        )
    if not _ready:
        with _starting:
            if not _ready:
                _start()
                _ready = True


def _start() -> None:
    if not all(jar.is_file() for jar in _JARS):
        raise JavaError(f"{_JARS[0].parent} lacks the jars. Install the package with pip, which builds them.")
    if jpype.isJVMStarted():
        _require_version("The JVM that is running", jpype.getJVMVersion()[0])
        for jar in _JARS:
            jpype.addClassPath(jar)
        return
    library = _find_library()
    try:
        jpype.startJVM(*_options(), jvmpath=library, classpath=[*_JARS, jpype.getClassPath()], interrupt=False)
    except (OSError, RuntimeError) as error:
        raise JavaError(f"{library} did not start: {error}. Check JAVA_OPTS and JAVA_HOME.") from None
    if threading.current_thread() is not threading.main_thread():
        # The JVM would wait at exit for the thread that started it. It comes back as a daemon when next it calls.
        jpype.JClass("java.lang.Thread").detach()


def _options() -> list[str]:
    options = [*_TUNING, *_EMBEDDING]
    variables = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
    if not any(re.search(r"-XX:\+Use\w*GC", os.environ.get(name, "")) for name in variables):
        options.append("-XX:+UseSerialGC")
    huge_pages = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    if os.access(huge_pages, os.R_OK) and "[never]" not in huge_pages.read_text():
        options.append("-XX:+UseTransparentHugePages")
    return options + shlex.split(os.environ.get("JAVA_OPTS", ""))


def _find_library() -> Path:
    """Picks Java as the launcher does. An old one must be refused before it is loaded, which cannot be undone."""
    given_home = os.environ.get("JAVA_HOME")
    folder = os.path.join(given_home, "bin") if given_home else None
    java = shutil.which("java", path=folder)
    if java is None:
        raise JavaError(f"Found no java in {folder or 'the PATH'}. {_REMEDY}")
    home = Path(java).resolve().parent.parent
    if (home / "release").is_file():
        said = (home / "release").read_text(errors="replace")
    else:  # A wrapper script.
        asked = [java, "-XshowSettings:properties", "-version"]
        said = subprocess.run(asked, capture_output=True, text=True, errors="replace", check=False).stderr
        if told := re.search(r"java\.home = (.*)", said):
            home = Path(told[1].strip())
    if version := re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', said):
        _require_version(java, int(version[1]))
    for library in ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"):
        if (home / library).is_file():
            return home / library
    raise JavaError(f"{home} has no JVM library. {_REMEDY}")


def _require_version(java: str, version: int) -> None:
    if version < _LEAST_VERSION:
        raise JavaError(f"{java} is Java {version}. {_REMEDY}")


@functools.cache
def java(name: str) -> Java:
    """Returns a class of the JVM; a name that starts with a dot is within ``org.npairs``."""
    require()
    return jpype.JClass(f"org.npairs{name}" if name.startswith(".") else name)


def path(file: str | os.PathLike[str]) -> Java:
    """The path is made absolute, since the JVM does not follow a change of directory."""
    return java("java.io.File")(str(Path(file).expanduser().absolute())).toPath()


def constant(enum: str, keyword: str, value: object) -> Java:
    """Returns the constant that the command line spells so."""
    known = {str(each): each for each in java(enum).values()}
    if value not in known:
        raise ValueError(f"{keyword} must be one of {', '.join(map(repr, known))}, but is {value!r}")
    return known[str(value)]


def share(array: NDArray[Any]) -> Java:
    """Lends Java the memory of a contiguous array, which the caller must hold for as long as Java uses it.

    The buffers do not hold it themselves: that would keep each result alive until Java's next garbage collection.
    """
    assert array.flags.c_contiguous
    page = 1 << _PAGE_SHIFT
    views = [
        (ctypes.c_char * min(page, array.nbytes - start)).from_address(array.ctypes.data + start)
        for start in range(0, array.nbytes, page)
    ]
    buffers = java("java.nio.ByteBuffer")[:]([jpype.nio.convertToDirectBuffer(view) for view in views])
    return java(".python.SharedArray")(buffers, _PAGE_SHIFT)


def ints(values: NDArray[Any]) -> Java:
    return jpype.JInt[:](np.ascontiguousarray(values, np.int32))


def doubles(values: NDArray[Any]) -> Java:
    return jpype.JDouble[:](np.ascontiguousarray(values, np.float64))


def strings(values: list[str]) -> Java:
    return jpype.JString[:](values)


def in_python_words(message: object) -> str:
    """Respells the options that the library's messages name."""
    text = re.sub(r",? or (that to )?\w+\(\)", "", str(message))
    text = re.sub(r"(--[a-z-]+) (\d+[kmg])\b", r"\1='\2'", text).replace("--exact", "exact=True")
    return re.sub(r"--([a-z][a-z-]+)", lambda flag: flag[1].replace("-", "_"), text)


@contextmanager
def calling() -> Iterator[None]:
    """Surrounds every use of Java: it must be able to run, and its exceptions become Python's."""
    require()
    try:
        yield
    except jpype.JException as error:
        raise _translate(error) from None


def _translate(error: Java) -> Exception:
    if isinstance(error, java("java.io.UncheckedIOException")):
        error = error.getCause()
    if isinstance(error, java(".io.InputException")):
        return InputError(str(error.getMessage()))
    if isinstance(error, java("java.lang.OutOfMemoryError")):
        return MemoryError("Java's heap is full. Raise it before Python starts, for example with JAVA_OPTS=-Xmx8g.")
    for kind, ours in (
        (".IndexFileException", IndexFileError),
        (".MemoryLimitException", MemoryError),
        ("java.nio.file.NoSuchFileException", FileNotFoundError),
        ("java.nio.file.AccessDeniedException", PermissionError),
        ("java.io.IOException", OSError),
        ("java.lang.IllegalArgumentException", ValueError),
        ("java.lang.IllegalStateException", ValueError),
    ):
        if isinstance(error, java(kind)):
            return ours(in_python_words(error.getMessage()))
    return JavaError(f"Internal error. Please report it with these lines:\n{error.stacktrace()}")
