"""What each hand-in earns before lateness and adjustments. Only what is not current is run."""

import functools
import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from pathlib import Path

from msgspec.structs import replace

from lampgrade.harness.grading.hand_in import Gathered, gather
from lampgrade.harness.grading.job import Grading, grade
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.ledger import released
from lampgrade.harness.ledger.folder import read_result, result_or_none
from lampgrade.harness.ledger.ledger import Ledger
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.submissions.paths import is_document, split
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports import codec
from lampgrade.reports.record import Result

_FORCED = ".forced"  # the ending of a result that --force has set aside
_OUTDATED = (
    "The assignment has changed since an earlier release graded this, and that release kept no files. "
    "Grade the download that has it again; its earlier result is in history/."
)


def _grade_job(grading: Grading, job: tuple[HandIn, Gathered]) -> Result:
    return grade(grading, job[1].files)


class RawResults:
    """A result is current if it has the assignment's digest. Each is kept as soon as it is known, so a run resumes."""

    def __init__(self, grading: Grading, ledger: Ledger) -> None:
        self._grading, self._assignment, self._ledger = grading, grading.assignment, ledger
        self._folder = ledger.folder / "results"
        self._known: dict[str, tuple[Result, Path | None]] = {}  # by key: the result in brief, and where the rest is
        self.graded = self.unchanged = 0
        self.faults: dict[str, str] = {}  # the students whom we failed to grade, and why

    def set_aside(self) -> None:
        """Makes every result one to grade again. It still stands in, should we fail to."""
        for path in self._folder.glob("*.json"):
            path.replace(path.with_suffix(_FORCED))

    def update(
        self, hand_ins: list[HandIn], workers: int | None, scheduler: str | None, tick: Callable[[], object]
    ) -> None:
        with closing(run_jobs(_grade_job, self._grading, self._jobs(hand_ins, tick), workers, scheduler)) as finished:
            for (hand_in, job), result in finished:
                if isinstance(result, Exception):
                    result = scored(self._assignment, {}, "internal", f"{type(result).__name__}: {result}")
                self._keep(hand_in, replace(result, submission_digest=job.digest), job.notes)
                tick()

    def brief(self, hand_in: HandIn | None) -> Result:
        """Without the cases, which a large class could not hold in memory."""
        if hand_in is None:
            return scored(self._assignment, {}, "missing", "Nothing was handed in.")
        return self._known[hand_in.key][0]

    def whole(self, hand_in: HandIn | None) -> Result:
        brief, path = self._known[hand_in.key] if hand_in else (self.brief(None), None)
        result = read_result(path) if path else brief
        checked = bool(self._assignment.solution and result.cases)
        return replace(result, name=self._assignment.name, notes=brief.notes, solution_checked=checked)

    def lacks(self, last: HandIn, earlier: HandIn) -> list[str]:
        """The files that would be graded in the earlier attempt, and that the last has not."""
        submissions = self._ledger.submission(last), self._ledger.submission(earlier)
        if submissions[0] is None or submissions[1] is None:
            return []
        ours, theirs = (gather(self._assignment, one) for one in submissions if one)
        names = set(theirs.files) if isinstance(theirs, Gathered) else set()
        names -= set(ours.files) if isinstance(ours, Gathered) else set()
        return sorted(name for name in names if self._assignment.wanted or not is_document(split(name)[-1]))

    def _jobs(self, hand_ins: Iterable[HandIn], tick: Callable[[], object]) -> Iterator[tuple[HandIn, Gathered]]:
        for hand_in in hand_ins:
            submission = self._ledger.submission(hand_in)
            job = gather(self._assignment, submission) if submission else None
            if job is None:
                self._carry_over(hand_in)
            elif isinstance(job, Result):
                self._keep(hand_in, replace(job, student=None), job.notes)
            elif result := self._current(path := self._path(hand_in, job.digest)):
                self.unchanged += 1
                self._know(hand_in, result, job.notes, path)
            else:
                yield hand_in, job
                continue
            tick()

    def _keep(self, hand_in: HandIn, result: Result, notes: tuple[str, ...]) -> None:
        path = self._path(hand_in, result.submission_digest or hand_in.key)
        if result.status == "internal":
            self.faults[hand_in.student.id] = result.problem
            if earlier := self._current(path.with_suffix(_FORCED)):
                self.faults[hand_in.student.id] += " (the earlier result stands)"
                result = earlier
        elif result == self._current(path):
            self.unchanged += 1
        else:
            self.graded += 1
        write_file(path, codec.encode(result))
        path.with_suffix(_FORCED).unlink(missing_ok=True)
        self._know(hand_in, result, notes, path)

    def _carry_over(self, hand_in: HandIn) -> None:
        result = result_or_none(path := self._ledger.released_result(hand_in))
        if result and result.status != "internal" and result.assignment_digest in self._released_digests(result.name):
            self.unchanged += 1
            self._know(hand_in, result, result.notes, path)
        else:
            self._know(hand_in, scored(self._assignment, {}, "internal", _OUTDATED), (), None)

    @functools.cached_property
    def _released_digests(self) -> Callable[[str], list[str]]:
        return functools.cache(functools.partial(released.digests, self._grading))

    def _know(self, hand_in: HandIn, result: Result, notes: tuple[str, ...], path: Path | None) -> None:
        self._known[hand_in.key] = replace(result, cases=[], findings=(), staff_findings=(), notes=notes), path

    def _current(self, path: Path) -> Result | None:
        result = result_or_none(path)
        is_current = result and result.status != "internal" and result.assignment_digest == self._assignment.digest
        return result if is_current else None

    def _path(self, hand_in: HandIn, files: str) -> Path:
        """By the files that are graded, so that a new report beside the same code is not run again."""
        return self._folder / f"{hashlib.sha256(ascii((hand_in.student.id, files)).encode()).hexdigest()[:32]}.json"
