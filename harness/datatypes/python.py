"""Python's classes. Those of one union, or with one base class, or else in one file, are the constructors of a type."""

import ast
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator

from lampgrade.harness.datatypes.datatype import UNKNOWN, Constructor, Datatype, Field

WORD = r"[A-Za-z_]\w*"

_NO_PARENT = re.compile(r"object|ABC|NamedTuple|Generic\b.*|Protocol")


def statements(text: str) -> list[ast.stmt]:
    """None of them, if this Python cannot parse the text."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return []


def datatypes(text: str) -> Iterator[Datatype]:
    classes = {node.name: node for node in statements(text) if isinstance(node, ast.ClassDef)}
    parents = {name: _parent(node) for name, node in classes.items()}
    unions = {
        member: name
        for name, members in re.findall(r"(?m)^(?:type )?(\w+)(?: *: *TypeAlias)? *= *(.*(?:\n[ )\]].*)*)", text)
        if re.search(r"\||Union\[", members)
        for member in re.findall(WORD, members)
    }
    groups: dict[str, list[Constructor]] = defaultdict(list)
    for name, node in classes.items():
        line = [name]
        while parents.get(line[-1]) and parents[line[-1]] not in line:
            line.append(parents[line[-1]])
        if name in parents.values() or any(re.search("(Exception|Error|Warning)$", each) for each in line):
            continue
        if line[-1].endswith("Enum"):
            members = (each.targets[0] for each in node.body if isinstance(each, ast.Assign))
            groups[name] += [Constructor(ast.unparse(member)) for member in members]
        elif name in unions or len(line) > 1 or not _has_methods(node):
            fields = next(filter(None, (_fields(classes[each]) for each in line if each in classes)), ())
            groups[unions.get(name) or (line[-1] if len(line) > 1 else "")].append(Constructor(name, fields))
    return (Datatype(name, tuple(constructors)) for name, constructors in groups.items())


def _parent(node: ast.ClassDef) -> str:
    names = (ast.unparse(base).rpartition(".")[2] for base in node.bases)
    return next((name for name in names if not _NO_PARENT.fullmatch(name)), "")


def _has_methods(node: ast.ClassDef) -> bool:
    return any(isinstance(each, ast.FunctionDef) and not each.name.startswith("__") for each in node.body)


def _fields(node: ast.ClassDef) -> tuple[Field, ...]:
    """Only a class whose `repr` is written for it, as a dataclass's is, prints the labels of its fields."""
    for each in node.body:
        if isinstance(each, ast.FunctionDef) and each.name == "__init__":
            return tuple(Field(_type(argument.annotation, argument.arg)) for argument in each.args.args[1:])
    annotated = (each for each in node.body if isinstance(each, ast.AnnAssign))
    return tuple(
        Field(_type(each.annotation, ast.unparse(each.target)), ast.unparse(each.target)) for each in annotated
    )


def _type(annotation: ast.expr | None, name: str) -> str:
    text = ast.unparse(annotation).strip("'") if annotation else "Any"
    return f"{UNKNOWN}{name}" if text in ("Any", "object", "list", "tuple") else text
