"""The key of a template: a term or a type in which every name is a hole."""

import re
from collections.abc import Callable, Sequence
from typing import Any, Literal

from lampgrade.reference import Expr, Language, ParseError, Type, parse, parse_type
from lampgrade.reference import syntax as s
from lampgrade.reference.language import DIALECTS
from lampgrade.reference.signatures import Signature
from lampgrade.reference.types import Con, Forall, TypeVar

Tree = Expr | Type
Sort = Literal["term", "value", "type", "scheme", "name", "type name", "integer", "text", "float"]
Filling = dict[str, Any]

INT, NAME = "INT", "NAME"

KEYWORDS = frozenset(
    "true false True False Nil lambda Lambda fix is let in if then else fun rec with match end fst snd not ref Ref "
    "forall Int Bool List".split()
)

_TYPE_WORDS = ("Int", "Bool", "List", "Ref", "forall")
_AFTER_A_TYPE = (".", ",", "=", "|", "}", "::", "is", "in", "then", "else", "with", "end")


_SORT_OF_LITERAL: dict[str, Sort] = {"TEXT": "text", "INT": "integer", "FLOAT": "float"}
_IN_OTHER_WORDS = {
    r"^\s*let ?rec\b(?!.*\band\b)": "`let f = fix f is lambda x. a in b`",
    r"^\s*(fun|fn|function|proc)\b.*(->|=>)": "`lambda x. e`",
    r"^\s*match\b.*\[\]|^\s*match\b.*\bNil\b(?!.*\bend\b)": "`match s with Nil -> a | h :: t -> b end`",
}
_ADVICE_ON_TYPES = "A type that λ+ lacks is declared by its use in a signature under `forms`"


class BadTemplate(ValueError):
    """What is wrong with one entry of a notation. The loader adds its line."""


def read_pattern(text: str, of_types: bool, dialect: str, forms: Sequence[Signature] = ()) -> Tree:
    """All dialects have one tree, so a pattern that `dialect` cannot read may be in another."""
    read: Callable[[str, Language], Tree] = parse_type if of_types else parse
    errors = []
    for each in dict.fromkeys([dialect, *DIALECTS]):
        if each == "nano" and re.match(r"\s*\w+\s*=[^=]", text):  # it would take `a =` for a program's name
            continue
        for extensions in [()] if each == "nano" else [(), ("operators", "refs", "systemf")]:
            try:
                language = Language.of(each, extensions).declaring(forms)
                pattern = read(text if each == "nano" else _with_quotes(text, of_types, language), language)
            except ParseError as error:
                errors.append(error.message)
                continue
            # To a dialect that lacks `fst`, `fst p` is a call.
            if not (keywords := KEYWORDS & holes_of(pattern).keys()):
                return pattern
            errors.append(f"{min(keywords)} is a keyword, and so no hole")
    sort, advice = ("type", _ADVICE_ON_TYPES) if of_types else ("term", advice_on(text))
    raise BadTemplate(f"`{text[:60]}` is not a pattern for a {sort}: {errors[0]}. {advice}")


def advice_on(pattern: str) -> str:
    """What to write in place of a pattern for a term that λ+ does not have."""
    for habit, ours in _IN_OTHER_WORDS.items():
        if re.search(habit, pattern):
            return f"In λ+, write {ours}."
    words = re.findall(r"[A-Za-z_]\w*", pattern)
    name = next((word for word in words if len(word) > 2 and word not in KEYWORDS), "name")
    parts = ", ".join(f"{word}: Int" for word in dict.fromkeys(words) if len(word) <= 2 and word not in KEYWORDS)
    return (
        "If λ+ has no such form, declare it under `forms` with its own name and types, as in "
        f'"{name}({parts}): Int": TEMPLATE'
    )


def own_pattern(signature: Signature) -> tuple[Expr, dict[str, Sort]]:
    """The pattern that any use of an own form matches, with its holes."""
    holes: dict[str, Sort] = dict.fromkeys(signature.binders, "name")
    holes |= {part.name: _SORT_OF_LITERAL.get(part.literal, "term") for part in signature.parts}
    return s.Own.of(signature, {name: s.Var(name) if sort == "term" else name for name, sort in holes.items()}), holes


def _with_quotes(text: str, of_types: bool, language: Language) -> str:
    """A hole for a type is written without a quote, and λ+ wants one."""
    depth = 0 if of_types else -1  # of brackets in the type that we are in, if any
    tokens = re.findall(r"'?\w+|::|:=|->|\s+|.", text)
    for at, token in enumerate(tokens):
        if depth < 0:
            depth = 0 if token in (":", "@", "[") else -1
        elif token in ("(", "[", ")", "]"):
            depth += 1 if token in "([" else -1
        elif token in _AFTER_A_TYPE and not of_types:
            depth = -1
        elif token.isidentifier() and token not in (*_TYPE_WORDS, *language.types):
            tokens[at] = f"'{token}"
    return "".join(tokens)


