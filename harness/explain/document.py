"""An explanation, worded but not yet formatted. Every string in it is plain text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

_LEVELS = 12  # of one piece of a proof


class Proof(NamedTuple):
    """A judgement with its rule and premises; or, with no rule, a remark that stands among premises."""

    text: str
    rule: str = ""
    premises: Sequence[Proof] = ()
    fault: bool = False
    see: str = ""  # the name of the piece in which it is continued


class Table(NamedTuple):
    headings: Sequence[str]  # empty for none
    rows: Sequence[Sequence[str]]


class Section(NamedTuple):
    title: str
    body: Proof | Table


class Document(NamedTuple):
    title: str
    sections: list[Section]
    outcome: str
    failed: bool
    cut: bool  # whether judgements or steps were left out


def pieces(proof: Proof, columns: float = math.inf) -> list[tuple[str, Proof]]:
    """A proof in pieces that fit a page with their premises side by side. Each has a name, except the root."""
    found = [proof]
    # `found` grows as pieces are split off.
    return [(f"D{n}" if n else "", _top(whole, columns, _LEVELS, found)) for n, whole in enumerate(found)]


def _top(proof: Proof, columns: float, levels: int, found: list[Proof]) -> Proof:
    """Each premise, from the left, takes the room that it needs, if that much is left."""
    premises = list(_stub(proof).premises)
    for n, premise in enumerate(proof.premises):
        if not premises[n].see:
            continue
        room = columns - len(proof.rule) - _breadth(premises) + _breadth([premises[n]])
        if levels > 1 and _breadth([_stub(premise)]) <= room:
            premises[n] = _top(premise, room, levels - 1, found)
        else:
            premises[n] = premises[n]._replace(see=f"D{len(found)}")
            found.append(premise)
    return proof._replace(premises=premises)


def _stub(proof: Proof) -> Proof:
    """The least that can be shown of a proof: its last rule, with a name for each premise that has premises."""
    return proof._replace(
        premises=[
            premise._replace(premises=(), see="D00") if any(above.rule for above in premise.premises) else premise
            for premise in proof.premises
        ]
    )


def _breadth(proofs: Sequence[Proof]) -> int:
    """About how many characters wide some proofs are, side by side."""
    widths = [len(p.see) or max(len(p.text), _breadth(p.premises)) + len(p.rule) for p in proofs]
    return sum(widths) + 3 * (len(widths) - 1)
