"""All that may be asked of an implementation: its constructs, its semantics, and what its notation can spell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.constructs import CONSTRUCT_OF, chosen, constructors, in_type, offered, parts_outside
from lampgrade.harness.cases.erasure import erased, erased_term, retagged
from lampgrade.harness.cases.judge import meaning
from lampgrade.harness.cases.needs import UNWRITTEN, answer_holds, answer_type, in_question, needs_let_polymorphism
from lampgrade.harness.cases.selection import without_orphans
from lampgrade.harness.cases.semantics import Semantics, same_value, settled, under
from lampgrade.reference import Language, ProgramError, Type, show
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Function, Signature

_MAIN_FORMS = (
    s.Bool,
    s.Not,
    s.If,
    s.Lambda,
    s.App,
    s.Let,
    s.Fix,
    s.Nil,
    s.Cons,
    s.Match,
    s.Pair,
    s.Fst,
    s.Snd,
    s.Inject,
)


class Spelling(Protocol):
    """What an implementation's notation can say."""

    @property
    def lacks(self) -> frozenset[str]:
        """The parts with no template at all: a node's `kind`, an operator, or such as "type:*" and "type:var"."""

    def spells(self, question: Question) -> bool:
        """Whether all that the question sends can be written."""


@dataclass(frozen=True)
class Syllabus:
    without: frozenset[str] = frozenset()
    semantics: Semantics = ()
    spelling: Spelling | None = None
    forms: tuple[Signature, ...] = ()
    functions: tuple[Function, ...] = ()

    def merged(self, other: "Syllabus") -> "Syllabus":
        """What both allow. Where both give a name of the semantics a value, that of `other` holds."""
        semantics = tuple(sorted({**dict(self.semantics), **dict(other.semantics)}.items()))
        declared = other.forms or self.forms, other.functions or self.functions
        return Syllabus(self.without | other.without, semantics, other.spelling or self.spelling, *declared)

    def language(self, base: Language) -> Language:
        """`base`, with the rules that the semantics choose, and with the course's own forms and functions."""
        language = under(base, self.semantics)
        return language.declaring(self.forms, self.functions) if self.forms or self.functions else language

    def excluded(self, language: Language) -> frozenset[str]:
        """The constructs that are out: those that `without` names, and those that go with them."""
        return offered(language) - chosen(language, None, self.without) if self.without else frozenset()

    def unspelled(self, language: Language) -> list[str]:
        """The forms that are left out only because the notation has no template for them."""
        assigned = offered(language) - self.excluded(language)
        foreign = parts_outside(language)
        forms = {**{node.kind: node.form for node in _MAIN_FORMS}, **s.FORM_OF_OPERATOR}
        lacking = [part for part in forms if part in self._lacks and part not in foreign]
        return [part for part in lacking if CONSTRUCT_OF.get(forms[part]) in assigned]

    def admits(self, question: Question) -> bool:
        """Whether a question may be asked just as it stands. Its language should come from `language`."""
        return self._within(question) and (not self.semantics or settled(question, self.semantics))

    def fit(self, case: Case) -> Case | None:
        """The case as it may be asked, which may be without some annotations; or None if it must be left out."""
        if self == EVERYTHING:
            return case
        question = case.question.under(self.language(case.question.language))
        if question.raw:
            return replace(case, question=question)
        for asked in self._wordings(question):
            if not self._within(asked, case.expected) or (self.semantics and not settled(asked, self.semantics)):
                continue
            if asked == case.question:
                return case
            fitted = replace(case, question=asked)
            # A case that the reference disputes anyway stays, so that the slip in it is reported and not hidden.
            if _same_answer(fitted, case) or not answer_holds(case):
                return fitted if asked is question else retagged(_with_bare_answer(fitted))
        return None

    def fit_all(self, cases: Sequence[Case]) -> list[Case]:
        """The cases that may be asked, in order. A case whose twin is left out goes too: it would be free points."""
        if self == EVERYTHING:
            return list(cases)
        return without_orphans([fitted for case in cases if (fitted := self.fit(case))], cases)

    def _within(self, question: Question, answer: Answer | None = None) -> bool:
        out = self.excluded(question.language)
        if out and not out.isdisjoint(in_question(question)):
            return False
        if self.spelling and not self.spelling.spells(question):
            return False
        if "polymorphism" in out and self._infers(question) and needs_let_polymorphism(question):
            return False
        t = answer_type(question, answer) if out or self._lacks else None
        return t is None or not self._bars(t, out - UNWRITTEN)

    def _infers(self, question: Question) -> bool:
        return question.mode == "infer" or (question.mode == "eval" and ("eval", "typed") in self.semantics)

    @property
    def _lacks(self) -> frozenset[str]:
        return self.spelling.lacks if self.spelling else frozenset()

    def _bars(self, t: Type, out: frozenset[str]) -> bool:
        parts = ("type:var" if name == "'" else f"type:{name}" for name in constructors(t))
        return not (out.isdisjoint(in_type(t)) and self._lacks.isdisjoint(parts))

    def _wordings(self, question: Question) -> Iterator[Question]:
        """The question; then without the annotations whose types are out; then without any."""
        yield question
        out = self.excluded(question.language)
        if question.mode in ("parse", "unify") or question.function or not (out or self.spelling):
            return
        try:
            fewer, bare = erased(question, lambda t: self._bars(t, out)), erased(question, lambda t: True)
        except ProgramError:
            return
        yield from (other for other in dict.fromkeys([fewer, bare]) if other != question)


EVERYTHING = Syllabus()


def _same_answer(fitted: Case, written: Case) -> bool:
    """Other rules may make a program loop. `same_value` soon gives up, where the reference would take seconds."""
    if fitted.expected == UNANSWERED or fitted.question.is_own:
        return True
    if fitted.question.mode != "eval":
        return answer_holds(fitted)
    return same_value(written.question, fitted.question.language)


def _with_bare_answer(case: Case) -> Case:
    """Annotations in a term never count, but a report should not show ones that were not sent."""
    mode, language = case.question.mode, case.question.language
    if mode not in ("eval", "subst") or not case.expected.text or case.expected.verbatim or language.systemf:
        return case
    term = erased_term(meaning(mode, case.expected.text, language), lambda t: True)
    return replace(case, expected=Answer(show(term, language)))
