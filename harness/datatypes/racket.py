"""Racket's `struct`, `define-type` and `define-datatype` forms, and the grammars of EOPL's SLLGEN."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import TypeAlias

from lampgrade.harness.datatypes.datatype import UNKNOWN, Constructor, Datatype, Field, without_comments

WORD = r"""[^\s()\[\]{}'`,"]+"""

Form: TypeAlias = "str | list[Form]"

_STRUCTS = ("struct", "define-struct")


def forms(text: str) -> list[list[Form]]:
    """The lists at the top of a module. Quote marks are dropped, and so are strings."""
    unclosed: list[list[Form]] = [[]]
    code = without_comments(text, "#|", "|#", r""""(?:[^"\\]|\\[\s\S])*"|#\\.|(?<!#);.*""")
    for token in re.findall(rf"#;|[][(){{}}]|{WORD}", code):
        if token in "([{":
            unclosed.append([])
            continue
        form: Form = unclosed.pop() if token in ")]}" and len(unclosed) > 1 else token
        if unclosed[-1][-1:] == ["#;"]:
            unclosed[-1].pop()
        else:
            unclosed[-1].append(form)
    top = [inner for form in unclosed[0] for inner in (form[3:] if form[:1] == ["module"] else [form])]
    return [form for form in top if isinstance(form, list) and len(form) > 1]


def datatypes(text: str) -> Iterator[Datatype]:
    top = forms(text)
    groups: dict[str, list[Constructor]] = defaultdict(list)
    unions: dict[str, str] = {}
    for form in top:
        match form:
            case ["define-type", str(name), ["U", *members]]:
                unions |= {_text(member): name for member in members}
    for form in top:
        match form:
            case ["define-type", _, ["U" | "->" | "Listof", *_]]:
                pass
            case ["define-datatype", str(name), _, *variants] | ["define-type", str(name) | [str(name), *_], *variants]:
                groups[name] += [
                    _constructor(each[0], each[1:]) for each in variants if isinstance(each, list) and each
                ]
            case [head, str(name), str(parent), list(fields), *_] if head in _STRUCTS:
                groups[parent].append(_constructor(name, fields))
            case ["define-struct", [str(name), str(parent)], list(fields), *_]:
                groups[parent].append(_constructor(f"make-{name}", fields))
            case [head, str(name), list(fields), *_] if head in _STRUCTS:
                groups[unions.get(name, "")].append(_constructor(name if head == "struct" else f"make-{name}", fields))
            case ["sllgen:make-define-datatypes", _, grammar]:
                written = next((each[2] for each in top if each[:2] == ["define", grammar] and each[2:]), grammar)
                for name, constructor in _productions(written):
                    groups[name].append(constructor)
    for name, constructors in groups.items():
        leaves = tuple(each for each in constructors if name or each.name.removeprefix("make-") not in groups)
        if leaves and not name.startswith("exn"):
            yield Datatype(name, leaves)


def _constructor(name: Form, fields: list[Form]) -> Constructor:
    return Constructor(_text(name), tuple(map(_field, fields)))


def _field(field: Form) -> Field:
    """`n`, `[n : Number]` or `(n number?)`."""
    if isinstance(field, str) or len(field) < 2 or _text(field[-1]).startswith("#:"):
        return Field(UNKNOWN + _text(field).strip("()").split(" ")[0])
    return Field(_text(field[-1]).replace("?", ""))


def _productions(grammar: Form) -> Iterator[tuple[str, Constructor]]:
    for production in grammar:
        match production:
            case [str(name), list(items), str(constructor)]:
                yield name, Constructor(constructor, tuple(map(Field, _field_types(items))))


def _field_types(items: list[Form]) -> Iterator[str]:
    """Each item inside an `arbno` or a `separated-list` makes a list of its own."""
    for item in items:
        yield from [item] if isinstance(item, str) else (f"(list-of {each})" for each in _field_types(item[1:]))


def _text(form: Form) -> str:
    return form if isinstance(form, str) else f"({' '.join(map(_text, form))})"
