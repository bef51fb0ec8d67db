"""Runs in Gradescope's container: `check ROOT` at the end of setup.sh, and `grade ROOT` from run_autograder."""

import dataclasses
import os
import signal
import sys
import time
from pathlib import Path

import msgspec
from msgspec.structs import replace

from lampgrade.harness.gradescope.lateness import on_gradescope
from lampgrade.harness.grading.assignment import Assignment, load_assignment
from lampgrade.harness.grading.deadline import SLOWDOWN
from lampgrade.harness.grading.hand_in import gather
from lampgrade.harness.grading.job import Confinement, Grading, grade
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.submissions import single
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reports.gradescope import results_json
from lampgrade.reports.record import Result, not_run_note

SETTINGS = "settings.json"
_RESULTS = "results/results.json"
OWN_MEMORY = 256  # MiB of the container's that are kept from the submission

# Shares of the container's time.
_BUILD = 0.4
_CASES_END = 0.85
_LAST_RESORT = 0.95

_UNFINISHED = "The autograder was stopped before it had finished. A group that lists no cases was not run."


class Settings(msgspec.Struct):
    assignment: str  # from the root of the zip
    seconds: int  # the container's limits
    memory: int
    needs: list[str]  # files that the commands name, and that the zip does not carry


def main(action: str, root: Path) -> None:
    began = time.monotonic()
    settings = msgspec.json.decode((root / "source" / SETTINGS).read_bytes(), type=Settings)
    if action == "check":
        _prepare(root, settings, again=True)
        return
    # The alarm ends this process wherever it is, and the last checkpoint then stands.
    signal.alarm(int(_LAST_RESORT * settings.seconds))
    try:
        _grade(root, _prepare(root, settings), began + _CASES_END * settings.seconds)
    except Exception:
        (root / _RESULTS).unlink(missing_ok=True)  # so Gradescope shows that the autograder failed, and not a score
        raise


def _prepare(root: Path, settings: Settings, again: bool = False) -> Grading:
    """Raises BadInput if this machine cannot grade the assignment."""
    for path in settings.needs:
        if not os.path.exists(path):
            raise BadInput(f"the assignment's commands name {path}, which is not here; move it into the starter")
    assignment = _fitted(load_assignment(str(root / "source" / settings.assignment)), settings)
    return prove(Grading(assignment, Confinement.of("auto", assignment, root)), root / "venv", again=again)[0]


def _fitted(assignment: Assignment, settings: Settings) -> Assignment:
    """The assignment, with no limit that the container's would cut short."""
    limits = assignment.implementation.limits
    limits = replace(
        limits,
        memory=min(limits.memory, settings.memory - OWN_MEMORY),
        build=min(limits.build, _BUILD * settings.seconds / SLOWDOWN),
    )
    return dataclasses.replace(assignment, implementation=dataclasses.replace(assignment.implementation, limits=limits))


def _grade(root: Path, grading: Grading, deadline: float) -> None:
    def keep(result: Result) -> None:
        if result.status == "internal":
            raise BadInput(f"the submission was not graded, through no fault of the student's: {result.problem}")
        result = on_gradescope(result, grading.assignment.late, root / "submission_metadata.json")
        write_file(root / _RESULTS, results_json(result))

    def checkpoint(result: Result) -> None:
        ran = {case.group for case in result.cases}
        keep(result if len(ran) == len(result.groups) else replace(result, problem=_UNFINISHED))

    job = gather(grading.assignment, single(root / "submission"))
    result = job if isinstance(job, Result) else grade(grading, job.files, checkpoint, deadline)
    keep(result)
    # Gradescope shows this to the staff alone.
    print(f"Status: {result.status}", result.problem, not_run_note(result.cases), *job.notes, sep="\n")
    print(f"Sandbox protections: {', '.join(result.protections)}")


if __name__ == "__main__":
    try:
        main(sys.argv[1], Path(sys.argv[2]))
    except BadInput as error:
        sys.exit(f"lampgrade: {error}")
