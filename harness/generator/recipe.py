"""What kind of question to generate."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.constructs import IMPLIED, chosen, in_term, in_type, offered
from lampgrade.harness.cases.modes import MODES, TYPING_MODES
from lampgrade.harness.cases.semantics import EITHER
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.leaves import Leaves
from lampgrade.harness.generator.repertoire import lacking, parts, usable
from lampgrade.harness.generator.scope import Scope
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Expr, Language, ProgramError, Type, Unsupported, parse_type
from lampgrade.reference.language import BASE
from lampgrade.reference.signatures import Function, Signature
from lampgrade.reference.syntax import FORM_OF_OPERATOR
from lampgrade.reference.types import free_type_vars

TYPED_MODES = ("eval", *TYPING_MODES)
LARGEST = 1_000
EVERYTHING = Syllabus()
USUAL_LEAVES = Leaves()


@dataclass(frozen=True)
class Recipe:
    """Build one with `Recipe.of`, which checks it."""

    mode: str
    size: int
    language: Language
    constructs: frozenset[str]  # those to build with
    type: Type | None = None
    env: bool = False
    syllabus: Syllabus = EVERYTHING
    lacks: frozenset[str] = frozenset()  # the parts that the syllabus rules out, as repertoire.py names them
    unwanted: frozenset[str] = frozenset()  # the constructs that the caller left out
    answerer: Answerer = BY_REFERENCE
    leaves: Leaves = USUAL_LEAVES

    @classmethod
    def of(
        cls,
        mode: str,
        size: int,
        language: Language = BASE,
        *,
        type: str | None = None,
        constructs: Iterable[str] | None = None,
        without: Iterable[str] = (),
        env: bool = False,
        syllabus: Syllabus = EVERYTHING,
    ) -> "Recipe":
        modes = [*MODES, *(function.name for function in syllabus.language(language).functions)]
        if mode not in modes:
            raise BadInput(f"there is no mode {mode!r}; choose from {', '.join(modes)}")
        if not 1 <= size <= LARGEST:
            raise BadInput(f"the size must be from 1 to {LARGEST:,}")
        try:
            language.require_mode(mode)
        except Unsupported as error:
            raise BadInput(str(error)) from None
        language = syllabus.language(language)
        wanted = chosen(language, constructs, without)
        unwanted = offered(language) - wanted
        syllabus = replace(syllabus, without=syllabus.without | _like_syllabus(unwanted, wanted))
        like = mode if mode in MODES else "eval"  # the programs for an own function are built as those for `eval` are
        leaves = Leaves.of(syllabus.spelling, like, language)
        lacks = lacking(syllabus, like, language, leaves)
        allowed = usable(wanted - syllabus.excluded(language), lacks, like, language)
        if mode == "unify" and "type-variables" not in allowed:
            raise BadInput("the notation has no type variables, so there is nothing to unify")
        target = None if type is None else _target(type, mode, language, allowed)
        if target and mode == "eval" and "functions" in in_type(target) and ("results", "data") in syllabus.semantics:
            raise BadInput("the target type has a function in it, which `results: data` rules out")
        env = env and mode in TYPING_MODES and "environment" not in lacks
        return cls(mode, size, language, allowed, target, env, syllabus, lacks, unwanted, leaves=leaves)

    @property
    def function(self) -> Function | None:
        """The own function that the mode names."""
        return Question(self.mode, "", self.language).function

    @cached_property
    def forms(self) -> list[Signature]:
        """The own forms to build with."""
        forms = [form for form in self.language.forms if form.construct in self.constructs]
        return [form for form in forms if not self.annotated or _can_be_checked(form)]

    def can(self, *wanted: str) -> bool:
        """Whether all of these parts may be used."""
        return self.lacks.isdisjoint(wanted)

    def operators(self, *forms: str) -> list[str]:
        """The binary operators of these forms that may be used."""
        return [op for op in self.language.binary_operators if FORM_OF_OPERATOR[op] in forms and op not in self.lacks]

    @property
    def divides(self) -> bool:
        """Whether a well-typed program that is evaluated may divide by zero."""
        return self.mode == "eval" and "arithmetic" in self.constructs and bool(self.operators("divide"))

    def about(self, tree: Expr, **others: object) -> Question:
        """The question on a term that has been built."""
        return Question.about(self.leaves.in_term(tree), self.mode, self.language, **others)

    def allows(self, e: Expr) -> bool:
        return not self.lacks or self.lacks.isdisjoint(parts(e))

    def may_be(self, name: str, value: str) -> bool:
        """Whether the semantics choose this value, or leave the name open. A dialect's own rules do not count."""
        return (name, value) in self.language.semantics or (name, EITHER) in self.syllabus.semantics

    @property
    def can_fail(self) -> bool:
        """Whether a question may have an error for its answer, and so whether there are near misses."""
        typed = ("eval", "typed") in self.syllabus.semantics or (
            self.can("lambda") and not self.can("ill-typed lambda")
        )
        return self.mode in MODES and bool(MODES[self.mode].error) and not (self.mode == "eval" and typed)

    @property
    def open(self) -> bool:
        """Whether a program may use a name that nothing binds."""
        return "free-variables" in self.constructs

    @property
    def generic(self) -> bool:
        """Whether the type of a program may have variables."""
        return "type-variables" in self.constructs

    @property
    def annotated(self) -> bool:
        """Whether programs are typed by checking, and so need every annotation."""
        return self.mode == "check" or self.language.systemf

    @property
    def polymorphic(self) -> bool:
        offers = self.language.systemf or self.mode in ("eval", "infer")
        return offers and self.constructs >= {"polymorphism", "functions"}

    @property
    def nano(self) -> bool:
        return self.language.dialect == "nano"

    @property
    def unit(self) -> bool:
        return "unit" in self.constructs

    def admits(self, question: Question) -> bool:
        """Whether a question keeps to the constructs and to the syllabus."""
        return self._avoids_unwanted(question) and (self.syllabus == EVERYTHING or self.syllabus.admits(question))

    def _avoids_unwanted(self, question: Question) -> bool:
        """Text that does not parse has no constructs."""
        if not self.unwanted:
            return True
        if self.mode == "unify":
            return all(
                self.unwanted.isdisjoint(in_type(t) - {"type-variables"}) for pair in question.constraints for t in pair
            )
        try:
            trees = [question.tree, question.replacement_tree] if question.replacement else [question.tree]
        except ProgramError:
            return True
        return all(self.unwanted.isdisjoint(in_term(tree)) for tree in trees)


