"""What an answer means in each mode: how it is read, compared and written."""

import json
import re
from typing import Any

from lampgrade.harness.cases.case import Answer, Case, read_monotype
from lampgrade.harness.cases.tree_json import read_json, term_from_json, to_json
from lampgrade.harness.cases.type_names import refuse_unknown_types
from lampgrade.reference import Language, ParseError, parse, show, show_type
from lampgrade.reference.equivalence import equivalent, is_value
from lampgrade.reference.parser import read_term, read_type
from lampgrade.reference.types import Type, TypeVar, free_type_vars, normalise, substitute, unquantify


class Mode:
    """`read` raises ParseError for text that is no answer of this mode at all, or Exhausted."""

    key: str  # the answer's key, in a suite and in a reply
    noun: str
    error = ""  # the kind of error that is this mode's own

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        """The meaning of an answer. `like` is the expected meaning, where that settles an ambiguity."""
        raise NotImplementedError

    def show(self, meaning: Any, language: Language) -> str:
        """Text that `read` gives the meaning back from."""
        raise NotImplementedError

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return bool(expected == actual)

    def vet(self, case: Case, text: str) -> None:
        """Raises ParseError for what a suite may write, but an implementation may not answer."""

    def is_final(self, meaning: Any, language: Language) -> bool:
        """Whether this could be the right answer to any question."""
        return True

    def from_suite(self, written: Any, language: Language) -> str:
        """The text of an answer that a suite holds."""
        return written if isinstance(written, str) else json.dumps(written)

    def to_suite(self, text: str, language: Language) -> Any:
        return text

    def to_reply(self, text: str, language: Language) -> str:
        """The JSON of a stream's reply."""
        return json.dumps(self.to_suite(text, language))


class Subst(Mode):
    key, noun = "term", "a term"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        return read_term(text, language, like)

    def show(self, meaning: Any, language: Language) -> str:
        return show(meaning, language)

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return equivalent(expected, actual, case.question.language, exact_functions=True)


class Eval(Subst):
    key, noun, error = "value", "a value", "runtime"

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return equivalent(expected, actual, case.question.language, case.exact_functions)

    def is_final(self, meaning: Any, language: Language) -> bool:
        return is_value(meaning, language)


class Check(Mode):
    key, noun, error = "type", "a type", "type"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        t = read_type(text, language)
        return t if language.systemf else unquantify(t)[1]

    def show(self, meaning: Any, language: Language) -> str:
        return show_type(meaning, language)

    def vet(self, case: Case, text: str) -> None:
        refuse_unknown_types(case, text)


class Infer(Check):
    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        return normalise(expected) == normalise(actual)


class Parse(Mode):
    """The answer is the tree as JSON: were it text, an implementation could pass by echoing the program."""

    key, noun, error = "tree", "a tree", "syntax"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        try:
            return term_from_json(_whole_json(text))
        except ValueError as error:
            raise ParseError(str(error)) from None

    def show(self, meaning: Any, language: Language) -> str:
        return to_json(meaning)

    def from_suite(self, written: Any, language: Language) -> str:
        return to_json(parse(written, language))

    def to_suite(self, text: str, language: Language) -> Any:
        return show(self.read(text, language), language)

    def to_reply(self, text: str, language: Language) -> str:
        return text


class FreeVars(Mode):
    key, noun = "free", "a set of names"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        inside = unbracketed(text)
        names = [name.strip().strip('"') for name in re.split(r"[,;]", inside)] if inside.strip() else []
        if not text.strip() or not all(re.fullmatch(r"[A-Za-z_][\w']*", name) for name in names):
            raise ParseError("expected names such as {x, y}, or {}")
        return frozenset(names)

    def show(self, meaning: Any, language: Language) -> str:
        return "{" + ", ".join(sorted(meaning)) + "}"

    def from_suite(self, written: Any, language: Language) -> str:
        return written if isinstance(written, str) else self.show(written, language)

    def to_suite(self, text: str, language: Language) -> Any:
        return sorted(self.read(text, language))


