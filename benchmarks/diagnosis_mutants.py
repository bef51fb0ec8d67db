"""Every small edit of a few mechanical kinds, at every place in the rules of the Python and OCaml examples.

The kinds are those of mutation testers such as mutmut: another variable or constant, a negated test, a call or an
operation replaced by one of its operands, a statement deleted. Those tools cannot read OCaml, or combine edits.
"""

import ast
import re
import zlib
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"

#: For each example and shipped assignment, the files that hold what the assignment asks for.
FILES = {
    ("python", "interpreter"): ("evaluate.py", "syntax.py"),
    ("python", "checker"): ("typecheck.py",),
    ("python", "inferencer"): ("typeinfer.py",),
    ("ocaml", "interpreter"): ("eval.ml",),
    ("ocaml", "checker"): ("typecheck.ml",),
    ("ocaml", "inferencer"): ("typeinfer.ml",),
}

_ALIKE = [
    *("INT BOOL", "first second", "arrow product", "Fst Snd", "add sub mul", "lt gt eq", "True False"),
    *("TInt TBool", "TFun TPair", "Cons Pair", "fst snd", "true false", "+ - *", "< > = <>", "|| &&"),
]
_OTHERS = {word: [other for other in row.split() if other != word] for row in _ALIKE for word in row.split()}

Change = tuple[int, int, str]  # the text between two offsets gives way to this


class Edit(NamedTuple):
    example: str
    file: str
    start: int
    end: int
    new: str

    @property
    def line(self) -> int:
        return source(self.example, self.file).count("\n", 0, self.start) + 1

    @property
    def half(self) -> str:
        """All the edits of one line are in one half, so that no held-out bug has a near twin in the other."""
        return ("tuning", "held-out")[zlib.crc32(f"{self.file}:{self.line}".encode()) >> 8 & 1]

    def __str__(self) -> str:
        old = " ".join(source(self.example, self.file)[self.start : self.end].split())
        return f"{self.file}:{self.line} `{old}` => `{' '.join(self.new.split())}`"


@cache
def source(example: str, file: str) -> str:
    return (EXAMPLES / example / file).read_text(encoding="utf-8")


def edited(example: str, file: str, edits: tuple[Edit, ...]) -> str:
    text = source(example, file)
    for edit in sorted((edit for edit in edits if edit.file == file), key=lambda edit: (-edit.start, -edit.end)):
        text = text[: edit.start] + edit.new + text[edit.end :]
    return text


def edits_of(example: str, assignment: str) -> list[Edit]:
    """Some of them do not compile, and some change no answer."""
    changes = _in_python if example == "python" else _in_ocaml
    files = FILES[example, assignment]
    return sorted({Edit(example, file, *change) for file in files for change in changes(source(example, file))})


def unwritten_parts(example: str, assignment: str) -> list[Edit]:
    """One form left out. In Python it is reported as unsupported, and in OCaml it is a `Failure "TODO"`."""
    file = FILES[example, assignment][0]
    text = source(example, file)
    function = {"interpreter": "eval|evaluate", "checker": "check", "inferencer": "go|infer"}[assignment]
    arm = re.search(rf"(?ms)(?:def|let rec) (?:{function})[( ].*?^( +)(?:case|\|) ", text)
    assert arm, f"{file} has changed"
    parts = []
    for forms in (["Let"], ["Fix"], ["Match"], ["Annot"], ["Pair", "Fst", "Snd"]):
        if example == "python":
            new = f"case {' | '.join(f's.{form}()' for form in forms)}: raise LampError('unsupported', 'TODO')"
        else:
            new = " ".join(f"| {form} _" for form in forms) + ' -> failwith "TODO"'
        parts.append(Edit(example, file, arm.start(1), arm.start(1), f"{arm[1]}{new}\n"))
    return parts


