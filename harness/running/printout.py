"""Finds the answer or the error in what a one-shot command or a toplevel printed for one case."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import longest_answer
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.notation.phrasebook import Phrasebook
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.final_answer import final_answer
from lampgrade.harness.running.session import UNSUPPORTED
from lampgrade.harness.support.files import printed
from lampgrade.reference import Exhausted, ParseError

ERROR_PATTERNS = {kind: f"(?im)^{kind} error" for kind in ("syntax", "runtime", "type")}

_WORDINESS = 20  # how many times longer than λ+ a notation may be
_ELIDED = (
    "the answer was cut short with `...`. If a toplevel printed it, raise its limits in `start`, as with "
    "`#print_depth 1000000;;` and `#print_length 1000000;;` in OCaml"
)


@dataclass(frozen=True)
class Printout:
    """`answers` goes by mode, and `errors` by kind and then by mode."""

    answers: Mapping[str, str]
    errors: Mapping[str, Mapping[str, str]]
    ignore: str
    phrasebook: Phrasebook | None

    def text(self, data: bytes | bytearray) -> str:
        """What was printed, less what is to be ignored."""
        return re.sub(self.ignore, "", printed(data)) if self.ignore else printed(data)

    def marked(self, case: Case, out: str, everything: str) -> Answer | Stopped | None:
        """What the patterns find: an answer in `out`, or an error in `everything`."""
        mode = case.question.mode
        patterns = {kind: each[mode] for kind, each in self.errors.items() if mode in each}
        errors = {kind: found for kind, pattern in patterns.items() if (found := re.search(pattern, everything))}
        matches = list(re.finditer(self.answers[mode], out)) if self.answers.get(mode) else []
        answer = self.translated(case, matches[-1][min(1, matches[-1].re.groups)] or "") if matches else None
        # A later phase may fail after the answer is out. What cannot be read was only debugging that looks like one.
        if isinstance(answer, Answer):
            errors = {kind: found for kind, found in errors.items() if kind in ("syntax", MODES[mode].error)}
        if not errors:
            return answer
        first = min(errors, key=lambda kind: (errors[kind].start(), kind))
        if first == "crash":
            return Stopped("crash", "it printed: " + everything[errors[first].start() :].strip().split("\n")[0][:200])
        return UNSUPPORTED if first == "unsupported" else Answer(error=first)

    def last_lines(self, case: Case, out: str) -> Answer | Stopped | None:
        """Where the mode has no pattern, the answer is at the end of the output."""
        if self.answers.get(case.question.mode):
            return None
        return self.translated(case, final_answer(out, case, self._in_lambda_plus))

    def translated(self, case: Case, text: str) -> Answer | Stopped:
        if self.phrasebook is None:
            return Answer(text)
        most = _WORDINESS * longest_answer(case)
        if len(text) > most and len(" ".join(text.split())) > most:
            return Stopped("limit", f"the answer has more than {most:,} characters")
        try:
            if self.phrasebook.notation or "..." not in text:
                return self.phrasebook.answer(text.strip(), case)
            problem = ""
        except ParseError as error:
            problem = error.message
        except Exhausted as error:
            return Stopped("limit", f"the answer is too large: {error.message}")
        if "..." in text:
            return Stopped("unreadable", _ELIDED)
        if "<abstr>" in text:
            problem = "its type is abstract, so call a function in `send` that turns it into a list"
        shown = " ".join(text.split())[:200]
        return Stopped("unreadable", f"`{shown}` cannot be read as {MODES[case.question.mode].noun}: {problem}")

    def _in_lambda_plus(self, case: Case, text: str) -> str | None:
        answer = self.translated(case, text)
        return answer.text if isinstance(answer, Answer) else None
