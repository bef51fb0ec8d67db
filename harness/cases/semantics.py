"""`semantics`: which rules an implementation follows, and which programs may be asked where that is left open."""

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress

from lampgrade import reference
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.constructs import in_type
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Exhausted, Expr, IllTyped, Language, ParseError, Stuck, Type, limits
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import ComparesFunction
from lampgrade.reference.equivalence import equivalent, is_data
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

# Under other rules a program gets _SLACK times the least of these budgets that it needed, so a loop is soon given up.
_BUDGETS, _SLACK = (500, 20_000, limits.STEPS), 5

_NARROWING = (("eval", "typed"), ("results", "data"), ("equality", "any"))  # the last, by ComparesFunction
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
    "division": (("eval",), lambda e: e.form == "divide"),
    "logic": (("eval",), lambda e: e.form == "logic"),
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


def readings(language: Language, semantics: Semantics) -> list[Language]:
    """The language with the decided values, and with each value of each `either` in turn."""
    decided = under(language, semantics)
    undecided = [name for name, value in semantics if value == EITHER]
    return [decided, *[under(decided, ((name, value),)) for name in undecided for value in CHOICES[name]]]


def settled(question: Question, semantics: Semantics) -> bool:
    """Whether a question may be asked: no `either` leaves its answer open, and `eval` and `results` allow it."""
    if question.raw or question.mode in ("parse", "unify"):
        return True
    if not any(each[1] == EITHER or each in _NARROWING for each in semantics):
        return True
    try:
        return _settled(question, semantics)
    except ParseError:
        return True
    except (Exhausted, ComparesFunction):  # under some rules it may never end, or do anything
        return False


@deep
def same_value(question: Question, other: Language) -> bool:
    """Whether a program has the value under another language's rules that it has under its own."""
    own = question.language
    changed = [name for name in CHOICES if own.choice(name) != other.choice(name) and "eval" in _SHOWS[name][0]]
    try:
        shows = any(any(map(_SHOWS[name][1], question.tree.walk())) for name in changed)
        return not shows or _one_value(question.tree, [own, other], data=False)
    except ParseError:
        return True
    except (Exhausted, ComparesFunction):
        return False


@deep
def _settled(question: Question, semantics: Semantics) -> bool:
    tree, mode, language = question.tree, question.mode, under(question.language, semantics)
    if question.function:
        if question.function.result != "value":
            return True
        mode = "eval"
    undecided = [name for name, value in semantics if value == EITHER]
    languages = list(_combinations(tree, mode, language, undecided))
    if mode != "eval":
        return len(languages) == 1 or _one_answer([question.under(each) for each in languages])
    own = bool(language.forms) and s.has_own_forms(tree)
    if ("eval", "typed") in semantics or (own and len(languages) > 1):
        typing = "check" if language.systemf else "infer"
        if not all(type_of(tree, each) for each in _combinations(tree, typing, language, undecided)):
            return False
    data = ("results", "data") in semantics
    if own:  # which we cannot run, so its type must tell
        t = type_of(tree, language) if data else None
        return t is None or "functions" not in in_type(t)
    plain = len(languages) == 1 and not data and ("equality", "any") not in semantics
    return plain or _one_value(tree, languages, data)


def _one_answer(questions: list[Question]) -> bool:
    case = Case(questions[0], REFERENCE.answer(questions[0]))
    return all(judge(case, REFERENCE.answer(other))[0] == "pass" for other in questions[1:])


def _combinations(tree: Expr, mode: str, language: Language, undecided: list[str]) -> Iterator[Language]:
    """The language under every combination of the open values that could matter here."""
    names = [name for name in undecided if mode in _SHOWS[name][0] and any(map(_SHOWS[name][1], tree.walk()))]
    for values in itertools.product(*[CHOICES[name] for name in names]):
        yield under(language, tuple(zip(names, values, strict=True)))


def type_of(tree: Expr, language: Language) -> Type | None:
    """The type of a program that is to be evaluated, if it has one. Raises Exhausted."""
    with suppress(IllTyped):
        return (reference.check if language.systemf else reference.infer)(tree, language)
    return None


def _one_value(tree: Expr, languages: list[Language], data: bool) -> bool:
    """Whether the program has the same value in all the languages, or is stuck in all. Raises Exhausted."""
    first, *others = languages
    for steps in _BUDGETS:
        with suppress(Exhausted):
            value = _value(tree, first, steps)
            break
    else:
        return False
    if data and value and not is_data(value):
        return False
    for language in others:
        other = _value(tree, language, _SLACK * steps)
        if not (equivalent(value, other, language) if value and other else value is other):
            return False
    return True


def _value(tree: Expr, language: Language, steps: int) -> Expr | None:
    try:
        return reference.evaluate(tree, language, steps)
    except ComparesFunction:
        raise
    except Stuck:
        return None
