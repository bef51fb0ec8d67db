"""The kinds of an own function's arguments and results: how each is read, written and compared."""

import copy
import functools
import re
from typing import Any

from lampgrade.harness.cases.case import TERM_KINDS, Case, Question, read_constraint
from lampgrade.harness.cases.modes import MODES, Check, Mode, Unify, unbracketed
from lampgrade.harness.cases.words import words
from lampgrade.reference import Language, ParseError, Type, show_type
from lampgrade.reference.parser import read_type
from lampgrade.reference.signatures import Function
from lampgrade.reference.types import TypeVar, free_type_vars, substitute, unquantify


class Text(Mode):
    noun = "text"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        return words(text)

    def show(self, meaning: Any, language: Language) -> str:
        return " ".join(meaning)


class Name(Mode):
    noun = "a name"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        if not (found := re.fullmatch(r"""["']?([A-Za-z_]\w*)["']?""", text.strip())):
            raise ParseError("expected one name")
        return found[1]

    def show(self, meaning: Any, language: Language) -> str:
        return str(meaning)


class Scheme(Check):
    """The order of the quantified variables never counts, nor the names of those that the function made up."""

    noun = "a type scheme"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        return read_type(text, language)

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return _canonical(case.question, [expected]) == _canonical(case.question, [actual])


class Monotype(Scheme):
    noun, read = "a type", Check.read


class Environment(Mode):
    noun = "an environment"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        entries = [re.fullmatch(r"(?s)\s*(\w+)\s*:(.*)", entry) for entry in _members(text, r",(?=\s*\w+\s*:)")]
        if not all(entries):
            raise ParseError("expected entries such as {x : Int, y : Bool}, or {}")
        return {entry[1]: read_type(entry[2], language) for entry in entries if entry}

    def show(self, meaning: Any, language: Language) -> str:
        return "{" + ", ".join(f"{name} : {show_type(t, language)}" for name, t in meaning.items()) + "}"

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        first, second = (_canonical(case.question, [env[name] for name in sorted(env)]) for env in (expected, actual))
        return expected.keys() == actual.keys() and first == second


class Constraints(Mode):
    noun = "a list of constraints"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        return [read_constraint(member, language) for member in _members(text, r",(?![^[]*\])")]

    def show(self, meaning: Any, language: Language) -> str:
        return "{" + ", ".join(f"{show_type(a, language)} == {show_type(b, language)}" for a, b in meaning) + "}"

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return set(map(frozenset, expected)) == set(map(frozenset, actual))


class Substitution(Unify):
    """It is taken as it stands, with no back substitution: to do that is often the very function's job."""

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        """Two are the same if they differ by a renaming of what they make of the variables, as unifiers do."""
        names = sorted({*_given_names(case.question), *expected, *actual})
        first, second = ([unifier.get(name, TypeVar(name)) for name in names] for unifier in (expected, actual))
        return _renamed(first, set()) == _renamed(second, set())


def _members(text: str, separator: str) -> list[str]:
    inside = unbracketed(text)
    return re.split(separator, inside) if inside.strip() else []


def _given_names(question: Question) -> set[str]:
    return set(re.findall(r"\b[a-z]\w*", " ".join([question.program, *question.arguments])))


def _canonical(question: Question, schemes: list[Type]) -> list[Type]:
    bodies = []
    for scheme in schemes:
        bound, body = unquantify(scheme)
        used = [name for name in free_type_vars(body) if name in bound]
        bodies.append(substitute({name: TypeVar(f"?bound{at}") for at, name in enumerate(used)}, body))
    bound_names = {name for body in bodies for name in free_type_vars(body) if name.startswith("?bound")}
    return _renamed(bodies, _given_names(question) | bound_names)


def _renamed(types: list[Type], kept: set[str]) -> list[Type]:
    others = dict.fromkeys(name for t in types for name in free_type_vars(t) if name not in kept)
    return [substitute({name: TypeVar(f"?new{at}") for at, name in enumerate(others)}, t) for t in types]


#: The kinds of an argument.
KINDS: dict[str, Mode] = {
    **dict.fromkeys(TERM_KINDS, MODES["subst"]),
    "value": MODES["eval"],
    "type": Monotype(),
    "scheme": Scheme(),
    "name": Name(),
    "names": MODES["free-vars"],
    "environment": Environment(),
    "unifier": Substitution(),
    "constraints": Constraints(),
}


def _as_result(kind: Mode) -> Mode:
    mode = copy.copy(kind)
    mode.key, mode.error = "result", "runtime"
    return mode


RESULTS = {name: _as_result(kind) for name, kind in {**KINDS, "text": Text()}.items()}


@functools.lru_cache(maxsize=20_000)
def arguments_of(question: Question) -> list[Any]:
    """The meaning of each argument of an own function, in order. Raises ProgramError."""
    assert question.function
    first = next((each for each in question.function.parameters if each.kind in TERM_KINDS), None)
    texts = question.named_arguments()
    return [
        question.tree if each is first else KINDS[each.kind].read(texts[each.name], question.language)
        for each in question.function.parameters
    ]


def call(function: Function, arguments: list[Any], language: Language) -> Question:
    """The question that `arguments_of` gives these back from."""
    pairs = list(zip(function.parameters, arguments, strict=True))
    texts = [KINDS[each.kind].show(argument, language) for each, argument in pairs]
    first = next((at for at, (each, _) in enumerate(pairs) if each.kind in TERM_KINDS), None)
    if first is None:
        return Question(function.name, "", language, arguments=tuple(texts))
    program = texts.pop(first)
    return Question(function.name, program, language, arguments=tuple(texts)).knowing(arguments[first])
