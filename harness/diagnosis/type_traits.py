"""The traits that come from comparing types, and from solving equations between them."""

from collections.abc import Iterable
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.name_traits import Traits
from lampgrade.reference import Exhausted, ProgramError, Type
from lampgrade.reference.alternatives import amended
from lampgrade.reference.checker import Checker
from lampgrade.reference.types import Con, Forall, TypeVar, free_type_vars
from lampgrade.reference.unification import Constraint, NoUnifier, Unifier

_RULES = {"->": "U-Fun", "List": "U-List", "*": "U-Pair", "+": "U-Sum", "Ref": "U-Ref"}
EQUALITY = "type equality"  # stands where a rule would, since every rule that compares types shares it

_WORK = 3_000


def constructor(t: Type) -> str:
    return t.name if isinstance(t, Con) else "forall" if isinstance(t, Forall) else "variable"


def of_comparisons(question: Question, found: Traits) -> None:
    found |= _compared(question).found


def differing_types(question: Question) -> Constraint | None:
    """The type that was wanted and the one that was found, if checking ends at two that differ."""
    return _compared(question).differing


def _compared(question: Question) -> "_Comparing":
    checker = amended(_Comparing, question.language)(question.language)
    checker.found = {}
    with suppress(ProgramError):
        checker.check(question.tree, question.env_types)
    return checker


def of_solving(constraints: Iterable[Constraint], found: Traits) -> None:
    solver = _Solving(found)
    try:
        for t1, t2 in constraints:
            solver.unify(t1, t2)
    except NoUnifier as failure:
        found["rejects"] = ""
        found[f"rule {failure.rule}"] = failure.rule
    except Exhausted:
        return
    for t in solver.bindings.values():
        if not solver.bindings.keys().isdisjoint(free_type_vars(t)):
            found["substitutes back"] = found[f"substitutes back in {constructor(t)}"] = "U-Var"


class _Comparing(Checker):
    found: Traits
    differing: Constraint | None = None

    def same(self, t1: Type, t2: Type) -> bool:
        self.found["compares types"] = self.found[f"compares {constructor(t1)}"] = EQUALITY
        if t1 == t2:
            return True
        self.found["types differ"] = EQUALITY
        self.differing = self.differing or (t1, t2)
        if constructor(t1) != constructor(t2) or not isinstance(t1, Con) or not isinstance(t2, Con):
            self.found[f"types differ: {' and '.join(sorted(map(constructor, (t1, t2))))}"] = EQUALITY
            return False
        for index, (a, b) in enumerate(zip(t1.args, t2.args, strict=True)):
            if not self.same(a, b):
                self.found[f"types differ in {t1.name}"] = self.found[f"types differ in {t1.name}.{index}"] = EQUALITY
        return False


class _Solving(Unifier):
    def __init__(self, found: Traits) -> None:
        super().__init__()
        self.found, self.work_left = found, _WORK
        self.within: list[tuple[str, int]] = []  # the constructors that were taken apart, and the part in hand

    def unify(self, t1: Type, t2: Type) -> None:
        found = self.found
        found["solves"] = ""
        a, b = self.find(t1), self.find(t2)
        if a is not t1 or b is not t2:
            found["meets a solved variable"] = "U-Var"
        if a == b:
            found[f"solves equal {constructor(a)}"] = found["rule U-Same"] = "U-Same"
        elif isinstance(a, TypeVar) or isinstance(b, TypeVar):
            side, other = ("left", b) if isinstance(a, TypeVar) else ("right", a)
            found[f"binds on the {side}"] = found[f"binds to {constructor(other)}"] = found["rule U-Var"] = "U-Var"
            self.works()
        super().unify(a, b)

    def works(self) -> None:
        for name, index in self.within:
            places = (name, f"{name}.{index}", f"part {index}", "a constructor")
            self.found |= {f"solves within {place}": _RULES[name] for place in places}

    def decompose(self, t1: Con, t2: Con) -> None:
        if t1.args:
            self.found[f"rule {_RULES[t1.name]}"] = self.found[f"takes apart {len(t1.args)}"] = _RULES[t1.name]
        for index, parts in enumerate(zip(t1.args, t2.args, strict=True)):
            self.within.append((t1.name, index))
            self.unify(*parts)
            self.within.pop()

    def clash(self, t1: Type, t2: Type) -> None:
        self.works()
        self.found[f"clash of {' and '.join(sorted(map(constructor, (t1, t2))))}"] = "U-Clash"
        super().clash(t1, t2)

    def occurs(self, name: str, t: Type) -> bool:
        if not super().occurs(name, t):
            return False
        t = self.find(t)
        for index, part in enumerate(t.args if isinstance(t, Con) else ()):
            if self.occurs(name, part):
                self.found[f"occurs in {constructor(t)}"] = self.found[f"occurs in {constructor(t)}.{index}"] = (
                    "U-Occurs"
                )
        return True
