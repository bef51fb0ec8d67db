"""An explanation, worded but not yet formatted. Every string in it is plain text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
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


def pieces(proof: Proof, fits: Callable[[Proof], bool] = lambda _: True) -> list[tuple[str, Proof]]:
    """A proof in named pieces, each as many levels deep as `fits`. The first is the root, and its name is ""."""
    done: list[tuple[str, Proof]] = []
    found = [proof]
    for number, whole in enumerate(found):  # `found` grows as pieces are split off
        levels = next((n for n in range(_LEVELS, 1, -1) if fits(_top(whole, n, []))), 1)
        done.append((f"D{number}" if number else "", _top(whole, levels, found)))
    return done


def _top(proof: Proof, levels: int, rest: list[Proof]) -> Proof:
    if levels == 0 and any(premise.rule for premise in proof.premises):
        rest.append(proof)
        return proof._replace(premises=(), see=f"D{len(rest) - 1}")
    return proof._replace(premises=[_top(premise, max(0, levels - 1), rest) for premise in proof.premises])


def breadth(proof: Proof) -> int:
    """About how many characters wide a proof is, with its premises side by side above a line."""
    if proof.see:
        return len(proof.see)
    above = sum(breadth(premise) + 3 for premise in proof.premises) - 3
    return max(len(proof.text), above) + len(proof.rule)
