"""One question in a notation, and its answer back in λ+."""

import functools
from contextlib import suppress
from typing import Any

from lampgrade import reference
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import meaning
from lampgrade.harness.cases.kinds import arguments_of
from lampgrade.harness.cases.modes import TYPING_MODES, mode_of
from lampgrade.harness.cases.own_types import statements_are_in_place
from lampgrade.harness.notation.bounds import keeps_within
from lampgrade.harness.notation.brackets import Style, Unbalanced, with_modules_as_words
from lampgrade.harness.notation.forms import sequence_form
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.patterns import root_of
from lampgrade.harness.notation.reader import Grammar, Reader
from lampgrade.harness.notation.speller import Speller, Unspellable
from lampgrade.reference import Expr, Language, ParseError, ProgramError, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.types import unquantify

_USUAL_SETS = (
    *('{"$x", ...}', '["$x", ...]', '["$x"; ...]', "{$x, ...}", "[$x, ...]", "[$x; ...]"),
    *("set()", "frozenset()", 'frozenset({"$x", ...})'),
)
#: The kind of each mode's answer, as an own function would name it.
_KINDS = {
    "eval": "value",
    "subst": "term",
    "free-vars": "names",
    "unify": "unifier",
    **dict.fromkeys(TYPING_MODES, "type"),
}
#: The section that spells each kind. `values` and `schemes` are optional, and a name needs none.
SECTION_OF_KIND = {
    **dict.fromkeys(("program", "term", "value"), "terms"),
    **dict.fromkeys(("type", "scheme"), "types"),
    "names": "sets",
    "environment": "environments",
    "unifier": "unifiers",
    "constraints": "constraints",
}
_DATA = {"int", "bool", "nil", "cons", "pair", "lambda", "inject", "unit", "ref"}
_STEPS = 100_000  # to learn what kind of value a program has