def _can_be_checked(form: Signature) -> bool:
    """Whether the types of its binders and of its result follow from those of its parts, from left to right."""
    known: set[str] = set()
    for part in form.terms:
        if not all(known.issuperset(free_type_vars(t)) for _, t in part.binds):
            return False
        known.update(free_type_vars(part.type))
    return known.issuperset(free_type_vars(form.result))


def _like_syllabus(unwanted: frozenset[str], wanted: frozenset[str]) -> frozenset[str]:
    """Those of the caller's unwanted constructs that an answer or an environment can need, although no term shows them.

    The others are not made part of the syllabus, since that would change the choices of a near miss, and with them
    the cases that a seed has always given.
    """
    hidden = {*IMPLIED, "polymorphism"} | ({"unit", "void"} if "sums" in wanted else set())
    return unwanted & hidden


def _target(text: str, mode: str, language: Language, allowed: frozenset[str]) -> Type:
    if mode not in TYPED_MODES:
        raise BadInput(f"a target type is for the modes {', '.join(TYPED_MODES)}")
    try:
        t = parse_type(text, language)
    except ProgramError as error:
        raise BadInput(f"the target type cannot be read: {error.message}") from None
    if t.size > 100:
        raise BadInput("the target type has more than 100 nodes")
    if missing := sorted(in_type(t) - allowed):
        raise BadInput(f"the target type needs the construct {missing[0]}")
    if "polymorphism" in in_type(t) and not language.systemf:
        raise BadInput("write the target type without forall")
    if language.systemf and free_type_vars(t):
        raise BadInput("in System F, a forall must bind each variable of the target type")
    if not Scope().inhabited(t):
        raise BadInput("the generator knows no term of the target type that ends")
    return t
