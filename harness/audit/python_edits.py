"""Small edits of Python source, by its syntax tree."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from lampgrade.harness.audit.token_edits import Alike, Change, other_number

_SYMBOLS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.FloorDiv: "//",
    ast.Mod: "%",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


def changes(text: str, alike: Alike) -> Iterator[Change]:
    lines = [f"{line}\n" for line in text.split("\n")]

    def span(node: Any) -> tuple[int, int]:
        ends = (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
        start, end = (sum(map(len, lines[: row - 1])) + len(lines[row - 1].encode()[:at].decode()) for row, at in ends)
        return start, end

    def visit(node: ast.AST, names: set[str]) -> Iterator[Change]:
        if isinstance(node, ast.FunctionDef | ast.match_case):
            names = _bound_by(node)
        for new in _instead_of(node, names, alike):
            yield *span(node), new
        for field, child in ast.iter_fields(node):
            for part in child if isinstance(child, list) else [child]:
                if field == "test":
                    yield *span(part), f"not ({ast.unparse(part)})"
                if isinstance(part, ast.AST) and field not in ("returns", "annotation", "exc", "pattern"):
                    yield from visit(part, names)

    with suppress(SyntaxError, ValueError):  # it is for another version of Python
        yield from visit(ast.parse(text), set())


def _bound_by(scope: ast.AST) -> set[str]:
    """The names that a function or an arm binds, outside the arms within it."""
    names, pending = set(), list(ast.iter_child_nodes(scope))
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
        elif isinstance(node, ast.arg | ast.MatchAs):
            names.add(node.arg if isinstance(node, ast.arg) else node.name or "self")
        if not isinstance(node, ast.match_case):
            pending += ast.iter_child_nodes(node)
    return names - {"self"}


def _instead_of(node: ast.AST, names: set[str], alike: Alike) -> list[str]:
    match node:
        case ast.Name(name, ast.Load()):
            return sorted(names - {name}) if name in names else alike.get(name, [])
        case ast.Attribute(value, attribute, ast.Load()):
            return [f"{ast.unparse(value)}.{other}" for other in alike.get(attribute, [])]
        case ast.Constant(int(number)):
            return [str(not number) if isinstance(number, bool) else other_number(number)]
        case ast.Compare(left, [operator], [right]) if type(operator) in _SYMBOLS:
            return _with_other_operators(left, operator, right, alike)
        case ast.BinOp(left, _, right) | ast.BoolOp(_, [left, right]) | ast.IfExp(_, left, right):
            others = _with_other_operators(left, getattr(node, "op", node), right, alike)
            return [*others, *(f"({ast.unparse(side)})" for side in (left, right))]
        case ast.Call(_, arguments) if any(isinstance(each, ast.Starred) for each in arguments):
            return []
        case ast.Call(function, [first, second], []):
            swapped = ast.Call(function, [second, first], [])
            return [f"({ast.unparse(each)})" for each in (first, second, swapped)]
        case ast.Call(_, [first, *_]):
            return [f"({ast.unparse(first)})"]
        case ast.Expr(ast.Call()) | ast.Raise() | ast.Assign([ast.Subscript()]):
            return ["pass"]
    return []


def _with_other_operators(left: ast.AST, operator: ast.AST, right: ast.AST, alike: Alike) -> list[str]:
    others = [other for other in alike.get(_SYMBOLS.get(type(operator), ""), []) if other in _SYMBOLS.values()]
    return [f"(({ast.unparse(left)}) {other} ({ast.unparse(right)}))" for other in others]
