"""Trees as the protocol's JSON, and JSON as an implementation may write it."""

import itertools
import json
import re
from collections.abc import Callable
from typing import Any

from lampgrade.reference import syntax
from lampgrade.reference.errors import Exhausted
from lampgrade.reference.integers import read_integer, show_integer
from lampgrade.reference.stack import deep
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Forall, Type, TypeVar

JSON_NESTING = 400

_UNWRITTEN = (syntax.Loc, syntax.AnyFunction, syntax.Own)
_NODES = {node.kind: node for node in Expr.__subclasses__() if node not in _UNWRITTEN}
_OPENINGS = {node: f'{{"kind": "{kind}"' for kind, node in [*_NODES.items(), ("var", TypeVar), ("forall", Forall)]}
_LEAVES: dict[type, Callable[[Any], str]] = {
    str: json.dumps,
    int: show_integer,
    bool: lambda truth: "true" if truth else "false",
    type(None): lambda _: "null",
}
_ARITIES = {"Int": 0, "Bool": 0, "Unit": 0, "Void": 0, "List": 1, "Ref": 1, "->": 2, "*": 2, "+": 2}


_LONG = 600  # digits, from which a JSON number is kept as text: Python may refuse to convert it
_DECODER = json.JSONDecoder(strict=False, parse_int=lambda text: int(text) if len(text) < _LONG else text)


def read_json(text: str) -> tuple[Any, int]:
    """The JSON value that `text` starts with, and where it ends. Raises ValueError, or Exhausted if it is too deep."""
    if text.count("{") + text.count("[") > JSON_NESTING:
        brackets = re.sub(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[^][{}"]+', "", text, flags=re.DOTALL)
        depths = itertools.accumulate(1 if bracket in "[{" else -1 for bracket in brackets)
        if any(depth > JSON_NESTING for depth in itertools.takewhile(bool, depths)):
            raise Exhausted(f"the JSON is nested more than {JSON_NESTING} levels deep")
    return _DECODER.raw_decode(text)


@deep
def to_json(tree: Expr | Type) -> str:
    """Written by hand, since trees go deeper than `json` can."""
    out: list[str] = []
    _write(tree, out)
    return "".join(out)


def _write(tree: Any, out: list[str]) -> None:
    if type(tree) is Con:
        out.append(f'{{"kind": "{tree.name}", "args": [')
        for index, arg in enumerate(tree.args):
            out.append(", " if index else "")
            _write(arg, out)
        out.append("]}")
        return
    out.append(_OPENINGS.get(type(tree)) or f'{{"kind": "{tree.signature.construct}"')
    for field in tree.__match_args__:
        value = getattr(tree, field)
        if leaf := _LEAVES.get(type(value)):
            out.append(f', "{field}": {leaf(value)}')
        else:
            out.append(f', "{field}": ')
            _write(value, out)
    out.append("}")


def term_from_json(data: Any) -> Expr:
    """Raises ValueError, which says what is amiss."""
    node = _NODES.get(_kind(data))
    if node is None:
        raise ValueError(f"no node has the kind {data['kind'][:40]!r}")
    return node(*[_field(node, data, field) for field in node.__match_args__])


def _field(node: type[Expr], data: dict[str, Any], field: str) -> Any:
    value = data.get(field)
    if field in node.scopes:
        return term_from_json(value)
    if field == "annotation":
        return None if value is None and node not in (syntax.Annot, syntax.TypeApp) else _type_from_json(value)
    if node is syntax.Num and isinstance(value, str) and len(value) >= _LONG and value.isdecimal():
        return read_integer(value, None)
    wanted = bool if node is syntax.Bool else int if field in ("value", "side") else str
    if type(value) is not wanted or (field == "op" and value not in syntax.FORM_OF_OPERATOR):
        raise ValueError(f"the {field} of a {node.kind} node is missing or not allowed")
    return value


def _type_from_json(data: Any) -> Type:
    kind = _kind(data)
    name, args = data.get("name"), data.get("args", [])
    if kind in ("var", "forall") and isinstance(name, str):
        return TypeVar(name) if kind == "var" else Forall(name, _type_from_json(data.get("body")))
    if not isinstance(args, list) or _ARITIES.get(kind) != len(args):
        raise ValueError(f"a type of the kind {kind[:40]!r} does not have these fields")
    return Con(kind, tuple([_type_from_json(arg) for arg in args]))


def _kind(data: Any) -> str:
    if not isinstance(data, dict) or not isinstance(kind := data.get("kind"), str):
        raise ValueError("each node must be an object with a kind")
    return kind
