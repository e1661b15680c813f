#!/usr/bin/env python3
"""Shows that the contract tests bite: each known way of getting the kernel wrong must fail one of them.

Usage: check-faults.py [FAULT ...]      Needs Maven; MAVEN_ARGS is passed on to it.

It works on a scratch copy of the checkout, uncommitted changes included. A fault is one textual substitution.
If its text is no longer in the source exactly once, the script stops before it runs anything: update FAULTS.
"""
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
KERNEL = Path("algorithms/src/main/java/org/npairs/algorithms")
TESTS = "WorstCaseTest#theContractHolds,ContractTest#holdsOn*"

# name: (file, right text, wrong text)
FAULTS = {
    "ordered-table": ("query/TableSweep.java", "if (i < far.size) {", "if (false) {"),
    "one-direction": ("steps/ClusterSearch.java", "if (!covered && ", "if (x < y && !covered && "),
    "no-level-0-in-edge-step": (
        "steps/ClusterSearch.java",
        "extendFringe(member);",
        "if (hierarchy.level(centre) > 0) extendFringe(member);",
    ),
    "no-vertex-step": (
        "paper/HeavyEdgeAlgorithm.java",
        "Set.of(Step.VERTEX, Step.HEAVY_EDGE)",
        "Set.of(Step.HEAVY_EDGE)",
    ),
    "ties-in-bunch": ("steps/ClusterSearch.java", "further < limit", "further <= limit"),
    "no-level-0-in-emulator": ("paper/Emulator.java", "for (int level = 0;", "for (int level = 1;"),
    "eager-pruning": ("query/TableSweep.java", "legs + shortest - best", "legs + longest - best"),
}


def failing_tests(copy):
    """Returns the names of the tests whose assertions fail. A build error or a crash proves nothing, and stops."""
    reports = copy / "verify/target/surefire-reports"
    shutil.rmtree(reports, ignore_errors=True)
    command = ["mvn", *shlex.split(os.environ.get("MAVEN_ARGS", "")), "-B", "-q", "-Dquick", "test", "-pl", "verify", "-am"]
    command += [f"-Dtest={TESTS}", "-Dsurefire.failIfNoSpecifiedTests=false", "-Djqwik.shrinking.default=OFF"]
    run = subprocess.run(command, cwd=copy, capture_output=True, text=True)
    cases = [case for report in reports.glob("TEST-*.xml") for case in ElementTree.parse(report).iter("testcase")]
    failing = [case.get("name") for case in cases if case.find("failure") is not None]
    if not cases or (run.returncode and not failing):
        sys.exit(f"{run.stdout[-3000:]}\nThe tests did not run to a verdict.")
    return failing


def main(names):
    for name in names:
        if name not in FAULTS:
            sys.exit(f"There is no fault {name}. Choose from: {', '.join(FAULTS)}")
        file, right, _ = FAULTS[name]
        if (count := (ROOT / KERNEL / file).read_text().count(right)) != 1:
            sys.exit(f"{name}: {file} holds {right!r} {count} times instead of once. Update FAULTS in this script.")

    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copytree(ROOT, Path(scratch, "npairs"), ignore=shutil.ignore_patterns(".git", "target"))
        if failing := failing_tests(copy):
            sys.exit(f"Tests fail without any fault: {', '.join(failing)}")
        survivors = []
        for name in names:
            file, right, wrong = FAULTS[name]
            source = copy / KERNEL / file
            original = source.read_text()
            source.write_text(original.replace(right, wrong))
            failing = failing_tests(copy)
            source.write_text(original)
            print(f"{name}: " + (f"fails {len(failing)}, such as {failing[0]}" if failing else "SURVIVES"), flush=True)
            survivors += [] if failing else [name]
    sys.exit(f"No test noticed: {', '.join(survivors)}" if survivors else 0)


if __name__ == "__main__":
    main(sys.argv[1:] or list(FAULTS))
