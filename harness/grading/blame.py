"""Decides whether a failure is the submission's. What a submission prints is never enough, as a student writes it.

The evidence is the state of the temporary disk, and how a control fares on this machine at this moment. The control is
the staff's solution; or else whatever was seen to build before grading began; or else the starter alone.
"""

import errno
import os
import re
import shutil
from contextlib import closing, suppress
from pathlib import Path

from lampgrade.harness.cases.case import Case
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed, build, laid_out
from lampgrade.harness.grading.examination import Asked
from lampgrade.harness.running.child import Place
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.sandbox import CannotStart, NoProgram, Sandbox
from lampgrade.harness.sandbox.limits import MIB
from lampgrade.harness.submissions import Files
from lampgrade.reports.record import CaseResult

# A compiler that finds no room removes what it had written, so a failed build leaves more free than a failed run does.
_ROOM_TO_BUILD, _ROOM_TO_RUN = 16 * MIB, MIB
_FEW_FILES = 16
_PROBE_SECONDS = 1.0
_NO_ANSWER = ("crash", "unreadable")  # a wrapper may hide the status, and pass on the shell's complaint

# How sh, bash, env, make, dune and pyenv each say that a program is not there.
_NOT_FOUND = re.compile(
    r"(?m)^(?:\S+: (?:line )?\d+: (?:exec: )?|pyenv: |make(?:\[\d+\])?: |\S*env: .)(/[\w./+-]+|[\w.+-]+).?: "
    r"(?:command not found|not found|No such file or directory|Permission denied)$"
    r"|^Error: Program ([\w.+-]+) not found"
)


def full_disk(place: Place, failure: BuildFailed | None = None) -> str | None:
    """Why a failure to build, or else to answer, is ours, if the disk is full and this folder did not fill it."""
    room = _ROOM_TO_BUILD if failure else _ROOM_TO_RUN
    if failure and os.strerror(errno.ENOSPC) in str(failure):
        room = max(room, place.limits.file_size * MIB)  # believed only if one file within the limit would not fit
    disk = os.statvfs(place.folder)
    free, out_of_files = disk.f_bavail * disk.f_frsize, disk.f_files and disk.f_favail < _FEW_FILES
    if free >= room and not out_of_files:
        return None
    paths = (Path(parent, name) for parent, _, names in os.walk(place.folder) for name in names)
    if sum(path.lstat().st_size for path in paths) > place.limits.file_size * MIB:
        return None
    return f"the disk of {place.folder.parent} is full; free some room, or set TMPDIR to a folder that has it"


def breakdown(assignment: Assignment, place: Place, asked: list[Asked]) -> Case | None:
    """A case on which it crashed, if it now fails even what it passed, as it would had the machine broken meanwhile."""
    asked = [each for each in asked if each.case.points and each.group.spec.points]  # the solution passes these
    if not asked or asked[-1].result.verdict not in _NO_ANSWER:
        return None
    passed = [each.case for each in asked if each.result.verdict == "pass"]
    if passed:
        case = min(passed, key=lambda case: len(case.question.program))
        with suppress(NoProgram):
            if _asked_alone(assignment, place, case).verdict == "pass":
                return None
    return asked[-1].case


def _asked_alone(assignment: Assignment, place: Place, case: Case, seconds: float | None = None) -> CaseResult:
    with closing(assignment.implementation.open(place.folder, place.sandbox)) as session:
        return run_case(session, case, seconds)[0]


def control_fails(
    assignment: Assignment, sandbox: Sandbox, control: Files | None, products: Files, case: Case | None = None
) -> str | None:
    """Why a failure is ours, if the control shares it: the failure to build, or else the failure to answer `case`."""
    if case and not assignment.solution:
        control = {}  # only the staff's own files are known to run
    try:
        with laid_out(assignment, sandbox, control or {}, products) as place:
            try:
                build(assignment, place)
            except BuildFailed as failure:
                if control is not None and (assignment.solution or not case):
                    return f"what built before grading began does not build now. {failure}"
                if missing := missing_tool(str(failure), place):
                    return missing
            if case and not assignment.solution:
                return cannot_run(assignment, place, [case])
            if case:
                result = _asked_alone(assignment, place, case)
                if result.verdict in _NO_ANSWER:
                    return f"the solution fails too: {result.detail}\n{result.output}".rstrip()
    except (CannotStart, NoProgram, OSError) as error:
        return str(error)
    return None


def cannot_run(assignment: Assignment, starter: Place, cases: list[Case]) -> str | None:
    """Why the staff's commands cannot work here, as far as the starter alone shows. It need not answer anything."""
    for case in cases:
        try:
            result = _asked_alone(assignment, starter, case, _PROBE_SECONDS)
        except NoProgram as error:
            program = os.path.normpath((assignment.implementation.commands or {})[case.question.mode][0])
            if program in assignment.starter and not assignment.hands_in(program):
                return f"{error}{_first_line(assignment.starter[program].data)}"
            continue
        if result.verdict in _NO_ANSWER and (missing := missing_tool(result.output, starter)):
            return missing
    return None


def no_answer(assignment: Assignment, place: Place, cases: list[Case]) -> str | None:
    """What it printed instead, if it answers none of these."""
    printed = ""
    for case in cases:
        try:
            result = _asked_alone(assignment, place, case, _PROBE_SECONDS)
        except NoProgram:
            continue
        if result.verdict not in _NO_ANSWER:
            return None
        printed = result.output.replace(str(place.folder), ".").strip()
    return printed


def missing_tool(output: str, starter: Place) -> str | None:
    """`output` must come from the staff's files alone."""
    for match in _NOT_FOUND.finditer(output):
        tool = match[1] or match[2]
        # A name with an ending may be the student's file, which the starter lacks.
        a_students = re.search(r"\.[a-z]|^Makefile$", tool) and not tool.startswith("/")
        if not a_students and not tool.startswith(str(starter.folder)) and tool not in os.listdir(starter.folder):
            where = "cannot be run in the sandbox" if shutil.which(tool) else "is not installed"
            return f"{tool} {where}: {match[0]}"
    return None


def _first_line(script: bytes) -> str:
    line = script[:200].partition(b"\n")[0].decode(errors="replace")
    return f" (its first line is `{line}`)" if line.startswith("#!") else ""