def _in_python(text: str) -> Iterator[Change]:
    lines = text.splitlines(keepends=True)

    def span(node: ast.AST) -> tuple[int, int]:
        ends = (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
        start, end = (sum(map(len, lines[: row - 1])) + len(lines[row - 1].encode()[:at].decode()) for row, at in ends)
        return start, end

    def visit(node: ast.AST, names: set[str]) -> Iterator[Change]:
        if isinstance(node, ast.FunctionDef | ast.match_case):
            names = _bound_by(node)
        for new in _instead_of(node, names):
            yield *span(node), new
        for field, child in ast.iter_fields(node):
            for part in child if isinstance(child, list) else [child]:
                if field == "test":
                    yield *span(part), f"not ({ast.unparse(part)})"
                if isinstance(part, ast.AST) and field not in ("returns", "annotation", "exc", "pattern"):
                    yield from visit(part, names)

    top = ast.parse(text).body
    of_terms = [node for node in top if getattr(node, "name", "") == "Term"]  # the rest of syntax.py holds no rule
    for node in of_terms[0].body[2:] if of_terms else top:
        yield from visit(node, set())


def _bound_by(scope: ast.AST) -> set[str]:
    """The names that a function or an arm binds, outside the arms within it."""
    names, pending = set(), list(ast.iter_child_nodes(scope))
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
        elif isinstance(node, ast.arg | ast.MatchAs):
            names.add(getattr(node, "arg", None) or node.name or "self")
        if not isinstance(node, ast.match_case):
            pending += ast.iter_child_nodes(node)
    return names - {"self"}


def _instead_of(node: ast.AST, names: set[str]) -> list[str]:
    match node:
        case ast.Name(name, ast.Load()):
            return sorted(names - {name}) if name in names else _OTHERS.get(name, [])
        case ast.Attribute(value, attribute, ast.Load()):
            return [f"{ast.unparse(value)}.{other}" for other in _OTHERS.get(attribute, [])]
        case ast.Constant(int(number)):
            return [str(1 - number)]
        case ast.BinOp(left, _, right) | ast.BoolOp(_, [left, right]) | ast.IfExp(_, left, right):
            return [f"({ast.unparse(side)})" for side in (left, right)]
        case ast.Call(function, [first, second], []):
            swapped = ast.Call(function, [second, first], [])
            return [f"({ast.unparse(each)})" for each in (first, second, swapped)]
        case ast.Call(_, [first, *_]):
            return [f"({ast.unparse(first)})"]
        case ast.Expr(ast.Call()) | ast.Raise() | ast.Assign([ast.Subscript()]):
            return ["pass"]
    return []


_TOKEN = re.compile(r'\(\*.*?\*\)|"[^"]*"|\'.\'|[A-Za-z_][\w.\']*|\d+|->|<>|\|\||\|>|&&|:=|::|\S', re.DOTALL)
_KEYWORD = re.compile(r"let|rec|and|in|match|with|function|fun|if|then|else|when|as|of|mod|open|exception|lazy")


def _in_ocaml(text: str) -> Iterator[Change]:
    """By tokens, in one arm or definition at a time. The compiler then throws out what makes no sense."""
    starts = [found.start() for found in re.finditer(r"(?m)^(?: *\| | {0,2}(?:let|and) )", text)]
    for start, end in pairwise([*starts, len(text)]):
        tokens = [token for token in _TOKEN.finditer(text, start, end) if not token[0].startswith("(*")]
        body = next((at for at, token in enumerate(tokens) if token[0] in ("->", "=", "when")), len(tokens))
        named = [token for before, token in pairwise(tokens) if before[0] == "let"] + tokens[:body]
        names = {t[0] for t in named if re.fullmatch(r"[a-z]\w*", t[0]) and not _KEYWORD.fullmatch(t[0])}
        for before, token in pairwise(tokens[body:]):
            if before[0] != "let":
                others = sorted(names - {token[0]}) if token[0] in names else _OTHERS.get(token[0], [])
                yield from ((*token.span(), other) for other in others)
        for atoms in _applications(tokens[body:]):
            yield from ((atoms[0][0], atoms[-1][1], text[left:right]) for left, right in atoms[1:])
    for test in re.finditer(r"\b(?:if|when) (.*?) (?:then|->)", text):
        yield from ((*test.span(1), new) for new in (f"not ({test[1]})", "true", "false"))
    for statement in re.finditer(r"(?m)^ +(\w.*);$", text):
        yield *statement.span(1), "()"


def _applications(tokens: list[re.Match[str]]) -> Iterator[list[tuple[int, int]]]:
    """Each run of two or more words and bracketed terms, as their spans."""
    runs: list[list[tuple[int, int]]] = [[]]
    opened = []
    for token in tokens:
        if token[0] == "(":
            opened.append(token.start())
            runs.append([])
        elif re.match(r'[\w"]', token[0]) and not _KEYWORD.fullmatch(token[0]):
            runs[-1].append(token.span())
        else:
            yield from [runs[-1]] * (len(runs[-1]) > 1)
            runs[-1] = []
            if token[0] == ")" and opened:
                runs.pop()
                runs[-1].append((opened.pop(), token.end()))
    yield from (run for run in runs if len(run) > 1)
