"""An explanation as plain text. A proof is an outline, with each conclusion above its premises."""

from lampgrade.harness.explain.document import Document, Proof, Table, pieces
from lampgrade.harness.explain.proof import LEFT_OUT


def render(document: Document) -> str:
    blocks = []
    for title, body in document.sections:
        if isinstance(body, Table):
            blocks.append([title, *_table(body)])
        else:
            blocks += [[name or title, *_outline(piece, "  ", "  ")] for name, piece in pieces(body)]
    return "".join("\n".join(block) + "\n\n" for block in [*blocks, [document.outcome]])[:-1]


def _outline(proof: Proof, first: str, later: str) -> list[str]:
    line = first + ("✗ " if proof.fault else "") + (f"[{proof.rule}] " if proof.rule else "") + proof.text
    if proof.see:
        return [f"{line}   see {proof.see}"]
    if [premise.text for premise in proof.premises] == [LEFT_OUT]:
        return [f"{line}   (cut)"]
    lines = [line]
    for premise in proof.premises[:-1]:
        lines += _outline(premise, later + "├ ", later + "│ ")
    for premise in proof.premises[-1:]:
        lines += _outline(premise, later + "└ ", later + "  ")
    return lines


def _table(table: Table) -> list[str]:
    rows = [table.headings, *table.rows] if table.headings else table.rows
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["".join(f"  {cell:{width}}" for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]
