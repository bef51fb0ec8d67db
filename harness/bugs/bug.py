"""What a bug is, and the decorator that declares one."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import TypeVar

from lampgrade.harness.bugs.faulty import MOST_WORK, Faulty
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.oracle import REFERENCE, Oracle
from lampgrade.harness.cases.semantics import Semantics, readings
from lampgrade.reference import Exhausted, ProgramError, show
from lampgrade.reference.checker import Checker
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.substitution import FreeVariables, Substituter
from lampgrade.reference.unification import Unifier

C = TypeVar("C", bound=type)

#: Each part of the reference that can be overridden: what to call it, and the modes that run it.
_PARTS: dict[type, tuple[str, tuple[str, ...]]] = {
    Evaluator: ("an evaluator", ("eval",)),
    Substituter: ("a substitution", ("subst", "eval")),
    FreeVariables: ("a free-variable function", ("free-vars",)),
    Checker: ("a checker", ("check",)),
    Inferencer: ("an inferencer", ("infer", "infer-mono")),
    Unifier: ("a unifier", ("unify", "infer", "infer-mono")),
}


@dataclass(frozen=True, eq=False)
class Bug:
    name: str
    modes: tuple[str, ...]
    rule: str
    summary: str  # such as "an inferencer that never generalises at `let`"
    hint: str  # one sentence on what is right
    language: Language  # the least language in which it shows
    override: type
    source: str  # of its witness, in the first of its modes

    @cached_property
    def oracle(self) -> Oracle:
        return oracle_with([self])

    @property
    def witness(self) -> Question:
        """A small question that it gets wrong."""
        return self.witness_in(self.modes[0])

    def witness_in(self, mode: str) -> Question:
        """A witness of substitution puts 1 for x, and `let` does the same. An annotation states a constraint."""
        if mode == "subst":
            return Question(mode, self.source, self.language, var="x", replacement="1")
        program = self.source
        if self.modes[0] == "subst":
            program = f"let x = 1 in {program}"
        elif self.modes[0] == "unify" and mode != "unify":
            first, *others = ["lambda x: {}. x @ {}".format(*line.split(" == ")) for line in program.splitlines()]
            program = "{" * len(others) + first + "".join(f", {other}}}" for other in others)
        return Question(mode, program, self.language)

    def witness_case(self, mode: str, language: Language) -> Case | None:
        """Its witness with the right answer, in a language that it applies to; None if that cannot say the same."""
        question = self.witness_in(mode)
        if mode == "unify" and language.dialect == "nano" and "*" in self.source:  # Nano has no pairs
            return None
        try:
            if mode == "unify":
                question = Question.to_unify(question.constraints, language)
            elif language != self.language:
                question = replace(question, program=show(question.tree, language), language=language)
            expected = REFERENCE.answer(question)
        except ProgramError:
            return None
        return None if expected.error == "syntax" else Case(question, expected, self.name)

    def applies_to(self, mode: str, language: Language, semantics: Semantics = ()) -> bool:
        """Whether it is a bug in this language. It is none if the language has chosen it, or `semantics` allows it."""
        return mode in self.modes and all(self._is_bug_in(mode, each) for each in readings(language, semantics))

    def _is_bug_in(self, mode: str, language: Language) -> bool:
        extensions = {*language.extensions} - {"lazy-pairs"} | ({"lazy-pairs"} if language.lazy_pairs else set())
        fits = self.language.dialect in ("base", language.dialect) and extensions.issuperset(self.language.extensions)
        return fits and (not language.semantics or _still_shows(self, mode, language))


@lru_cache(maxsize=20_000)
def _still_shows(bug: Bug, mode: str, language: Language) -> bool:
    """Whether a bug's witness has the answer that its hint explains under the chosen rules too, and still fails."""
    written = bug.witness_in(mode)
    question = written.under(
        written.language.following({name: language.choice(name) for name, _ in language.semantics})
    )
    try:
        case = Case(question, REFERENCE.answer(question))
        if case.expected != REFERENCE.answer(written):
            return False
    except Exhausted:
        return False
    try:
        return judge(case, bug.oracle.answer(question))[0] != "pass"
    except Exhausted:
        return True


def oracle_with(bugs: Sequence[Bug], most_work: int = MOST_WORK) -> Oracle:
    """An implementation with all of these bugs. Of two that replace the same rule outright, the first wins."""
    return Faulty({mode: tuple(each.override for each in bugs if mode in each.modes) for mode in MODES}, most_work)


REGISTERED: dict[str, Bug] = {}


def bug(
    rule: str,
    does: str,
    hint: str,
    witness: str,
    *,
    name: str = "",
    modes: tuple[str, ...] = (),
    language: Language = BASE,
) -> Callable[[C], C]:
    """Catalogue a subclass of one part of the reference. By default `TimesAdds` is named times-adds."""

    def register(override: C) -> C:
        noun, all_modes = next(about for part, about in _PARTS.items() if issubclass(override, part))
        key = name or re.sub(r"(?<!^)(?=[A-Z])", "-", override.__name__).lower()
        if key in REGISTERED:
            raise ValueError(f"two bugs have the name {key}")
        REGISTERED[key] = Bug(key, modes or all_modes, rule, f"{noun} that {does}", hint, language, override, witness)
        return override

    return register
