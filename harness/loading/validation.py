"""Reads a YAML tree as one of the shapes of the spec modules, and names the line of whatever does not fit.

The shape decides what a scalar is. Where text is wanted, even `{1, 2}` is the text that was typed.
"""

import functools
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from msgspec import inspect as shapes

from lampgrade.harness.support.yaml_tree import Document, Node

T = TypeVar("T")

_TRUTH = {**dict.fromkeys(("true", "yes", "on"), True), **dict.fromkeys(("false", "no", "off"), False)}
_NODE_KINDS: dict[type, str] = {shapes.ListType: "list", shapes.DictType: "map", shapes.StructType: "map"}


def validate(document: Document, shape: type[T]) -> T:
    value: T = _read(document, document.root, _shape(shape), "the file")
    return value


def choices(word: str, allowed: Iterable[str]) -> str:
    """The nearest of the allowed words, or else all of them."""
    import difflib

    words = list(allowed)
    near = difflib.get_close_matches(word[:100].lower(), words, n=1)
    return f"did you mean `{near[0]}`?" if near else f"choose from {', '.join(words)}"


_shape: Callable[[type], Any] = functools.cache(shapes.type_info)


def _read(document: Document, node: Node, shape: Any, key: str) -> Any:
    if isinstance(shape, shapes.UnionType):
        union, shape = shape, _member(shape, node)
        words = [word for member in union.types for word in getattr(member, "values", ())]
        if words and isinstance(shape, shapes.FloatType):
            key = f"{key}, unless it is `{words[0]}`,"
    if isinstance(shape, shapes.StrType) and node.style == "flow":
        return document.typed(node)
    wanted = _NODE_KINDS.get(type(shape), "scalar")
    if node.kind != wanted:
        what = {"list": "a list", "map": "keys with values", "scalar": "one piece of text"}
        hint = "; put it in double quotes" if isinstance(shape, shapes.StrType) else ""
        raise document.error(node, f"{key} must be {what[wanted]}, not {what[node.kind]}{hint}")
    if isinstance(shape, shapes.ListType):
        return [_read(document, item, shape.item_type, f"each entry of {key}") for item in node.items]
    if isinstance(shape, shapes.DictType):
        return {
            _scalar(document, name, shape.key_type, f"a key of {key}"): _read(document, value, shape.value_type, key)
            for name, value in entries(document, node).values()
        }
    if isinstance(shape, shapes.StructType):
        return _struct(document, node, shape)
    return _scalar(document, node, shape, key)


def _member(union: shapes.UnionType, node: Node) -> Any:
    """The alternative that is written as this kind of node."""
    for member in union.types:
        if isinstance(member, shapes.LiteralType) and node.text.strip().lower() in member.values:
            return member
    for member in union.types:
        if _NODE_KINDS.get(type(member), "scalar") == node.kind and not isinstance(member, shapes.NoneType):
            return member
    return next((member for member in union.types if isinstance(member, shapes.StrType)), union.types[0])


def _struct(document: Document, node: Node, shape: shapes.StructType) -> Any:
    fields = {field.encode_name: field for field in shape.fields}
    values = {}
    for key, (name, value) in entries(document, node).items():
        if key not in fields:
            raise document.error(name, f"unknown key `{key[:60]}`; {_home(key, shape) or choices(key, fields)}")
        if not value.blank:
            values[fields[key].name] = _read(document, value, fields[key].type, f"`{key}`")
    for field in shape.fields:
        if field.required and field.name not in values:
            raise document.error(node, f"the key `{field.encode_name}` is missing or empty")
    return shape.cls(**values)


def _home(key: str, shape: shapes.StructType) -> str:
    """Where a key belongs that stands a level too far out."""
    for field in shape.fields:
        for member in getattr(field.type, "types", [field.type]):
            if isinstance(member, shapes.StructType) and any(inner.encode_name == key for inner in member.fields):
                return f"it belongs under `{field.encode_name}`"
    return ""


def entries(document: Document, node: Node) -> dict[str, tuple[Node, Node]]:
    """A mapping's keys and values, with those that `<<` merges in."""
    own: dict[str, tuple[Node, Node]] = {}
    for name, value in node.pairs():
        if name.kind != "scalar":
            raise document.error(name, "a key must be one word")
        if name.text in own:
            raise document.error(
                name, f"the key `{name.text}` is repeated; it is also on line {own[name.text][0].line}"
            )
        own[name.text] = name, value
    if "<<" in own:
        merged = own.pop("<<")[1]
        for source in merged.items if merged.kind == "list" else [merged]:
            if source.kind != "map":
                raise document.error(source, "`<<` merges keys with values, such as those of an *alias")
            own = {**entries(document, source), **own}
    return own


def _scalar(document: Document, node: Node, shape: Any, key: str) -> Any:
    text = node.text
    if isinstance(shape, shapes.LiteralType):
        if text.strip().lower() not in shape.values:
            raise document.error(node, f"{key} cannot be `{text[:60]}`; {choices(text, map(str, shape.values))}")
        return text.strip().lower()
    if isinstance(shape, shapes.BoolType):
        if text.lower() not in _TRUTH:
            raise document.error(node, f"{key} must be true or false, not `{text[:60]}`")
        return _TRUTH[text.lower()]
    if isinstance(shape, shapes.IntType | shapes.FloatType):
        return _number(document, node, shape, key)
    return text


def _number(document: Document, node: Node, shape: shapes.IntType | shapes.FloatType, key: str) -> float:
    whole = isinstance(shape, shapes.IntType)
    try:
        number = int(node.text) if whole else float(node.text)
    except ValueError:
        wanted = "a whole number" if whole else "a number such as 2 or 0.5"
        raise document.error(node, f"{key} must be {wanted}, not `{node.text[:60]}`") from None
    for bound, words, holds in (
        (shape.ge, "at least", number >= (shape.ge or 0)),
        (shape.gt, "more than", number > (shape.gt or 0)),
        (shape.le, "at most", number <= (shape.le or 0)),
    ):
        if bound is not None and not holds:
            raise document.error(node, f"{key} must be {words} {bound:,.0f}, not `{node.text[:60]}`")
    return number
