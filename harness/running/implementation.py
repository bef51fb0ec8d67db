"""An implementation: the reference, a command, or what an implementation file describes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

import msgspec

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.loading.implementation_spec import LimitsSpec
from lampgrade.harness.notation.phrasebook import Phrasebook
from lampgrade.harness.running.child import FILE, Place, Stopped
from lampgrade.harness.running.oneshot import OneShot
from lampgrade.harness.running.printout import ERROR_PATTERNS, Printout
from lampgrade.harness.running.session import UNSUPPORTED, OracleSession, Reply, Session
from lampgrade.harness.running.stream import Stream
from lampgrade.harness.running.toplevel import Dialogue, Toplevel
from lampgrade.harness.sandbox import Sandbox
from lampgrade.reference import Language

T = TypeVar("T")

_UNSPELLABLE = Stopped("skipped", "the implementation's notation cannot spell this")


def _usual_errors() -> dict[str, dict[str, str]]:
    return {kind: dict.fromkeys(MODES, pattern) for kind, pattern in ERROR_PATTERNS.items()}


@dataclass(frozen=True)
class Implementation:
    """With no `commands`, the reference. `commands` and `answers` go by mode, and `errors` by kind and then by mode."""

    name: str = "reference"
    commands: Mapping[str, tuple[str, ...]] | None = None
    answers: Mapping[str, str] = field(default_factory=dict)
    errors: Mapping[str, Mapping[str, str]] = field(default_factory=_usual_errors)
    limits: LimitsSpec = field(default_factory=LimitsSpec)
    takes_env: bool = True
    ignore: str = ""  # a pattern for output that is neither an answer nor an error
    error_kinds: Mapping[str, str] = field(default_factory=dict)  # a pattern for each name
    dialogue: Dialogue | None = None  # for a toplevel
    phrasebook: Phrasebook | None = None
    syllabus: Syllabus = field(default_factory=Syllabus)
    language: Language | None = None  # if its file names one
    any_mode: bool = False  # whether neither `run` nor `send` goes by mode
    answers_everything: bool = False  # as a solution, in the reference's place: an assignment's `answers: solution`
    sources: tuple[Path, ...] = ()  # the files that describe it, beyond the one that named it

    @property
    def fingerprint(self) -> str:
        """All of it that a grade depends on."""
        book, syllabus = self.phrasebook, self.syllabus
        spelling = book and [book.send, book.notation and book.notation.fingerprint]
        talk = [self.commands, self.answers, self.errors, self.ignore, self.limits, self.dialogue, spelling]
        own = [self.error_kinds, syllabus.functions, self.answers_everything]
        return ascii([*talk, sorted(syllabus.without), syllabus.semantics, own])

    def command_for(self, mode: str) -> tuple[str, ...]:
        """An own case may have a mode that has no command, or no mode at all."""
        return _for_mode(self.commands or {}, mode)

    @property
    def usual_modes(self) -> list[str]:
        """Those that are asked where no mode is named. With one `run` and one `send`, `answer` says which they are."""
        modes = list(self.commands or MODES)
        answered = [mode for mode in modes if mode in self.answers or mode not in MODES]
        return answered if self.any_mode and answered else modes

    def offers(self, question: Question) -> bool:
        if question.raw:  # which a stream has no way to take
            return bool(self.commands) and (bool(self.dialogue) or is_one_shot(self.command_for(question.mode)))
        return (self.commands is None or question.mode in self.commands) and (self.takes_env or not question.env)

    def limited(self, limits: LimitsSpec, keys: Iterable[str] | None = None) -> "Implementation":
        """With some of these limits in place of its own: those that `keys` names, or else those that are not usual."""
        given, usual = msgspec.structs.asdict(limits), msgspec.structs.asdict(LimitsSpec())
        keys = [key for key in given if given[key] != usual[key]] if keys is None else keys
        return replace(self, limits=msgspec.structs.replace(self.limits, **{key: given[key] for key in keys}))

    def open(self, folder: Path = Path(), sandbox: Sandbox | None = None) -> Session:
        """Nothing starts until the first question."""
        if self.commands is None:
            return OracleSession()
        return _Commands(self, Place(folder, sandbox or Sandbox(), self.limits))


class _Commands(Session):
    """Sends each case to its mode's command. Modes with the same long-lived command share its process."""

    def __init__(self, implementation: Implementation, place: Place) -> None:
        self.implementation = implementation
        printout = Printout(
            implementation.answers,
            implementation.errors,
            implementation.ignore,
            implementation.phrasebook,
            implementation.error_kinds,
        )
        shared: dict[tuple[str, ...], Session] = {}
        self.sessions: dict[str, Session] = {}
        for mode, command in (implementation.commands or {}).items():
            argv = tuple(word.replace("{mode}", mode) for word in command)
            if argv in shared:
                pass
            elif implementation.dialogue:
                shared[argv] = Toplevel(argv, place, implementation.dialogue, printout)
            else:
                shared[argv] = OneShot(argv, place, printout) if is_one_shot(argv) else Stream(argv, place)
            self.sessions[mode] = shared[argv]

    def ask(self, case: Case, seconds: float) -> Reply:
        return self._refusal(case.question) or _for_mode(self.sessions, case.question.mode).ask(case, seconds)

    def ask_used(self, case: Case, seconds: float) -> Reply | None:
        return self._refusal(case.question) or _for_mode(self.sessions, case.question.mode).ask_used(case, seconds)

    def _refusal(self, question: Question) -> Reply | None:
        if not self.implementation.offers(question):
            return Reply(UNSUPPORTED)
        phrasebook = self.implementation.phrasebook
        return Reply(_UNSPELLABLE) if phrasebook and not phrasebook.spells(question) else None

    def close(self) -> None:
        for session in dict.fromkeys(self.sessions.values()):
            session.close()


def _for_mode(by_mode: Mapping[str, T], mode: str) -> T:
    return by_mode.get(mode) or by_mode.get("eval") or next(iter(by_mode.values()))


def is_one_shot(command: tuple[str, ...]) -> bool:
    return any(FILE in word for word in command)
