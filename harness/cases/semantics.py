"""`semantics`: which rules an implementation follows, and which programs may be asked where that is left open."""

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress

from lampgrade import reference
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Exhausted, Expr, IllTyped, Language, ProgramError, Stuck
from lampgrade.reference import syntax as s
from lampgrade.reference.equivalence import is_function
from lampgrade.reference.language import CHOICES
from lampgrade.reference.stack import deep
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.types import free_type_vars

Semantics = tuple[tuple[str, str], ...]  # sorted pairs of a name and its value

EITHER = "either"
#: Each name with its values, of which the first is λ+. The last two names replace no rule, and only narrow.
VALUES = {
    **{name: (*values, EITHER) for name, values in CHOICES.items()},
    "eval": ("any", "typed"),
    "results": ("any", "data"),
}

_INFERENCE = ("infer", "infer-mono")
#: For each choice, the modes in which it can change an answer, and a node that the program must have for that.
_SHOWS: dict[str, tuple[tuple[str, ...], Callable[[Expr], object]]] = {
    "pairs": (("eval",), lambda e: isinstance(e, s.Pair)),
    "calls": (("eval",), lambda e: isinstance(e, s.App | s.Let | s.Cons | s.Inject | s.Pair)),
    "let": (
        ("eval", "check", *_INFERENCE, "free-vars", "subst"),
        lambda e: isinstance(e, s.Let) and e.name in free_vars(e.bound),
    ),
    "generalise": (("infer",), lambda e: isinstance(e, s.Let | s.Match | s.MatchSum)),
    "patterns": (("infer",), lambda e: isinstance(e, s.Match | s.MatchSum)),
    "annotation-variables": (("infer",), lambda e: (t := getattr(e, "annotation", None)) and free_type_vars(t)),
    "equality": (("eval", "check", *_INFERENCE), lambda e: e.form in ("rel", "equal")),
}


def checked(values: Mapping[str, str]) -> Semantics:
    """Raises BadInput for a name or a value that does not exist."""
    for name, value in values.items():
        if name not in VALUES:
            raise BadInput(f"`semantics` has no name {name!r}; choose from {', '.join(VALUES)}")
        if value not in VALUES[name]:
            raise BadInput(f"`{name}` in `semantics` has no value {value!r}; choose from {', '.join(VALUES[name])}")
    return tuple(sorted(values.items()))


def from_flags(flags: Iterable[str]) -> Semantics:
    """Each flag is NAME=VALUE, or several with commas between them."""
    values: dict[str, str] = {}
    for item in [item for flag in flags for item in flag.split(",")]:
        name, equals, value = (part.strip() for part in item.partition("="))
        if not equals:
            raise BadInput(f"--semantics takes NAME=VALUE, such as calls=lazy, and not {item!r}")
        if values.setdefault(name, value) != value:
            raise BadInput(f"--semantics gives {name} two values, {values[name]} and {value}")
    return checked(values)


@functools.lru_cache(maxsize=1024)
def under(language: Language, semantics: Semantics) -> Language:
    """The language with the values that are decided."""
    return language.following({name: value for name, value in semantics if value in CHOICES.get(name, ())})


@deep
def settled(question: Question, semantics: Semantics) -> bool:
    """Whether a question may be asked: no `either` leaves its answer open, and `eval` and `results` allow it."""
    values, mode = dict(semantics), question.mode
    typed, data = (mode == "eval" and narrowing in semantics for narrowing in (("eval", "typed"), ("results", "data")))
    if mode in ("parse", "unify") or not (typed or data or EITHER in values.values()):
        return True
    try:
        tree = question.tree
    except ProgramError:
        return True
    language, undecided = under(question.language, semantics), [name for name in values if values[name] == EITHER]
    try:
        typing = "check" if language.systemf else "infer"
        if typed and not all(_has_type(tree, each) for each in _combinations(tree, typing, language, undecided)):
            return False
        questions = [question.under(each) for each in _combinations(tree, mode, language, undecided)]
        if data and _gives_function(questions[0]):
            return False
        return len(questions) == 1 or _all_agree(questions)
    except Exhausted:  # under some rules it may never end
        return False


def _combinations(tree: Expr, mode: str, language: Language, undecided: list[str]) -> Iterator[Language]:
    """The language under every combination of the open values that could matter here."""
    names = [name for name in undecided if mode in _SHOWS[name][0] and any(map(_SHOWS[name][1], tree.walk()))]
    for values in itertools.product(*[CHOICES[name] for name in names]):
        yield under(language, tuple(zip(names, values, strict=True)))


def _has_type(tree: Expr, language: Language) -> bool:
    with suppress(IllTyped):
        return bool((reference.check if language.systemf else reference.infer)(tree, language))
    return False


def _gives_function(question: Question) -> bool:
    with suppress(Stuck):
        return holds_function(REFERENCE.eval(question), question.language)
    return False


def holds_function(value: Expr, language: Language) -> bool:
    """Whether a value is more than data. The side of a lazy pair may be any term, which could hide a function."""
    data = s.Num | s.Bool | s.Nil | s.Unit | s.Loc | s.Cons | s.Pair | s.Inject
    return any(is_function(e, language) or not isinstance(e, data) for e in value.walk())


def _all_agree(questions: list[Question]) -> bool:
    first = Case(questions[0], REFERENCE.answer(questions[0]))
    answers: Iterator[Answer] = map(REFERENCE.answer, questions[1:])
    return all(judge(first, answer)[0] == "pass" for answer in answers)
