"""What is asked of an implementation, what it answers, and a case: a question with its expected answer."""

import json
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

from lampgrade.harness.cases.tree_json import to_json
from lampgrade.reference import ParseError, parse, parse_type, show, show_type
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.parser import read_type
from lampgrade.reference.rules import OF_MODE
from lampgrade.reference.signatures import Function
from lampgrade.reference.syntax import Expr, has_own_forms
from lampgrade.reference.types import Forall, Type
from lampgrade.reference.unification import Constraint
from lampgrade.reports.record import case_key

DEFAULT_TIMEOUT = 5.0
TERM_KINDS = ("program", "term")  # of an own function's parameters


class Answer(NamedTuple):
    """Either `text`, as a one-shot implementation would print it, or an `error`: syntax, runtime or type."""

    text: str = ""
    error: str = ""
    kind: str = ""  # of an error, by a name under `error_kinds`
    verbatim: bool = False  # the text is not λ+, and is compared word by word
    detail: str = ""  # what an error of a kind carries, such as the two types that clash


#: What a case expects until the solution has been asked.
UNANSWERED = Answer()
#: The mode of an own case that names none.
TEXT_MODE = "text"


@dataclass(frozen=True)
class Question:
    """Text alone says what a question is. Its trees are parsed once, when first wanted, and raise ProgramError."""

    mode: str
    program: str  # in `unify`, one constraint a line
    language: Language = BASE
    env: tuple[tuple[str, str], ...] = ()
    var: str = ""
    replacement: str = ""
    arguments: tuple[str, ...] = ()  # of an own function, but for its first term, which is `program`
    raw: bool = False  # an own case: `program` is in the course's own syntax, and is sent as it stands

    @classmethod
    def about(cls, tree: Expr, mode: str, language: Language = BASE, **others: Any) -> "Question":
        """The question on a tree that is already at hand."""
        return cls(mode, show(tree, language), language, **others).knowing(tree)

    @classmethod
    def to_unify(cls, constraints: list[Constraint], language: Language = BASE) -> "Question":
        lines = [f"{show_type(t1, language)} == {show_type(t2, language)}" for t1, t2 in constraints]
        question = cls("unify", "\n".join(lines), language)
        vars(question)["constraints"] = constraints
        return question

    def knowing(self, tree: Expr) -> "Question":
        vars(self)["tree"] = tree
        return self

    def with_tree(self, tree: Expr) -> "Question":
        """The same question on another program."""
        return replace(self, program=show(tree, self.language)).knowing(tree)

    @property
    def function(self) -> Function | None:
        """The own function that the mode names."""
        return next((each for each in self.language.functions if each.name == self.mode), None)

    @property
    def is_own(self) -> bool:
        """Whether only a course's solution can answer it."""
        if self.raw or self.function:
            return True
        try:
            return self.mode == "eval" and bool(self.language.forms) and has_own_forms(self.tree)
        except ParseError:
            return False

    def named_arguments(self) -> dict[str, str]:
        """The text of each of an own function's arguments."""
        parameters = self.function.parameters if self.function and not self.raw else ()
        first, others = next((each for each in parameters if each.kind in TERM_KINDS), None), iter(self.arguments)
        return {each.name: self.program if each is first else next(others) for each in parameters}

    def under(self, language: Language) -> "Question":
        """The same text under other semantics. What has been parsed is kept, so the syntax must be the same."""
        if language == self.language:
            return self
        other = object.__new__(Question)
        vars(other).update(vars(self), language=language)
        return other

    @cached_property
    def tree(self) -> Expr:
        if self.raw:
            raise ParseError("an own case is not written in λ+")
        return parse(self.program, self.language)

    @cached_property
    def replacement_tree(self) -> Expr:
        return parse(self.replacement, self.language)

    @cached_property
    def env_types(self) -> dict[str, Type]:
        return {name: parse_type(text, self.language) for name, text in self.env}

    @cached_property
    def constraints(self) -> list[Constraint]:
        return [read_constraint(line, self.language) for line in self.program.splitlines() if line.strip()]

    @cached_property
    def request(self) -> bytes:
        """The request's line, from just after its id. The trees come last, where a reader can cut them off."""
        texts: dict[str, object] = {"mode": self.mode, "program": self.program}
        trees = f'"ast": {self._ast()}'
        if tuple(self.language) != BASE:
            texts.update(dialect=self.language.dialect, extensions=self.language.extensions)
        if self.env:
            texts["env"] = dict(self.env)
            entries = [f"{json.dumps(name)}: {to_json(t)}" for name, t in self.env_types.items()]
            trees += f', "env_ast": {{{", ".join(entries)}}}'
        if self.function:
            texts["arguments"] = self.named_arguments()
        if self.mode == "subst" and not self.raw:
            texts.update({"var": self.var, "with": self.replacement})
            trees += f', "with_ast": {to_json(self.replacement_tree)}'
        return f", {json.dumps(texts)[1:-1]}, {trees}}}\n".encode()

    def _ast(self) -> str:
        if self.mode == "unify" and not self.raw:
            return "[" + ", ".join(f"[{to_json(t1)}, {to_json(t2)}]" for t1, t2 in self.constraints) + "]"
        try:
            return "null" if self.mode == "parse" else to_json(self.tree)
        except ParseError:
            return "null"

    def __hash__(self) -> int:
        """Diagnosis looks questions up all the time, and a language is slow to hash."""
        return hash((self.mode, self.program, self.arguments))

    def __str__(self) -> str:
        """The whole question, for a report."""
        lines = [self.program.rstrip()]
        if self.arguments:
            return "\n".join(f"{name} = {text}" for name, text in self.named_arguments().items())
        if self.env:
            lines.append("where " + ", ".join(f"{name} : {text}" for name, text in self.env))
        if self.mode == "subst" and not self.raw:
            lines.append(f"with {self.var} replaced by {self.replacement}")
        return "\n".join(lines)

    def __getstate__(self) -> dict[str, object]:
        """Trees may be too deep to pickle."""
        return {name: vars(self)[name] for name in (*(f.name for f in fields(self)), "request") if name in vars(self)}


def read_constraint(text: str, language: Language) -> Constraint:
    sides = text.replace("==", "=").split("=")
    if len(sides) != 2:
        raise ParseError("a constraint is two types with == between them")
    return read_monotype(sides[0], language), read_monotype(sides[1], language)


def read_monotype(text: str, language: Language) -> Type:
    t = read_type(text, language)
    if isinstance(t, Forall) or ("forall" in text and "forall " in show_type(t)):
        raise ParseError("forall has no place in unification")
    return t


@dataclass(frozen=True)
class Case:
    question: Question
    expected: Answer
    name: str = ""
    suite: str = ""
    points: float = 1.0
    tags: tuple[str, ...] = ()
    timeout: float = DEFAULT_TIMEOUT
    twin: str = ""  # the name of a case in the same suite and mode, which must pass for this one to earn its points
    exact_functions: bool = False
    file: str = ""
    line: int = 0

    @cached_property
    def rules(self) -> tuple[str, ...]:
        """The tags that name a rule of this mode."""
        return tuple(tag for tag in self.tags if tag in OF_MODE.get(self.question.mode, ()))

    @cached_property
    def key(self) -> str:
        return case_key(self.suite, self.name, self.question.mode)

    @property
    def twin_key(self) -> str:
        return case_key(self.suite, self.twin, self.question.mode)