class Unify(Mode):
    key, noun, error = "unifier", "a unifier", "type"

    def read(self, text: str, language: Language, like: Any = None) -> Any:
        unifier: dict[str, Type] = {}
        for left, right in self._bindings(text.strip()):
            variable, t = read_monotype(left, language), read_monotype(right, language)
            if not isinstance(variable, TypeVar) or unifier.setdefault(variable.name, t) != t:
                raise ParseError(f"{left.strip()[:40]} is not a type variable, or is bound twice")
        return unifier

    def _bindings(self, text: str) -> list[tuple[str, str]]:
        if re.match(r'\{\s*"', text):
            try:
                return [(name, str(t)) for name, t in _whole_json(text).items()]
            except ValueError as error:
                raise ParseError(str(error)) from None
        inside = unbracketed(text)
        pairs = [re.split(r"==|:=|\|->|[=:↦]", item) for item in re.split(r"[,;]", inside)] if inside.strip() else []
        if not text or any(len(pair) != 2 for pair in pairs):
            raise ParseError("expected bindings such as {'a = Int, 'b = Bool}, or {}")
        return [(left, right) for left, right in pairs]

    def show(self, meaning: Any, language: Language) -> str:
        return "{" + ", ".join(f"{name} = {t}" for name, t in self._texts(meaning, language).items()) + "}"

    def vet(self, case: Case, text: str) -> None:
        refuse_unknown_types(case, ", ".join(" = ".join(binding) for binding in self._bindings(text.strip())))

    def _texts(self, unifier: dict[str, Type], language: Language) -> dict[str, str]:
        return {show_type(TypeVar(name), language): show_type(t, language) for name, t in unifier.items()}

    def same(self, case: Case, expected: Any, actual: Any) -> bool:
        """Most general unifiers differ only by a renaming of what they make of the constraints' variables."""
        names = dict.fromkeys(name for pair in case.question.constraints for t in pair for name in free_type_vars(t))

        def readings(unifier: dict[str, Type]) -> list[list[Type]]:
            return [normalise(*[substitute(u, TypeVar(name)) for name in names]) for u in _closures(unifier)]

        right = readings(expected)[-1]
        return right in readings(actual)

    def from_suite(self, written: Any, language: Language) -> str:
        return written if isinstance(written, str) else "{" + ", ".join(f"{a} = {t}" for a, t in written.items()) + "}"

    def to_suite(self, text: str, language: Language) -> Any:
        return self._texts(self.read(text, language), language)


def _closures(unifier: dict[str, Type]) -> list[dict[str, Type]]:
    """A unifier as it stands, and then after back substitution, unless its bindings go round in a circle."""
    waiting = {name: t for name, t in unifier.items() if t != TypeVar(name)}
    closed: dict[str, Type] = {}
    while ready := [name for name, t in waiting.items() if waiting.keys().isdisjoint(free_type_vars(t))]:
        for name in ready:
            closed[name] = substitute(closed, waiting.pop(name))
    return [unifier] if waiting else [unifier, closed]


def unbracketed(text: str) -> str:
    text = text.strip()
    return text[1:-1] if text[:1] + text[-1:] in ("{}", "[]") else text


def _whole_json(text: str) -> Any:
    data, end = read_json(text.strip())
    if end != len(text.strip()):
        raise ValueError("there is more text after the JSON")
    return data


MODES: dict[str, Mode] = {
    "eval": Eval(),
    "check": Check(),
    "infer": Infer(),
    "infer-mono": Infer(),
    "parse": Parse(),
    "free-vars": FreeVars(),
    "subst": Subst(),
    "unify": Unify(),
}
TYPING_MODES = ("check", "infer", "infer-mono")


def mode_of(name: str, language: Language) -> Mode:
    """One of MODES; or the result of an own function; or else the plain text of an own case."""
    if name in MODES:
        return MODES[name]
    from lampgrade.harness.cases.kinds import RESULTS

    return RESULTS[next((function.result for function in language.functions if function.name == name), "text")]


def describe(answer: Answer, mode: str, language: Language) -> str:
    """An answer in words for a report: "type error", or its text. A tree is shown as the program that it stands for."""
    if answer.error:
        detail = f": {answer.detail}" if answer.kind and answer.detail else ""
        return f"{answer.kind or answer.error} error{detail}"
    if answer.verbatim:
        return answer.text.strip()
    return str(MODES[mode].to_suite(answer.text, language)) if mode == "parse" else answer.text.strip()