class RoundTrip:
    """`texts` fills the holes of `send`. Call it under `deep`. Raises Unspellable, or ProgramError."""

    def __init__(self, notation: Notation, question: Question) -> None:
        self.notation, self.question = notation, question
        self.speller = speller = Speller(notation, question)
        self.kind = question.function.result if question.function else _KINDS.get(question.mode, "text")
        self.texts: dict[str, str] = {}
        if question.raw:
            return
        if notation.integers and not keeps_within(question, notation.integers):
            raise Unspellable("an integer")
        if question.function:
            given = list(zip(question.function.parameters, arguments_of(question), strict=True))
            self._require_in_place([(e, each.type) for each, e in given if isinstance(e, Expr)])
            self.texts = {each.name: self._spelled(each.kind, argument) for each, argument in given}
            return
        if question.mode == "unify":
            text = self._spelled("constraints", question.constraints)
            self.texts = {"program": text, "constraints": text}
            return
        self._require_in_place([(question.tree, None)])
        self.texts = {"program": speller.term(question.tree)}
        if question.mode == "subst":
            self.texts |= {"var": speller.names.sent(question.var), "with": speller.term(question.replacement_tree)}
        if question.env or "environments" in notation.forms:
            self.texts["env"] = self._spelled("environment", question.env_types)

    def _require_in_place(self, terms: list[tuple[Expr, Type | None]]) -> None:
        if not all(statements_are_in_place(e, t, self.notation.own) for e, t in terms):
            raise Unspellable("a statement in the place of an expression, or the reverse")

    def _spelled(self, kind: str, argument: Any) -> str:
        speller = self.speller
        match kind:
            case "value" if "values" in self.notation.forms:
                return speller.tree("value", argument)
            case "type":
                return speller.tree("type", argument)
            case "scheme":
                return speller.tree("scheme", argument)
            case "name":
                return speller.names.sent(argument)
            case "names":
                return speller.sequence("sets", [{"x": name} for name in sorted(argument)])
            case "environment":
                return speller.sequence("environments", [{"x": name, "t": t} for name, t in argument.items()])
            case "unifier":
                return speller.sequence("unifiers", [{"a": name, "t": t} for name, t in argument.items()])
            case "constraints":
                return speller.sequence("constraints", [{"a": a, "b": b} for a, b in argument])
        return speller.term(argument)

    @property
    def section(self) -> str:
        """The one whose templates read the answer."""
        if self.kind == "value" and "values" in self.notation.forms:
            return "values"
        return SECTION_OF_KIND.get(self.kind, "")

    def can_read_value(self) -> bool:
        """Whether `values` has a template for each part of the right answer."""
        if self.section != "values" or self.question.is_own:
            return True
        has = {node for form in self.notation.forms["values"] for node in form.nodes}
        if has >= _DATA - self.notation.lacks:
            return True
        try:
            pending = [reference.evaluate(self.question.tree, self.question.language, _STEPS)]
        except ProgramError:
            return True
        while pending:
            e = pending.pop()
            kind = "ref" if isinstance(e, s.Loc) else "lambda" if isinstance(e, s.Var) else root_of(e)
            if kind not in has:
                return False
            pending += [] if kind == "lambda" else e.children()
        return True

    def answer(self, text: str, case: Case) -> Answer:
        """Raises ParseError for a text that the templates do not read, or Exhausted."""
        language = self.question.language
        mode = mode_of(self.question.mode, language)
        if self.kind == "name":
            return Answer(self.speller.names.received(mode.read(text, language)))
        try:
            found = self._meaning(self._reader(text))
            if found is None:  # in `lambda y:Nat.y`, `Nat.` is no module's name
                found = self._meaning(self._reader(with_modules_as_words(text, self.notation.style)))
        except Unbalanced as error:
            raise ParseError(str(error)) from None
        if found is None:
            raise ParseError("")
        answer = Answer(mode.show(found, language))
        doubtful = answer != case.expected and isinstance(found, Expr) and bool(case.expected.text)
        if doubtful and mode.is_final(found, language):
            expected = meaning(self.question.mode, case.expected.text, language)
            if mode.same(case, self._blurred(expected), self._blurred(found)):
                return case.expected
        return answer

    def _reader(self, text: str) -> Reader:
        grammar = _grammar(self.notation, self.question.language)
        return Reader(grammar, text, self.speller.names, self.speller.type_names)

    def _meaning(self, reader: Reader) -> Any:
        match self.section:
            case "terms":
                return reader.whole("term")
            case "values":
                return reader.whole("value")
            case "types":
                t = reader.whole("type") or ("schemes" in self.notation.forms and reader.whole("scheme")) or None
                return t if t is None or self.question.language.systemf or self.kind == "scheme" else unquantify(t)[1]
            case "sets":
                members = reader.sequence(self.notation.forms.get("sets") or _usual_sets(self.notation.style))
                return None if members is None else frozenset(member["x"] for member in members)
            case "environments":  # of two entries for one name, the first hides the other
                members = reader.sequence(self.notation.forms.get("environments", []))
                return None if members is None else {member["x"]: member["t"] for member in reversed(members)}
            case "constraints":
                members = reader.sequence(self.notation.forms.get("constraints", []))
                return None if members is None else [(member["a"], member["b"]) for member in members]
        bindings = reader.sequence(self.notation.forms.get("unifiers", []))
        unifier: dict[str, Type] = {}
        for binding in bindings or ():
            if unifier.setdefault(binding["a"], binding["t"]) != binding["t"]:
                raise ParseError(f"it binds '{binding['a']} twice")
        return None if bindings is None else unifier

    def _blurred(self, e: Expr) -> Expr:
        """A term as it would come back. A notation that writes `a > b` as `b < a` cannot return the first."""
        if isinstance(e, s.Cons | s.Pair | s.Inject):
            parts = {}
            for field in e.scopes:
                parts[field] = self._blurred(getattr(e, field))
            return e.but(**parts)
        if any(isinstance(part, s.AnyFunction | s.Loc) for part in e.walk()):  # no template writes these
            return e
        with suppress(Unspellable):
            text = self.speller.term(e, Question("subst", "", self.question.language))
            return self._reader(text).whole("term") or e
        return e


@functools.lru_cache(maxsize=64)
def _grammar(notation: Notation, language: Language) -> Grammar:
    return Grammar(notation, language)


@functools.cache
def _usual_sets(style: Style) -> list[Any]:
    return [sequence_form("sets", text, style, first=False) for text in _USUAL_SETS]
