"""Proves an assignment on the machine that will grade it, before anyone is graded."""

import hashlib
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, nullcontext, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

import msgspec

from lampgrade.harness.grading import blame
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed, build, laid_out, products
from lampgrade.harness.grading.job import Grading, Proven, sandbox_for
from lampgrade.harness.grading.solution_proof import from_recorded_answers, prove_solution
from lampgrade.harness.grading.staff_files import digest_of
from lampgrade.harness.sandbox import CannotStart, SandboxUnavailable
from lampgrade.harness.submissions import Files, Missing, Refused, Submission, collect
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.progress import doing
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports.text import brief

J = TypeVar("J")
R = TypeVar("R")

NO_SOLUTION = (
    "the assignment has no `solution`, so nothing has shown that a right answer earns every point; "
    "add the staff's own answer, and it is tried before anyone is graded"
)

_CACHE = ".proof"


class _Cached(msgspec.Struct):
    key: str
    proof: Proven


class _Tried(NamedTuple):
    assignment: Assignment  # with all its cases, if the solution was asked just now
    proof: Proven
    notes: list[str]


def prove(
    grading: Grading,
    folder: Path | None = None,
    scheduler: str | None = None,
    submissions: Iterable[Submission] = (),
    again: bool = False,
) -> tuple[Grading, list[str]]:
    """The grading with its proof, and notes for the staff. Raises BadInput if a failure would be no student's.

    A proof is kept in `folder`, and is used while nothing changes, unless `again`. Where the staff's files alone cannot
    show that the build works, `submissions` are built until one does.
    """
    assignment, confinement = grading.assignment, grading.confinement
    readable = digest_of(assignment.readable, confinement.hidden) if assignment.readable else ""
    solutions = [assignment.solution, *assignment.other_solutions]
    facts = [assignment.digest, readable, solutions, confinement.kind, bool(scheduler)]
    key = hashlib.sha256(msgspec.msgpack.encode(facts)).hexdigest()
    known = _cached(folder / _CACHE, key) if folder and not again else None
    with doing("Proving the assignment on the cluster") if scheduler else nullcontext():
        assignment, proof, notes = next(_on_workers(_try_staff_files, grading, [known], scheduler))
    if assignment.plans:
        with doing("Making the cases from the solution's answers"):
            assignment = _with_recorded_answers(assignment, proof, notes)
    if assignment.readable:
        assignment = replace(assignment, digest=digest_of(assignment.readable, confinement.hidden, assignment.digest))
    grading, submissions = grading._replace(assignment=assignment), list(submissions)
    if _unproved(grading, proof):
        with doing("Looking for a submission that builds"):
            proof = _with_witness(grading._replace(proof=proof), submissions, scheduler)
    if not known and not proof.starter_answers:
        trials = _on_workers(_run_hand_in, grading._replace(proof=proof), _distinct(grading, submissions), scheduler)
        with doing("Looking for a submission that runs"):
            blame.require_one_to_run(trials, proof.run_fault)
    if folder and proof != known:
        write_file(folder / _CACHE, msgspec.msgpack.encode(_Cached(key, proof)))
    notes += assignment.warnings
    if not assignment.solution:
        notes.append(NO_SOLUTION)
    elif proof.starter_error and assignment.starter_is_whole:
        notes.append(
            f"the starter builds with the solution, but not as it is handed out: {brief(proof.starter_error, 300)}"
        )
    return grading._replace(proof=proof), notes


def _with_recorded_answers(assignment: Assignment, proof: Proven, notes: list[str]) -> Assignment:
    """The solution was asked in an earlier run. Its answers lead to the same cases now."""
    whole, silences = from_recorded_answers(assignment, proof.answers, proof.unsteady)
    notes += silences
    if whole.digest != proof.digest:
        raise BadInput(
            "nothing was graded: the solution's answers give other cases here than where it ran; use --force"
        )
    return whole


def _cached(path: Path, key: str) -> Proven | None:
    with suppress(OSError, msgspec.DecodeError):
        cached = msgspec.msgpack.decode(path.read_bytes(), type=_Cached)
        return cached.proof if cached.key == key else None
    return None


