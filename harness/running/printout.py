"""Finds the answer or the error in what a one-shot command or a toplevel printed for one case."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case
from lampgrade.harness.cases.judge import longest_answer, meaning
from lampgrade.harness.cases.kinds import RESULTS
from lampgrade.harness.cases.modes import MODES, Mode, mode_of
from lampgrade.harness.cases.words import words
from lampgrade.harness.notation.phrasebook import Phrasebook
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.final_answer import final_answer, reads
from lampgrade.harness.running.session import UNSUPPORTED
from lampgrade.harness.support.files import printed
from lampgrade.reference import Exhausted, ParseError
from lampgrade.reference import syntax as s

ERROR_PATTERNS = {kind: f"(?im)^{kind} error" for kind in ("syntax", "runtime", "type")}

_WORDINESS = 20  # how many times longer than λ+ a notation may be
_LONGEST_DETAIL = 2_000  # characters
_ABSTRACT = "its type is abstract, so call a function in `send` that turns it into a list"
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
    error_kinds: Mapping[str, str] = field(default_factory=dict)

    def text(self, data: bytes | bytearray) -> str:
        """What was printed, less what is to be ignored."""
        return re.sub(self.ignore, "", printed(data)) if self.ignore else printed(data)

    def marked(self, case: Case, out: str, everything: str) -> Answer | Stopped | None:
        """What the patterns find: an answer in `out`, or an error in `everything`."""
        name, own_error = case.question.mode, _mode(case).error
        errors = _found({kind: _for_mode(each, name) for kind, each in self.errors.items()}, everything)
        kinds = _found(self.error_kinds, everything)
        matches = list(re.finditer(pattern, out)) if (pattern := _for_mode(self.answers, name)) else []
        answer = self.translated(case, matches[-1][min(1, matches[-1].re.groups)] or "") if matches else None
        # A later phase may fail after the answer is out. What cannot be read was only debugging that looks like one.
        if isinstance(answer, Answer) and not answer.verbatim:
            errors = {kind: start for kind, start in errors.items() if kind in ("syntax", own_error)}
        if kinds and "unsupported" not in errors:
            error = next((kind for kind in errors if kind != "crash"), own_error or "runtime")
            kind = next(iter(kinds))
            return Answer(error=error, kind=kind, detail=_detail(self.error_kinds[kind], everything))
        if not errors:
            return answer
        first = next(iter(errors))
        if first == "crash":
            return Stopped("crash", "it printed: " + everything[errors[first] :].strip().split("\n")[0][:200])
        return UNSUPPORTED if first == "unsupported" or (kinds and "unsupported" in errors) else Answer(error=first)

    def last_lines(self, case: Case, out: str) -> Answer | Stopped | None:
        """Where the mode has no pattern, the answer is at the end of the output. An own case's text is all of it."""
        if _for_mode(self.answers, case.question.mode):
            return None
        if not _wants_text(case):
            answer = self.translated(case, final_answer(out, case, self._in_lambda_plus))
            if not (isinstance(answer, Answer) and answer.verbatim):
                return answer
        return self.translated(case, out if case.question.raw else re.split(r"\n(?=\S)", out.strip())[-1])

    def translated(self, case: Case, text: str) -> Answer | Stopped:
        """The answer in λ+. If the course has values of its own, one that no template reads stays as it is."""
        most = _WORDINESS * longest_answer(case)
        if len(text) > most and len(" ".join(text.split())) > most:
            return Stopped("limit", f"the answer has more than {most:,} characters")
        verbatim = Answer(text.strip(), verbatim=True)
        if _wants_text(case):
            return Stopped("unreadable", _ABSTRACT) if "<abstr>" in text and case.expected == UNANSWERED else verbatim
        answer = self._read(case, text)
        if isinstance(answer, Stopped):
            has_own = case.expected == UNANSWERED or _could_be_own(case)
            return verbatim if has_own and answer.verdict == "unreadable" and not _is_cut(text) else answer
        unknown = case.expected == UNANSWERED and not reads(answer.text, case.question.mode, case.question.language)
        return verbatim if unknown else answer

    def _read(self, case: Case, text: str) -> Answer | Stopped:
        if self.phrasebook is None:
            return Answer(text)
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
        shown, problem = " ".join(text.split())[:200], _ABSTRACT if "<abstr>" in text else problem
        return Stopped("unreadable", f"`{shown}` cannot be read as {_mode(case).noun}{problem and ': '}{problem}")

    def _in_lambda_plus(self, case: Case, text: str) -> str | None:
        answer = self.translated(case, text)
        return answer.text if isinstance(answer, Answer) and not answer.verbatim else None


def _mode(case: Case) -> Mode:
    return mode_of(case.question.mode, case.question.language)


def _wants_text(case: Case) -> bool:
    return case.expected.verbatim or _mode(case) is RESULTS["text"]


def _could_be_own(case: Case) -> bool:
    """Whether a text that no template reads is likelier a wrong value of the course's own than a new spelling."""
    language = case.question.language
    if not language.forms or case.expected.error:
        return bool(language.forms)
    expected = meaning(case.question.mode, case.expected.text, language)
    return isinstance(expected, s.Expr) and not isinstance(expected, s.Lambda | s.AnyFunction)


def _is_cut(text: str) -> bool:
    """Whether a toplevel has left out a part, so that answers which differ would look alike."""
    return "<abstr>" in text or "..." in "".join(word for word in words(text) if word[0] not in "\"'")


def _for_mode(patterns: Mapping[str, str], mode: str) -> str:
    """An own function, or an own case with no mode, has the pattern of `eval` unless it has one of its own."""
    return patterns.get(mode) or ("" if mode in MODES else patterns.get("eval", ""))


def _detail(pattern: str, text: str) -> str:
    """What the pattern's group `detail` holds, on one line."""
    found = re.search(pattern, text)
    detail = found.groupdict().get("detail") if found else None
    return re.sub(r"\s*\n\s*", " ", (detail or "").strip())[:_LONGEST_DETAIL]


def _found(patterns: Mapping[str, str], text: str) -> dict[str, int]:
    """Where each pattern first matches, the earliest first."""
    starts = [(found.start(), name) for name, each in patterns.items() if each and (found := re.search(each, text))]
    return {name: start for start, name in sorted(starts)}
