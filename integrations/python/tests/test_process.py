"""The JVM's life, each case in a Python of its own."""

import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from npairs import _jvm

TESTS = Path(__file__).parent
CHECKOUT = TESTS.parents[2]
METRO = f"print(npairs.solve({str(CHECKOUT / 'examples' / 'metro.csv')!r}, 'Opera', 'Stadium'), flush=True)\n"
JAVAS = sorted(
    release.parent
    for release in {each.resolve() for each in Path("/usr/lib/jvm").glob("*/release")}
    if re.search(r'JAVA_VERSION="(1[7-9]|[2-9]\d)', release.read_text())
)

posix = pytest.mark.skipif(os.name != "posix", reason="uses signals, fork or sh")


def python(program: str, folder: Path = TESTS, **variables: str) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)} | variables
    command = [sys.executable, "-c", f"import npairs\n{program}"]
    return subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True, timeout=300)


def prints(program: str, folder: Path = TESTS, **variables: str) -> str:
    run = python(program, folder, **variables)
    assert (run.returncode, run.stderr) == (0, "")
    return run.stdout


@pytest.mark.parametrize("home", JAVAS, ids=lambda home: home.name)
def test_java_starts_on_first_use_and_says_nothing(home: Path) -> None:
    before = "import jpype, sys; assert not jpype.isJVMStarted()\n"
    after = "assert not {'scipy', 'pandas', 'networkx'} & sys.modules.keys()"

    assert prints(before + METRO + after, JAVA_HOME=str(home)) == "[5.]\n"


def test_it_has_the_launchers_tuning_and_then_the_users(monkeypatch: pytest.MonkeyPatch) -> None:
    launcher = "".join(re.findall(r"options\+?=\(([^)]*)\)", (CHECKOUT / "bin" / "npairs").read_text()))
    tuning = set(re.findall(r"-X[^\s'\"]+?(?=-X|[\s'\"]|$)", launcher))
    optional = {"-XX:+UseTransparentHugePages", "-XX:SharedArchiveFile=$classes"}
    monkeypatch.delenv("JAVA_OPTS", raising=False)

    assert "-XX:+UseSerialGC" in tuning - optional <= set(_jvm._options())
    assert prints(METRO, JAVA_OPTS="-Xmx64m -XX:+UseParallelGC") == "[5.]\n"
    assert "Check JAVA_OPTS" in python(METRO, JAVA_OPTS="-XX:+NoSuchOption").stderr


def test_a_jvm_that_runs_already_is_shared() -> None:
    assert python(f"import jpype; jpype.startJVM()\n{METRO}").stdout == "[5.]\n"


def test_the_first_use_may_be_on_any_thread() -> None:
    assert prints(f"import threading\ndef ask(): {METRO}threading.Thread(target=ask).start()") == "[5.]\n"


@posix
def test_a_missing_or_old_java_is_named(tmp_path: Path) -> None:
    def complaint() -> str:
        return python(METRO, JAVA_HOME=str(tmp_path)).stderr.splitlines()[-1]

    assert "Found no java" in complaint()
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_412\"' >&2\n")
    java.chmod(0o755)
    assert "is Java 8. Install Java 17" in complaint()
    (tmp_path / "release").write_text('JAVA_VERSION="11.0.2"\n')
    assert "is Java 11" in complaint()


@posix
def test_a_forked_child_is_told_why_and_can_exit() -> None:
    program = """
        import gc, os, sys, warnings, numpy, networkx
        warnings.simplefilter("ignore", DeprecationWarning)
        index = npairs.build(networkx.path_graph(3))
        if os.fork() == 0:
            for call in (lambda: index.distance(0, 2), lambda: npairs.read("any.csv")):
                try:
                    call()
                except npairs.JavaError as error:
                    print("spawn" in str(error))
            ballast = [(numpy.ones(10**7), gc.collect()) for _ in range(5)]
            sys.exit(3)
        print(os.waitstatus_to_exitcode(os.wait()[1]), index.distance(0, 2))
    """

    assert prints(textwrap.dedent(program)) == "True\nTrue\n3 2.0\n"


@posix
@pytest.mark.parametrize(
    ("stage", "call"),
    [
        ("not in ('starting', 'reading the graph', 'choosing a method')", "npairs.build(graph, k=2, progress=press)"),
        ("== 'answering'", "rough.distances(*pairs(100_000, 10**7), exact=True, progress=press)"),
    ],
    ids=["building", "answering"],
)
def test_ctrl_c_stops_the_work_itself(stage: str, call: str) -> None:
    program = f"""
        import os, signal, threading
        from graphs import cloud, pairs
        graph = npairs.read(cloud(100_000, 4), directed=False)
        rough = npairs.build(graph, k=8) if "rough" in {call!r} else None
        signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits it ignored.
        pressed = []
        translate = npairs._jvm._translate
        npairs._jvm._translate = lambda error: print(error.getClass().getSimpleName()) or translate(error)
        def press(stage, fraction):
            if stage {stage} and not pressed:
                pressed.append(threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start())
        try:
            {call}
        except KeyboardInterrupt:
            for thread in threading.enumerate()[1:]:
                thread.join(30)
            print(threading.active_count(), npairs.solve(graph, 1, 1))
    """

    assert prints(textwrap.dedent(program)) == "CancellationException\n1 [0.]\n"


@pytest.mark.parametrize(
    ("program", "shown"),
    re.findall(r"(?s)```python\n((?:(?!```).)*)```\n\n```text\n(.*?)```", (CHECKOUT / "docs/python.md").read_text()),
    ids=["isomap", "osmnx"],
)
def test_the_manuals_examples_print_what_it_shows(program: str, shown: str) -> None:
    assert prints(program, CHECKOUT) == shown
