"""What is said to an implementation for each question, by its `send` and its notation, and what its answers mean."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.patterns import BadTemplate, Sort
from lampgrade.harness.notation.round_trip import SECTION_OF_KIND, RoundTrip
from lampgrade.harness.notation.speller import Unspellable
from lampgrade.harness.notation.template import Hole, Pieces, pieces_of
from lampgrade.reference import ProgramError, show
from lampgrade.reference.signatures import Function
from lampgrade.reference.stack import deep

_HOLES: dict[str, Sort] = dict.fromkeys(("program", "env", "var", "with", "constraints", "mode"), "integer")
_ONLY_IN = {"var": "subst", "with": "subst", "constraints": "unify"}
_NEEDS = {
    "unify": ("types", "constraints", "unifiers"),
    "eval": ("terms",),
    "subst": ("terms",),
    "free-vars": ("terms",),
}


def read_send(text: str) -> Pieces:
    """Raises BadTemplate."""
    return pieces_of(text, _HOLES)


def read_call(function: Function, text: str, notation: Notation | None) -> Pieces:
    """The text that calls an own function. Raises BadTemplate."""
    pieces = pieces_of(text, dict.fromkeys((each.name for each in function.parameters), "integer"))
    for each in function.parameters:
        if Hole(each.name, "integer") not in pieces:
            raise BadTemplate(f"the text never uses ${each.name}")
    read = [] if function.result == "names" else [function.result]  # a set in plain brackets needs no template
    for kind in (*(each.kind for each in function.parameters), *read):
        section = SECTION_OF_KIND.get(kind)
        if notation and section and notation.forms.keys().isdisjoint([section, f"{kind}s"]):
            raise BadTemplate(f"the kind {kind} needs `{section}` in the notation")
    return pieces


def obstacle(mode: str, send: Pieces, notation: Notation | None, sends_all: bool) -> str:
    """Why a mode cannot be asked with this text, or "". Without `sends_all`, the request is sent as well."""
    holes = {piece.name for piece in send if isinstance(piece, Hole)}
    if mode == "parse" and sends_all:
        return "the mode parse tests a parser of λ+ itself, so it cannot go through a toplevel or a notation"
    for hole in sorted(holes & _ONLY_IN.keys()):
        if _ONLY_IN[hole] != mode:
            return f"${hole} is only for the mode {_ONLY_IN[hole]}"
    if not holes & {"program", "constraints"}:
        return "the text never uses $program"
    if mode == "subst" and sends_all and not holes >= {"var", "with"}:
        return "the mode subst needs $var and $with"
    for section in (*_NEEDS.get(mode, ("terms", "types")), *(["environments"] if "env" in holes else [])):
        if notation and section not in notation.forms:
            return f"the mode {mode} needs `{section}` in the notation"
    return ""


def read_marker(text: str) -> Pieces:
    """Raises BadTemplate."""
    pieces = pieces_of(text, {"marker": "integer"})
    if not any(isinstance(piece, Hole) for piece in pieces):
        raise BadTemplate("it never uses $marker, which is the word that the toplevel must print")
    return pieces


def fill(pieces: Pieces, texts: Mapping[str, str]) -> str:
    """A hole that stands inside double quotes gets its text as a string's content."""
    out: list[str] = []
    quoted = False
    for piece in pieces:
        if isinstance(piece, str):
            quoted ^= len(re.findall(r'(?<!\\)"', piece)) % 2 == 1
            out.append(piece)
        else:
            text = texts.get(piece.name, "")
            out.append(text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") if quoted else text)
    return "".join(out)


_REMEMBERED = 20_000  # cases; a class is asked the same ones


@dataclass(frozen=True, eq=False)
class Phrasebook:
    """`send` goes by mode. With `sends_all`, the text is all that the implementation gets. This is a `Spelling`."""

    send: Mapping[str, Pieces]
    notation: Notation | None
    sends_all: bool
    #: A text that has been read as each case's expected answer. Reading is slow, and most of a class prints the same.
    right: dict[Case, str] = field(default_factory=dict)

    @property
    def lacks(self) -> frozenset[str]:
        return self.notation.lacks if self.notation else frozenset()

    @deep
    def spells(self, question: Question) -> bool:
        """A mode with no text is not offered at all, which is for the session to say.

        Beside own functions such a mode is still tried, since their arguments are built as its programs are.
        """
        if question.raw or not (question.mode in self.send or question.language.functions):
            return True
        if question.env and self.sends_all and Hole("env", "integer") not in self.send.get(question.mode, ()):
            return False
        if self.notation is None:
            return True
        trip = _round_trip(self.notation, question)
        return trip is not None and trip.can_read_value()

    @deep
    def text(self, question: Question) -> str:
        """What is sent for a question that it `spells`."""
        if question.raw:
            return question.program
        trip = self.notation and _round_trip(self.notation, question)
        texts = trip.texts if trip else _in_lambda_plus(question)
        return fill(self.send[question.mode], {"mode": question.mode, **texts})

    @deep
    def answer(self, text: str, case: Case) -> Answer:
        """The answer in λ+. Raises ParseError or Exhausted."""
        if self.right.get(case) == text:
            return case.expected
        trip = self.notation and _round_trip(self.notation, case.question)
        answer = trip.answer(text, case) if trip else Answer(text)
        if answer == case.expected and case.name and len(self.right) < _REMEMBERED:
            self.right[case] = text
        return answer

    @property
    def templates(self) -> list[str]:
        """The keys of the notation's `terms` and `forms` that a program can be sent by."""
        forms = self.notation.forms.get("terms", []) if self.notation else []
        return list(dict.fromkeys(form.key for form in forms if form.pattern is not None and form.spellable))

    @deep
    def templates_used(self, question: Question) -> set[str]:
        """Those of `templates` that spell a question."""
        if not (self.notation and _round_trip(self.notation, question)):
            return set()
        fresh = RoundTrip(self.notation, question)  # the remembered one has spelled answers too
        return {form.key for form in fresh.speller.used if form in self.notation.forms.get("terms", ())}


@functools.lru_cache(maxsize=_REMEMBERED)
def _round_trip(notation: Notation, question: Question) -> RoundTrip | None:
    try:
        return RoundTrip(notation, question)
    except (Unspellable, ProgramError):
        return None


def _in_lambda_plus(question: Question) -> dict[str, str]:
    """On one line and without comments, which would swallow the rest of the text."""
    if question.function:
        return {name: " ".join(text.splitlines()) for name, text in question.named_arguments().items()}
    program = question.program
    if question.mode == "unify":
        program = ", ".join(program.splitlines())
    elif question.mode != "parse" and ("\n" in program or "//" in program or "#" in program):
        try:
            program = show(question.tree, question.language)
        except ProgramError:
            program = question.program
    env = ", ".join(f"{name} : {text}" for name, text in question.env)
    return {"program": program, "constraints": program, "env": env, "var": question.var, "with": question.replacement}