def holes_of(pattern: Tree) -> dict[str, Sort]:
    holes: dict[str, Sort] = {}

    def add(name: str, sort: Sort) -> None:
        if holes.setdefault(name, sort) != sort:
            raise BadTemplate(f"the pattern uses `{name}` both for a {holes[name]} and for a {sort}")

    def add_type(t: Type) -> None:
        if isinstance(t, Con):
            for arg in t.args:
                add_type(arg)
        elif isinstance(t, Forall):
            add(t.name, "type name")
            add_type(t.body)
        elif isinstance(t, TypeVar):
            add(t.name, "type name" if t.name == NAME or holes.get(t.name) == "type name" else "type")

    if isinstance(pattern, Type):
        add_type(pattern)
        return holes
    for e in pattern.walk():
        for name in [name for field in e.scopes for name in e.bound_in(field)]:
            add(name, "name")
        if isinstance(e, s.Own) and e.literals():
            raise BadTemplate(f"{e.signature.construct} holds a literal, so it can stand only under `forms`")
        if isinstance(e, s.TypeLambda):
            add(e.variable, "type name")
        if annotation := getattr(e, "annotation", None):
            add_type(annotation)
    for name in [e.name for e in pattern.walk() if isinstance(e, s.Var)]:
        add(name, "integer" if name == INT else "name" if name == NAME or holes.get(name) == "name" else "term")
    return holes


def root_of(tree: Tree) -> str:
    """The name of a tree's outermost node, as `Spelling.lacks` has it."""
    if isinstance(tree, s.Own):
        return tree.signature.construct
    if isinstance(tree, Expr):
        return tree.op if isinstance(tree, s.BinOp) else tree.kind
    return f"type:{tree.name}" if isinstance(tree, Con) else "type:forall" if isinstance(tree, Forall) else "type:var"


def nodes_of(pattern: Any, holes: dict[str, Sort]) -> list[str]:
    """What a tree must have to match. The more of it there is, the more specific the pattern."""
    if isinstance(pattern, s.Var | TypeVar):
        return {"integer": ["int"], "term": [], "type": []}.get(holes[pattern.name], [root_of(pattern)])
    parts = pattern.args if isinstance(pattern, Con) else [getattr(pattern, f) for f in pattern.__match_args__]
    inside = [node for part in parts if isinstance(part, Expr | Type) for node in nodes_of(part, holes)]
    return [root_of(pattern)] * (2 if isinstance(pattern, s.Num) else 1) + inside  # `0` is more specific than INT


def matches(pattern: Any, tree: Any, holes: dict[str, Sort], found: Filling) -> bool:
    """Whether `tree` has the pattern's form. What stands in each hole is put in `found`."""
    kind = type(pattern)
    if kind is s.Var or kind is TypeVar:
        sort = holes[pattern.name]
        if sort == "integer":
            return type(tree) is s.Num and _fill(found, pattern.name, tree.value)
        if sort in ("name", "type name"):
            return type(tree) is kind and _fill(found, pattern.name, tree.name)
        return tree is not None and _fill(found, pattern.name, tree)
    if kind is not type(tree):
        return False
    if kind is Con:
        pairs = zip(pattern.args, tree.args, strict=True)
        return pattern.name == tree.name and all(matches(a, b, holes, found) for a, b in pairs)
    for field in getattr(pattern, "__match_args__", ()):
        ours, theirs = getattr(pattern, field), getattr(tree, field)
        if field in ("op", "value", "side"):
            same = ours == theirs
        else:
            same = _fill(found, ours, theirs) if type(ours) is str else matches(ours, theirs, holes, found)
        if not same:
            return False
    return True


def _fill(found: Filling, name: str, content: object) -> bool:
    earlier = found.setdefault(name, content)
    return earlier is content or earlier == content


def filled(pattern: Any, holes: dict[str, Sort], found: Filling) -> Any:
    """The tree that `matches` would have found these parts in."""
    kind = type(pattern)
    if kind is s.Var or kind is TypeVar:
        sort, content = holes[pattern.name], found[pattern.name]
        return s.Num(content) if sort == "integer" else kind(content) if sort in ("name", "type name") else content
    if kind is Con:
        return Con(pattern.name, tuple([filled(arg, holes, found) for arg in pattern.args]))
    parts = []
    for field in pattern.__match_args__:
        part = getattr(pattern, field)
        if part is not None and field not in ("op", "value", "side"):
            part = found[part] if type(part) is str else filled(part, holes, found)
        parts.append(part)
    return kind(*parts)
