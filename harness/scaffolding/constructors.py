"""Lists the constructors of a starter's trees as templates, for the staff to put in the notation."""

import itertools
import re
from collections.abc import Iterator, Sequence

from lampgrade.harness.datatypes.datatype import UNKNOWN, Constructor, Datatype, Field
from lampgrade.harness.datatypes.trees import Trees, is_of_types, last_word

_INTEGER = {"int", "integer", "number", "num", "n", "real"}
_NAME = {"string", "str", "symbol", "identifier", "id", "ident", "var", "name", "variable", "param"}
_QUOTED = {"ocaml": '"${}"', "haskell": '"${}"', "python": "'${}'", "racket": "'${}"}


def listing(trees: Trees, language: str) -> list[str]:
    """A heading for each type, and a line for each constructor. One that takes an operator has a line for each."""
    shown = trees.around(trees.recursive)
    operators = {
        each.name: [f"{each.name}.{one.name}" if language == "python" else one.name for one in each.constructors]
        for each in shown
        if not any(one.fields for one in each.constructors)
    }
    taken = {field.type for each in shown for one in each.constructors for field in one.fields}
    lines = []
    for each in shown:
        if each.name not in operators.keys() & taken:
            lines.append(f"{each.name}, in {each.file}:" if each.name else f"In {each.file}:")
            for constructor in each.constructors:
                choices = _choices(constructor, trees.recursive, operators, language)
                lines += [f"  {_spelled(constructor, parts, language)}" for parts in itertools.product(*choices)]
    return lines


def _spelled(constructor: Constructor, parts: Sequence[str], language: str) -> str:
    name, labels = constructor.name.replace("$", "$$"), [field.label for field in constructor.fields]
    if any(labels):
        equals = "=" if language == "python" else " = "
        parts = [f"{label}{equals}{part}" for label, part in zip(labels, parts, strict=True)]
    if language == "python":
        return f"{name}({', '.join(parts)})"
    if language == "racket":
        return f"({' '.join([name, *parts])})"
    if any(labels):
        return f"{name} {{{('; ' if language == 'ocaml' else ', ').join(parts)}}}"
    if language == "ocaml" and len(parts) > 1:
        return f"{name} ({', '.join(parts)})"
    return f"{parts[0]} {name} {parts[1]}" if name.startswith(":") else " ".join([name, *parts])


def _choices(
    constructor: Constructor, recursive: Sequence[Datatype], operators: dict[str, list[str]], language: str
) -> Iterator[list[str]]:
    """What may stand in each field. Only the first operator is spelled out, so that the list stays short."""
    holes = {"term": iter("abcdefgh"), "name": iter("xyzw"), "type": iter("tuv")}
    spelled_out = False
    for field in constructor.fields:
        sort = _sort(field, recursive)
        if field.type in operators and not spelled_out:
            spelled_out = True
            yield operators[field.type]
        elif sort == "integer":
            yield ["$INT"]
        elif sort in holes and field.type not in operators:
            hole = "NAME" if sort == "name" and len(constructor.fields) == 1 else next(holes[sort], "_")
            yield [_QUOTED[language].format(hole) if sort == "name" else f"${hole}"]
        else:
            yield [f"<{field.type.removeprefix(UNKNOWN)}>"]


def _sort(field: Field, recursive: Sequence[Datatype]) -> str:
    """Empty for a field that no one hole fills, such as a list. One with no written type goes by its name."""
    if tree := next((each for each in recursive if each.name == field.type), None):
        return "type" if is_of_types(tree) else "term"
    word = last_word(field.type) if re.fullmatch(r"\??\w+", field.type) else ""
    if word in _INTEGER | _NAME:
        return "integer" if word in _INTEGER else "name"
    return "term" if field.type.startswith(UNKNOWN) else ""
