"""Has Maven build the jars that the package carries. A source archive has them already."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent.parent
JARS = HERE / "npairs" / "jars"


def carry_jars() -> None:
    if not (HERE / "pom.xml").exists():
        return
    if not (CHECKOUT / "cli" / "pom.xml").exists():
        raise SystemExit(f"npairs: {HERE} builds only within a whole checkout. Install from there, or from a wheel.")
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("npairs: building needs Maven and a JDK 17 or later. Install them, or install a wheel.")
    options = "--batch-mode --quiet -Dquick -Dmaven.test.skip=true -pl cli,integrations/python -am package"
    if subprocess.run([maven, *options.split()], cwd=CHECKOUT, stdin=subprocess.DEVNULL, check=False).returncode:
        raise SystemExit("npairs: the build failed; Maven's output is above. It needs a JDK 17 or later.")
    JARS.mkdir(exist_ok=True)
    for jar in (CHECKOUT / "cli" / "target" / "npairs.jar", HERE / "target" / "npairs-python.jar"):
        # Renamed into place, so that a process which is running keeps its jar.
        Path(shutil.copyfile(jar, JARS / "unfinished")).replace(JARS / jar.name)


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        carry_jars()
        super().run()


class ArchiveWithJars(sdist):  # type: ignore[misc]
    def run(self) -> None:
        carry_jars()
        super().run()


setup(cmdclass={"build_py": BuildWithJars, "sdist": ArchiveWithJars})
