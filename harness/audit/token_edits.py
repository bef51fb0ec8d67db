"""Small edits of source in any language, by its tokens. The compiler then throws out those that make no sense."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

Change = tuple[int, int, str]  # the text between two offsets gives way to this
Alike = Mapping[str, list[str]]  # what may stand in place of a word or an operator
Token = re.Match[str]

_STRING = r""" "(?:[^"\\]|\\.)*" """.strip()
_WORDS = rf"{_STRING}|'(?:[^'\\]|\\.[^']*)'|[A-Za-z_][\w.']*|\d+|[-+*/<>=|&:!^]+|\S"
_KEYWORD = re.compile(
    "let|rec|and|in|match|with|function|fun|if|then|else|when|as|of|open|exception|lazy|try|begin|end|type|"
    "case|where|do|data|import|return|new|var|val|int|define|lambda|cond"
)


_DECLARES = re.compile(r"define\S*|module|require|provide|lambda|cases|match")


class Syntax(NamedTuple):
    comment: str
    arm: str  # the start of a definition, or of one of its cases
    token: str = _WORDS


ML = Syntax(r"\(\*.*?\*\)|/\*.*?\*/", r"^(?: *\| | {0,2}(?:let|and) )")
HASKELL = Syntax(r"\{-.*?-\}|--[^\n]*|^\w+ ::[^\n]*|^import [^\n]*", r"^[a-z]")
LISP = Syntax(
    r";[^\n]*|#\|.*?\|#|^#lang[^\n]*", r"^\s*(?:\(define|\[|\(\S+ \([\w -]*\)$)", rf"{_STRING}|[^\s()[\]'`,]+|\S"
)
BRACES = Syntax(r"//[^\n]*|/\*.*?\*/|^#[^\n]*", r"^\s*(?:case |default:|\w[\w<>\[\] ]* \w+\(.*\) *\{)")


def changes(text: str, syntax: Syntax, alike: Alike) -> Iterator[Change]:
    found = re.finditer(f"(?ms)(?P<comment>{syntax.comment})|{syntax.token}", text)
    tokens = [token for token in found if not token["comment"]]
    starts = [0, *(arm.start() for arm in re.finditer(f"(?m){syntax.arm}", text)), len(text)]
    for start, end in pairwise(starts):
        arm = [token for token in tokens if start <= token.start() < end]
        body = _body(arm) if syntax in (ML, HASKELL) else 0
        names = _bound(arm, body) if syntax in (ML, HASKELL) else _arguments(arm, syntax)
        for before, token in pairwise(arm[body:]):
            if token[0].isdecimal():
                yield *token.span(), other_number(int(token[0][:18]))
            elif before[0] != "let":
                others = sorted(names - {token[0]}) if token[0] in names else alike.get(token[0], [])
                if syntax == HASKELL and token[0] in names:
                    others = [other for other in others if _stem(other) == _stem(token[0])]
                yield from ((*token.span(), other) for other in others)
        for whole, parts in _lists(arm) if syntax == LISP else _applications(arm[body:]):
            operands = _kept_in_haskell(text, whole, parts) if syntax == HASKELL else parts[1:]
            yield from ((*whole, text[left:right]) for left, right in operands)
            if syntax == LISP and len(parts) > 1 and text[slice(*parts[0])] in ("if", "when", "unless"):
                yield from ((*parts[1], new) for new in (f"(not {text[slice(*parts[1])]})", "#t", "#f"))
    yield from _tests_and_statements(text, syntax, {token.start() for token in tokens})


def other_number(number: int) -> str:
    return str(0 if number == 1 else number + 1)


def _tests_and_statements(text: str, syntax: Syntax, starts: set[int]) -> Iterator[Change]:
    """A test negated or made constant, and a statement deleted."""
    truths = ("True", "False") if syntax == HASKELL else ("true", "false")
    negation, pattern = (
        ("!", r"\bif \((.*)\) *\{?$") if syntax == BRACES else ("not ", r"\b(?:if|when) (.*?) (?:then|->)")
    )
    for test in re.finditer(f"(?m){pattern}", text):
        if test.start() in starts:
            yield from ((*test.span(1), new) for new in (f"{negation}({test[1]})", *truths))
    for statement in re.finditer(r"(?m)^ +(\w.*);$", text):
        if statement.start(1) in starts:
            yield *statement.span(1), "()" if syntax == ML else ""


def _body(arm: list[Token]) -> int:
    return next((at for at, token in enumerate(arm) if token[0] in ("->", "=", "when")), len(arm))


def _is_name(token: Token) -> bool:
    return bool(re.fullmatch(r"[a-z][\w'?-]*", token[0])) and not _KEYWORD.fullmatch(token[0])


def _bound(arm: list[Token], body: int) -> set[str]:
    """The names of its pattern, and those that a `let` in it binds."""
    named = [token for before, token in pairwise(arm) if before[0] == "let"] + arm[:body]
    return {token[0] for token in named if _is_name(token)}


def _arguments(arm: list[Token], syntax: Syntax) -> set[str]:
    """Where binders are hard to tell, the names that are passed to something."""
    called = {token[0] for token, after in pairwise(arm) if after[0] == "(" and after.start() == token.end()}
    heads = ("(", "[") if syntax == LISP else ()
    return {token[0] for before, token in pairwise(arm) if _is_name(token) and before[0] not in heads} - called


Span = tuple[int, int]


def _stem(name: str) -> str:
    """Names with one stem, as `e1` and `e2` or `x` and `y`, may well share a type. GHC is slow to refuse the rest."""
    return "" if len(name) == 1 else name.rstrip("0123456789'")


def _kept_in_haskell(text: str, call: Span, parts: list[Span]) -> list[Span]:
    """A function that updates something takes it last. A constructor never does, and a new line may start a new arm."""
    written = text[slice(*call)]
    return [] if "\n" in written or re.match(r"[A-Z]\w*\s", written) else parts[-1:]


def _applications(tokens: list[Token]) -> Iterator[tuple[Span, list[Span]]]:
    """Each run of two or more words and bracketed terms, with its parts."""
    runs: list[list[Span]] = [[]]
    found, opened = [], []
    for token in tokens:
        if token[0] == "(":
            opened.append(token.start())
            runs.append([])
        elif re.match(r'[\w"]', token[0]) and not _KEYWORD.fullmatch(token[0]):
            runs[-1].append(token.span())
        else:
            found.append(runs[-1])
            runs[-1] = []
            if token[0] == ")" and opened:
                runs.pop()
                runs[-1].append((opened.pop(), token.end()))
    return (((run[0][0], run[-1][1]), run) for run in (*found, *runs) if len(run) > 1)


def _lists(tokens: list[Token]) -> Iterator[tuple[Span, list[Span]]]:
    """Each call that opens and closes among these tokens, with its parts."""
    unclosed: list[tuple[int, list[Span]]] = []
    for token in tokens:
        span = token.span()
        if token[0] in "([":
            unclosed.append((token.start(), []))
            continue
        if token[0] in ")]" and unclosed:
            start, parts = unclosed.pop()
            span = start, token.end()
            if parts and not _DECLARES.fullmatch(token.string, *parts[0]):
                yield span, parts
        if unclosed:
            unclosed[-1][1].append(span)
