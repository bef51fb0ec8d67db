"""Decides whether a failure is the submission's. What a submission prints is never enough, as a student writes it.

The evidence is the state of the temporary disk, and how a control fares on this machine at this moment. The control is
the staff's solution; or else whatever was seen to build before grading began; or else the starter alone.

A failure that may be the machine's is the submission's only if it happens twice, and the control works in between. An
exception in lampgrade's own code is never the submission's, since the answer that set it off may have been right.
"""

import errno
import os
import re
import shutil
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from dataclasses import dataclass
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed, build, laid_out
from lampgrade.harness.grading.examination import Asked, NotStarted
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.running.child import Place
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.sandbox import CannotStart, NoProgram, Sandbox
from lampgrade.harness.sandbox.limits import MIB
from lampgrade.harness.sandbox.ownership import unlock
from lampgrade.harness.submissions import Files, Refused
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.record import FAILURES, CaseResult, Result

# A compiler that finds no room removes what it had written, so a failed build leaves more free than a failed run does.
_ROOM_TO_BUILD, _ROOM_TO_RUN = 16 * MIB, MIB
_FEW_FILES = 16
_BLOCK = 4096  # bytes that even an empty file is taken to use
_ENOUGH_ALIKE = 10  # failures, after which no more submissions are tried
_PROBE_SECONDS = 1.0
_NO_ANSWER = ("crash", "unreadable")  # a wrapper may hide the status, and pass on the shell's complaint

# How sh, bash, env, make, dune and pyenv each say that a program is not there.
_NOT_FOUND = re.compile(
    r"(?m)^(?:\S+: (?:line )?\d+: (?:exec: )?|pyenv: |make(?:\[\d+\])?: |\S*env: .)(/[\w./+-]+|[\w.+-]+).?: "
    r"(?:command not found|not found|No such file or directory|Permission denied)$"
    r"|^Error: Program ([\w.+-]+) not found"
)


class _Ours(Exception):
    """A failure that is no student's."""


Examine = Callable[[Place], tuple[Result, list[Asked]]]


@dataclass(frozen=True)
class Control:
    """The files that are known to work, and what was learnt of the starter before grading began."""

    assignment: Assignment
    sandbox: Sandbox
    files: Files | None
    products: Files
    starter_error: str  # why the starter alone does not build
    run_fault: str  # what the starter alone lacks to run; a submission was seen to run, so that is no evidence

    def grade(self, files: Files, examine: Examine) -> Result:
        """Builds and examines a submission, and gives it the status `internal` if a failure is not its own."""
        try:
            try:
                result = self._attempt(files, examine, self.products, last=False)
            except BuildFailed as failure:
                if failure.at_limit:
                    raise
                result = None
            # Whatever was amiss may have passed, since the control has just worked.
            result = result or self._attempt(files, examine, {}, last=True)
            assert result
            return result
        except Refused as error:
            return scored(self.assignment, {}, "refused", str(error))
        except BuildFailed as error:
            return scored(self.assignment, {}, "build-failed", str(error))
        except _Ours as error:
            return scored(self.assignment, {}, "internal", str(error))

    def _attempt(self, files: Files, examine: Examine, products: Files, last: bool) -> Result | None:
        """None if it could not be laid out or started, and may be tried again."""
        try:
            with laid_out(self.assignment, self.sandbox, files, products) as place:
                try:
                    build(self.assignment, place)
                except BuildFailed as failure:
                    _require(full_disk(place, failure))
                    raise
                result, asked = examine(place)
                if any(case.verdict in FAILURES for case in result.cases):
                    _require(full_disk(place))
                unstarted = next((each.case for each in asked if isinstance(each.reply.answer, NotStarted)), None)
                broken = unstarted or _breakdown(self.assignment, place, asked)
        except BuildFailed as failure:
            if self.files is None and self.assignment.starter and str(failure) == self.starter_error:
                raise _Ours(f"the starter alone fails to build in the same way. {failure}") from None
            _require(None if last else self._fails())
            raise
        except (CannotStart, OSError) as error:
            no_room = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)
            _require(str(error) if no_room else self._fails())
            if last:
                raise Refused(f"it cannot be laid out and run, though the staff's files can: {error}") from None
            return None
        if broken and (unstarted or not self.run_fault):
            _require(self._fails(broken))
        return None if unstarted and not last else result

    def _fails(self, case: Case | None = None) -> str | None:
        """Why a failure is ours, if the control shares it: the failure to build, or else to answer `case`."""
        assignment = self.assignment
        files = {} if case and not assignment.solution else self.files  # only the staff's own files are known to run
        try:
            with laid_out(assignment, self.sandbox, files or {}, self.products) as place:
                try:
                    build(assignment, place)
                except BuildFailed as failure:
                    if files is not None and (assignment.solution or not case):
                        return f"what built before grading began does not build now. {failure}"
                    if not (case and self.run_fault) and (missing := missing_tool(str(failure), place)):
                        return missing
                if case and not assignment.solution:
                    fault = _cannot_run(assignment, place, [case])
                    return None if self.run_fault else fault
                if case and (result := _asked_alone(assignment, place, case)).verdict in _NO_ANSWER:
                    return f"the solution fails too: {result.detail}\n{result.output}".rstrip()
        except (CannotStart, NoProgram, OSError) as error:
            return str(error)
        return None


def _require(fault: str | None) -> None:
    if fault:
        raise _Ours(fault)


