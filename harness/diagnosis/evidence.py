"""All that an implementation has been seen to do, indexed by trait."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.diagnosis.traits import main_form, traits
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply
from lampgrade.reports.finding import Kind
from lampgrade.reports.text import brief

_UNWRITTEN = re.compile(r"\bTODO|\bTBD\b|not[ _]?(yet[ _])?(implemented|written)|unimplemented", re.IGNORECASE)
_OVERFLOW = re.compile(r"recursion ?(error|depth|limit)|stack[ _]?overflow|too deep|<<loop>>", re.IGNORECASE)
_COMPLAINT = re.compile(r"exception|error|panic|fail|fatal|abort", re.IGNORECASE)
_WRAPPED = re.compile(r"(?m)^(Exception:|Error:|Fatal error: exception)( *\n.*|.*)(\n +\S.*)*")  # as OCaml does
_WORD = re.compile(r"[A-Za-z_]\w*")
_BACKTRACE = re.compile(r"\s|Raised |Called from|Re-raised|CallStack|Traceback|note: ")


@dataclass(frozen=True, eq=False)
class Observation:
    """One reply. `symptom` is None for a pass."""

    case: Case
    reply: Reply
    symptom: Kind | None
    message: str = ""  # its own words on a crash or an error

    @classmethod
    def of(cls, case: Case, reply: Reply) -> "Observation | None":
        """None if the implementation was never asked, or the fault was ours."""
        answer = reply.answer
        if isinstance(answer, Answer):
            verdict, message = judge(case, answer)[0], brief(reply.message) if answer.error else ""
        elif answer.verdict == "internal" or was_not_run(reply):
            return None
        else:
            verdict, message = answer.verdict, _last_words(reply.output) if answer.verdict == "crash" else ""
        if verdict == "pass":
            return cls(case, reply, None)
        if verdict == "skipped" or _UNWRITTEN.search(message):
            return cls(case, reply, "unwritten", message)
        if verdict in ("timeout", "limit") or _OVERFLOW.search(message):
            return cls(case, reply, "endless", message)
        return cls(case, reply, "crash" if verdict == "crash" else "wrong", message)

    @property
    def question(self) -> Question:
        return self.case.question

    @property
    def rejection(self) -> bool:
        """Whether the right answer is an error."""
        return bool(self.case.expected.error)

    @property
    def timed_out(self) -> bool:
        return isinstance(self.reply.answer, Stopped) and self.reply.answer.verdict == "timeout"

    @property
    def crash(self) -> str:
        """What two crashes must share to be one. An uncaught error is another matter if the error is the answer."""
        answer = self.reply.answer
        if self.symptom != "crash" or not isinstance(answer, Stopped):
            return ""
        return f"{self.message or answer.detail} {self.rejection}"

    @cached_property
    def failure_kind(self) -> str:
        """How it fails. Two faults in one rule can be told apart by this alone."""
        answer = self.reply.answer
        if self.symptom == "crash":
            return f"crashes with {self.message}"
        if self.symptom != "wrong":
            return self.symptom or "passes"
        if self.rejection:
            return "misses an error"
        return "reports an error" if isinstance(answer, Answer) and answer.error else "answers wrongly"

    @cached_property
    def premise(self) -> str:
        """For a type error that was missed, the trait that says which premise of the main form finds it.

        A type variable that is met twice ties premises together, so that any of them may be the one.
        """
        mode, form = self.question.mode, main_form(self.question)
        tied = mode != "check" and "meets a solved variable" in self.traits
        if self.failure_kind != "misses an error" or mode not in TYPING_MODES or tied:
            return ""
        return next((trait for trait in self.traits if re.fullmatch(rf"{form}\.\w+ is at fault", trait)), "")

    @cached_property
    def traits(self) -> Mapping[str, str]:
        return traits(self.question)


def was_not_run(reply: Reply) -> bool:
    return isinstance(reply.answer, Stopped) and reply.answer.detail.startswith("not run")


def _last_words(output: str) -> str:
    """The line that says why it crashed, without the backtrace or any debugging."""
    lines = _WRAPPED.sub(lambda wrapped: " ".join(wrapped[0].split()), output).splitlines()
    said = [line for line in lines if line and not _BACKTRACE.match(line)]
    complaints = [line for line in said if _COMPLAINT.search(line)]
    return brief((complaints or said or [""])[-1])


def fail_alike(a: Observation, b: Observation) -> bool:
    """Two crashes do if their messages differ only by what may come from the programs."""
    if not a.symptom == b.symptom == "crash":
        return a.failure_kind == b.failure_kind
    return (_wording(a.message) ^ _wording(b.message)) <= set(_WORD.findall(f"{a.question} {b.question}"))


def _wording(message: str) -> set[str]:
    """Its words, without constructors or printed terms."""
    words = _WORD.findall(re.split(r'[(\[{](?!")', message)[0])
    return {word for word in words if word.islower() or _COMPLAINT.search(word)}


class Evidence:
    """A set of observations is an integer, with a bit for each, so that trying a thousand signatures is quick."""

    def __init__(self) -> None:
        self.observations: list[Observation] = []
        self.by_question: dict[Question, Observation] = {}
        self.bits: dict[Observation, int] = {}
        self.with_trait: dict[str, int] = defaultdict(int)
        self.with_crash: dict[str, int] = defaultdict(int)
        self.with_failure_kind: dict[str, int] = defaultdict(int)
        self.passes = self.failures = self.unwritten = self.rejections = 0

    def add(self, seen: Observation) -> Observation:
        """Gives what stands for it. A question that both passed and failed stands as a failure."""
        earlier = self.by_question.get(seen.question)
        if earlier and (earlier.symptom or not seen.symptom):
            return earlier
        bit = self.bits[seen] = 1 << len(self.observations)
        self.observations.append(seen)
        self.by_question[seen.question] = seen
        for trait in seen.traits:
            self.with_trait[trait] |= bit
        self.with_failure_kind[seen.failure_kind] |= bit
        if seen.crash:
            self.with_crash[seen.crash] |= bit
        if seen.rejection:
            self.rejections |= bit
        if seen.symptom is None:
            self.passes |= bit
        elif seen.symptom == "unwritten":
            self.unwritten |= bit
        else:
            self.failures |= bit
        return seen

    def having(self, signature: Iterable[str]) -> int:
        found = (1 << len(self.observations)) - 1
        for trait in signature:
            found &= self.with_trait[trait]
        return found

    def in_modes(self, modes: Iterable[str]) -> int:
        return sum(self.with_trait[f"in {mode}"] for mode in set(modes))

    def members(self, chosen: int) -> Iterator[Observation]:
        while chosen:
            yield self.observations[(chosen & -chosen).bit_length() - 1]
            chosen &= chosen - 1
