"""What `calibrate` has found, and the YAML that says it."""

import textwrap
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.modes import describe
from lampgrade.harness.cases.semantics import VALUES, checked
from lampgrade.harness.cases.syllabus import Spelling, Syllabus
from lampgrade.harness.running.runner import judged
from lampgrade.harness.running.session import Reply
from lampgrade.reports.record import Verdict
from lampgrade.reports.text import block, brief, plural

NEVER_ENDS = Answer(error="limit")  # stands for the answer of a program that loops

_LONGEST, _MESSAGE = 300, 80  # characters of a program or an answer, and of what came in place of one
_OUTPUT_LINES, _WIDTH = 12, 116


class ProbeResult(NamedTuple):
    """A case and its reply."""

    case: Case
    reply: Reply
    verdict: Verdict

    @classmethod
    def of(cls, case: Case, reply: Reply) -> "ProbeResult":
        return cls(case, reply, judged(case, reply).verdict)

    def expecting(self, answer: Answer) -> "ProbeResult":
        """The same reply, judged against another answer."""
        return self.of(replace(self.case, expected=answer), self.reply)

    def gives(self, answer: Answer) -> bool:
        return self.expecting(answer).passed

    @property
    def mode(self) -> str:
        return self.case.question.mode

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def slow(self) -> bool:
        return self.verdict in ("timeout", "limit")

    @property
    def error(self) -> str:
        return self.reply.answer.error if isinstance(self.reply.answer, Answer) else ""

    @property
    def refused(self) -> bool:
        """Whether there came nothing that reads as a value or a type, right or wrong."""
        return bool(self.error) or self.verdict not in ("pass", "wrong")

    @property
    def unread(self) -> bool:
        """Whether the implementation says that it does not have what was asked."""
        return self.verdict == "skipped" or self.error == "syntax"

    @property
    def kind(self) -> tuple[str, ...]:
        """What shrinking keeps."""
        return self.verdict, self.case.expected.error, self.error

    def place(self) -> str:
        return f"the answer to `{brief(str(self.case.question), _LONGEST)}` in {self.mode}"

    def exchange(self) -> list[str]:
        """The text that was sent and what came back, where the summary does not say it all."""
        stop = "" if isinstance(self.reply.answer, Answer) or self.verdict != "unreadable" else self.reply.answer.detail
        texts = {"sent": self.reply.sent, "output": self.reply.output, "message": self.reply.message, "why": stop}
        return [
            f"{label if at == 0 else '':9}{text}".rstrip()
            for label, whole in ((f"{key}:", whole) for key, whole in texts.items() if whole.strip())
            for at, text in enumerate(block(whole.strip(), lines=_OUTPUT_LINES).split("\n"))
        ]

    def summary(self) -> str:
        """On one line."""
        question, answer = self.case.question, self.reply.answer
        if not isinstance(answer, Answer):
            given = {"skipped": "is not supported", "timeout": "does not end"}.get(self.verdict)
            given = given or f"gets no answer ({brief(self.reply.output.strip() or answer.detail, _MESSAGE)})"
        elif self.verdict == "unreadable":
            given = f"gives the unreadable {brief(answer.text, _LONGEST)!r}"
        else:
            given = f"gives {self._words(answer)}"
        expected = f"gives {self._words(self.case.expected)}" if self.case.expected != NEVER_ENDS else "does not end"
        contrast = "as the reference does" if self.passed else f"where the reference {expected}"
        return f"In {question.mode}, `{brief(str(question), _LONGEST)}` {given}, {contrast}."

    def _words(self, answer: Answer) -> str:
        text = brief(describe(answer, self.case.question.mode, self.case.question.language), _LONGEST)
        return f"a {text}" if answer.error else text


@dataclass
class Calibration:
    spelling: Spelling | None = None
    modes: list[str] = field(default_factory=list)  # those in which it answers
    broken: list[ProbeResult] = field(default_factory=list)  # the plainest question, in a mode where even that fails
    without: dict[str, ProbeResult] = field(default_factory=dict)
    semantics: dict[str, tuple[str, list[ProbeResult]]] = field(default_factory=dict)  # each value, with its evidence
    bugs: list[ProbeResult] = field(default_factory=list)  # the differences that nothing explains, shrunk
    failing: list[str] = field(default_factory=list)  # constructs that never work, and are not turned down either
    notes: list[str] = field(default_factory=list)  # why a key that might be expected is not given
    asked: int = 0  # generated cases

    @property
    def typed(self) -> bool:
        """Whether it runs only programs that have a type."""
        return "eval" in self.semantics

    @property
    def syllabus(self) -> Syllabus:
        values = checked({name: value for name, (value, _) in self.semantics.items()})
        return Syllabus(frozenset(self.without), values, self.spelling)

    def keys(self) -> str:
        """The lines to paste, with the evidence in comments."""
        lines = ["without:" if self.without else "without: []"]
        for construct, seen in self.without.items():
            lines += [f"  # {seen.summary()}", f"  - {construct}"]
        lines.append("semantics:" if self.semantics else "semantics: {}")
        for name in filter(self.semantics.__contains__, VALUES):
            value, evidence = self.semantics[name]
            lines += [*[f"  # {seen.summary()}" for seen in evidence], f"  {name}: {value}"]
        return "\n".join(lines)

    def notes_on_failing(self) -> list[str]:
        return [
            f"Every program with `{construct}` fails, but a crash or an unreadable answer does not show that it is "
            f"meant to be absent. If it is, write `without: [{construct}]`."
            for construct in self.failing
        ]

    def remainder(self) -> str:
        """What the keys leave unexplained, as comments."""
        lines = [f"The mode {seen.mode} was passed over. {seen.summary()}" for seen in self.broken]
        if not self.bugs:
            asked = f"{plural(self.asked, 'generated case')} ({', '.join(self.modes)})"
            lines.append(f"With these keys, nothing differs in {asked}.")
        else:
            lines.append("No key explains these differences, so each is a likely bug, or a slip in the file:")
            for seen in self.bugs:
                lines += [f"  {seen.summary()}", *[f"    {text}" for text in seen.exchange()]]
            lines += [
                text
                for note in [*self.notes_on_failing(), *self.notes]
                for text in textwrap.wrap(note, _WIDTH, break_on_hyphens=False)
            ]
        return "\n".join(f"# {text}".rstrip() for text in lines)