def _on_workers(
    function: Callable[[Grading, J], R], grading: Grading, jobs: Iterable[J], scheduler: str | None
) -> Iterator[R]:
    """On the cluster if there is one, since only its machines need have the toolchain."""
    try:
        if not scheduler:
            yield from (function(grading, job) for job in jobs)
            return
        with closing(run_jobs(function, grading, jobs, None, scheduler)) as finished:
            for _, result in finished:
                if isinstance(result, Exception):
                    raise result
                yield result
    except (BadInput, CannotStart, SandboxUnavailable, OSError) as error:
        raise BadInput(f"nothing was graded: {error}") from None


def _try_staff_files(grading: Grading, known: Proven | None) -> _Tried:
    assignment = grading.assignment
    for program, *_ in assignment.commands:
        if ("/" not in program or program.startswith("/")) and not shutil.which(program):
            advice = "install it" if "/" in program else f"install it, or write ./{program} for a submission's own file"
            raise BadInput(f"the assignment runs {program}, which is not installed here; {advice}")
    with doing("Checking the sandbox"):
        notes = list(sandbox_for(grading.confinement).notes)
    if known:
        return _Tried(assignment, known, notes)
    grading = grading._replace(proof=_try_starter(grading))
    if assignment.solution:
        grading = prove_solution(grading, notes)
    return _Tried(grading.assignment, grading.proof, notes)


def _try_starter(grading: Grading) -> Proven:
    assignment, error = grading.assignment, ""
    if not assignment.starter and (assignment.solution or not assignment.named_files()):
        return Proven()
    with doing("Building the starter"), laid_out(assignment, sandbox_for(grading.confinement), {}) as place:
        try:
            build(assignment, place)
        except BuildFailed as failure:
            error = str(failure)
        made = products(place.folder) if assignment.reuses_build else {}
        if assignment.solution:  # which shows more, and excuses a starter that is meant to be unfinished
            return Proven(products=made, starter_error=error)
        fault, answers = blame.judge_starter(assignment, place, error)
    return Proven(None, made, None if error else {}, error, answers, fault)


def _unproved(grading: Grading, proof: Proven) -> bool:
    """Whether a failed build might yet be the starter's doing."""
    return bool(grading.assignment.starter) and not grading.assignment.solution and proof.control is None


def _with_witness(grading: Grading, submissions: Iterable[Submission], scheduler: str | None) -> Proven:
    """The starter may only lack the student's file. One submission that builds on it shows that."""
    trials = _on_workers(_build_hand_in, grading, _distinct(grading, submissions), scheduler)
    return msgspec.structs.replace(
        grading.proof, control=blame.one_that_builds(grading.assignment, trials, grading.proof.starter_error)
    )


def _distinct(grading: Grading, submissions: Iterable[Submission]) -> Iterator[Files]:
    seen = set()
    for submission in submissions:
        with suppress(Missing, Refused):
            files = collect(submission, grading.assignment.wanted, grading.assignment.landmarks)[0]
            if (digest := hashlib.sha256(msgspec.msgpack.encode(files)).digest()) not in seen:
                seen.add(digest)
                yield grading.assignment.runnable(files)


def _build_hand_in(grading: Grading, files: Files) -> blame.Trial:
    try:
        with laid_out(grading.assignment, sandbox_for(grading.confinement), files, grading.proof.products) as place:
            build(grading.assignment, place)
    except (BuildFailed, Refused, CannotStart, OSError) as error:
        return blame.Trial(None, str(error))
    return blame.Trial(files)


def _run_hand_in(grading: Grading, files: Files) -> blame.Trial:
    try:
        with laid_out(grading.assignment, sandbox_for(grading.confinement), files, grading.proof.products) as place:
            build(grading.assignment, place)
            printed = blame.no_answer(grading.assignment, place)
    except (BuildFailed, Refused, CannotStart, OSError):  # the starter could be started, so this may be its own doing
        return blame.Trial(None)
    return blame.Trial(files) if printed is None else blame.Trial(None, printed)
