"""One reply to one case, and the way in which it fails."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge, meaning
from lampgrade.harness.diagnosis.traits import Trait, traits
from lampgrade.harness.running.session import Reply
from lampgrade.reference import Type
from lampgrade.reference.types import Con, TypeVar
from lampgrade.reports.text import brief

INFERENCE = ("infer-mono", "infer")

_UNWRITTEN = re.compile(r"\bTODO|\bTBD\b|not[ _]?(yet[ _])?(implemented|written)|unimplemented", re.IGNORECASE)
_OVERFLOW = re.compile(r"recursion ?(error|depth|limit)|stack[ _]?overflow|too deep|<<loop>>", re.IGNORECASE)
_COMPLAINT = re.compile(r"exception|error|panic|fail|fatal|abort", re.IGNORECASE)
# OCaml and GHC go on with a message in indented lines.
_WRAPPED = re.compile(r"(?m)^(Exception:|Error:|Fatal error: exception|\S+: error:)( *\n.*|.*)(\n +\S.*)*")
_BACKTRACE = re.compile(r"\s|Raised |Called from|Re-raised|CallStack|Traceback|note: ")
_SOURCE_LINE = re.compile(r'\w\.[a-z]+"?[:,] ?(?:line )?\(?(\d+)')
_BRACKETED = re.compile(r'[(\[{][^()\[\]{}"]*[)\]}]')
_WORD = re.compile(r"[A-Za-z_]\w*")


class Symptom(Enum):
    PASS = auto()
    WRONG = auto()  # another answer
    LENIENT = auto()  # an answer where an error is right, or a type that is more general than the right one
    REFUSAL = auto()  # an error that is not the right answer
    CRASH = auto()
    UNREADABLE = auto()
    ENDLESS = auto()  # a time-out, a stack overflow or another limit
    UNWRITTEN = auto()


@dataclass(frozen=True, eq=False)
class Observation:
    case: Case
    reply: Reply
    symptom: Symptom
    message: str = ""  # the implementation's own words, on a crash or an error

    @classmethod
    def of(cls, case: Case, reply: Reply) -> "Observation | None":
        """None if the implementation was never asked, or the fault was ours."""
        answer = reply.answer
        verdict = judge(case, answer)[0] if isinstance(answer, Answer) else answer.verdict
        if verdict == "internal" or reply.not_run:
            return None
        refused = isinstance(answer, Answer) and bool(answer.error)
        message = (brief(reply.message) or last_words(reply.output)) if refused or verdict == "crash" else ""
        if verdict == "pass":
            symptom = Symptom.PASS
        elif verdict == "skipped" or _UNWRITTEN.search(message):
            symptom = Symptom.UNWRITTEN
        elif verdict in ("timeout", "limit") or _OVERFLOW.search(message):
            symptom = Symptom.ENDLESS
        elif verdict == "unreadable":
            symptom = Symptom.UNREADABLE
        elif verdict == "crash" or refused:
            symptom = Symptom.REFUSAL if refused else Symptom.CRASH
        else:
            types = compared_types(case, reply)
            general = types is not None and instance(types[1], types[0]) is not None
            symptom = Symptom.LENIENT if general or case.expected.error else Symptom.WRONG
        return cls(case, reply, symptom, message)

    @property
    def question(self) -> Question:
        return self.case.question

    @property
    def passed(self) -> bool:
        return self.symptom is Symptom.PASS

    @property
    def rejection(self) -> bool:
        """Whether the right answer is an error."""
        return bool(self.case.expected.error)

    @cached_property
    def traits(self) -> frozenset[Trait]:
        return traits(self.question, self.case.expected)

    @cached_property
    def complaint(self) -> frozenset[str]:
        """The message's words and source lines, without the names, terms and types that came from the program."""
        if self.symptom not in (Symptom.REFUSAL, Symptom.CRASH):
            return frozenset()
        text, removed = self.message, 1
        while removed:
            text, removed = _BRACKETED.subn("", text)
        primitives, own = self.question.language.primitives, set(_WORD.findall(str(self.question)))
        words = {"primitive" if word in primitives else word for word in _WORD.findall(text)} - own
        prose = {word for word in words if re.fullmatch("[a-z_]{3,}", word) or _COMPLAINT.search(word)}
        return frozenset([*prose, *_SOURCE_LINE.findall(self.message)])


def last_words(output: str) -> str:
    """The line that says what went wrong, without the backtrace or any debugging."""
    lines = _WRAPPED.sub(lambda wrapped: " ".join(wrapped[0].split()), output).splitlines()
    said = [line for line in lines if line and not _BACKTRACE.match(line)]
    complaints = [line for line in said if _COMPLAINT.search(line)]
    return brief((complaints or said or [""])[-1])


def compared_types(case: Case, reply: Reply) -> tuple[Type, Type] | None:
    """The right type and the given one, where inference gave a wrong type."""
    question, answer = case.question, reply.answer
    if question.mode not in INFERENCE or case.expected.error or not isinstance(answer, Answer) or answer.error:
        return None
    if answer.verbatim or case.expected.verbatim or judge(case, answer)[0] != "wrong":
        return None
    right, given = (meaning(question.mode, each.text, question.language) for each in (case.expected, answer))
    return right, given


def instance(general: Type, special: Type) -> dict[str, Type] | None:
    """The substitution that makes the first type into the second, if there is one."""
    mapping: dict[str, Type] = {}
    pending = [(general, special)]
    while pending:
        one, other = pending.pop()
        if isinstance(one, Con) and isinstance(other, Con) and one.name == other.name:
            pending += zip(one.args, other.args, strict=True)
        elif not isinstance(one, TypeVar) or mapping.setdefault(one.name, other) != other:
            return None
    return mapping
