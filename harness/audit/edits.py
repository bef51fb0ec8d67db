"""Small wrong turns in a solution's source, of the kinds that mutation testers make.

They are another variable, constructor, operator or number; a negated test; a call or an operation replaced by one of
its operands; and a statement deleted. The usual tools read one language each, and most do not read OCaml.
"""

import itertools
import random
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from lampgrade.harness.audit import python_edits, token_edits
from lampgrade.harness.audit.token_edits import BRACES, HASKELL, LISP, ML, Alike
from lampgrade.harness.datatypes.trees import declared

_SYNTAXES = {
    **dict.fromkeys((".ml", ".mll", ".mly", ".sml", ".fs"), ML),
    ".hs": HASKELL,
    **dict.fromkeys((".rkt", ".scm", ".ss", ".lisp", ".clj"), LISP),
    **dict.fromkeys(".java .scala .kt .c .cc .cpp .cs .go .rs .swift .js .ts .sh".split(), BRACES),
}
_ALIKE = [
    *("+ - *", "/ *", "// % *", "mod /", "div mod", "quot div", "quotient remainder", "< <= > >=", "= <>", "== != /="),
    *("|| &&", "and or", "true false", "True False", "#t #f", "fst snd", "car cdr", "head tail", "min max"),
]


class Edit(NamedTuple):
    file: str
    start: int
    end: int
    new: str
    line: int
    old: str

    def applied(self, text: str) -> str:
        return text[: self.start] + self.new + text[self.end :]


def edits_of(file: str, text: str, alike: Alike) -> list[Edit]:
    """Every edit of one file, in order. Some do not compile, and some change no answer."""
    suffix = PurePosixPath(file).suffix
    if suffix == ".py":
        changes = python_edits.changes(text, alike)
    else:
        changes = token_edits.changes(text, _SYNTAXES[suffix], alike) if suffix in _SYNTAXES else iter(())
    edits = {
        Edit(file, start, end, new, text.count("\n", 0, start) + 1, text[start:end]) for start, end, new in changes
    }
    return sorted(edit for edit in edits if edit.new != edit.old)


def alike_words(rows: Iterable[str] = ()) -> dict[str, list[str]]:
    """For each operator or word, those that it is easily taken for. `rows` are more such, with spaces between them."""
    alike: dict[str, list[str]] = {}
    for row in map(str.split, (*_ALIKE, *rows)):
        for word in row:
            alike.setdefault(word, []).extend(other for other in row if other != word)
    return alike


def shuffled_edits(solution: Mapping[str, bytes], starter: Mapping[str, bytes]) -> list[Edit]:
    """The edits of the lines that students write, in a fixed order that takes one from each line before a second."""
    alike, dice = alike_words(_constructors({**starter, **solution})), random.Random(0)
    by_line: dict[tuple[str, int], dict[tuple[int, int], list[Edit]]] = {}
    for file, data in sorted(solution.items()):
        text = source(data)
        given, lines = {line.strip() for line in source(starter.get(file, b"")).split("\n")}, text.split("\n")
        for edit in edits_of(file, text, alike):
            if lines[edit.line - 1].strip() not in given:
                by_line.setdefault((file, edit.line), {}).setdefault((edit.start, edit.end), []).append(edit)
    return _in_turn([_in_turn(list(by_place.values()), dice) for by_place in by_line.values()], dice)


def _in_turn(rows: list[list[Edit]], dice: random.Random) -> list[Edit]:
    """One edit from each row, and then a second. The rows come in a random order, and so do those of one place."""
    rows = [sorted(row, key=lambda _: dice.random()) if len({edit[:3] for edit in row}) == 1 else row for row in rows]
    turns = itertools.zip_longest(*sorted(rows, key=lambda _: dice.random()))
    return [edit for turn in turns for edit in turn if edit]


def source(data: bytes) -> str:
    """Text that encodes back to the same bytes."""
    return data.decode(errors="surrogateescape")


def _constructors(files: Mapping[str, bytes]) -> Iterator[str]:
    """Pairs of constructors of one type that take the same fields, and of OCaml's exceptions."""
    groups: dict[object, list[str]] = {}
    for datatype in declared(files):
        for each in datatype.constructors:
            groups.setdefault((datatype.name, *(field.type for field in each.fields)), []).append(each.name)
    for name, fields in re.findall(r"(?m)^exception (\w+)(.*)", "\n".join(map(source, files.values()))):
        groups.setdefault(fields.strip(), []).append(name)
    return (" ".join(pair) for names in groups.values() for pair in itertools.pairwise(names))