def full_disk(place: Place, failure: BuildFailed | None = None) -> str | None:
    """Why a failure to build, or else to answer, is ours, if the disk is full and this folder did not fill it.

    The control is no help here, as it may need less room than a right submission does.
    """
    room = _ROOM_TO_BUILD if failure else _ROOM_TO_RUN
    if failure and os.strerror(errno.ENOSPC) in str(failure):
        room = max(room, place.limits.file_size * MIB)  # believed only if one file within the limit would not fit
    disk = os.statvfs(place.folder.parent)
    free, out_of_files = disk.f_bavail * disk.f_frsize, disk.f_files and disk.f_favail < _FEW_FILES
    if free >= room and not out_of_files:
        return None
    sizes = [max(_BLOCK, status.st_size) for status in unlock(place.folder)]
    if sum(sizes) > place.limits.file_size * MIB:
        return None
    return f"the disk of {place.folder.parent} is full; free some room, or set TMPDIR to a folder that has it"


def _breakdown(assignment: Assignment, place: Place, asked: list[Asked]) -> Case | None:
    """A case on which it crashed, if it now fails even what it passed, as it would had the machine broken meanwhile."""
    asked = [each for each in asked if each.case.points and each.group.spec.points]  # the solution passes these
    if not asked or asked[-1].result.verdict not in _NO_ANSWER:
        return None
    passed = [each.case for each in asked if each.result.verdict == "pass"]
    if passed:
        case = min(passed, key=lambda case: len(case.question.program))
        with suppress(NoProgram, CannotStart):
            if _asked_alone(assignment, place, case).verdict == "pass":
                return None
    return asked[-1].case


def _asked_alone(assignment: Assignment, place: Place, case: Case, seconds: float | None = None) -> CaseResult:
    """Raises CannotStart for any fault of ours."""
    with closing(assignment.implementation.open(place.folder, place.sandbox)) as session:
        result = run_case(session, case, seconds)[0]
    if result.verdict == "internal":
        raise CannotStart(result.detail)
    return result


# Before anyone is graded, a failure of the staff's own files stops the whole run.


def unrun(result: Result, asked: list[Asked]) -> str:
    """Why the solution could not be run at all, if so."""
    faults = (each.reply.message for each in asked if isinstance(each.reply.answer, NotStarted))
    return next(faults, result.problem if result.status == "internal" else "")


def judge_starter(assignment: Assignment, starter: Place, build_error: str) -> tuple[str, bool]:
    """What the starter alone lacks to run, and whether it answers. Raises BadInput if it is broken."""
    if build_error and (fault := missing_tool(build_error, starter) or full_disk(starter, BuildFailed(build_error))):
        raise BadInput(fault)
    fault = _cannot_run(assignment, starter, _probes(assignment)) or ""
    return fault, not fault and no_answer(assignment, starter) is None


class Trial(NamedTuple):
    """A submission's files, if they worked on the starter; or else how they failed."""

    witness: Files | None
    failure: str = ""


def one_that_builds(assignment: Assignment, trials: Iterable[Trial], starter_error: str) -> Files | None:
    """The starter does not build alone. Raises BadInput if nothing builds on it, and it is likely to be the cause."""
    witness, error = _first_to_work(trials, starter_error)
    if witness is None and assignment.starter_is_whole:
        advice = "If it is meant to build only once it is filled in, give the assignment a `solution`."
        raise BadInput(f"nothing was graded: the starter does not build. {starter_error}\n\n{advice}")
    if error:
        raise BadInput(
            f"nothing was graded: nothing builds on the starter, and most builds fail in the same way. {error}\n\n"
            "If that is the students' doing, give the assignment a `solution`, which shows that the starter is sound."
        )
    return witness


def require_one_to_run(trials: Iterable[Trial], run_fault: str) -> None:
    """The starter gives no answer. One submission that answers on it shows that it lacks only the students' part."""
    witness, output = _first_to_work(trials)
    if witness is None and (run_fault or output):
        fault = run_fault or f"no submission answers, and most fail in the same way: {output}"
        raise BadInput(
            f"nothing was graded: the assignment's `run` cannot work here: {fault}\n\n"
            "If that is the students' doing, give the assignment a `solution`."
        )


def _first_to_work(trials: Iterable[Trial], *earlier_failures: str) -> Trial:
    """The first trial that worked; or else the failure that most share, if there is one."""
    failures = Counter(earlier_failures)
    for tried in trials:
        if tried.witness is not None:
            return tried
        failures[tried.failure] += 1
        if tried.failure and failures[tried.failure] >= _ENOUGH_ALIKE:
            break
    failure, alike = failures.most_common(1)[0] if failures else ("", 0)
    return Trial(None, failure if alike >= max(2, failures.total() / 2) else "")


def _probes(assignment: Assignment) -> list[Case]:
    """The shortest case of each mode in each group, since even unfinished work may answer one of those."""
    shortest: dict[tuple[str, str], Case] = {}
    for group in assignment.groups:
        for case in sorted(group.cases, key=lambda case: len(case.question.program)):
            shortest.setdefault((group.spec.name, case.question.mode), case)
    return list(shortest.values())


def _cannot_run(assignment: Assignment, starter: Place, cases: list[Case]) -> str | None:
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


def no_answer(assignment: Assignment, place: Place) -> str | None:
    """What it printed instead, if it answers none of the shortest cases."""
    printed = ""
    for case in _probes(assignment):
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
