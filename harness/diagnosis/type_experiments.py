"""Experiments on the properties of typing: what is solved stays solved, and what is unrelated stays apart."""

from contextlib import suppress

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.diagnosis.explanation import ATOMS, Explanation, Property, has_same_answer, passes_on, variant
from lampgrade.harness.diagnosis.observation import Observation, Symptom, compared_types, instance
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.probes import as_function, used_twice
from lampgrade.harness.diagnosis.traits import BINDS, CIRCULAR, LEAVES, PLAIN, UNBOUND, Fact, Trait, form_of, forms
from lampgrade.harness.generator.places import places
from lampgrade.reference import ProgramError, Type, free_variables, subst
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.checker import Checker
from lampgrade.reference.types import INT, Con, TypeVar, arrow, free_type_vars, letters

_X, _Y = s.Var("x"), s.Var("y")
_IDENTITY = s.Lambda("x", None, _X)
# In the first, the type of `y` stands in the environment. In the second, only the substitution puts it there.
_LET_OF_PARAMETER = s.Lambda("x", None, s.Let("y", _X, _Y))
_LET_OF_RESULT = s.Lambda("x", None, s.Let("y", s.App(_X, s.Num(0)), _Y))


def equality(seen: Observation, prober: Prober) -> Explanation | None:
    """Two types differ, and other rules that are made to compare the same two miss it as well."""
    if seen.symptom is not Symptom.LENIENT:
        return None
    checker = amended(_Comparing, seen.question.language)(seen.question.language)
    with suppress(ProgramError):
        checker.check(seen.question.tree, seen.question.env_types)
    if checker.differing is None:
        return None
    one, other = checker.differing
    uses = [s.Annot(_X, one), s.Fix("y", one, _X), s.App(s.Lambda("y", one, s.Num(0)), _X)]
    asked = [each for use in uses if (each := variant(seen, s.Lambda("x", other, use), prober))]
    missed = len(asked) > 1 and all(each.symptom is Symptom.LENIENT for each in asked)
    return Explanation(Property.EQUALITY) if missed else None


class _Comparing(Checker):
    differing: tuple[Type, Type] | None = None

    def same(self, t1: Type, t2: Type) -> bool:
        same = super().same(t1, t2)
        self.differing = self.differing if same else (t1, t2)
        return same


def occurs(seen: Observation, prober: Prober) -> Explanation | None:
    """The right answer comes from the occurs check, and it fails the simplest such question too."""
    if CIRCULAR not in seen.traits or seen.symptom not in (Symptom.LENIENT, Symptom.ENDLESS):
        return None
    if seen.question.mode == "unify":
        simplest = prober.ask(Question.to_unify([(TypeVar("a"), arrow(TypeVar("a"), INT))], seen.question.language))
    else:
        simplest = variant(seen, s.Lambda("x", None, s.App(_X, _X)), prober)
    return Explanation(Property.OCCURS) if simplest and not simplest.passed else None


def solution_in_equations(seen: Observation, prober: Prober) -> Explanation | None:
    """It fails only because a variable stands in two places: with a new variable in each place, it passes."""
    if Trait(Fact.RECALLS) not in seen.traits or seen.symptom is Symptom.CRASH:
        return None
    names = letters()

    def linear(t: Type) -> Type:
        return Con(t.name, tuple(map(linear, t.args))) if isinstance(t, Con) else TypeVar(next(names))

    pairs = [(linear(left), linear(right)) for left, right in seen.question.constraints]
    other = prober.ask(Question.to_unify(pairs, seen.question.language))
    return Explanation(Property.SOLUTION, (other,)) if other and other.passed else None


def solution_in_program(seen: Observation, prober: Prober) -> Explanation | None:
    """It accepts too much of a program that needs solving, yet in these forms it sees every conflict of constants."""
    if seen.symptom is not Symptom.LENIENT or not seen.traits.isdisjoint((CIRCULAR, UNBOUND)):
        return None
    tree, own = seen.question.tree, forms(seen.question)
    generalises = any(isinstance(e, s.Let) and e.name in free_variables(e.body) for e in tree.walk())
    if BINDS not in seen.traits and (generalises or "let" not in own):  # a recursive `let` solves an equation
        return None
    needed = [_IDENTITY, _LET_OF_PARAMETER] if generalises else [_IDENTITY]
    if not all(passes_on(seen, e, prober) for e in needed):  # these need no solving
        return None
    constants = [
        place.filled(subst(place.term.body, place.term.name, atom))
        for place in places(tree)
        if isinstance(place.term, s.Lambda) and place.field != "function"
        for atom in ATOMS[:2]
    ]
    conflicts = [other for e in constants if (other := variant(seen, e, prober)) and other.rejection and other.passed]
    missed = [each for each in prober.evidence.failures(seen.question.mode) if each.symptom is Symptom.LENIENT]
    if any(each.rejection and forms(each.question) - LEAVES <= own - {"lambda_", "let"} for each in missed):
        return None
    # Any other form may just have been given too general a type.
    return Explanation(Property.SOLUTION, tuple(conflicts[:1])) if conflicts or own <= PLAIN else None


def generalisation(seen: Observation, prober: Prober) -> Explanation | None:
    """A plain `let` works, and it passes once a `let` with type variables is written out at each use."""
    checks_first = isinstance(seen.reply.answer, Answer) and seen.reply.answer.error == "type"  # as a compiler does
    if not (seen.question.mode == "infer" or (seen.question.mode == "eval" and checks_first)):
        return None
    if not passes_on(seen, s.Let("x", s.Num(0), _X), prober):
        return None
    for place in places(seen.question.tree):
        if isinstance(e := place.term, s.Let) and e.name in free_variables(e.body):
            other = variant(seen, place.filled(subst(e.body, e.name, e.bound)), prober)
            variable = any(isinstance(part, s.Var | s.Lambda | s.Nil) for part in e.bound.walk())
            if variable and other and other.passed and has_same_answer(other, seen):
                lost = passes_on(seen, _LET_OF_PARAMETER, prober) and not passes_on(seen, _LET_OF_RESULT, prober)
                if lost and seen.symptom is Symptom.LENIENT:
                    return Explanation(Property.SOLUTION)
                return Explanation(Property.GENERALISATION, (other,))
    return None


def freshness(seen: Observation, prober: Prober) -> Explanation | None:
    """Two uses of one form get one type variable; or else the program's own type has one where it should have two."""
    if seen.symptom not in (Symptom.WRONG, Symptom.REFUSAL):
        return None
    primitives = seen.question.language.primitives
    uses = [
        e for e in seen.question.tree.walk() if not isinstance(e, s.Var | s.App) or getattr(e, "name", "") in primitives
    ]
    names = [e.name if isinstance(e, s.Var) else form_of(e) for e in uses]
    for name, e in dict(zip(names, uses, strict=True)).items():
        if names.count(name) > 1 and not any(e.scopes.values()) and passes_on(seen, as_function(e), prober):
            twice = variant(seen, used_twice(e), prober)
            if twice and _joins_variables(twice):
                return Explanation(Property.FRESHNESS, (twice,), name)
    return Explanation(Property.FRESHNESS) if _joins_variables(seen) else None


def _joins_variables(seen: Observation) -> bool:
    """Whether its type is the right one, but for one variable that stands in two places which are unrelated."""
    types = compared_types(seen.case, seen.reply)
    mapping = (instance(*types) if types else None) or {}
    names = [name for t in mapping.values() for name in free_type_vars(t)]
    return all(isinstance(t, TypeVar) for t in mapping.values()) and len(set(names)) < len(names)
