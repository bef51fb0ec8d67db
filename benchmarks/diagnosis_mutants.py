"""The edits that `audit` makes, at every place in the rules of the Python and OCaml examples."""

import re
import zlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.audit import edits as mutator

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

_ALIKE = ("INT BOOL", "first second", "arrow product", "Fst Snd", "add sub mul", "lt gt eq")
_ALIKE += ("TInt TBool", "TFun TPair", "Cons Pair")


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
    alike = mutator.alike_words(_ALIKE)
    found = [
        edit for file in FILES[example, assignment] for edit in mutator.edits_of(file, source(example, file), alike)
    ]
    return [Edit(example, edit.file, edit.start, edit.end, edit.new) for edit in found]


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
