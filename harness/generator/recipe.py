"""What kind of question to generate."""

from collections.abc import Iterable
from dataclasses import dataclass

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.constructs import chosen, in_term, in_type, offered
from lampgrade.harness.cases.modes import MODES, TYPING_MODES
from lampgrade.harness.generator.scope import Scope
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language, ProgramError, Type, Unsupported, parse_type
from lampgrade.reference.language import BASE
from lampgrade.reference.types import free_type_vars

TYPED_MODES = ("eval", *TYPING_MODES)
LARGEST = 1_000


@dataclass(frozen=True)
class Recipe:
    """Build one with `Recipe.of`, which checks it."""

    mode: str
    size: int
    language: Language
    constructs: frozenset[str]
    type: Type | None = None
    env: bool = False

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
    ) -> "Recipe":
        if mode not in MODES:
            raise BadInput(f"there is no mode {mode!r}; choose from {', '.join(MODES)}")
        if not 1 <= size <= LARGEST:
            raise BadInput(f"the size must be from 1 to {LARGEST:,}")
        try:
            language.require_mode(mode)
        except Unsupported as error:
            raise BadInput(str(error)) from None
        allowed = chosen(language, constructs, without)
        target = None if type is None else _target(type, mode, language, allowed)
        return cls(mode, size, language, allowed, target, env and mode in TYPING_MODES)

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
        return "sums" in self.constructs or "references" in self.constructs

    def admits(self, question: Question) -> bool:
        """Whether a question keeps to the constructs. Text that does not parse has none."""
        if self.constructs == offered(self.language):
            return True
        if self.mode == "unify":
            return all(in_type(t) <= self.constructs for pair in question.constraints for t in pair)
        try:
            trees = [question.tree, question.replacement_tree] if question.replacement else [question.tree]
        except ProgramError:
            return True
        return all(in_term(tree) <= self.constructs for tree in trees)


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
