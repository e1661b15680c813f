"""Runs long work on another thread, so that this one can show its progress and hear Ctrl-C."""

import logging
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from . import _jvm
from ._jvm import Java, java

T = TypeVar("T")

LOG = logging.getLogger("npairs")

_POLL_SECONDS = 0.1
_SILENT_SECONDS = 2.0
_STOPPING_SECONDS = 2.0


class _Display:
    """One line on standard error, which by default shows only where somebody watches, and once work is long."""

    def __init__(self, progress: object) -> None:
        watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._listener = progress if callable(progress) else None
        self._shows = watched if progress is None else progress is True
        self._delay = _SILENT_SECONDS if progress is None else 0
        self._start = time.monotonic()
        self._width = 0
        self._unsaid: list[str] = []

    def update(self, watch: Java) -> None:
        while (advice := watch.nextAdvice()) is not None:
            self._unsaid.append(_jvm.in_python_words(advice))
            LOG.info("%s", self._unsaid[-1])
        stage, fraction, seconds = str(watch.stage()), float(watch.fraction()), time.monotonic() - self._start
        if self._listener is not None:
            self._listener(stage, fraction)
        elif self._shows and seconds >= self._delay:
            while self._unsaid:
                self.erase()
                print(f"npairs: {self._unsaid.pop(0)}", file=sys.stderr)
            line = f"npairs: {stage}{f', {fraction:.0%}' if fraction else ''} ({seconds:.0f} s)"
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def erase(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
            self._width = 0


def run(work: Callable[[Java], T], progress: object) -> T:
    """Returns what ``work`` does, given a ``Watch`` that it must report to and obey."""
    watch = java(".python.Watch")()
    outcome: Future[T] = Future()

    def in_thread() -> None:
        try:
            with _jvm.calling():
                outcome.set_result(work(watch))
        except BaseException as error:
            outcome.set_exception(error)
        finally:
            java("java.lang.Thread").detach()

    display = _Display(progress)
    thread = threading.Thread(target=in_thread, name="npairs", daemon=True)
    try:
        thread.start()
        while not outcome.done():
            wait([outcome], _POLL_SECONDS)
            display.update(watch)
        thread.join()
    except BaseException:
        # The thread holds its own arrays and leases, so it is safe to leave one that is slow to stop.
        watch.cancel()
        wait([outcome], _STOPPING_SECONDS)
        raise
    finally:
        display.erase()
    return outcome.result()
