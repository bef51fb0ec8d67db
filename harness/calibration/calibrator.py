"""Finds out by experiment which constructs a trusted implementation takes, and which semantics it follows."""

from collections.abc import Iterable
from contextlib import suppress

from lampgrade.harness.calibration.absences import find_absences
from lampgrade.harness.calibration.choices import find_choices
from lampgrade.harness.calibration.interview import Interview
from lampgrade.harness.calibration.result import Calibration
from lampgrade.harness.calibration.sweep import find_bugs
from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.harness.cases.syllabus import Spelling
from lampgrade.harness.running.session import Session
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import progress
from lampgrade.reference import Language, Unsupported
from lampgrade.reports.text import block

COUNT = 300  # generated cases in each mode, among which to look for other differences


class Calibrator:
    """Any semantics that `language` has are ignored, and so are own forms and functions, which only it could answer."""

    def __init__(
        self, session: Session, language: Language, spelling: Spelling | None = None, timeout: float = DEFAULT_TIMEOUT
    ) -> None:
        self.found = Calibration(spelling)
        self.interview = Interview(session, language.plain.declaring(()), self.found, timeout)

    def find_keys(self, modes: Iterable[str]) -> Calibration:
        """Finds `without` and `semantics`. Raises BadInput if the implementation answers in no mode."""
        with progress(None, "probes") as self.interview.tick:
            self._find_modes(modes)
            find_absences(self.interview)
            find_choices(self.interview)
        return self.found

    def find_bugs(self, count: int = COUNT, seed: int = 0) -> Calibration:
        """Finds what the keys leave unexplained, among the probes and `count` generated cases in each mode."""
        find_bugs(self.interview, count, seed)
        return self.found

    def _find_modes(self, modes: Iterable[str]) -> None:
        interview, found = self.interview, self.found
        for mode in modes:
            with suppress(Unsupported):
                interview.language.require_mode(mode)
                plainest = "z" if mode == "subst" else "1"
                question = interview.constraint("Int") if mode == "unify" else interview.question(plainest, mode)
                seen = question and interview.observe(question)
                if seen and seen.passed:
                    found.modes.append(mode)
                elif seen and seen.verdict != "skipped":
                    found.broken.append(seen)
        if not found.modes:
            why = [f"{seen.summary()}\n{block(seen.reply.output)}".rstrip() for seen in found.broken[:1]]
            raise BadInput("\n".join(["the implementation gives no right answer to the plainest question", *why]))
